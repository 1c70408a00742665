#include "core/analysis/tempo/onset_grouping.h"

#include "core/base/messages/text.h"
#include "core/base/statistics.h"

#include "core/base/tolerances.h"
#include <cmath>
#include <numeric>

namespace agogic::analysis {
namespace {

constexpr std::size_t fewestKept = 8;

bool isOnBeat(const Timeline& timeline, std::size_t onset) {
    const double beat = timeline.bars().placeOf(timeline.beats()[onset]).beat;
    return std::abs(beat - std::round(beat)) < beatInset;
}

/// Equal tempi in a row would make the player's noise look far smaller than it is.
std::vector<std::size_t> withoutInterpolated(const Timeline& timeline) {
    constexpr double roundingSeconds = 0.0011;
    const std::span<const double> seconds = timeline.seconds();
    const std::span<const double> beats = timeline.beats();
    std::vector<std::size_t> kept{0};
    std::size_t offBeats = 0;
    for (std::size_t i = 1; i + 1 < timeline.size(); ++i) {
        const double share = (beats[i] - beats[i - 1]) / (beats[i + 1] - beats[i - 1]);
        const bool onBeat = isOnBeat(timeline, i);
        offBeats += onBeat ? 0 : 1;
        if (onBeat || std::abs(std::lerp(seconds[i - 1], seconds[i + 1], share) - seconds[i]) > roundingSeconds)
            kept.push_back(i);
    }
    kept.push_back(timeline.size() - 1);
    if (kept.size() < fewestKept || 2 * (timeline.size() - kept.size()) <= offBeats) {
        kept.resize(timeline.size());
        std::iota(kept.begin(), kept.end(), 0);
    }
    return kept;
}

std::vector<std::size_t> withoutCrowded(const Timeline& timeline, const std::vector<std::size_t>& onsets) {
    constexpr double chordSeconds = 0.05;
    constexpr double ornamentSeconds = 0.12;
    constexpr double wildRatio = 2.5;
    const Timeline candidates = timeline.withOnly(onsets);
    const std::vector<double> usualTempi = movingMedian(candidates.tempi(), 4);
    const auto areCrowded = [&](std::size_t from, std::size_t to) {
        const double seconds = candidates.seconds()[to] - candidates.seconds()[from];
        const double tempo = 60 * (candidates.beats()[to] - candidates.beats()[from]) / seconds;
        return seconds < chordSeconds || (seconds < ornamentSeconds && tempo > wildRatio * usualTempi[from]);
    };
    std::vector<std::size_t> kept{0};
    for (std::size_t i = 1; i < onsets.size(); ++i) {
        const bool mustStay = i + 1 == onsets.size() || (isOnBeat(candidates, i) && !isOnBeat(candidates, kept.back()));
        if (!areCrowded(kept.back(), i) || (mustStay && kept.size() == 1))
            kept.push_back(i);
        else if (mustStay)
            kept.back() = i;
    }
    for (std::size_t& onset : kept)
        onset = onsets[onset];
    return kept.size() < fewestKept ? onsets : kept;
}

} // namespace

std::vector<std::size_t> informativeOnsets(const Timeline& timeline, Messages& warnings) {
    const std::vector<std::size_t> timed = withoutInterpolated(timeline);
    std::vector<std::size_t> kept = withoutCrowded(timeline, timed);
    if (timed.size() < timeline.size())
        warnings.push_back(
            Message::tr("Onsets that were only interpolated between beats were merged with them (%1 in all).")
                .arg(timeline.size() - timed.size()));
    if (kept.size() < timed.size())
        warnings.push_back(Message::tr("Onsets too close together for a tempo, as in spread chords and ornaments, were "
                                       "merged with their neighbours (%1 in all).")
                               .arg(timed.size() - kept.size()));
    return kept;
}

} // namespace agogic::analysis
