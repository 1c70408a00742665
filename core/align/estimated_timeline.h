#pragma once

#include "core/align/beats/beat_finder.h"
#include "core/music/timeline.h"

namespace agogic::align {

/// Estimated beats in regular bars; there must be two or more. A stop or restart is a break, and holds no whole bar,
/// unless the user has pinned a beat in it. The bars count on through a restart.
[[nodiscard]] Timeline timelineOfEstimate(const FoundBeats& found, std::span<const PinnedBeat> pins,
                                          std::optional<double> pickupBeats);

} // namespace agogic::align
