#pragma once

#include "core/analysis/dynamics/pitch_profile.h"
#include "core/analysis/touch/touch_analysis.h"
#include "core/reports/report.h"

namespace agogic::reports {

/// Its table has a row for each value of each dimension.
[[nodiscard]] Report touchReport(const Recording& recording, const analysis::TouchAnalysis& touch);

/// A row for each key.
[[nodiscard]] formats::ResultTable pitchTable(const analysis::PitchProfile& profile);

} // namespace agogic::reports
