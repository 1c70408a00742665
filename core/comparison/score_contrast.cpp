#include "core/comparison/score_contrast.h"

#include "core/base/statistics.h"
#include "core/base/tolerances.h"
#include "core/document/correspondence.h"

#include <algorithm>
#include <cmath>

namespace agogic::comparison {
namespace {

/// The other's time through the same measure: the same pass of a repeat if it took that, and its last try of it.
const analysis::Occurrence* counterpartOf(const analysis::PlayedScore& score, const analysis::Occurrence& occurrence,
                                          const analysis::PlayedScore& other) {
    const auto passOf = [](const analysis::PlayedScore& in, const analysis::Occurrence& each) {
        const PlayedMeasure* measure = in.recording().timeline->measureAt(each.beats.from + beatInset);
        const std::vector<std::size_t>& times = in.timesThrough(each.measure);
        const auto index = static_cast<std::size_t>(&each - in.occurrences().data());
        return measure != nullptr ? measure->pass
                                  : 1 + static_cast<int>(std::ranges::find(times, index) - times.begin());
    };
    const analysis::Occurrence* found = nullptr;
    for (const std::size_t index : other.timesThrough(occurrence.measure)) {
        const analysis::Occurrence& each = other.occurrences()[index];
        if (found == nullptr || (each.isWhole() && passOf(other, each) <= passOf(score, occurrence)))
            found = &each;
    }
    return found;
}

/// None if the time is not that of playing.
std::optional<double> playingSecondsOf(const Timeline& timeline, BeatRange beats) {
    const auto interrupts = [&](const Break& gap) {
        return gap.beats.from < beats.to - beatInset && gap.beats.to > beats.from + beatInset;
    };
    if (beats.from < timeline.span().from - beatInset || beats.to > timeline.span().to + beatInset ||
        std::ranges::any_of(timeline.breaks(), interrupts))
        return std::nullopt;
    return timeline.secondsAt(beats.to) - timeline.secondsAt(beats.from);
}

/// The cells about which the mean credence, summed with their neighbours', has a peak.
std::vector<std::pair<std::size_t, double>> sharedEndsOf(std::span<const double> consensus) {
    constexpr double leastShare = 0.25;
    constexpr std::size_t reach = 2;
    std::vector<std::pair<std::size_t, double>> ends;
    for (std::size_t cell = 1; cell + 1 < consensus.size(); ++cell) {
        const std::span<const double> near =
            consensus.first(std::min(cell + reach + 1, consensus.size())).subspan(cell - std::min(cell, reach));
        const double share = consensus[cell - 1] + consensus[cell] + consensus[cell + 1];
        if (share >= leastShare && &*std::ranges::max_element(near) == &consensus[cell])
            ends.emplace_back(cell, std::min(share, 1.0));
    }
    return ends;
}

} // namespace

bool shareLoudnessScale(const Recording& first, const Recording& second) {
    return first.hasVelocities() && !first.loudness && second.hasVelocities() && !second.loudness;
}

std::vector<MeasureContrast> contrastsOf(const analysis::PlayedScore& score, const analysis::Analysis& own,
                                         const analysis::Analysis& other) {
    const analysis::PlayedScore otherScore(other.recording);
    const analysis::LoudnessProfile loudness(own);
    const analysis::LoudnessProfile otherLoudness(other);
    const analysis::LoudnessProfile& otherScale =
        shareLoudnessScale(*own.recording, *other.recording) ? loudness : otherLoudness;

    std::vector<MeasureContrast> contrasts;
    for (const analysis::Occurrence& occurrence : score.occurrences()) {
        MeasureContrast& contrast = contrasts.emplace_back();
        const analysis::Occurrence* there =
            occurrence.wasPlayed() ? counterpartOf(score, occurrence, otherScore) : nullptr;
        if (there == nullptr)
            continue;
        contrast.beats = there->beats;
        const std::optional<double> seconds = playingSecondsOf(*own.recording->timeline, occurrence.beats);
        const std::optional<double> otherSeconds = playingSecondsOf(*other.recording->timeline, there->beats);
        if (seconds && otherSeconds)
            contrast.tempoRatio = *otherSeconds / *seconds;
        if (!loudness.isEmpty() && !otherLoudness.isEmpty())
            contrast.louder = loudness.standardised(loudness.meanOver(occurrence.played)) -
                              otherScale.standardised(otherLoudness.meanOver(there->played));
    }
    return contrasts;
}

const Agreement::Cell* Agreement::cellAt(double beat) const {
    const auto found =
        std::ranges::upper_bound(cells, beat + beatInset, {}, [](const Cell& cell) { return cell.beats.to.value(); });
    return found != cells.end() && found->beats.contains(beat + beatInset) ? &*found : nullptr;
}

std::optional<Agreement> agreementAround(const Recording& recording, const Comparison& comparison) {
    const PerformanceSet& performances = *comparison.performances;
    const std::optional<std::size_t> index = performances.table.rowOf(recording);
    if (!index || performances.size() < Agreement::fewestPianists)
        return std::nullopt;
    const TimingRow& row = performances.table.rows()[*index];
    const Spread& spread = performances.tempo.cells.evenedSpread;
    const double speed = performances.tempo.levels[*index] * row.beatsInAxisBeat;

    Agreement agreement{performances.size()};
    std::vector<double> gaps;
    for (std::size_t cell = 0; cell < performances.table.cellCount(); ++cell) {
        gaps.push_back((spread.upper[cell] - spread.lower[cell]) / spread.median[cell]);
        if (row.qualities[cell] != CellQuality::Absent)
            agreement.cells.push_back({performances.table.ownBeatsOf(row, cell), speed * spread.lower[cell],
                                       speed * spread.median[cell], speed * spread.upper[cell], gaps.back()});
    }
    const double usual = std::max(median(gaps), leastDivisor);
    for (Agreement::Cell& cell : agreement.cells)
        cell.spread /= usual;
    std::ranges::sort(agreement.cells, {}, [](const Agreement::Cell& cell) { return cell.beats.from.value(); });

    for (const auto& [cell, share] : sharedEndsOf(comparison.consensus)) {
        if (row.qualities[cell] != CellQuality::Absent)
            agreement.phraseEnds.push_back({performances.table.ownBeatsOf(row, cell).to, share});
    }
    return agreement;
}

} // namespace agogic::comparison
