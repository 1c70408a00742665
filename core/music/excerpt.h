#pragma once

#include "core/music/alignment.h"
#include "core/music/performance.h"

namespace agogic {
inline namespace music {

/// An empty excerpt holds all times.
[[nodiscard]] bool holds(const Excerpt& excerpt, double seconds);

/// Whether more than half of the shorter one lies in the other. An empty excerpt overlaps any.
[[nodiscard]] bool overlapMostly(const Excerpt& first, const Excerpt& second);

/// The notes that begin in the excerpt, on the file's clock, with the controls as they stood when it began.
[[nodiscard]] Performance notesIn(const Excerpt& excerpt, const Performance& whole);

} // namespace music
} // namespace agogic
