#include "core/align/beats/beat_steps.h"

#include "core/align/beats/accents.h"

#include <algorithm>
#include <cmath>

namespace agogic::align::beats {
namespace {

// Lengths, in expected beats.
constexpr double shortestBeat = 0.5;
constexpr double longestBeat = 2.2;
constexpr double longestStep = 4.5;
constexpr double hesitationGap = 0.7;

/// A beat this near to an onset, as a share of the beat, would be on it.
constexpr double onsetReach = 0.1;
constexpr std::size_t mostOnsetsInStep = 32;
constexpr std::size_t mostOnsetsInSyncopation = 8;

constexpr double beatReward = 2;
/// A beat with no onset is common within a long note or a rest, and rare among other notes.
constexpr double syncopatedBeatCost = 2.5;
constexpr double heldBeatCost = 1;
constexpr double subdivisionWeight = 0.45;
constexpr double hurriedBeatCost = 10;

} // namespace

std::vector<Onset> onsetsOf(std::span<const Chord> chords, double beatSeconds) {
    const std::vector<double> accents = beatAccents(chords, beatSeconds);
    std::vector<Onset> onsets(chords.size());
    for (std::size_t i = 0; i < chords.size(); ++i)
        onsets[i] = {chords[i].seconds, accents[i], chords[i].followsBreak};
    return onsets;
}

bool StepFinder::isSilenceBefore(std::size_t onset) const {
    return onsets_[onset].followsBreak ||
           onsets_[onset].seconds - onsets_[onset - 1].seconds > longestStep * pulse_.seconds;
}

double StepFinder::mostBeatsInSilence() const {
    constexpr double mostSilentBeats = 200'000;
    double silences = 1;
    for (std::size_t i = 1; i < onsets_.size(); ++i)
        silences += isSilenceBefore(i) ? 1 : 0;
    return std::ceil(mostSilentBeats / silences);
}

void StepFinder::addStep(std::size_t from, std::size_t to, int beats, double longestGap) {
    const double beatSeconds = (onsets_[to].seconds - onsets_[from].seconds) / beats;
    places_.clear();
    for (std::size_t i = from + 1; i < to; ++i) {
        const double place = (onsets_[i].seconds - onsets_[from].seconds) / beatSeconds;
        const auto nearestBeat = static_cast<int>(place + onsetReach);
        if (nearestBeat > 0 && nearestBeat < beats && place - nearestBeat < onsetReach)
            return;
        places_.push_back(place);
    }
    const Subdivision subdivision = subdivisionOf(places_, pulse_.division);
    const double score =
        onsets_[to].accent + beatReward - (places_.empty() ? heldBeatCost : syncopatedBeatCost) * (beats - 1) +
        subdivisionWeight * subdivision.fit - (beatSeconds < shortestBeat * pulse_.seconds ? hurriedBeatCost : 0);
    steps_.push_back({from, beats, std::log(beatSeconds), score, longestGap > hesitationGap, subdivision});
}

std::span<const Step> StepFinder::stepsTo(std::size_t to) {
    steps_.clear();
    double length = 0;
    double longestGap = 0;
    bool crossesSilence = false;
    for (std::size_t from = to; from-- > to - std::min(to, mostOnsetsInStep);) {
        const bool isSilent = isSilenceBefore(from + 1);
        const double gap = isSilent ? 0 : (onsets_[from + 1].seconds - onsets_[from].seconds) / pulse_.seconds;
        length += gap;
        longestGap = std::max(longestGap, gap);
        if (length > (crossesSilence ? 1 : longestStep) || (crossesSilence && isSilent))
            break;
        crossesSilence = crossesSilence || isSilent;
        if (crossesSilence) {
            steps_.push_back({from, 0, 0, onsets_[to].accent + beatReward, false, {}});
            continue;
        }
        const bool isOneBeat = length >= shortestBeat && length - longestGap <= longestBeat;
        if (isOneBeat || from + 1 == to)
            addStep(from, to, 1, longestGap);
        if (to - from > mostOnsetsInSyncopation)
            continue;
        // A silent beat needs a gap to fall in.
        for (int beats = 2; length / beats >= shortestBeat; ++beats) {
            if (length / beats <= longestBeat && longestGap > 2 * onsetReach * length / beats)
                addStep(from, to, beats, longestGap);
        }
    }
    return steps_;
}

void addBeatsBackwards(std::vector<double>& seconds, double from, double to, int beats) {
    for (int beat = beats - 1; beat >= 0; --beat)
        seconds.push_back(from + (to - from) * beat / beats);
}

} // namespace agogic::align::beats
