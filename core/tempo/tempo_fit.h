#pragma once

#include "core/music/priors.h"
#include "core/support/monitor.h"
#include "core/tempo/tempo_model.h"

namespace agogic {

struct TempoFit {
    TempoPath states;
    std::vector<double> smoothed;
    TempoParameters parameters;
    double objective = 0;
    /// The events held far longer than their neighbours, in order. Only adaptive priors look for them.
    std::vector<std::size_t> pauses;

    bool operator==(const TempoFit&) const = default;
};

/// Fits states and parameters together. Lengths are in bars and tempi in beats a minute, and so is the result.
/// It draws no random numbers and uses one thread, so the same series always gives the same fit.
[[nodiscard]] TempoFit fitTempo(const TempoSeries& series, Priors priors, const Monitor& monitor = {});

} // namespace agogic
