#pragma once

#include "core/align/search/piece_search.h"
#include "core/music/performance.h"

namespace agogic::align {

/// Finds a score's music in a MIDI take and aligns it, through the user's pins. The played notes are counted among
/// `notesIn(alignment.excerpt, performance)`.
[[nodiscard]] SearchResult<Alignment> alignTake(const Notation& notation, const Performance& performance,
                                                const TimingPins& pins = {}, const Monitor& monitor = {});

} // namespace agogic::align
