#pragma once

#include "core/analysis/baselines.h"
#include "core/analysis/tempo/sensitivity.h"
#include "core/analysis/trajectory.h"
#include "core/reports/recording_report.h"

namespace agogic {

/// Its table has a row for each onset but the last. The fields for uncertainty and splines are there if these are.
[[nodiscard]] Report tempoReport(const Recording& recording, const TempoAnalysis& tempo,
                                 const Baselines* baselines = nullptr);

[[nodiscard]] Report sensitivityReport(const Recording& recording, const std::vector<Sensitivity>& rows);
[[nodiscard]] Report trajectoryReport(const Recording& recording, const Trajectory& trajectory);

} // namespace agogic
