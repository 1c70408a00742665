#pragma once

#include <span>
#include <vector>

namespace agogic {

/// A normal variable lies within this many deviations of its mean 95 times in 100.
constexpr double deviationsFor95 = 1.96;

// Each of these gives 0 for an empty series.

[[nodiscard]] double mean(std::span<const double> values);
[[nodiscard]] double variance(std::span<const double> values);
[[nodiscard]] double quantile(std::span<const double> values, double share);
[[nodiscard]] double median(std::span<const double> values);

/// These two take equally long series.
[[nodiscard]] double covariance(std::span<const double> first, std::span<const double> second);
[[nodiscard]] double rootMeanSquareError(std::span<const double> first, std::span<const double> second);

/// The standard deviation as the median absolute deviation estimates it.
[[nodiscard]] double robustDeviation(std::span<const double> values);

/// The standard deviation of white noise on top of a smooth curve, from the second differences.
[[nodiscard]] double noiseDeviation(std::span<const double> values);

[[nodiscard]] std::vector<double> differences(std::span<const double> values);

/// For each value, the median of those within `reach` places of it.
[[nodiscard]] std::vector<double> movingMedian(std::span<const double> values, std::size_t reach);

} // namespace agogic
