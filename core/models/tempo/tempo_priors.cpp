#include "core/models/tempo/tempo_priors.h"

#include "core/base/statistics.h"
#include "core/models/tempo/state_rules.h"

#include <algorithm>
#include <cmath>
#include <mutex>
#include <numeric>

namespace agogic::models {
namespace {

/// A stress is always followed by a steady event.
constexpr std::size_t freeRows = 3;

double logGamma(double x) {
    // std::lgamma writes the global `signgam`, and fits run on several threads.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    return std::lgamma(x);
}

double sumOf(const StateChances& row) {
    return std::accumulate(row.begin(), row.end(), 0.0);
}

SizePrior withMoments(double mean, double variance) {
    return {mean * mean / variance, variance / mean};
}

} // namespace

TransitionMatrix normalised(TransitionMatrix weights) {
    for (auto& row : weights) {
        const double sum = sumOf(row);
        for (double& weight : row)
            weight /= sum;
    }
    return weights;
}

SizePrior::SizePrior(double shape, double scale, Family family) : shape_(shape), scale_(scale), family_(family) {
    if (family == Family::Gamma)
        logNormaliser_ = logGamma(shape) + shape * std::log(scale);
    else if (family == Family::InverseGamma)
        logNormaliser_ = logGamma(shape + 2) - (shape + 2) * std::log(mean() * (shape + 1));
}

double SizePrior::cost(double value) const {
    if (family_ == Family::Gamma)
        return logNormaliser_ + value / scale_ - (shape_ - 1) * std::log(value);
    if (family_ == Family::InverseGamma)
        return logNormaliser_ + mean() * (shape_ + 1) / value + (shape_ + 3) * std::log(value);
    // Far walls keep a variance finite and above zero where the data would not.
    constexpr double wallRatio = 1e4;
    return (mean() / value + value / mean()) / wallRatio;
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

TempoPriors TempoPriors::adaptive(std::span<const double> tempi, StateGraph graph) {
    const double average = mean(tempi);
    const double spread = std::max(variance(tempi), 1.0);
    // Concert playing slows more steeply, and by more varied amounts, than the students whom the intervals serve.
    const bool isOfIntervals = graph == StateGraph::Intervals;
    const double rampDeviation = isOfIntervals ? 0.45 : 0.6;
    return {.constants = {average, spread, rampDeviation * rampDeviation, 2 * 2, graph},
            .noiseVariance = {6, 1.0 / 6},
            .tempoMean = withMoments(average, spread / 4),
            .slowingRate = {6, isOfIntervals ? 0.15 : 0.22},
            .stressDepth = {10, 0.35},
            .tempoVariance = {6, spread / 6},
            .ownDoubt =
                isOfIntervals ? std::array{0.17, 0.025, 0.25, 0.3, 0.5} : std::array{0.08, 0.01, 0.2, 0.23, 0.48}};
}

TempoPriors TempoPriors::edited(const PriorEdits& edits) const {
    using enum SizePrior::Family;
    const SizePrior::Family family = edits.inverseGamma ? InverseGamma : Gamma;
    const SizePrior::Family ofVariances = edits.flatVariances ? Flat : family;
    TempoPriors priors{constants,
                       noiseVariance.edited(edits.noise, ofVariances),
                       tempoMean.edited(1, family),
                       slowingRate.edited(edits.ramp, family),
                       stressDepth.edited(edits.stress, family),
                       tempoVariance.edited(edits.spread, ofVariances),
                       moves,
                       ownDoubt};
    // The weight of staying moves the other way, as a weight below 1 would leave the prior with no mode.
    priors.moves[0][0] = std::max(moves[0][0] / edits.changes, 1.0);
    for (std::size_t from = 0; edits.uniformTransitions && from < freeRows; ++from) {
        for (double& weight : priors.moves[from])
            weight = std::min(weight, 1.0);
    }
    return priors;
}

TempoParameters TempoPriors::means() const {
    return {noiseVariance.mean(), tempoMean.mean(),     -slowingRate.mean(),
            -stressDepth.mean(),  tempoVariance.mean(), normalised(moves)};
}

double TempoPriors::cost(const TempoParameters& parameters) const {
    // A mean that is given may lie below the zero of the fitted scale, where the prior has no density.
    constexpr double leastMean = 1e-300;
    return noiseVariance.cost(parameters.noiseVariance) + tempoMean.cost(std::max(parameters.tempoMean, leastMean)) +
           slowingRate.cost(-parameters.accelerationMean) + stressDepth.cost(-parameters.stressMean) +
           tempoVariance.cost(parameters.tempoVariance);
}

TransitionMatrix TempoPriors::movesAfter(std::span<const TempoState> path) const {
    // Whole numbers are quicker to count in.
    std::array<std::array<unsigned, tempoStateCount>, tempoStateCount> counts{};
    for (std::size_t i = 1; i < path.size(); ++i)
        counts[indexOf(path[i - 1])][indexOf(path[i])] +=
            constants.graph == StateGraph::Intervals || i == 1 || path[i - 1] == path[i - 2] ? 1U : 0U;
    TransitionMatrix weights = moves;
    for (std::size_t from = 0; from < tempoStateCount; ++from) {
        for (std::size_t to = 0; to < tempoStateCount; ++to)
            weights[from][to] += counts[from][to];
    }
    return weights;
}

double TempoPriors::transitionCost(std::span<const TempoState> path, const TransitionMatrix& transitions) const {
    const TransitionMatrix weights = movesAfter(path);
    double cost = -std::log(firstChances(constants.graph)[indexOf(path.front())]);
    for (std::size_t from = 0; from < freeRows; ++from) {
        cost -= logGamma(sumOf(moves[from]));
        for (std::size_t to = 0; to < tempoStateCount; ++to) {
            if (moves[from][to] > 0)
                cost += logGamma(moves[from][to]);
            if (weights[from][to] > 1)
                cost += (weights[from][to] - 1) * moveCost(transitions[from][to]);
        }
    }
    return cost;
}

TransitionMatrix TempoPriors::bestTransitions(std::span<const TempoState> path) const {
    TransitionMatrix powers = movesAfter(path);
    for (std::size_t from = 0; from < freeRows; ++from) {
        for (double& power : powers[from])
            power = std::max(power - 1, 0.0);
        // Under a uniform prior, a state that is never left has no best row.
        if (sumOf(powers[from]) == 0)
            powers[from] = moves[from];
    }
    return normalised(powers);
}

} // namespace agogic::models
