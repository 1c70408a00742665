#include "core/models/dynamics/regression.h"

#include "core/base/statistics.h"

#include <Eigen/Eigenvalues>

#include "core/base/tolerances.h"
#include <numeric>

namespace agogic::models {
namespace {

/// A smaller eigenvalue, as a share of the largest variance, is rounding.
constexpr double leastEigenvalueShare = 1e-10;

using Eigen::ArrayXd;
using Eigen::MatrixXd;
using Eigen::VectorXd;

std::vector<double> listOf(const MatrixXd& values) {
    return {values.data(), values.data() + values.size()};
}

/// The problem about the means, along the axes of its Gram matrix. A step of the evidence approximation then costs
/// only a pass over those.
struct Spectrum {
    ArrayXd strengths;
    ArrayXd projections;
    double squares = 0;
    double freedom = 0;
};

/// MacKay's fixed point, for the precision of the weights and that of the noise.
std::pair<double, double> precisionsOf(const Spectrum& problem) {
    constexpr int mostSteps = 500;
    // A perfect fit, or none at all, would send a precision to infinity.
    constexpr double widestRange = 1e9;
    const double start = problem.freedom / problem.squares;
    double weights = start;
    double noise = start;
    for (int step = 0; step < mostSteps; ++step) {
        const ArrayXd means = noise * problem.projections / (weights + noise * problem.strengths);
        const double determined = (noise * problem.strengths / (weights + noise * problem.strengths)).sum();
        const double misfit = problem.squares - (means * (2 * problem.projections - problem.strengths * means)).sum();
        const auto bounded = [&](double share, double sum) {
            return sum > 0 ? std::clamp(share / sum, start / widestRange, start * widestRange) : start * widestRange;
        };
        const double before = weights / noise;
        weights = bounded(determined, means.square().sum());
        noise = bounded(problem.freedom - determined, misfit);
        if (std::abs(weights / noise / before - 1) < roundingError)
            break;
    }
    return {weights, noise};
}

} // namespace

double sumOf(const Terms& terms, std::span<const double> weights) {
    return std::accumulate(terms.begin(), terms.end(), 0.0,
                           [&](double sum, const Term& term) { return sum + term.value * weights[term.basis]; });
}

Regression::Regression(std::span<const Terms> rows, std::span<const double> values, std::size_t basisCount,
                       std::vector<std::size_t> groupSizes)
    : count_(basisCount) {
    if (groupSizes.empty())
        groupSizes.push_back(rows.size());
    const auto size = static_cast<Eigen::Index>(basisCount);
    MatrixXd gram = MatrixXd::Zero(size, size);
    MatrixXd ofMeans = MatrixXd::Zero(size, size);
    VectorXd means = VectorXd::Zero(size);
    VectorXd moments = VectorXd::Zero(size);
    double valueMean = 0;
    double rowCount = 0;
    double squares = 0;
    for (std::size_t row = 0; const std::size_t groupSize : groupSizes) {
        valueMean = mean(values.subspan(row, groupSize));
        rowCount = static_cast<double>(groupSize);
        means.setZero();
        for (const std::size_t end = row + groupSize; row < end; ++row) {
            const double value = values[row] - valueMean;
            squares += value * value;
            for (const Term& term : rows[row]) {
                const auto basis = static_cast<Eigen::Index>(term.basis);
                means[basis] += term.value / rowCount;
                moments[basis] += term.value * value;
                for (const Term& other : rows[row])
                    gram(static_cast<Eigen::Index>(other.basis), basis) += term.value * other.value;
            }
        }
        ofMeans += rowCount * means * means.transpose();
    }
    const Eigen::SelfAdjointEigenSolver<MatrixXd> solver(gram - ofMeans);
    const MatrixXd& axes = solver.eigenvectors();
    const auto isReal = (solver.eigenvalues().array() > leastEigenvalueShare * gram.diagonal().maxCoeff()).eval();
    const Spectrum problem{isReal.select(solver.eigenvalues().array(), 0),
                           isReal.select((axes.transpose() * moments).array(), 0), squares,
                           static_cast<double>(rows.size() - groupSizes.size())};
    std::tie(weightPrecision_, noisePrecision_) = precisionsOf(problem);

    const ArrayXd variances = 1 / (weightPrecision_ + noisePrecision_ * problem.strengths);
    const VectorXd weights = axes * (noisePrecision_ * variances * problem.projections).matrix();
    const VectorXd plain = axes * isReal.select(problem.projections / problem.strengths, 0).matrix();
    const MatrixXd covariance = axes * variances.matrix().asDiagonal() * axes.transpose();
    weights_ = listOf(weights);
    leastSquaresWeights_ = listOf(plain);
    covariance_ = listOf(covariance);
    meanCovariances_ = listOf(covariance * means);
    intercept_ = valueMean - weights.dot(means);
    leastSquaresIntercept_ = valueMean - plain.dot(means);
    interceptVariance_ = 1 / (noisePrecision_ * rowCount) + means.dot(covariance * means);
}

double Regression::meanAt(const Terms& row) const {
    return intercept_ + sumOf(row, weights_);
}

double Regression::leastSquaresAt(const Terms& row) const {
    return leastSquaresIntercept_ + sumOf(row, leastSquaresWeights_);
}

Estimate Regression::contrast(const Terms& terms) const {
    double variance = 0;
    for (const Term& term : terms)
        variance += term.value * sumOf(terms, std::span(covariance_).subspan(term.basis * count_, count_));
    return {sumOf(terms, weights_), std::sqrt(std::max(variance, 0.0))};
}

Estimate Regression::estimateAt(const Terms& row) const {
    const double variance =
        std::pow(contrast(row).deviation, 2) - 2 * sumOf(row, meanCovariances_) + interceptVariance_;
    return {meanAt(row), std::sqrt(std::max(variance, 0.0))};
}

} // namespace agogic::models
