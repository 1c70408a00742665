#include "core/base/statistics.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace agogic {

namespace {

/// Moves the values that `goesFirst` holds for to the front, with no branch for the processor to guess wrongly.
template <class Test>
std::size_t partitioned(std::span<double> values, const Test& goesFirst) {
    std::size_t count = 0;
    for (double& each : values) {
        const double value = each;
        each = values[count];
        values[count] = value;
        count += goesFirst(value) ? 1U : 0U;
    }
    return count;
}

/// As `std::nth_element`, which takes three times as long on values in no order.
void selectRank(std::span<double> values, std::size_t rank) {
    // Pivots that keep falling badly are left to the library.
    constexpr int mostRounds = 40;
    for (int round = 0; round < mostRounds && values.size() > 1; ++round) {
        const auto [low, high] = std::minmax(values.front(), values.back());
        const double pivot = std::max(low, std::min(high, values[values.size() / 2]));
        std::size_t count = partitioned(values, [pivot](double value) { return value < pivot; });
        if (count == 0) {
            count = partitioned(values, [pivot](double value) { return !(value > pivot); });
            if (rank < count)
                return;
        }
        values = rank < count ? values.first(count) : values.subspan(count);
        rank -= rank < count ? 0 : count;
    }
    std::ranges::nth_element(values, values.begin() + static_cast<std::ptrdiff_t>(rank));
}

} // namespace

double mean(std::span<const double> values) {
    return values.empty() ? 0 : std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double variance(std::span<const double> values) {
    const double centre = mean(values);
    double sum = 0;
    for (const double value : values)
        sum += (value - centre) * (value - centre);
    return values.empty() ? 0 : sum / static_cast<double>(values.size());
}

double quantile(std::span<const double> values, double share) {
    if (values.empty())
        return 0;
    // Most calls are for a few values.
    std::array<double, 32> few{};
    std::vector<double> many(values.size() > few.size() ? values.size() : 0);
    const std::span<double> sorted = many.empty() ? std::span(few).first(values.size()) : std::span(many);
    std::ranges::copy(values, sorted.begin());
    const double rank = share * static_cast<double>(sorted.size() - 1);
    const auto below = sorted.begin() + static_cast<std::ptrdiff_t>(rank);
    selectRank(sorted, static_cast<std::size_t>(rank));
    const double above = below + 1 == sorted.end() ? *below : *std::min_element(below + 1, sorted.end());
    return std::lerp(*below, above, rank - std::floor(rank));
}

double median(std::span<const double> values) {
    return quantile(values, 0.5);
}

double covariance(std::span<const double> first, std::span<const double> second) {
    const double firstMean = mean(first);
    const double secondMean = mean(second);
    double sum = 0;
    for (std::size_t index = 0; index < first.size(); ++index)
        sum += (first[index] - firstMean) * (second[index] - secondMean);
    return first.empty() ? 0 : sum / static_cast<double>(first.size());
}

double rootMeanSquareError(std::span<const double> first, std::span<const double> second) {
    double sum = 0;
    for (std::size_t index = 0; index < first.size(); ++index)
        sum += (first[index] - second[index]) * (first[index] - second[index]);
    return first.empty() ? 0 : std::sqrt(sum / static_cast<double>(first.size()));
}

double robustDeviation(std::span<const double> values) {
    constexpr double normalConsistency = 1.4826;
    const double centre = median(values);
    std::vector<double> distances(values.size());
    std::ranges::transform(values, distances.begin(), [centre](double value) { return std::abs(value - centre); });
    return normalConsistency * median(distances);
}

double noiseDeviation(std::span<const double> values) {
    return robustDeviation(differences(differences(values))) / std::sqrt(6.0);
}

std::vector<double> differences(std::span<const double> values) {
    std::vector<double> steps;
    for (std::size_t i = 1; i < values.size(); ++i)
        steps.push_back(values[i] - values[i - 1]);
    return steps;
}

std::vector<double> movingMedian(std::span<const double> values, std::size_t reach) {
    std::vector<double> medians(values.size());
    std::vector<double> window;
    for (std::size_t i = 0, next = 0; i < values.size(); ++i) {
        for (; next < std::min(values.size(), i + reach + 1); ++next)
            window.insert(std::ranges::upper_bound(window, values[next]), values[next]);
        if (i > reach)
            window.erase(std::lower_bound(window.begin(), window.end() - 1, values[i - reach - 1]));
        medians[i] = std::lerp(window[(window.size() - 1) / 2], window[window.size() / 2], 0.5);
    }
    return medians;
}

} // namespace agogic
