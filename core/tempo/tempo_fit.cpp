#include "core/tempo/tempo_fit.h"

#include "core/support/statistics.h"
#include "core/tempo/parameter_fit.h"
#include "core/tempo/path_search.h"
#include "core/tempo/tempo_filter.h"

namespace agogic {
namespace {

/// Factors on the prior means. The objective has many local minima, which differ mostly in these three.
struct Start {
    double noise;
    double acceleration;
    double stress;
};
constexpr std::array<Start, 8> starts{{{1, 1, 1},
                                       {0.5, 1, 1},
                                       {0.7, 1.8, 1},
                                       {0.7, 0.6, 1},
                                       {1.6, 1.4, 1},
                                       {0.5, 2.8, 1},
                                       {0.35, 1.5, 0.8},
                                       {1, 2.5, 1.4}}};

/// Alternates between the best path and the best parameters, and keeps the best pair over all starts.
class AlternatingSearch {
public:
    AlternatingSearch(const TempoSeries& series, const TempoPriors& priors, const Monitor& monitor)
        : series_(series), priors_(priors), monitor_(monitor) {
        best_.objective = std::numeric_limits<double>::infinity();
    }

    TempoFit run() {
        constexpr double steps = starts.size() + 1;
        double done = 0;
        for (const Start& start : starts) {
            TempoParameters parameters = priors_.means();
            parameters.noiseVariance *= start.noise;
            parameters.accelerationMean *= start.acceleration;
            parameters.stressMean *= start.stress;
            descendFrom(parameters, {});
            monitor_.report(++done / steps);
        }

        // A move that the best path never makes can have probability 0, and would never be tried again.
        TempoParameters reopened = best_.parameters;
        reopened.transitions[indexOf(TempoState::Slowing)] = priors_.means().transitions[indexOf(TempoState::Slowing)];
        descendFrom(reopened, {});
        descendFrom(best_.parameters, {.limits = {.width = 100, .margin = 20}});

        best_.smoothed = TempoFilter(series_, best_.parameters, priors_.constants).smooth(best_.states);
        return best_;
    }

private:
    void descendFrom(TempoParameters parameters, const PathSearchOptions& options) {
        constexpr int mostRounds = 12;
        // In proportion to the length, or a long piece would take more rounds as well as longer ones.
        const double settledNats = 2e-4 * static_cast<double>(series_.tempi.size());
        double reached = std::numeric_limits<double>::infinity();
        for (int round = 0; round < mostRounds; ++round) {
            monitor_.throwIfCancelled();
            TempoPath path = searchPath(series_, parameters, priors_.constants, options, monitor_);
            if (std::ranges::find(tried_, path) != tried_.end())
                return;
            parameters = fitParameters(series_, path, parameters, priors_);
            const double objective = tempoObjective(series_, path, parameters, priors_);
            if (objective < best_.objective)
                best_ = {path, {}, parameters, objective};
            tried_.push_back(std::move(path));
            if (objective > std::exchange(reached, objective) - settledNats)
                return;
        }
    }

    const TempoSeries& series_;
    const TempoPriors& priors_;
    const Monitor& monitor_;
    std::vector<TempoPath> tried_;
    TempoFit best_;
};

/// A tempo map drawn in a sequencer has no noise, and in units of next to none its ramps would look like cliffs.
double noiseUnit(std::span<const double> logTempi) {
    constexpr double leastNoise = 0.005;
    constexpr double barelyAudible = 0.02;
    constexpr double shareOfSpread = 0.15;
    return std::max(noiseDeviation(logTempi),
                    std::clamp(shareOfSpread * std::sqrt(variance(logTempi)), leastNoise, barelyAudible));
}

/// Fits the logarithm of the tempo, so that a fast section's noise does not hide the slowings of a slow one.
TempoFit fitAdaptively(TempoSeries series, const Monitor& monitor) {

    constexpr double wildUnits = 5;
    constexpr double pauseRatio = 2;
    constexpr double deviationsAboveZero = 8;

    const double usualTempo = median(series.tempi);
    std::vector<double> logs(series.tempi.size());
    std::ranges::transform(series.tempi, logs.begin(), [&](double tempo) { return std::log(tempo / usualTempo); });
    const double unit = noiseUnit(logs);
    // The prior on the tempo is a Gamma, which needs the values well above zero.
    const double zero = mean(logs) - deviationsAboveZero * std::max(std::sqrt(variance(logs)), unit);
    const double lengthUnit = mean(series.lengths);

    // A lone wild event is fitted as a merely large one, or it would pass for the noise of the whole piece.
    const std::vector<double> neighbours = movingMedian(logs, 2);
    std::vector<std::size_t> pauses;
    for (std::size_t i = 0; i < logs.size(); ++i) {
        const double tamed = std::clamp(logs[i], neighbours[i] - wildUnits * unit, neighbours[i] + wildUnits * unit);
        if (logs[i] < tamed && logs[i] < neighbours[i] - std::log(pauseRatio))
            pauses.push_back(i);
        series.tempi[i] = (tamed - zero) / unit;
        series.lengths[i] /= lengthUnit;
    }

    TempoFit fit = AlternatingSearch(series, TempoPriors::adaptive(series.tempi), monitor).run();
    const auto tempoOf = [&](double units) { return usualTempo * std::exp(zero + units * unit); };
    std::ranges::transform(fit.smoothed, fit.smoothed.begin(), tempoOf);
    for (const std::size_t pause : pauses)
        fit.smoothed[pause] = usualTempo * std::exp(logs[pause]);
    fit.pauses = std::move(pauses);

    TempoParameters& parameters = fit.parameters;
    parameters.tempoMean = tempoOf(parameters.tempoMean);
    const double tempoUnit = parameters.tempoMean * unit;
    parameters.noiseVariance *= tempoUnit * tempoUnit;
    parameters.accelerationMean *= tempoUnit / lengthUnit;
    parameters.stressMean = parameters.tempoMean * std::expm1(parameters.stressMean * unit);
    parameters.tempoVariance *= tempoUnit * tempoUnit;
    return fit;
}

} // namespace

TempoFit fitTempo(const TempoSeries& series, Priors priors, const Monitor& monitor) {
    if (priors == Priors::Adaptive)
        return fitAdaptively(series, monitor);
    return AlternatingSearch(series, TempoPriors::published(series.tempi), monitor).run();
}

} // namespace agogic
