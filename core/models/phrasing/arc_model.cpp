#include "core/models/phrasing/arc_model.h"

#include "core/base/moments.h"

#include <Eigen/Core>
#include <Eigen/LU>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace agogic::models {
namespace {

/// It keeps a logarithm finite.
constexpr double leastLogArgument = 1e-300;

double normalBelow(double z) {
    return std::erfc(-z / std::numbers::sqrt2) / 2;
}

double logSpanPrior(std::size_t span, const ArcPriors& priors) {
    // Taken on the lower tail, where it does not round to nothing.
    const double distance = -std::abs(static_cast<double>(span) - 0.5 - priors.spanMean);
    return std::log(std::max(normalBelow((distance + 0.5) / priors.spanDeviation) -
                                 normalBelow((distance - 0.5) / priors.spanDeviation),
                             leastLogArgument));
}

/// All that Eq. 16 needs of an arc apart from its values, which depends on the span alone.
class SpanTerms {
public:
    SpanTerms(std::size_t span, const ArcPriors& priors, double logPrior = 0)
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
        constant_ = logPrior - ((span_ + 1) * std::log(2 * std::numbers::pi * noiseVariance_) +
                                std::log(precision.determinant() * variances.prod())) /
                                   2;
        // Multiplied out, the log weight is a quadratic form in the moments.
        const Eigen::DiagonalMatrix<double, 3> toPull(1 / (span_ * span_ * noiseVariance_),
                                                      1 / (span_ * noiseVariance_), 1 / noiseVariance_);
        const Eigen::Vector3d expectedPull = gram_ * means_ / noiseVariance_;
        constant_ += expectedPull.dot(covariance_ * expectedPull - means_) / 2;
        linear_ = toPull * (means_ - covariance_ * expectedPull);
        form_ = toPull * covariance_ * toPull / 2;
    }

    /// The first three are the sums of k squared, k and 1, each times the k-th value.
    [[nodiscard]] double logWeight(double ofSquares, double ofSteps, double plain, double sumOfSquares) const {
        return constant_ - sumOfSquares * halfPrecision_ +
               ofSquares * (linear_[0] + ofSquares * form_(0, 0) + 2 * (ofSteps * form_(0, 1) + plain * form_(0, 2))) +
               ofSteps * (linear_[1] + ofSteps * form_(1, 1) + 2 * plain * form_(1, 2)) +
               plain * (linear_[2] + plain * form_(2, 2));
    }

    /// Of the coefficients given the arc's values, with the expected sum of squared errors.
    struct Posterior {
        Eigen::Vector3d means;
        Eigen::Vector3d variances;
        double squaredError;
    };

    [[nodiscard]] Posterior posterior(std::span<const double> values) const {
        Eigen::Vector3d projected = Eigen::Vector3d::Zero();
        double sumOfSquares = 0;
        for (std::size_t k = 0; k < values.size(); ++k) {
            const double x = static_cast<double>(k) / span_;
            projected += values[k] * Eigen::Vector3d(x * x, x, 1);
            sumOfSquares += values[k] * values[k];
        }
        const Eigen::Vector3d means = means_ + covariance_ * (projected - gram_ * means_) / noiseVariance_;
        return {means, covariance_.diagonal(),
                sumOfSquares + means.dot(gram_ * means - 2 * projected) + (gram_ * covariance_).trace()};
    }

private:
    double span_;
    double noiseVariance_;
    double halfPrecision_ = 0.5 / noiseVariance_;
    double constant_ = 0;
    Eigen::Vector3d means_;
    Eigen::Matrix3d gram_ = Eigen::Matrix3d::Zero();
    Eigen::Matrix3d covariance_;
    Eigen::Vector3d linear_;
    Eigen::Matrix3d form_;
};

SpanTerms::Posterior posteriorOf(std::span<const double> values, const Arc& arc, const ArcPriors& priors) {
    return SpanTerms(arc.last - arc.first, priors).posterior(values.subspan(arc.first, arc.last - arc.first + 1));
}

/// Calls `use(first, span, log weight)` for each arc that fits in the series.
template <class Use>
void weighEachArc(std::span<const double> values, std::span<const SpanTerms> terms, const Use& use) {
    for (std::size_t first = 0; first < values.size(); ++first) {
        double ofSquares = 0;
        double ofSteps = 0;
        double plain = values[first];
        double sumOfSquares = values[first] * values[first];
        for (std::size_t span = 1; span <= terms.size() && first + span < values.size(); ++span) {
            const auto k = static_cast<double>(span);
            const double value = values[first + span];
            ofSquares += k * k * value;
            ofSteps += k * value;
            plain += value;
            sumOfSquares += value * value;
            use(first, span, terms[span - 1].logWeight(ofSquares, ofSteps, plain, sumOfSquares));
        }
    }
}

} // namespace

Arc fitArc(std::span<const double> values, std::size_t first, std::size_t last, const ArcPriors& priors) {
    const Eigen::Vector3d means = posteriorOf(values, {first, last}, priors).means;
    return {first, last, {means[0], means[1], means[2]}};
}

ArcPriors learnArcPriors(std::span<const double> values, std::span<const Arc> known, const ArcPriors& start) {
    constexpr double startArcs = 2;
    constexpr int rounds = 50;
    ArcPriors priors = start;
    Moments spans(startArcs, start.spanMean, start.spanDeviation);
    // The span prior is a normal variable rounded up.
    for (const Arc& arc : known)
        spans.add(static_cast<double>(arc.last - arc.first) - 0.5, 0);
    priors.spanMean = spans.mean();
    priors.spanDeviation = spans.deviation();
    for (int round = 0; round < rounds; ++round) {
        std::vector<Moments> coefficients;
        for (std::size_t k = 0; k < start.means.size(); ++k)
            coefficients.emplace_back(startArcs, start.means[k], start.deviations[k]);
        double count = startArcs * (start.spanMean + 1.5);
        double squaredError = count * start.noiseDeviation * start.noiseDeviation;
        for (const Arc& arc : known) {
            const SpanTerms::Posterior posterior = posteriorOf(values, arc, priors);
            for (Eigen::Index k = 0; Moments & moments : coefficients) {
                moments.add(posterior.means[k], posterior.variances[k]);
                ++k;
            }
            count += static_cast<double>(arc.last - arc.first + 1);
            squaredError += posterior.squaredError;
        }
        std::ranges::transform(coefficients, priors.means.begin(), &Moments::mean);
        std::ranges::transform(coefficients, priors.deviations.begin(), &Moments::deviation);
        priors.noiseDeviation = std::sqrt(squaredError / count);
    }
    return priors;
}

ArcTable logArcWeights(std::span<const double> values, const ArcPriors& priors) {
    std::vector<SpanTerms> terms;
    for (std::size_t span = 1; span <= publishedLongestSpan; ++span)
        terms.emplace_back(span, priors, logSpanPrior(span, priors));
    ArcTable weights(values.size(), terms.size(), -std::numeric_limits<double>::infinity());
    weighEachArc(values, terms,
                 [&](std::size_t first, std::size_t span, double log) { weights.at(first, span) = log; });
    return weights;
}

void addLogLikelihoods(ArcTable& table, std::span<const double> values, const ArcPriors& priors, double weight) {
    std::vector<SpanTerms> terms;
    for (std::size_t span = 1; span <= table.longestSpan(); ++span)
        terms.emplace_back(span, priors);
    weighEachArc(values, terms,
                 [&](std::size_t first, std::size_t span, double log) { table.at(first, span) += weight * log; });
}

} // namespace agogic::models
