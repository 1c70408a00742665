#pragma once

#include "core/analysis/baselines.h"
#include "core/analysis/tempo/sensitivity.h"
#include "core/analysis/trajectory.h"
#include "core/reports/recording_report.h"

namespace agogic::reports {

/// Its table has a row for each onset but the last. The fields for uncertainty and splines are there if these are.
[[nodiscard]] Report tempoReport(const Recording& recording, const analysis::TempoAnalysis& tempo,
                                 const analysis::Baselines* baselines = nullptr);

[[nodiscard]] Report sensitivityReport(const Recording& recording, const std::vector<analysis::Sensitivity>& rows);
[[nodiscard]] Report trajectoryReport(const Recording& recording, const analysis::Trajectory& trajectory);

} // namespace agogic::reports
