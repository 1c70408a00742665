#pragma once

#include <algorithm>
#include <cmath>

namespace agogic {

/// The mean and deviation of an even mixture of distributions.
class Moments {
public:
    Moments() = default;
    /// As if so many with this mean and deviation had been added.
    Moments(double count, double mean, double deviation)
        : count_(count), sum_(count * mean), squares_(count * (mean * mean + deviation * deviation)) {}

    void add(double mean, double variance) {
        ++count_;
        sum_ += mean;
        squares_ += mean * mean + variance;
    }

    [[nodiscard]] double mean() const { return sum_ / count_; }
    [[nodiscard]] double deviation() const { return std::sqrt(std::max(0.0, squares_ / count_ - mean() * mean())); }
    /// About zero, where `deviation` is about the mean.
    [[nodiscard]] double rootMeanSquare() const { return std::sqrt(squares_ / count_); }

private:
    double count_ = 0;
    double sum_ = 0;
    double squares_ = 0;
};

} // namespace agogic
