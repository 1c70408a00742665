#pragma once

#include "core/music/bar_grid.h"
#include "core/music/notation.h"

namespace agogic {
inline namespace music {

/// Where the measures of a route lie, and the bars that they make: a movement's pickup ends a whole bar, and the halves
/// of a split bar are one. A "step" is an index into the route, and positions are quarter notes from the first note.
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
    [[nodiscard]] double beatAt(double position) const;

private:
    std::vector<double> starts_;
    std::vector<int> passes_;
    BarGrid bars_;
    /// From a position to the quarter notes of `bars_`, which also hold the silence before each pickup.
    struct Shift {
        double fromPosition = 0;
        double quarters = 0;
    };
    std::vector<Shift> shifts_;
};

} // namespace music
} // namespace agogic
