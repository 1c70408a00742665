#pragma once

// Whether two files are about the same music, judged from their onsets alone.

#include "core/music/performance.h"
#include "core/music/timeline.h"

#include <optional>

namespace agogic {

/// 1 if every beat falls on a note, and 0 if no more do than by chance. NaNs among the beats are passed over.
[[nodiscard]] double coincidence(const Performance& performance, std::span<const double> beatSeconds);

/// The score's notes in the timeline's timing, if both have the same beats: they are equally long to within a bar,
/// and most onsets of the timeline have a note.
[[nodiscard]] std::optional<Performance> playInTiming(const Score& score, const Timeline& timeline);

} // namespace agogic
