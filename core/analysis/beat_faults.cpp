#include "core/analysis/beat_faults.h"

#include "core/base/statistics.h"
#include "core/base/tolerances.h"

namespace agogic::analysis {

std::vector<BeatRange> impossibleBeats(const Recording& recording) {
    constexpr double shortestSeconds = 0.06;
    constexpr double wildRatio = 3.5;
    constexpr double longRatio = 1.5;
    constexpr std::size_t reach = 12;
    // Beats that were aligned to notes or found in them are as sound as those are.
    if (!recording.timeline || recording.beatOrigin != BeatOrigin::File)
        return {};
    const Timeline& timeline = *recording.timeline;
    const std::vector<double> grid = timeline.beatGrid(1);
    std::vector<double> periods;
    for (std::size_t i = 1; i < grid.size(); ++i)
        periods.push_back((timeline.secondsAt(grid[i]) - timeline.secondsAt(grid[i - 1])) / (grid[i] - grid[i - 1]));
    const std::vector<double> around = movingMedian(periods, reach);
    const auto isShort = [&](std::size_t i) {
        // Where a fast section begins, the beats on one side are like it.
        const auto isFarBelow = [&](std::size_t other) { return wildRatio * periods[i] < around[other]; };
        return i < periods.size() &&
               (periods[i] < shortestSeconds ||
                (isFarBelow(i - std::min(i, reach)) && isFarBelow(std::min(i + reach, around.size() - 1))));
    };
    std::vector<BeatRange> faults;
    for (std::size_t i = 0; i < periods.size(); ++i) {
        if (!isShort(i) && !(periods[i] > longRatio * around[i] && (isShort(i - 1) || isShort(i + 1))))
            continue;
        if (faults.empty() || faults.back().to < grid[i])
            faults.push_back({grid[i], grid[i]});
        faults.back().to = grid[i + 1];
    }
    return faults;
}

RecordingPtr withoutImpossibleBeats(const RecordingPtr& recording) {
    constexpr std::size_t fewestLeft = 8;
    const std::vector<BeatRange> faults = impossibleBeats(*recording);
    if (faults.empty())
        return recording;
    const Timeline& timeline = *recording->timeline;
    // Where no long beat made up for the short ones, the time that they lack is put in.
    const std::vector<double> usualTempi = movingMedian(timeline.tempi(), 24);
    std::vector<double> seconds{timeline.seconds().front()};
    std::vector<double> beats{timeline.beats().front()};
    auto fault = faults.begin();
    for (std::size_t onset = 1, kept = 0; onset < timeline.size(); ++onset) {
        const double beat = timeline.beats()[onset];
        const bool isPastStart = fault != faults.end() && beat > fault->from + beatTolerance;
        if (isPastStart && beat < fault->to - beatTolerance)
            continue;
        const double taken = timeline.seconds()[onset] - timeline.seconds()[kept];
        const double least = isPastStart ? 0.8 * 60 * (beat - beats.back()) / usualTempi[kept] : 0;
        seconds.push_back(seconds.back() + std::max(taken, least));
        beats.push_back(beat);
        kept = onset;
        fault =
            std::find_if(fault, faults.end(), [&](const BeatRange& each) { return each.to > beat + beatTolerance; });
    }
    if (beats.size() < fewestLeft)
        return recording;
    // Its loudness is by beats, but its notes and marks are in seconds.
    Recording repaired = *recording;
    const Timeline evened = timeline.withOnsets(std::move(seconds), std::move(beats));
    if (repaired.performance)
        repaired.performance = repaired.performance->retimed<InSeconds>(
            [&](double time) { return evened.secondsAt(timeline.beatAt(time)); });
    const auto carry = [&](auto& time) { time = evened.secondsAt(timeline.beatAt(time)); };
    std::ranges::for_each(repaired.intentions.phraseStarts, carry);
    if (repaired.intentions.sectionStarts)
        std::ranges::for_each(*repaired.intentions.sectionStarts, carry);
    for (StateOverride& each : repaired.intentions.overrides) {
        carry(each.seconds.from);
        carry(each.seconds.to);
    }
    repaired.timeline = evened;
    return std::make_shared<const Recording>(std::move(repaired));
}

} // namespace agogic::analysis
