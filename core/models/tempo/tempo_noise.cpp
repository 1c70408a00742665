#include "core/models/tempo/tempo_noise.h"

#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>

namespace agogic::models {
namespace {

/// From the second differences, each over what noise of deviation 1 would make of it.
double scaledNoiseDeviation(const TempoSeries& series) {
    std::vector<double> bends;
    for (std::size_t i = 2; i < series.tempi.size(); ++i)
        bends.push_back((series.tempi[i] - 2 * series.tempi[i - 1] + series.tempi[i - 2]) /
                        std::hypot(series.noiseScaleAt(i), 2 * series.noiseScaleAt(i - 1), series.noiseScaleAt(i - 2)));
    return robustDeviation(bends);
}

/// The mean distance between events that lie `lag` apart, with the greatest distances reined in.
double distanceAtLag(const TempoSeries& series, std::size_t lag) {
    std::vector<double> distances;
    for (std::size_t i = lag; i < series.tempi.size(); ++i)
        distances.push_back(std::abs(series.tempi[i] - series.tempi[i - lag]) /
                            std::hypot(series.noiseScaleAt(i), series.noiseScaleAt(i - lag)));
    const double most = quantile(distances, 0.8);
    std::ranges::transform(distances, distances.begin(), [=](double distance) { return std::min(distance, most); });
    return mean(distances);
}

/// From 0 for rubato to 1 for jitter. A late onset lengthens one event and shortens the next, so in jitter neighbours
/// differ more than events further apart, by a factor of 1.22. In rubato they differ less.
double similarityToJitter(const TempoSeries& series) {
    constexpr double rubatoRatio = 0.9;
    constexpr double jitterRatio = 1.1;
    const double apart = (distanceAtLag(series, 2) + distanceAtLag(series, 3) + distanceAtLag(series, 4)) / 3;
    const double ratio = apart > 0 ? distanceAtLag(series, 1) / apart : jitterRatio;
    return std::clamp((ratio - rubatoRatio) / (jitterRatio - rubatoRatio), 0.0, 1.0);
}

/// A tempo map drawn in a sequencer has no noise, and in units of next to none its ramps would look like cliffs.
double leastUnitOf(const TempoSeries& relative) {
    constexpr double leastNoise = 0.005;
    constexpr double barelyAudible = 0.02;
    constexpr double shareOfSpread = 0.15;
    return std::clamp(shareOfSpread * std::sqrt(variance(relative.tempi)), leastNoise, barelyAudible);
}

} // namespace

std::vector<double> noiseScalesOf(const TempoSeries& played) {
    constexpr std::size_t reach = 8;
    // The rest of the variance is the wavering of the pulse itself, which is a share of any length.
    constexpr double shareOfFingers = 0.5;
    // An event that was held is long, whatever its written value.
    constexpr double shareOfOwnLength = 0.8;
    const std::vector<double> around = movingMedian(played.tempi, reach);
    std::vector<double> durations(around.size());
    std::ranges::transform(played.lengths, around, durations.begin(), std::divides());
    const double usual = median(durations);
    std::vector<double> scales;
    for (std::size_t i = 0; i < durations.size(); ++i) {
        const double ratio = usual / std::max(durations[i], shareOfOwnLength * played.lengths[i] / played.tempi[i]);
        scales.push_back(std::sqrt(std::lerp(1, ratio * ratio, shareOfFingers)));
    }
    return scales;
}

double noiseUnit(const TempoSeries& relative) {
    return std::max(scaledNoiseDeviation(relative), leastUnitOf(relative));
}

double noiseUnitWithoutRubato(const TempoSeries& relative, std::optional<double> fingerShare) {
    // Free playing bends from beat to beat by more than this, and that is no noise.
    constexpr double mostInRubato = 0.04;
    // Pure finger noise measures 1.8 of its own size in second differences.
    constexpr double mostOverFingers = 2.1;
    const double measured = scaledNoiseDeviation(relative);
    const double unit = std::min({measured, std::lerp(mostInRubato, measured, similarityToJitter(relative)),
                                  fingerShare ? mostOverFingers * *fingerShare : measured});
    return std::max(unit, leastUnitOf(relative));
}

} // namespace agogic::models
