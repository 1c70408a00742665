#pragma once

#include "core/align/notes/note_matching.h"
#include "core/music/alignment.h"

namespace agogic::align {

/// Joins the passages of a take, in the order played, and labels their notes. Gives nothing if none has an onset.
[[nodiscard]] std::optional<Alignment> alignmentOfPassages(const Notation& notation, std::vector<MatchedPassage> all,
                                                           const TimingPins& pins);

} // namespace agogic::align
