#pragma once

#include "core/analysis/baselines.h"
#include "core/analysis/reports.h"

namespace agogic {

[[nodiscard]] QJsonObject parametersJson(const TempoParameters& parameters);

/// Its table has a row for each onset but the last. The fields for uncertainty and splines are there if these are.
[[nodiscard]] Report tempoReport(const Recording& recording, const TempoAnalysis& tempo,
                                 const Baselines* baselines = nullptr);

} // namespace agogic
