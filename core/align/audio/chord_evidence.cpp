#include "core/align/audio/chord_evidence.h"

#include "core/base/quick_log.h"

#include <cmath>

namespace agogic::align {

ChordEvidence::ChordEvidence(std::span<const NoteOnset> onsets) {
    for (const NoteOnset& onset : onsets)
        byPitch_[onset.pitch].push_back(onset);
}

std::span<const NoteOnset> ChordEvidence::noteOnsetsOf(std::uint8_t pitch, TimeRange seconds) const {
    const std::vector<NoteOnset>& all = byPitch_[pitch];
    return {std::ranges::lower_bound(all, seconds.from, {}, &NoteOnset::seconds),
            std::ranges::upper_bound(all, seconds.to, {}, &NoteOnset::seconds)};
}

std::pair<const NoteOnset*, double> ChordEvidence::bestOnset(std::uint8_t pitch, double seconds,
                                                             double spreadSeconds) const {
    // About as sure as noise makes a key that was not struck.
    constexpr double background = 0.03;
    std::pair<const NoteOnset*, double> best{nullptr, 0};
    for (const NoteOnset& onset : noteOnsetsOf(pitch, {seconds - spreadSeconds, seconds + spreadSeconds})) {
        const double support =
            quickLog(1 + onset.confidence / background) * (1 - std::abs(onset.seconds - seconds) / spreadSeconds);
        if (support > best.second)
            best = {&onset, support};
    }
    return best;
}

std::vector<OnsetCandidate> ChordEvidence::candidates(Pitches pitches, TimeRange band, double spreadSeconds) const {
    constexpr std::size_t most = 40;
    constexpr double sameSeconds = 0.025;
    std::vector<OnsetCandidate> all;
    for (const std::uint8_t pitch : pitches) {
        for (const NoteOnset& onset : noteOnsetsOf(pitch, band)) {
            all.push_back({onset.seconds, 0, onset.confidence});
            for (const std::uint8_t each : pitches)
                all.back().support += bestOnset(each, onset.seconds, spreadSeconds).second;
        }
    }
    std::ranges::stable_sort(all, std::greater<>(), &OnsetCandidate::support);
    std::vector<OnsetCandidate> best;
    for (const OnsetCandidate& candidate : all) {
        const auto isSame = [&](const OnsetCandidate& kept) {
            return std::abs(kept.seconds - candidate.seconds) < sameSeconds;
        };
        if (best.size() < most && std::ranges::none_of(best, isSame))
            best.push_back(candidate);
    }
    return best;
}

ChordEvidence::Heard ChordEvidence::heardAt(Pitches pitches, double seconds, double spreadSeconds) const {
    // The mean of the middle of the weight, so that it lies between the notes of a pair.
    constexpr double shareCutOff = 0.2;
    Heard heard;
    std::vector<std::pair<double, double>> weighted;
    double total = 0;
    for (const std::uint8_t pitch : pitches) {
        if (const NoteOnset* onset = bestOnset(pitch, seconds, spreadSeconds).first) {
            total += weighted.emplace_back(onset->seconds, std::sqrt(onset->confidence)).second;
            heard.meanConfidence += onset->confidence / static_cast<double>(pitches.size());
        }
    }
    std::ranges::sort(weighted);
    const auto middle = [&](double weight) { return std::clamp(weight / total, shareCutOff, 1 - shareCutOff); };
    for (double below = 0; const auto& [time, weight] : weighted) {
        heard.seconds += time * (middle(below + weight) - middle(below)) / (1 - 2 * shareCutOff);
        below += weight;
    }
    return heard;
}

} // namespace agogic::align
