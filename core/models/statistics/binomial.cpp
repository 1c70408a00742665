#include "core/models/statistics/binomial.h"

#include <algorithm>
#include <cmath>

namespace agogic::models {
namespace {

/// The chance at which so many successes or more would come once in 40 times.
double lowerBound(int successes, int count) {
    double low = 0;
    double high = 1;
    for (int round = 0; round < 50 && successes > 0; ++round) {
        const double middle = (low + high) / 2;
        (binomialTail(successes, count, middle) < 0.025 ? low : high) = middle;
    }
    return low;
}

} // namespace

double binomialTail(int successes, int count, double chance) {
    double sum = 0;
    double logWays = 0;
    for (int each = count; each >= successes; --each) {
        sum += std::exp(logWays + each * std::log(chance) + (count - each) * std::log1p(-chance));
        logWays += std::log(each / (count - each + 1.0));
    }
    return std::min(sum, 1.0);
}

double signTest(int successes, int count) {
    return std::min(1.0, 2 * binomialTail(std::max(successes, count - successes), count, 0.5));
}

ShareBounds shareBounds(int successes, int count) {
    return {lowerBound(successes, count), 1 - lowerBound(count - successes, count)};
}

} // namespace agogic::models
