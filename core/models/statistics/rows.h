#pragma once

#include <vector>

namespace agogic::models {

/// A matrix with a row for each recording. Distances are square and symmetric.
using Rows = std::vector<std::vector<double>>;

/// The Euclidean distances between points.
[[nodiscard]] Rows distancesBetween(const Rows& points);

} // namespace agogic::models
