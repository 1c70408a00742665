#pragma once

#include "core/models/tempo/tempo_priors.h"

namespace agogic::models {

/// The parameters of Gu and Raphael's model in its own terms: seconds, and seconds a beat.
struct IntervalParameters {
    double periodMean = 0;
    double periodDeviation = 0;
    /// The change of the period over a bar of slowing.
    double accelerationMean = 0;
    double accelerationDeviation = 0;
    double accentMean = 0;
    double accentDeviation = 0;
    double noiseDeviation = 0;

    bool operator==(const IntervalParameters&) const = default;
};

/// Between beats a minute and the values that a model is fitted to. These rise with the tempo in every model.
struct TempoScale {
    TempoModel model = TempoModel::Additive;
    double usualTempo = 1;
    double zero = 0;
    double unit = 1;
    /// In bars.
    double lengthUnit = 1;
    /// No value stands for a tempo outside these: a long ramp may run to an interval of no time at all.
    double slowest = -1e300;
    double fastest = 1e300;

    [[nodiscard]] double valueOf(double tempo) const;
    [[nodiscard]] double tempoOf(double value) const;
    /// In beats a minute, for an event of mean length at the tempo that `meanValue` stands for.
    [[nodiscard]] TempoParameters inBeatsAMinute(TempoParameters parameters, double meanValue) const;
    /// The way back, at their own mean tempo.
    [[nodiscard]] TempoParameters inValues(TempoParameters parameters) const;
    [[nodiscard]] IntervalParameters inSeconds(const TempoParameters& parameters, const TempoConstants& constants,
                                               double beatsInBar) const;
};

/// A series as one model sees it.
struct ScaledSeries {
    TempoSeries series;
    TempoScale scale;
    TempoPriors priors;
    /// The events held far longer than their neighbours, in order. Only adaptive priors look for them.
    std::vector<std::size_t> pauses;
    /// The values before wild ones were reined in. Empty under the published priors and for the intervals.
    std::vector<double> untamed;
};

/// `played` has lengths in bars, tempi in beats a minute, and no noise scales.
[[nodiscard]] ScaledSeries scaleSeries(const TempoSeries& played, const TempoOptions& options);

} // namespace agogic::models
