#pragma once

#include "core/base/monitor.h"
#include "core/models/tempo/state_rules.h"
#include "core/models/tempo/tempo_model.h"

#include <span>

namespace agogic::models {

/// A likely path for each set of parameters, and most often the likeliest. It follows the `Trellis` with a set in each
/// lane of a vector, so eight take less time than one `searchPath`.
[[nodiscard]] std::vector<TempoPath> sketchPaths(const TempoSeries& series, std::span<const TempoParameters> sets,
                                                 const TempoConstants& constants, const Monitor& monitor = {});

/// With the rules of that series, for one that is searched again and again.
[[nodiscard]] std::vector<TempoPath> sketchPaths(const TempoSeries& series, std::span<const TempoParameters> sets,
                                                 const TempoConstants& constants, const StateRules& rules,
                                                 const Monitor& monitor);

} // namespace agogic::models
