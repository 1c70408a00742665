#pragma once

#include "core/music/performance.h"

#include <span>

namespace agogic::models {

/// Shares notes, which are in order of start, among voices that play one at a time and keep to a register. Gives the
/// indices of each voice's notes, the highest voice first. Drums, and the inner notes of the thickest chords, have
/// none.
[[nodiscard]] std::vector<std::vector<std::size_t>> separateVoices(std::span<const Note> notes);

} // namespace agogic::models
