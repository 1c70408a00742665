#pragma once

#include "core/music/alignment.h"
#include "core/music/performance.h"

namespace agogic {
inline namespace music {

/// When the sustain pedal holds the dampers up, in order. A quick half lift counts as a change.
[[nodiscard]] std::vector<TimeRange> pedalSpansOf(const Performance& performance);

/// Null while the pedal is up.
[[nodiscard]] const TimeRange* spanAt(std::span<const TimeRange> spans, double seconds);

} // namespace music
} // namespace agogic
