#pragma once

#include "core/analysis/analysis.h"
#include "core/reports/report.h"

namespace agogic::reports {

/// The tempo report, with the other reports under `phrases`, `dynamics` and `voices`.
[[nodiscard]] QJsonObject analysisJson(const analysis::Analysis& analysis);

} // namespace agogic::reports
