#pragma once

#include "core/analysis/touch/touch_analysis.h"

namespace agogic::analysis {

/// With only what lies in these running beats of the timeline.
[[nodiscard]] TouchAnalysis touchWithin(TouchAnalysis touch, std::span<const BeatRange> ranges,
                                        const Timeline& timeline);

} // namespace agogic::analysis
