#pragma once

#include "core/music/notation.h"

#include <span>

namespace agogic::formats {

/// A printed note of one part, by its place in the notation.
struct PrintedNote {
    std::size_t measure = 0;
    std::size_t note = 0;
};

/// Notation programs export every small note as a cue, though many are the player's own: a cadenza, a run, or the whole
/// accompaniment. Clears `isCue` on those. The notes are those of one part, in the order written.
void claimSmallNotes(Notation& notation, std::span<const PrintedNote> printed, bool isOnlyPart);

/// For a score that names no parts. Two staves are one player's, and of more each is a part.
void claimSmallNotes(Notation& notation);

} // namespace agogic::formats
