#include "core/models/tempo/tempo_scaling.h"

#include "core/base/statistics.h"
#include "core/models/tempo/plain_events.h"
#include "core/models/tempo/tempo_noise.h"

#include "core/base/tolerances.h"
#include <algorithm>
#include <cmath>
#include <utility>

namespace agogic::models {
namespace {

std::vector<double> valuesOf(std::span<const double> tempi, const TempoScale& scale) {
    std::vector<double> values(tempi.size());
    std::ranges::transform(tempi, values.begin(), [&](double tempo) { return scale.valueOf(tempo); });
    return values;
}

/// What was meant to be steady and was not says little of the tempo, and nothing of the noise elsewhere.
void distrustOverruled(TempoSeries& series, double noiseDeviation) {
    constexpr double widening = 4;
    for (std::size_t first = 0; first < series.allowed.size();) {
        std::size_t end = first;
        while (end < series.allowed.size() && series.allowed[end] == only(TempoState::Steady))
            ++end;
        // With its neighbours, so that a single event has a spread too.
        const std::size_t from = first - std::min<std::size_t>(first, 1);
        const std::span<const double> values =
            std::span(series.tempi).subspan(from, std::min(end + 1, series.tempi.size()) - from);
        const double excess = std::sqrt(variance(values)) / noiseDeviation - 1;
        for (std::size_t event = first; event < end && excess > 0; ++event) {
            series.noiseScales.resize(series.tempi.size(), 1);
            series.noiseScales[event] *= 1 + widening * excess;
        }
        first = end + 1;
    }
}

std::vector<std::size_t> pausesOf(const TempoSeries& played, const TempoSeries& scaled,
                                  std::span<const double> neighbours, const TempoScale& scale) {
    constexpr double pauseRatio = 2;
    std::vector<std::size_t> pauses;
    for (std::size_t i = 0; i < neighbours.size(); ++i) {
        // On beats a minute no slowing, however deep, is many units below a noisy player's tempo.
        const bool isWild =
            scale.model == TempoModel::Additive || scaled.tempi[i] < neighbours[i] - wildUnits * scaled.noiseScaleAt(i);
        if (isWild && pauseRatio * played.tempi[i] < scale.tempoOf(neighbours[i]) &&
            (played.allowedAt(i) & only(TempoState::Stress)) != 0)
            pauses.push_back(i);
    }
    return pauses;
}

/// Only an interval longer than its neighbours may be an accent. One that can be is left as long as it is.
void admitAccents(ScaledSeries& scaled, std::span<const double> neighbours, std::vector<double> tamed) {
    constexpr double plainUnits = 3;
    TempoSeries& series = scaled.series;
    series.allowed.resize(series.tempi.size(), anyState);
    std::vector<double> plainAccents{plainUnits, wildUnits};
    bool followsAccent = true;
    for (std::size_t i = 0; i < tamed.size(); ++i) {
        const double excess = (neighbours[i] - series.tempi[i]) / series.noiseScales[i];
        if (excess <= 0 && series.allowed[i] == anyState)
            series.allowed[i] &= static_cast<StateSet>(~only(TempoState::Stress));
        followsAccent = !followsAccent && excess > plainUnits && (series.allowed[i] & only(TempoState::Stress)) != 0;
        if (followsAccent) {
            plainAccents.push_back(excess);
            tamed[i] = series.tempi[i];
        }
    }
    series.tempi = std::move(tamed);
    scaled.priors.stressDepth = {10, mean(plainAccents) / 10};
    scaled.priors.constants.stressVariance = variance(plainAccents);
}

std::optional<double> fingerShareOf(const TempoSeries& played, const TempoOptions& options) {
    std::vector<double> seconds(played.tempi.size());
    std::ranges::transform(played.lengths, played.tempi, seconds.begin(),
                           [&](double bars, double tempo) { return 60 * bars * options.beatsInBar / tempo; });
    return options.fingerNoiseSeconds ? std::optional(*options.fingerNoiseSeconds / median(seconds)) : std::nullopt;
}

ScaledSeries inUnitsOfNoise(const TempoSeries& played, const TempoOptions& options) {
    constexpr double deviationsAboveZero = 8;
    const TempoModel model = options.model;
    const bool isOfIntervals = model == TempoModel::Intervals;
    TempoScale scale{model, median(played.tempi), 0, 1, mean(played.lengths)};
    TempoSeries series{played.lengths, valuesOf(played.tempi, scale), played.allowed};
    for (double& length : series.lengths) {
        length /= scale.lengthUnit;
        // Noise in seconds is more of a short interval than of a long one.
        if (isOfIntervals)
            series.noiseScales.push_back(1 / length);
    }
    if (!isOfIntervals)
        series.noiseScales = noiseScalesOf(played);
    const double spread = std::sqrt(variance(series.tempi));
    scale.unit = isOfIntervals ? noiseUnit(series) : noiseUnitWithoutRubato(series, fingerShareOf(played, options));
    // The prior on the tempo is a Gamma, which needs the values well above zero.
    scale.zero = mean(series.tempi) - deviationsAboveZero * std::max(spread, scale.unit);
    series.tempi = valuesOf(played.tempi, scale);

    const std::vector<double> neighbours = movingMedian(series.tempi, 2);
    std::vector<double> tamed = series.tempi;
    for (std::size_t i = 0; i < tamed.size(); ++i) {
        const double reach = wildUnits * series.noiseScaleAt(i);
        tamed[i] = std::clamp(tamed[i], neighbours[i] - reach, neighbours[i] + reach);
    }
    ScaledSeries scaled{series, scale,
                        TempoPriors::adaptive(tamed, isOfIntervals ? StateGraph::Intervals : StateGraph::Decisions),
                        pausesOf(played, series, neighbours, scale)};
    if (isOfIntervals) {
        admitAccents(scaled, neighbours, std::move(tamed));
    } else {
        ruleOutPlainErrors(scaled.series, neighbours);
        scaled.untamed = std::exchange(scaled.series.tempi, std::move(tamed));
    }
    return scaled;
}

/// The published priors are in beats a minute. On log tempo they are read as shares of the geometric mean tempo.
ScaledSeries asPublished(TempoSeries series, TempoModel model) {
    TempoScale scale{model};
    if (model == TempoModel::Multiplicative) {
        const double centre = std::exp(mean(valuesOf(series.tempi, scale)));
        scale = {model, centre, -1, 1 / centre};
        series.tempi = valuesOf(series.tempi, scale);
    }
    const TempoPriors priors = TempoPriors::published(series.tempi);
    return {std::move(series), scale, priors};
}

} // namespace

double TempoScale::valueOf(double tempo) const {
    const double ratio = tempo / usualTempo;
    const double plain = model == TempoModel::Intervals ? -1 / ratio : ratio;
    return ((model == TempoModel::Multiplicative ? std::log(ratio) : plain) - zero) / unit;
}

double TempoScale::tempoOf(double value) const {
    const double relative = zero + value * unit;
    const double plain = model == TempoModel::Intervals ? -1 / std::min(relative, -roundingError) : relative;
    return std::clamp(usualTempo * (model == TempoModel::Multiplicative ? std::exp(relative) : plain), slowest,
                      fastest);
}

TempoParameters TempoScale::inBeatsAMinute(TempoParameters parameters, double meanValue) const {
    const double ratio = tempoOf(meanValue) / usualTempo;
    const double plainSlope = model == TempoModel::Intervals ? ratio * ratio : 1;
    const double tempoUnit = usualTempo * unit * (model == TempoModel::Multiplicative ? ratio : plainSlope);
    parameters.tempoMean = tempoOf(parameters.tempoMean);
    parameters.noiseVariance *= tempoUnit * tempoUnit;
    parameters.accelerationMean *= tempoUnit / lengthUnit;
    parameters.stressMean = tempoOf(meanValue + parameters.stressMean) - tempoOf(meanValue);
    parameters.tempoVariance *= tempoUnit * tempoUnit;
    return parameters;
}

TempoParameters TempoScale::inValues(TempoParameters parameters) const {
    const TempoScale unbounded{model, usualTempo, zero, unit, lengthUnit};
    const double meanValue = valueOf(parameters.tempoMean);
    const TempoParameters factors = unbounded.inBeatsAMinute({1, meanValue, 1, 0, 1}, meanValue);
    parameters.noiseVariance /= factors.noiseVariance;
    parameters.accelerationMean /= factors.accelerationMean;
    parameters.stressMean = valueOf(parameters.tempoMean + parameters.stressMean) - meanValue;
    parameters.tempoVariance /= factors.tempoVariance;
    parameters.tempoMean = meanValue;
    return parameters;
}

IntervalParameters TempoScale::inSeconds(const TempoParameters& parameters, const TempoConstants& constants,
                                         double beatsInBar) const {
    const double periodUnit = 60 / usualTempo * unit;
    const double intervalUnit = periodUnit * lengthUnit * beatsInBar;
    return {60 / tempoOf(parameters.tempoMean),
            periodUnit * std::sqrt(parameters.tempoVariance),
            -periodUnit * parameters.accelerationMean / lengthUnit,
            periodUnit * std::sqrt(constants.accelerationVariance) / lengthUnit,
            -intervalUnit * parameters.stressMean,
            intervalUnit * std::sqrt(constants.stressVariance),
            intervalUnit * std::sqrt(parameters.noiseVariance)};
}

ScaledSeries scaleSeries(const TempoSeries& played, const TempoOptions& options) {
    // Gu and Raphael set their parameters by eye, so there are none to reproduce.
    const bool isPublished = options.priors == Priors::Paper && options.model != TempoModel::Intervals;
    ScaledSeries scaled = isPublished ? asPublished(played, options.model) : inUnitsOfNoise(played, options);
    if (!isPublished) {
        constexpr double leeway = 4;
        scaled.scale.slowest = std::ranges::min(played.tempi) / leeway;
        scaled.scale.fastest = std::ranges::max(played.tempi) * leeway;
    }
    distrustOverruled(scaled.series, std::sqrt(scaled.priors.noiseVariance.mean()));
    scaled.priors = scaled.priors.edited(options.edits);
    return scaled;
}

} // namespace agogic::models
