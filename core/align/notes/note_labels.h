#pragma once

#include "core/align/notes/played_timeline.h"
#include "core/music/alignment.h"

namespace agogic::align {

/// The notes of one passage, played and written, in order of time.
[[nodiscard]] std::vector<AlignedNote> labelNotes(const MatchedPassage& passage, const PassagePlace& place,
                                                  const Timeline& timeline);

[[nodiscard]] PlacedNote placedIn(const RouteLayout& layout, const WrittenNote& note);

/// Where half of the notes in a row are slips. The notes must be in order of time.
[[nodiscard]] std::vector<TimeRange> unsureRanges(std::span<const AlignedNote> notes);

} // namespace agogic::align
