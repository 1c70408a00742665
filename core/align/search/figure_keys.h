#pragma once

#include "core/align/notes/score_follower.h"

#include <cstdint>

namespace agogic::align {

/// The melodic figures of some music, for an index of many scores. Each figure gives one key by its intervals alone,
/// and one with its pitch, so the written key counts for more than another. They are distinct, and in rising order.
using FigureKeys = std::vector<std::uint32_t>;

[[nodiscard]] FigureKeys figureKeysOf(const ScoreGraph& graph);
[[nodiscard]] FigureKeys figureKeysOf(std::span<const NoteOnset> onsets);

} // namespace agogic::align
