#include "core/models/tempo/metrical_grid.h"

#include "core/base/statistics.h"
#include "core/models/tempo/lilt.h"

#include "core/base/tolerances.h"
#include <cmath>
#include <map>

namespace agogic::models {
namespace {

/// The length of a step in beats, for a bar whose beats last so long.
double stepBeatsOf(const Bar& bar, double beatSeconds, double noiseSeconds) {
    constexpr double quickestCountedSeconds = 0.3;
    constexpr double noisesInStep = 30;
    // A sequencer has no noise, and still needs no more steps than the steadiest hand.
    constexpr double leastNoiseSeconds = 0.01;
    double step = 1;
    if (beatSeconds < quickestCountedSeconds) {
        step = std::fmod(bar.beats, 3) == 0 ? 3 : 2;
        while (step * beatSeconds < quickestCountedSeconds && step < bar.beats)
            step *= 2;
        return step;
    }
    const double shortestSeconds = noisesInStep * std::max(noiseSeconds, leastNoiseSeconds);
    const bool isDotted = std::fmod(8 * bar.quartersPerBeat, 3) == 0;
    for (double parts = isDotted ? 3 : 2; step / parts * beatSeconds >= shortestSeconds; parts = 2)
        step /= parts;
    return step;
}

/// The running beats of the grid. Its level follows the tempo of some bars together, so that no ritardando changes it.
std::vector<double> gridBeatsOf(const Timeline& timeline) {
    constexpr std::size_t reachBars = 4;
    // A few quick bars between slow ones keep their own level.
    constexpr double mostOverOwn = 1.3;
    const BarGrid& bars = timeline.bars();
    const int firstBar = bars.indexAt(timeline.span().from);
    std::vector<double> beatSeconds;
    for (int bar = firstBar; bar == firstBar || bars.startOf(bar) < timeline.span().to; ++bar) {
        const double from = std::max(bars.startOf(bar), timeline.span().from);
        const double to = std::min(bars.startOf(bar + 1), timeline.span().to);
        beatSeconds.push_back((timeline.secondsAt(to) - timeline.secondsAt(from)) / (to - from));
    }
    const double noiseSeconds = fingerNoise(timeline);
    std::vector<double> grid;
    for (int index = firstBar; const double seconds : movingMedian(beatSeconds, reachBars)) {
        const Bar bar = bars.bar(index);
        const double step =
            stepBeatsOf(bar, std::min(seconds, mostOverOwn * beatSeconds[static_cast<std::size_t>(index - firstBar)]),
                        noiseSeconds);
        const int count = std::max(1, static_cast<int>(bar.beats / step + beatTolerance));
        for (int place = 0; place < count; ++place)
            grid.push_back(bars.startOf(index) + place * step);
        ++index;
    }
    grid.push_back(bars.startOf(firstBar + static_cast<int>(beatSeconds.size())));
    return grid;
}

/// An onset that is far too early or late, while those around it are in time, says nothing of the tempo. Its long
/// side would pass for a stress.
std::vector<std::size_t> withoutDisplaced(const Timeline& timeline, const std::vector<std::size_t>& onsets) {
    constexpr double hurriedRatio = 1.5;
    constexpr double inTimeRatio = 1.12;
    const Timeline steps = timeline.withOnly(onsets);
    const std::vector<double> tempi = steps.tempi();
    const std::vector<double> around = movingMedian(tempi, 3);
    std::vector<std::size_t> kept{onsets.front()};
    for (std::size_t i = 1; i < tempi.size(); ++i) {
        const double both =
            60 * (steps.beats()[i + 1] - steps.beats()[i - 1]) / (steps.seconds()[i + 1] - steps.seconds()[i - 1]);
        const bool isDisplaced = std::max(tempi[i - 1], tempi[i]) > hurriedRatio * around[i] &&
                                 std::abs(std::log(both / around[i])) < std::log(inTimeRatio);
        if (!isDisplaced || kept.back() != onsets[i - 1])
            kept.push_back(onsets[i]);
    }
    kept.push_back(onsets.back());
    return kept;
}

} // namespace

double fingerNoise(const Timeline& timeline) {
    const std::span<const double> seconds = timeline.seconds();
    const std::span<const double> beats = timeline.beats();
    std::map<RhythmKey, std::vector<double>> byRhythm;
    for (std::size_t i = 1; i + 1 < timeline.size(); ++i) {
        const double before = beats[i] - beats[i - 1];
        const double after = beats[i + 1] - beats[i];
        const double share = before / (before + after);
        byRhythm[rhythmKey({timeline.bars().placeOf(beats[i]).beat, before, after})].push_back(
            (seconds[i] - std::lerp(seconds[i - 1], seconds[i + 1], share)) / std::hypot(1.0, share, 1 - share));
    }
    // What comes again at the same place in the bar is a lilt, and no noise.
    constexpr std::size_t fewestForHabit = 8;
    std::vector<double> errors;
    for (const auto& [rhythm, alike] : byRhythm) {
        const double habit = alike.size() < fewestForHabit ? 0 : median(alike);
        std::ranges::transform(alike, std::back_inserter(errors), [=](double error) { return error - habit; });
    }
    // Mirrored, so that it is measured from zero: where long and short take turns, the median error is one of the two.
    for (std::size_t i = 0, count = errors.size(); i < count; ++i)
        errors.push_back(-errors[i]);
    return robustDeviation(errors);
}

std::vector<std::size_t> gridOnsets(const Timeline& timeline) {
    // An onset off the grid stands in for one that is missing, unless that would leave a scrap of a step.
    constexpr double leastShareOfStep = 0.6;
    const std::span<const double> beats = timeline.beats();
    const std::vector<double> grid = gridBeatsOf(timeline);
    std::vector<std::size_t> onsets{0};
    double step = 0;
    for (std::size_t point = 1, nearest = 0; point < grid.size(); ++point) {
        step = grid[point] - grid[point - 1];
        while (nearest + 1 < beats.size() &&
               std::abs(beats[nearest + 1] - grid[point]) < std::abs(beats[nearest] - grid[point]) - roundingError)
            ++nearest;
        if (std::abs(beats[nearest] - grid[point]) < step / 2 + beatTolerance &&
            beats[nearest] - beats[onsets.back()] >= leastShareOfStep * step)
            onsets.push_back(nearest);
    }
    if (onsets.size() > 1 && beats.back() - beats[onsets.back()] < leastShareOfStep * step)
        onsets.pop_back();
    onsets.push_back(beats.size() - 1);
    return withoutDisplaced(timeline, onsets);
}

} // namespace agogic::models
