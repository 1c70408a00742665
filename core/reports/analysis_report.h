#pragma once

#include "core/analysis/analysis.h"
#include "core/reports/report.h"

namespace agogic {

/// The tempo report, with the other reports under `phrases`, `dynamics` and `voices`.
[[nodiscard]] QJsonObject analysisJson(const Analysis& analysis);

} // namespace agogic
