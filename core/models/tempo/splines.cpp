#include "core/models/tempo/splines.h"

#include "core/base/statistics.h"

#include "core/base/tolerances.h"
#include <Eigen/QR>
#include <Eigen/SparseCholesky>

namespace agogic::models {
namespace {

constexpr Eigen::Index order = 4;

/// The four B-splines that are not zero at a place, from `first` on.
struct LocalBasis {
    Eigen::Index first;
    Eigen::Vector4d values;
};

/// The piece that holds a place, and how far through it the place is.
std::pair<Eigen::Index, double> pieceOf(double share, Eigen::Index pieces) {
    const double place = std::clamp(share, 0.0, 1.0) * static_cast<double>(pieces);
    const Eigen::Index piece = std::min(static_cast<Eigen::Index>(place), pieces - 1);
    return {piece, place - static_cast<double>(piece)};
}

LocalBasis basisAt(double share, Eigen::Index pieces) {
    const auto [piece, t] = pieceOf(share, pieces);
    const double u = 1 - t;
    return {piece, Eigen::Vector4d(u * u * u, 4 - 3 * t * t * (2 - t), 4 - 3 * u * u * (2 - u), t * t * t) / 6};
}

/// Each column of `band` holds the diagonal and what lies below it.
Eigen::VectorXd solveBanded(const Eigen::Matrix4Xd& band, const Eigen::VectorXd& right) {
    // In a long rest a B-spline may have no value under it.
    constexpr double ridge = 1e-10;
    Eigen::SparseMatrix<double> lower(right.size(), right.size());
    lower.reserve(Eigen::VectorXi::Constant(right.size(), order));
    for (Eigen::Index column = 0; column < right.size(); ++column) {
        for (Eigen::Index below = 0; below < order && column + below < right.size(); ++below)
            lower.insert(column + below, column) = band(below, column) + (below == 0 ? ridge : 0);
    }
    return Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>, Eigen::Lower, Eigen::NaturalOrdering<int>>(lower).solve(
        right);
}

void appendCubic(std::vector<double>& fitted, std::span<const double> places, std::span<const double> values) {
    const auto count = static_cast<Eigen::Index>(places.size());
    const Eigen::ArrayXd shares = (Eigen::Map<const Eigen::ArrayXd>(places.data(), count) - places.front()) /
                                  std::max(places.back() - places.front(), roundingError);
    Eigen::MatrixXd powers = Eigen::MatrixXd::Ones(count, std::min(count, order));
    for (Eigen::Index power = 1; power < powers.cols(); ++power)
        powers.col(power) = powers.col(power - 1).array() * shares;
    const Eigen::VectorXd curve =
        powers * powers.householderQr().solve(Eigen::Map<const Eigen::VectorXd>(values.data(), count));
    fitted.insert(fitted.end(), curve.begin(), curve.end());
}

/// Of the B-splines, for the values less their mean.
Eigen::VectorXd weightsOf(std::span<const double> places, std::span<const double> values, Eigen::Index pieces) {
    const double centre = mean(values);
    Eigen::Matrix4Xd band = Eigen::Matrix4Xd::Zero(order, pieces + order - 1);
    Eigen::VectorXd moments = Eigen::VectorXd::Zero(band.cols());
    for (std::size_t i = 0; i < places.size(); ++i) {
        const auto [first, basis] = basisAt((places[i] - places.front()) / (places.back() - places.front()), pieces);
        moments.segment<order>(first) += (values[i] - centre) * basis;
        for (Eigen::Index k = 0; k < order; ++k)
            band.col(first + k).head(order - k) += basis[k] * basis.tail(order - k);
    }
    return solveBanded(band, moments);
}

} // namespace

SplineFit fitEvenSpline(std::span<const double> places, std::span<const double> values, std::size_t knotCount) {
    const auto pieces = static_cast<Eigen::Index>(knotCount) + 1;
    const double width = places.back() - places.front();
    const double centre = mean(values);
    const Eigen::VectorXd weights = weightsOf(places, values, pieces);
    SplineFit fit;
    for (const double place : places) {
        const auto [first, basis] = basisAt((place - places.front()) / width, pieces);
        fit.fitted.push_back(centre + basis.dot(weights.segment<order>(first)));
    }
    for (Eigen::Index knot = 1; knot < pieces; ++knot)
        fit.knots.push_back(places.front() + width * static_cast<double>(knot) / static_cast<double>(pieces));
    return fit;
}

std::vector<double> splineSlopes(std::span<const double> places, std::span<const double> values, std::size_t knotCount,
                                 std::span<const double> wanted) {
    const auto pieces = static_cast<Eigen::Index>(knotCount) + 1;
    const double width = places.back() - places.front();
    const Eigen::VectorXd weights = weightsOf(places, values, pieces);
    std::vector<double> slopes(wanted.size());
    std::ranges::transform(wanted, slopes.begin(), [&](double place) {
        const auto [piece, t] = pieceOf((place - places.front()) / width, pieces);
        const double u = 1 - t;
        return Eigen::Vector4d(-u * u, t * (3 * t - 4), u * (4 - 3 * u), t * t).dot(weights.segment<order>(piece)) / 2 *
               static_cast<double>(pieces) / width;
    });
    return slopes;
}

SplineFit fitEvenSpline(std::span<const double> places, std::span<const double> values) {
    // Every count is tried up to twice this, and from there on in steps of this share.
    constexpr std::size_t fineness = 40;
    SplineFit best{{values.begin(), values.end()}, {}};
    double bestScore = HUGE_VAL;
    for (std::size_t knots = 0; 2 * (knots + order) <= places.size() || (knots == 0 && places.size() > order);
         knots += std::max<std::size_t>(1, knots / fineness)) {
        SplineFit fit = fitEvenSpline(places, values, knots);
        const double score =
            rootMeanSquareError(fit.fitted, values) / static_cast<double>(places.size() - knots - order);
        if (score < bestScore * (1 - roundingError) - roundingError) {
            bestScore = score;
            best = std::move(fit);
        }
    }
    return best;
}

SplineFit fitBrokenSpline(std::span<const double> places, std::span<const double> values,
                          std::span<const double> knots) {
    SplineFit fit;
    const auto fitUpTo = [&](std::size_t end) {
        const std::size_t first = fit.fitted.size();
        appendCubic(fit.fitted, places.subspan(first, end - first), values.subspan(first, end - first));
    };
    for (const double knot : knots) {
        const auto end = static_cast<std::size_t>(std::ranges::lower_bound(places, knot) - places.begin());
        if (end > fit.fitted.size() && end < places.size()) {
            fitUpTo(end);
            fit.knots.push_back(knot);
        }
    }
    fitUpTo(places.size());
    return fit;
}

} // namespace agogic::models
