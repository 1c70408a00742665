#include "core/tempo/tempo_priors.h"

#include "core/support/statistics.h"

#include <algorithm>
#include <cmath>
#include <mutex>
#include <numeric>

namespace agogic {
namespace {

/// Dirichlet weights of the moves out of steady, slowing and speeding; 0 marks a move that is not allowed.
constexpr std::size_t freeRows = 3;
constexpr TransitionMatrix dirichlet{{{85, 5, 2, 8}, {4, 10, 1, 0}, {5, 3, 7, 0}, {1, 0, 0, 0}}};

double logGamma(double x) {
    // std::lgamma writes the global `signgam`, and fits run on several threads.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    return std::lgamma(x);
}

double sumOf(const std::array<double, tempoStateCount>& row) {
    return std::accumulate(row.begin(), row.end(), 0.0);
}

TransitionMatrix normalised(TransitionMatrix weights) {
    for (auto& row : weights) {
        const double sum = sumOf(row);
        for (double& weight : row)
            weight /= sum;
    }
    return weights;
}

/// The power of each transition probability in the posterior. The step after a change of state is forced, and free.
TransitionMatrix posteriorPowers(std::span<const TempoState> path) {
    TransitionMatrix powers = dirichlet;
    for (std::size_t from = 0; from < freeRows; ++from) {
        for (double& power : powers[from])
            power = std::max(power - 1, 0.0);
    }
    for (std::size_t i = 1; i < path.size(); ++i) {
        if (i == 1 || path[i - 1] == path[i - 2])
            ++powers[indexOf(path[i - 1])][indexOf(path[i])];
    }
    return powers;
}

GammaPrior withMoments(double mean, double variance) {
    return {mean * mean / variance, variance / mean};
}

} // namespace

GammaPrior::GammaPrior(double shape, double scale)
    : shape_(shape), scale_(scale), logNormaliser_(logGamma(shape) + shape * std::log(scale)) {}

double GammaPrior::cost(double value) const {
    return logNormaliser_ + value / scale_ - (shape_ - 1) * std::log(value);
}

TempoPriors TempoPriors::published(std::span<const double> tempi) {
    const double average = mean(tempi);
    return {.constants = {average, 400, 1, 1},
            .noiseVariance = {40, 10},
            .tempoMean = withMoments(average, 100),
            .slowingRate = {15, 2.0 / 3},
            .stressDepth = {20, 2},
            .tempoVariance = {40, 10}};
}

TempoPriors TempoPriors::adaptive(std::span<const double> tempi) {
    const double average = mean(tempi);
    const double spread = std::max(variance(tempi), 1.0);
    return {.constants = {average, spread, 0.45 * 0.45, 1},
            .noiseVariance = {6, 1.0 / 6},
            .tempoMean = withMoments(average, spread / 4),
            .slowingRate = {6, 0.15},
            .stressDepth = {10, 0.35},
            .tempoVariance = {6, spread / 6}};
}

TempoParameters TempoPriors::means() const {
    return {noiseVariance.mean(), tempoMean.mean(),     -slowingRate.mean(),
            -stressDepth.mean(),  tempoVariance.mean(), normalised(dirichlet)};
}

double TempoPriors::cost(const TempoParameters& parameters) const {
    return noiseVariance.cost(parameters.noiseVariance) + tempoMean.cost(parameters.tempoMean) +
           slowingRate.cost(-parameters.accelerationMean) + stressDepth.cost(-parameters.stressMean) +
           tempoVariance.cost(parameters.tempoVariance);
}

double transitionCost(std::span<const TempoState> path, const TransitionMatrix& transitions) {
    const TransitionMatrix powers = posteriorPowers(path);
    double cost = 0;
    for (std::size_t from = 0; from < freeRows; ++from) {
        cost -= logGamma(sumOf(dirichlet[from]));
        for (std::size_t to = 0; to < tempoStateCount; ++to) {
            if (dirichlet[from][to] > 0)
                cost += logGamma(dirichlet[from][to]);
            if (powers[from][to] > 0)
                cost -= powers[from][to] * std::log(transitions[from][to]);
        }
    }
    return cost;
}

TransitionMatrix bestTransitions(std::span<const TempoState> path) {
    return normalised(posteriorPowers(path));
}

} // namespace agogic
