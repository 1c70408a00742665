#pragma once

#include "core/analysis/tempo/tempo_analysis.h"

namespace agogic::analysis {

/// The played onsets in the analysis's smoothed timing. `evened` has the breaks at the tempo around them.
/// A break lasts as long as it did, since notes that are in no bar may
/// fill it; but a stop goes where the playing was meant to be steady.
[[nodiscard]] Timeline smoothedTimelineOf(const Timeline& played, const Timeline& evened, const TempoAnalysis& analysis,
                                          const ModelSettings& settings);

} // namespace agogic::analysis
