#include "core/phrasing/arc_model.h"

#include <Eigen/Core>
#include <Eigen/LU>

#include <cmath>
#include <limits>
#include <numbers>

namespace agogic {
namespace {

double normalBelow(double z) {
    return std::erfc(-z / std::numbers::sqrt2) / 2;
}

/// All that Eq. 16 needs of an arc apart from its values, which depends on the span alone.
class SpanTerms {
public:
    SpanTerms(std::size_t span, const ArcPriors& priors)
        : span_(static_cast<double>(span)), noiseVariance_(priors.noiseDeviation * priors.noiseDeviation),
          means_(priors.means.data()) {
        for (std::size_t k = 0; k <= span; ++k) {
            const double x = static_cast<double>(k) / span_;
            const Eigen::Vector3d basis(x * x, x, 1);
            gram_ += basis * basis.transpose();
        }
        const Eigen::Vector3d variances = Eigen::Vector3d(priors.deviations.data()).cwiseAbs2();
        const Eigen::Matrix3d precision =
            gram_ / noiseVariance_ + Eigen::Matrix3d(variances.cwiseInverse().asDiagonal());
        covariance_ = precision.inverse();
        const double spanPrior = normalBelow((span_ - priors.spanMean) / priors.spanDeviation) -
                                 normalBelow((span_ - 1 - priors.spanMean) / priors.spanDeviation);
        constant_ = std::log(spanPrior) - ((span_ + 1) * std::log(2 * std::numbers::pi * noiseVariance_) +
                                           std::log(precision.determinant() * variances.prod())) /
                                              2;
    }

    /// `moments` are the sums of k squared, k and 1, each times the k-th value.
    [[nodiscard]] double logWeight(const Eigen::Vector3d& moments, double sumOfSquares) const {
        const Eigen::Vector3d projected(moments[0] / (span_ * span_), moments[1] / span_, moments[2]);
        const Eigen::Vector3d expected = gram_ * means_;
        const double squaredError = sumOfSquares + means_.dot(expected - 2 * projected);
        const Eigen::Vector3d pull = (projected - expected) / noiseVariance_;
        return constant_ - (squaredError / noiseVariance_ - pull.dot(covariance_ * pull)) / 2;
    }

private:
    double span_;
    double noiseVariance_;
    double constant_ = 0;
    Eigen::Vector3d means_;
    Eigen::Matrix3d gram_ = Eigen::Matrix3d::Zero();
    Eigen::Matrix3d covariance_;
};

} // namespace

ArcTable logArcWeights(std::span<const double> values, const ArcPriors& priors) {
    std::vector<SpanTerms> terms;
    for (std::size_t span = 1; span <= longestArcSpan; ++span)
        terms.emplace_back(span, priors);

    ArcTable weights(values.size(), -std::numeric_limits<double>::infinity());
    for (std::size_t first = 0; first < values.size(); ++first) {
        Eigen::Vector3d moments(0, 0, values[first]);
        double sumOfSquares = values[first] * values[first];
        for (std::size_t span = 1; span <= longestArcSpan && first + span < values.size(); ++span) {
            const auto k = static_cast<double>(span);
            const double value = values[first + span];
            moments += value * Eigen::Vector3d(k * k, k, 1);
            sumOfSquares += value * value;
            weights.at(first, span) = terms[span - 1].logWeight(moments, sumOfSquares);
        }
    }
    return weights;
}

} // namespace agogic
