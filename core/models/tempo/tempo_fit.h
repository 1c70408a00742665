#pragma once

#include "core/models/tempo/tempo_scaling.h"
#include "core/models/tempo/tempo_uncertainty.h"

#include <optional>

namespace agogic::models {

struct TempoFit {
    TempoPath states;
    std::vector<double> smoothed;
    TempoParameters parameters;
    /// These three are in the units that were fitted. The likelihood is of the series given the path.
    TempoParameters scaledParameters;
    double objective = 0;
    double logLikelihood = 0;
    /// The events held far longer than their neighbours, in order. `smoothed` keeps them.
    std::vector<std::size_t> pauses;
    std::optional<TempoUncertainty> uncertainty;
    std::optional<IntervalParameters> intervals;

    bool operator==(const TempoFit&) const = default;
};

/// Fits states and parameters together. Lengths are in bars and tempi in beats a minute, and so is the result.
/// It uses one thread and no seed but its own, so the same series always gives the same fit.
[[nodiscard]] TempoFit fitTempo(const TempoSeries& series, const TempoOptions& options, const Monitor& monitor = {});

[[nodiscard]] inline TempoFit fitTempo(const TempoSeries& series, Priors priors, const Monitor& monitor = {}) {
    return fitTempo(series, {priors, usualModel(priors)}, monitor);
}

} // namespace agogic::models
