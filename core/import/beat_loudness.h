#pragma once

#include "core/music/heard_sound.h"
#include "core/music/loudness.h"
#include "core/music/timeline.h"

#include <optional>

namespace agogic::importing {

/// As MazurkaBL gives it: smoothed, read at each beat, and as a share of the greatest. None for silence.
[[nodiscard]] std::optional<LoudnessCurve> loudnessAtBeats(const Envelope& loudness, const Timeline& timeline);

} // namespace agogic::importing
