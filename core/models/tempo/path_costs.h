#pragma once

#include "core/models/tempo/tempo_model.h"

#include <span>

namespace agogic::models {

/// `TempoFilter::cost` of one path under each set of parameters, for little more than the time of one.
[[nodiscard]] std::vector<double> pathCosts(const TempoSeries& series, std::span<const TempoState> path,
                                            std::span<const TempoParameters> sets, const TempoConstants& constants);

} // namespace agogic::models
