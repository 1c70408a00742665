#pragma once

#include "core/analysis/tempo/tempo_analysis.h"
#include "core/analysis/timing/finding.h"

namespace agogic::feedback {

/// All that there is to say about a take's rhythm, pace and tempo, with one finding for each cause.
[[nodiscard]] analysis::Findings findingsAboutTime(const Recording& recording, const analysis::TempoAnalysis& tempo);

} // namespace agogic::feedback
