#pragma once

#include "core/analysis/tempo/tempo_analysis.h"
#include "core/feedback/finders.h"

namespace agogic::feedback {

/// All that there is to say about a take's rhythm, pace and tempo, with one finding for each cause. Nothing
/// is said where its beats are in doubt.
[[nodiscard]] analysis::Findings findingsAboutTime(const Recording& recording, const analysis::TempoAnalysis& tempo,
                                                   MelodyShape melody);

} // namespace agogic::feedback
