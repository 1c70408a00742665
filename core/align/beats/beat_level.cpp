#include "core/align/beats/beat_level.h"

#include "core/align/beats/accents.h"
#include "core/align/beats/bars.h"
#include "core/align/beats/beat_tracker.h"
#include "core/support/statistics.h"

#include <cmath>

namespace agogic::beats {
namespace {

constexpr double slowestBeatsAMinute = 10;
constexpr double fastestBeatsAMinute = 600;

std::vector<Onset> onsetsOf(std::span<const Chord> chords, double beatSeconds) {
    const std::vector<double> accents = beatAccents(chords, beatSeconds);
    std::vector<Onset> onsets(chords.size());
    for (std::size_t i = 0; i < chords.size(); ++i)
        onsets[i] = {chords[i].seconds, accents[i]};
    return onsets;
}

Division divisionOf(const std::optional<Meter>& meter) {
    if (!meter)
        return Division::Unknown;
    return meter->isCompound() ? Division::Triple : Division::Duple;
}

double usualLength(const Track& track, double otherwise) {
    return track.seconds.size() < 2 ? otherwise : median(differences(track.seconds));
}

double levelScore(std::span<const Chord> chords, const Track& track, double beatSeconds) {
    constexpr double preferredBeatSeconds = 0.6;
    constexpr double preferenceWeight = 1.0;
    constexpr double perBeatPower = 0.5;
    const double offset = std::log(beatSeconds / preferredBeatSeconds);
    const double n = static_cast<double>(chords.size());
    return track.score / std::pow(n, 1 - perBeatPower) /
               std::pow(static_cast<double>(track.seconds.size()), perBeatPower) -
           preferenceWeight * offset * offset;
}

double likeliestBeatSeconds(std::span<const Chord> chords, Division division, const Monitor& monitor) {
    constexpr std::array trialSeconds{0.3, 0.4, 0.53, 0.7, 0.93, 1.25, 1.65};
    double bestScore = -HUGE_VAL;
    double bestSeconds = 0;
    for (const double trial : trialSeconds) {
        const Track track = trackBeats(onsetsOf(chords, trial), {trial, division}, {}, monitor);
        const double seconds = std::clamp(usualLength(track, trial), trial / 2, trial * 2);
        const double score = levelScore(chords, track, seconds);
        if (score > bestScore) {
            bestScore = score;
            bestSeconds = seconds;
        }
    }
    return bestSeconds;
}

/// Carries the beat on past the first and last chords, where those fall between beats.
void spanChords(std::vector<double>& beats, std::span<const Chord> chords, double beatSeconds) {
    const auto edgeLength = [&](std::size_t first) {
        return beats.size() < 2 ? beatSeconds : std::min(beats[first + 1] - beats[first], 1.5 * beatSeconds);
    };
    if (chords.front().seconds < beats.front())
        beats.insert(beats.begin(), std::min(beats.front() - edgeLength(0), chords.front().seconds));
    if (chords.back().seconds > beats.back())
        beats.push_back(std::max(beats.back() + edgeLength(beats.size() - 2), chords.back().seconds));
}

} // namespace

std::vector<double> likeliestBeats(std::span<const Chord> chords, const std::optional<Meter>& meter,
                                   std::optional<double> beatsAMinute, const Monitor& monitor) {
    constexpr int longestTrackedBar = 12;
    constexpr double barWeight = 1.0;
    Pulse pulse{0, divisionOf(meter)};
    pulse.seconds = beatsAMinute && *beatsAMinute > 0
                        ? 60 / std::clamp(*beatsAMinute, slowestBeatsAMinute, fastestBeatsAMinute)
                        : likeliestBeatSeconds(chords, pulse.division, monitor);
    std::vector<Onset> onsets = onsetsOf(chords, pulse.seconds);
    std::vector<double> beats = trackBeats(onsets, pulse, {}, monitor).seconds;
    if (beats.size() >= 2) {
        // A second pass counts bars, which tells a hesitation from a rest and keeps the count through rubato.
        const Meter counted = meter ? *meter : estimateMeter(chords, beats);
        if (counted.beatsPerBar() > 1 && counted.beatsPerBar() <= longestTrackedBar) {
            pulse.beatsPerBar = counted.beatsPerBar();
            const std::vector<double> odds = downbeatOdds(chords, beats, pulse.beatsPerBar);
            for (std::size_t i = 0; i < onsets.size(); ++i)
                onsets[i].barAccent = barWeight * odds[i];
            beats = trackBeats(onsets, pulse, {}, monitor).seconds;
        }
    }
    spanChords(beats, chords, pulse.seconds);
    return beats;
}

} // namespace agogic::beats
