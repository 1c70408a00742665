#pragma once

// The relative tempo variations of Peperkamp, Hildebrandt and Liem (2017). A performance is given as the time that each
// of the same stretches of the piece took. A variation is 1 on average, and above 1 where the playing is slower.

#include "core/models/statistics/rows.h"

#include <span>

namespace agogic::models {

/// Against strict time, in which the stretches have these lengths.
[[nodiscard]] std::vector<double> variationOf(std::span<const double> seconds, std::span<const double> lengths);

/// Against another performance, in even steps of that one's time, as many as there are stretches.
[[nodiscard]] std::vector<double> variationAgainst(std::span<const double> seconds, std::span<const double> reference);

/// Of each performance against each other one; if those are more than `most`, of an even choice of the pairs.
[[nodiscard]] Rows variationsOfPairs(const Rows& performances, std::size_t most);

/// Where each of the even steps of `variationAgainst` begins, and the last ends, in stretches from the start.
[[nodiscard]] std::vector<double> evenStepsOf(std::span<const double> reference);

} // namespace agogic::models
