#include "core/models/statistics/correlation.h"

#include "core/base/random.h"

#include <algorithm>
#include <numeric>

namespace agogic::models {
namespace {

/// Sums of squares that differ by a smaller share are equal.
constexpr double relativeRounding = 1e-12;

std::vector<double> pairsOf(const Rows& distances, std::span<const std::size_t> items) {
    std::vector<double> pairs;
    for (std::size_t i = 0; i < items.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j)
            pairs.push_back(distances[items[i]][items[j]]);
    }
    return pairs;
}

} // namespace

std::optional<double> correlation(std::span<const double> first, std::span<const double> second,
                                  std::size_t fewestPlaces) {
    double count = 0;
    double xs = 0;
    double ys = 0;
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (std::size_t i = 0; i < first.size(); ++i) {
        const double x = first[i];
        const double y = second[i];
        if (std::isnan(x + y))
            continue;
        ++count;
        xs += x;
        ys += y;
        xx += x * x;
        yy += y * y;
        xy += x * y;
    }
    if (count < static_cast<double>(fewestPlaces))
        return std::nullopt;
    const double xSpread = xx - xs * xs / count;
    const double ySpread = yy - ys * ys / count;
    if (xSpread <= relativeRounding * xx || ySpread <= relativeRounding * yy)
        return 0;
    return std::clamp((xy - xs * ys / count) / std::sqrt(xSpread * ySpread), -1.0, 1.0);
}

std::vector<double> ranksOf(std::span<const double> values) {
    std::vector<double> sorted(values.begin(), values.end());
    std::erase_if(sorted, [](double value) { return std::isnan(value); });
    std::ranges::sort(sorted);
    std::vector<double> ranks(values.size());
    std::ranges::transform(values, ranks.begin(), [&](double value) {
        if (std::isnan(value))
            return value;
        const auto [first, end] = std::equal_range(sorted.begin(), sorted.end(), value);
        return static_cast<double>((first - sorted.begin()) + (end - sorted.begin()) - 1) / 2;
    });
    return ranks;
}

MantelTest testMantel(const Rows& first, const Rows& second, int shuffles) {
    std::vector<std::size_t> items(first.size());
    std::iota(items.begin(), items.end(), 0);
    const std::vector<double> fixed = pairsOf(first, items);
    const double r = *correlation(fixed, pairsOf(second, items));
    Random random;
    int asGood = 1;
    for (int shuffle = 0; shuffle < shuffles; ++shuffle) {
        for (std::size_t i = items.size(); i > 1; --i)
            std::swap(items[i - 1], items[static_cast<std::size_t>(random.uniform() * static_cast<double>(i))]);
        asGood += *correlation(fixed, pairsOf(second, items)) >= r - relativeRounding ? 1 : 0;
    }
    return {r, asGood / (shuffles + 1.0)};
}

} // namespace agogic::models
