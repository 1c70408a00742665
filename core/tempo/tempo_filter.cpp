#include "core/tempo/tempo_filter.h"

#include <numbers>

namespace agogic {

double TempoFilter::cost(std::span<const TempoState> path) const {
    // The variances are multiplied up, as a logarithm for each event would take most of the time.
    constexpr double largestProduct = 1e100;
    TempoBelief belief = firstBelief();
    double sum = static_cast<double>(path.size()) * std::log(2 * std::numbers::pi);
    double product = 1;
    for (std::size_t event = 0; event < path.size(); ++event) {
        if (event > 0)
            predict(belief, path[event - 1], path[event], event);
        const Surprise surprise = observe(belief, path[event], event);
        sum += surprise.error * surprise.error / surprise.variance;
        product *= surprise.variance;
        if (product > largestProduct || product < 1 / largestProduct) {
            sum += std::log(product);
            product = 1;
        }
    }
    return (sum + std::log(product)) / 2;
}

// The disturbance smoother of Durbin and Koopman. Unlike Rauch's it inverts no covariance, and ours are singular.
std::vector<double> TempoFilter::smooth(std::span<const TempoState> path) const {
    std::vector<TempoBelief> predicted(path.size());
    std::vector<Surprise> surprises(path.size());
    TempoBelief belief = firstBelief();
    for (std::size_t event = 0; event < path.size(); ++event) {
        if (event > 0)
            predict(belief, path[event - 1], path[event], event);
        predicted[event] = belief;
        surprises[event] = observe(belief, path[event], event);
    }

    std::vector<double> smoothed(path.size());
    double tempoPull = 0;
    double slopePull = 0;
    for (std::size_t event = path.size(); event-- > 0;) {
        const double explainedLater =
            predicted[event].tempoVariance * tempoPull + predicted[event].covariance * slopePull;
        const double residual = (surprises[event].error - explainedLater) / surprises[event].variance;
        smoothed[event] = series_.tempi[event] - parameters_.noiseVariance * residual;
        tempoPull += residual;

        const TempoState before = event > 0 ? path[event - 1] : TempoState::Steady;
        const bool rampGoesOn = isRamp(path[event]) && before == path[event];
        slopePull = rampGoesOn ? slopePull + series_.lengths[event] * tempoPull : 0;
        if (drawsNewTempo(before, path[event]))
            tempoPull = 0;
    }
    return smoothed;
}

} // namespace agogic
