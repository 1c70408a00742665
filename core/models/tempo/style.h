#pragma once

// The distance between fitted parameters of McDonald et al., section 3.3.

#include "core/models/statistics/rows.h"
#include "core/models/tempo/tempo_model.h"
#include "core/music/priors.h"

#include <span>

namespace agogic::models {

/// A point for each fit, in units of the priors' deviations, so that plain distances are the root of their Eq. 3.
[[nodiscard]] Rows stylePoints(std::span<const TempoParameters> fits, Priors priors, StateGraph graph);

/// The twelve that are free, as in their Table 4: the five sizes, and these moves.
inline constexpr std::array<std::pair<std::size_t, std::size_t>, 7> freeMoves{
    {{0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1}, {2, 0}, {2, 1}}};
[[nodiscard]] std::vector<double> freeParameters(const TempoParameters& fit);

} // namespace agogic::models
