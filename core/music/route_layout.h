#pragma once

#include "core/music/bar_grid.h"
#include "core/music/notation.h"

namespace agogic {
inline namespace music {

/// Where the measures of a route lie, and the bars that they make: a pickup ends a whole bar, and the halves of a split
/// bar are one. A "step" is an index into the route, and positions are quarter notes from the first note.
class RouteLayout {
public:
    /// The route must start where the piece does.
    RouteLayout(const Notation& notation, const Route& route);

    /// One step past the last is allowed.
    [[nodiscard]] double startOf(std::size_t step) const { return starts_[step]; }
    [[nodiscard]] std::size_t stepAt(double position) const;
    /// 1 the first time through.
    [[nodiscard]] int passOf(std::size_t step) const { return passes_[step]; }

    [[nodiscard]] const BarGrid& bars() const { return bars_; }
    [[nodiscard]] double beatAt(double position) const { return bars_.beatAtQuarters(position + originQuarters_); }

private:
    std::vector<double> starts_;
    std::vector<int> passes_;
    BarGrid bars_;
    double originQuarters_ = 0;
};

} // namespace music
} // namespace agogic
