#include "core/models/tempo/tempo_fit.h"

#include "core/models/tempo/mode_search.h"
#include "core/models/tempo/plain_events.h"
#include "core/models/tempo/tempo_filter.h"

#include <algorithm>

namespace agogic::models {
namespace {

TempoFit fitOf(const ScaledSeries& scaled, const TempoMode& mode) {
    const TempoFilter filter(scaled.series, mode.parameters, scaled.priors.constants);
    return {.states = mode.states,
            .smoothed = filter.smooth(mode.states),
            .parameters = mode.parameters,
            .scaledParameters = mode.parameters,
            .objective = mode.objective,
            .logLikelihood = -filter.cost(mode.states)};
}

TempoMode modeOf(const ScaledSeries& scaled, const TempoOptions& options, const Monitor& monitor) {
    if (options.given)
        return modeAt(scaled.series, scaled.priors, scaled.scale.inValues(*options.given), monitor);
    return options.near ? followMode(scaled.series, scaled.priors, *options.near, monitor)
                        : searchModes(scaled.series, scaled.priors, monitor);
}

void keepWhatWasPlayed(const ScaledSeries& scaled, TempoFit& fit) {
    const TempoPath fitted = fit.states;
    keepPlainTiming(scaled.series, scaled.untamed, fit.states, fit.smoothed);
    for (std::size_t event = 0; fit.uncertainty && event < fitted.size(); ++event) {
        StateChances& chances = fit.uncertainty->chances[event];
        if (fit.states[event] != fitted[event])
            chances[indexOf(fit.states[event])] += std::exchange(chances[indexOf(fitted[event])], 0);
    }
}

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
    TempoFit fit = fitOf(scaled, modeOf(scaled, options, searching));
    if (const Monitor weighing = monitor.forPart(searchShare, 1); options.drawingRounds > 0)
        fit.uncertainty = options.given ? weighPathsAlone(scaled.series, fit.parameters, scaled.priors.constants,
                                                          options.drawingRounds, weighing)
                                        : weighFit(scaled.series, {fit.states, fit.parameters}, scaled.priors,
                                                   options.drawingRounds, weighing);
    if (!scaled.untamed.empty())
        keepWhatWasPlayed(scaled, fit);
    if (options.model == TempoModel::Intervals)
        fit.intervals = scaled.scale.inSeconds(fit.parameters, scaled.priors.constants, options.beatsInBar);
    toBeatsAMinute(fit, scaled.scale);
    fit.parameters = options.given.value_or(fit.parameters);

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

} // namespace agogic::models
