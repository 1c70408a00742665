#pragma once

#include "core/models/statistics/rows.h"

#include <optional>
#include <span>

namespace agogic::models {

/// Pearson's, over the places where neither is NaN. It is 0 if either is constant, and none for fewer places than
/// asked.
[[nodiscard]] std::optional<double> correlation(std::span<const double> first, std::span<const double> second,
                                                std::size_t fewestPlaces = 3);

/// From 0, with ties sharing their mean, and NaN kept. Correlating them gives Spearman's coefficient.
[[nodiscard]] std::vector<double> ranksOf(std::span<const double> values);

struct MantelTest {
    double r = 0;
    /// How often a shuffle of the items correlates as well or better.
    double p = 1;
};

/// Whether two sets of distances between the same three items or more go together.
[[nodiscard]] MantelTest testMantel(const Rows& first, const Rows& second, int shuffles = 999);

} // namespace agogic::models
