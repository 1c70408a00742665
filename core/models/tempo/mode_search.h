#pragma once

#include "core/base/monitor.h"
#include "core/models/tempo/tempo_priors.h"

namespace agogic::models {

/// A path and parameters that suit each other.
struct TempoMode {
    TempoPath states;
    TempoParameters parameters;
    double objective = 0;
};

/// The lowest of the objective's many minima that it can find. It alternates between the best path and the best
/// parameters from many starts at once, on sketched paths, and finishes the winner with the beam.
[[nodiscard]] TempoMode searchModes(const TempoSeries& series, const TempoPriors& priors, const Monitor& monitor = {});

/// The minimum next to parameters that suited much the same series. It is quick, and may not be that of `searchModes`.
[[nodiscard]] TempoMode followMode(const TempoSeries& series, const TempoPriors& priors, const TempoParameters& near,
                                   const Monitor& monitor = {});

/// The best path for parameters that are given.
[[nodiscard]] TempoMode modeAt(const TempoSeries& series, const TempoPriors& priors, const TempoParameters& parameters,
                               const Monitor& monitor = {});

} // namespace agogic::models
