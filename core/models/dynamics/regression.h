#pragma once

#include <span>
#include <vector>

namespace agogic::models {

/// The value of one basis function, where it is not zero.
struct Term {
    std::size_t basis = 0;
    double value = 0;
};
using Terms = std::vector<Term>;

[[nodiscard]] double sumOf(const Terms& terms, std::span<const double> weights);

struct Estimate {
    double mean = 0;
    double deviation = 0;
};

/// Bayesian linear regression with an intercept that has no prior. The weights share one normal prior about zero, whose
/// precision, like that of the noise, is the one with the greatest evidence.
class Regression {
public:
    /// A row for each value; the values must not all be equal, and there must be a basis function.
    /// `groupSizes` cuts the rows into groups that each have an intercept; estimates are then for the last group.
    Regression(std::span<const Terms> rows, std::span<const double> values, std::size_t basisCount,
               std::vector<std::size_t> groupSizes = {});

    [[nodiscard]] const std::vector<double>& weights() const { return weights_; }
    [[nodiscard]] double weightPrecision() const { return weightPrecision_; }
    [[nodiscard]] double noisePrecision() const { return noisePrecision_; }

    [[nodiscard]] double meanAt(const Terms& row) const;
    /// By the least-squares weights; of those that fit equally well, the smallest.
    [[nodiscard]] double leastSquaresAt(const Terms& row) const;
    /// Of the fitted value, without the noise.
    [[nodiscard]] Estimate estimateAt(const Terms& row) const;
    /// Of a weighted sum of the weights alone, such as the difference between two rows.
    [[nodiscard]] Estimate contrast(const Terms& terms) const;

private:
    std::size_t count_;
    std::vector<double> weights_;
    std::vector<double> leastSquaresWeights_;
    /// Of the weights, row by row, and that times the mean of each basis function.
    std::vector<double> covariance_;
    std::vector<double> meanCovariances_;
    double intercept_ = 0;
    double leastSquaresIntercept_ = 0;
    double interceptVariance_ = 0;
    double weightPrecision_ = 0;
    double noisePrecision_ = 0;
};

} // namespace agogic::models
