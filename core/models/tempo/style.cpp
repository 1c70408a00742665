#include "core/models/tempo/style.h"

#include "core/base/statistics.h"

#include <cmath>
#include <numeric>

namespace agogic::models {
namespace {

/// It keeps the logarithm of a transition that never happens finite.
constexpr double leastShare = 1e-12;

std::vector<double> publishedSizes(const TempoParameters& fit) {
    return {fit.noiseVariance / std::sqrt(4000), fit.tempoMean / 10, fit.accelerationMean / std::sqrt(20.0 / 3),
            fit.stressMean / std::sqrt(80), fit.tempoVariance / std::sqrt(4000)};
}

/// Adaptive priors are scaled to each recording. But the logarithm of a Gamma variable has a variance of about one over
/// its shape at any scale, so logarithms of shares of the tempo put all recordings on one.
std::vector<double> adaptiveSizes(const TempoParameters& fit, double tempoDeviation) {
    const auto scaled = [](double share, double shape) {
        return std::log(std::max(share, leastShare)) * std::sqrt(shape);
    };
    const double tempo = fit.tempoMean;
    return {scaled(fit.noiseVariance / tempo / tempo, 6), std::log(tempo) / tempoDeviation,
            scaled(-fit.accelerationMean / tempo, 6), scaled(-fit.stressMean / tempo, 10),
            scaled(fit.tempoVariance / tempo / tempo, 6)};
}

} // namespace

Rows stylePoints(std::span<const TempoParameters> fits, Priors priors, StateGraph graph) {
    constexpr double leastTempoDeviation = 0.05;
    std::vector<double> spreads;
    for (const TempoParameters& fit : fits)
        spreads.push_back(std::sqrt(fit.tempoVariance) / fit.tempoMean);
    const double tempoDeviation = std::max(median(spreads) / 2, leastTempoDeviation);
    const TransitionMatrix moves = usualMoves(graph);
    Rows points;
    for (const TempoParameters& fit : fits) {
        std::vector<double>& point =
            points.emplace_back(priors == Priors::Paper ? publishedSizes(fit) : adaptiveSizes(fit, tempoDeviation));
        for (std::size_t from = 0; from + 1 < tempoStateCount; ++from) {
            const double total = std::accumulate(moves[from].begin(), moves[from].end(), 0.0);
            for (std::size_t to = 0; to < tempoStateCount; ++to) {
                if (moves[from][to] > 0)
                    point.push_back(fit.transitions[from][to] * std::sqrt((total + 1) * total / moves[from][to]));
            }
        }
    }
    return points;
}

std::vector<double> freeParameters(const TempoParameters& fit) {
    std::vector<double> values{fit.noiseVariance, fit.tempoMean, fit.accelerationMean, fit.stressMean,
                               fit.tempoVariance};
    for (const auto& [from, to] : freeMoves)
        values.push_back(fit.transitions[from][to]);
    return values;
}

} // namespace agogic::models
