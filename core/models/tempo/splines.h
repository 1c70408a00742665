#pragma once

// The regression splines that McDonald et al. set beside their model. Places must rise, and there must be a value.

#include <span>
#include <vector>

namespace agogic::models {

struct SplineFit {
    /// At each place.
    std::vector<double> fitted;
    /// Between the first place and the last.
    std::vector<double> knots;
};

/// The least-squares cubic spline with so many evenly spaced knots. Needs two places.
[[nodiscard]] SplineFit fitEvenSpline(std::span<const double> places, std::span<const double> values,
                                      std::size_t knotCount);

/// The same, with the number of knots that generalised cross-validation prefers.
[[nodiscard]] SplineFit fitEvenSpline(std::span<const double> places, std::span<const double> values);

/// The derivative of that spline at other places, which should lie among the first.
[[nodiscard]] std::vector<double> splineSlopes(std::span<const double> places, std::span<const double> values,
                                               std::size_t knotCount, std::span<const double> wanted);

/// Each knot counts four times, so that the curve may jump there: a cubic for each piece.
[[nodiscard]] SplineFit fitBrokenSpline(std::span<const double> places, std::span<const double> values,
                                        std::span<const double> knots);

} // namespace agogic::models
