#pragma once

#include "core/document/recording.h"

namespace agogic::analysis {

/// Where piano audio shows the sustain pedal: several notes ring on well beyond their written lengths. A pedal that
/// only joins one note to the next sounds as the fingers would, and is not found. It needs the score.
[[nodiscard]] std::vector<TimeRange> heardPedalOf(const Recording& recording);

/// As a MIDI take recorded it, or as far as it is heard in audio.
[[nodiscard]] std::vector<TimeRange> knownPedalOf(const Recording& recording);

} // namespace agogic::analysis
