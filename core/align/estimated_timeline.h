#pragma once

#include "core/align/beats/beat_finder.h"
#include "core/music/timeline.h"

namespace agogic {

/// Estimated beats in regular bars; there must be two or more. A long silence is a stop, and holds no whole bar unless
/// the user has pinned a beat in it.
[[nodiscard]] Timeline timelineOfEstimate(const FoundBeats& found, const Performance& performance,
                                          std::span<const PinnedBeat> pins, std::optional<double> pickupBeats);

} // namespace agogic
