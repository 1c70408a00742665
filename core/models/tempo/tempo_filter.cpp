#include "core/models/tempo/tempo_filter.h"

#include <algorithm>
#include <numbers>

namespace agogic::models {

double TempoFilter::cost(std::span<const TempoState> path) const {
    // The variances are multiplied up, as a logarithm for each event would take most of the time.
    constexpr double largestProduct = 1e100;
    TempoBelief belief = firstBelief(path.front());
    double sum = static_cast<double>(path.size()) * std::log(2 * std::numbers::pi);
    double product = 1;
    for (std::size_t event = 0; event < path.size(); ++event) {
        if (event > 0)
            predict(belief, path[event - 1], path[event], event);
        const Innovation innovation = observe(belief, path[event], event);
        sum += innovation.error * innovation.error / innovation.variance;
        product *= innovation.variance;
        if (product > largestProduct || product < 1 / largestProduct) {
            sum += std::log(product);
            product = 1;
        }
    }
    return (sum + std::log(product)) / 2;
}

std::vector<double> TempoFilter::smooth(std::span<const TempoState> path) const {
    std::vector<double> means(path.size());
    std::ranges::transform(smoothWithVariances(path), means.begin(), &std::pair<double, double>::first);
    return means;
}

// The disturbance smoother of Durbin and Koopman. Unlike Rauch's it inverts no covariance, and ours are singular.
std::vector<std::pair<double, double>> TempoFilter::smoothWithVariances(std::span<const TempoState> path) const {
    std::vector<TempoBelief> predicted(path.size());
    std::vector<Innovation> surprises(path.size());
    TempoBelief belief = firstBelief(path.front());
    for (std::size_t event = 0; event < path.size(); ++event) {
        if (event > 0)
            predict(belief, path[event - 1], path[event], event);
        predicted[event] = belief;
        surprises[event] = observe(belief, path[event], event);
    }

    // What the later events say of the tempo and the slope: their r, and its variance N.
    struct Pull {
        double tempo = 0;
        double slope = 0;
        double tempoVariance = 0;
        double covariance = 0;
        double slopeVariance = 0;
    } pull;
    std::vector<std::pair<double, double>> smoothed(path.size());
    for (std::size_t event = path.size(); event-- > 0;) {
        const auto [error, variance] = surprises[event];
        const double tempoGain = predicted[event].tempoVariance / variance;
        const double slopeGain = predicted[event].covariance / variance;
        const double residual = error / variance - tempoGain * pull.tempo - slopeGain * pull.slope;
        const double withTempo = tempoGain * pull.tempoVariance + slopeGain * pull.covariance;
        const double withSlope = tempoGain * pull.covariance + slopeGain * pull.slopeVariance;
        const double residualVariance = 1 / variance + tempoGain * withTempo + slopeGain * withSlope;
        const double noise = parameters_.noiseVariance * series_.noiseScaleAt(event) * series_.noiseScaleAt(event);
        smoothed[event] = {series_.tempi[event] - noise * residual,
                           std::max(0.0, noise - noise * noise * residualVariance)};
        pull.tempo += residual;
        pull.tempoVariance += residualVariance - 2 * withTempo;
        pull.covariance -= withSlope;

        const TempoState before = event > 0 ? path[event - 1] : TempoState::Steady;
        if (isRamp(path[event]) && before == path[event]) {
            const double length = series_.lengths[event];
            pull.slope += length * pull.tempo;
            pull.slopeVariance += length * (2 * pull.covariance + length * pull.tempoVariance);
            pull.covariance += length * pull.tempoVariance;
        } else {
            pull = drawsNewTempo(before, path[event]) ? Pull{} : Pull{pull.tempo, 0, pull.tempoVariance};
        }
    }
    return smoothed;
}

} // namespace agogic::models
