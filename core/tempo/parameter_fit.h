#pragma once

#include "core/tempo/tempo_priors.h"

namespace agogic {

/// Minus the log of likelihood, path probability and prior together, with all normalising constants.
[[nodiscard]] double tempoObjective(const TempoSeries& series, std::span<const TempoState> path,
                                    const TempoParameters& parameters, const TempoPriors& priors);

/// The parameters that minimise the objective for a known path, searched for from `start`.
[[nodiscard]] TempoParameters fitParameters(const TempoSeries& series, std::span<const TempoState> path,
                                            const TempoParameters& start, const TempoPriors& priors);

} // namespace agogic
