#include "core/tempo/tempo_fit.h"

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

        const TempoFilter filter(series_, best_.parameters, priors_.constants);
        best_.smoothed = filter.smooth(best_.states);
        best_.logLikelihood = -filter.cost(best_.states);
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

void toBeatsAMinute(TempoFit& fit, const TempoScale& scale) {
    const auto convert = [&](std::vector<double>& values) {
        std::ranges::transform(values, values.begin(), [&](double value) { return scale.tempoOf(value); });
    };
    const double meanValue = fit.parameters.tempoMean;
    convert(fit.smoothed);
    fit.parameters = scale.inBeatsAMinute(fit.parameters, meanValue);
    if (!fit.uncertainty)
        return;
    convert(fit.uncertainty->lower);
    convert(fit.uncertainty->upper);
    for (TempoParameters* bound : {&fit.uncertainty->lowest, &fit.uncertainty->highest})
        *bound = scale.inBeatsAMinute(*bound, meanValue);
}

} // namespace

TempoFit fitTempo(const TempoSeries& series, const TempoOptions& options, const Monitor& monitor) {
    const ScaledSeries scaled = scaleSeries(series, options);
    const double searchShare = options.drawingRounds > 0 ? 0.5 : 1;
    const Monitor searching = monitor.forPart(0, searchShare);
    TempoFit fit = AlternatingSearch(scaled.series, scaled.priors, searching).run();
    if (options.drawingRounds > 0)
        fit.uncertainty = weighFit(scaled.series, fit.parameters, scaled.priors, options.drawingRounds,
                                   monitor.forPart(searchShare, 1));
    if (options.model == TempoModel::Intervals)
        fit.intervals = scaled.scale.inSeconds(fit.parameters, scaled.priors.constants, options.beatsInBar);
    toBeatsAMinute(fit, scaled.scale);

    fit.pauses = scaled.pauses;
    for (const std::size_t pause : fit.pauses) {
        fit.smoothed[pause] = series.tempi[pause];
        if (fit.uncertainty)
            fit.uncertainty->lower[pause] = fit.uncertainty->upper[pause] = series.tempi[pause];
    }
    // The best path may be one that few draws follow.
    for (std::size_t event = 0; fit.uncertainty && event < fit.smoothed.size(); ++event) {
        fit.uncertainty->lower[event] = std::min(fit.uncertainty->lower[event], fit.smoothed[event]);
        fit.uncertainty->upper[event] = std::max(fit.uncertainty->upper[event], fit.smoothed[event]);
    }
    return fit;
}

} // namespace agogic
