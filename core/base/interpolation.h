#pragma once

#include <algorithm>
#include <span>

namespace agogic {

/// The index of the piece of a polyline that holds `x`, or of the nearest piece. Needs two or more rising knots.
[[nodiscard]] inline std::size_t pieceAt(std::span<const double> knots, double x) {
    const auto after = std::upper_bound(knots.begin() + 1, knots.end() - 1, x);
    return static_cast<std::size_t>(after - knots.begin()) - 1;
}

/// Reads a polyline at `x`, carrying its first and last pieces on beyond its ends. Does not allocate.
[[nodiscard]] inline double readPolyline(std::span<const double> xs, std::span<const double> ys, double x) {
    const std::size_t i = pieceAt(xs, x);
    return ys[i] + (ys[i + 1] - ys[i]) * (x - xs[i]) / (xs[i + 1] - xs[i]);
}

} // namespace agogic
