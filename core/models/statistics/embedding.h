#pragma once

#include "core/base/monitor.h"
#include "core/models/statistics/rows.h"

namespace agogic::models {

/// Points whose distances are nearly those given, on their principal axes: at least two, and as many as hold 95% of the
/// variance. This is classical scaling.
[[nodiscard]] Rows principalCoordinates(const Rows& distances);

struct FlatMap {
    /// Two numbers each.
    Rows points;
    /// Kruskal's: the root of the share of the squared distances that the map gets wrong.
    double stress = 0;
};

/// Moves points in the plane until their stress is least, from their first two principal coordinates.
[[nodiscard]] FlatMap mapWithLeastStress(const Rows& distances, const Rows& coordinates, const Monitor& monitor = {});

} // namespace agogic::models
