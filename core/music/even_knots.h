#pragma once

#include "core/base/interpolation.h"

// `pieceAt` and `readPolyline` for knots that are often evenly spaced, as beats and bars are. The results are the same.
namespace agogic {
inline namespace music {

[[nodiscard]] inline std::size_t evenPieceAt(std::span<const double> knots, double x) {
    const double share = (x - knots.front()) / (knots.back() - knots.front());
    if (share >= 0 && share < 1) {
        const std::size_t last = knots.size() - 2;
        std::size_t guess = std::min(static_cast<std::size_t>(share * static_cast<double>(last + 1)), last);
        guess += guess < last && x >= knots[guess + 1] ? 1U : 0U;
        guess -= guess > 0 && x < knots[guess] ? 1U : 0U;
        if (knots[guess] <= x && x < knots[guess + 1])
            return guess;
    }
    return pieceAt(knots, x);
}

[[nodiscard]] inline double readEvenPolyline(std::span<const double> xs, std::span<const double> ys, double x) {
    const std::size_t piece = evenPieceAt(xs, x);
    return readPolyline(xs.subspan(piece, 2), ys.subspan(piece, 2), x);
}

} // namespace music
} // namespace agogic
