#pragma once

#include "core/align/notes/passages.h"
#include "core/music/alignment.h"

// A hand, or a passage, that is played in the wrong octave.
namespace agogic::align {

/// Moves the onsets of such runs to the octave in which they are written, and gives whether there were any. The
/// passages come from a follower that forgives octaves.
bool correctOctaves(const Notation& notation, std::span<const Passage> passages, std::span<NoteOnset> onsets);

/// How the matched notes lie against the written ones.
struct Displacement {
    /// Of the take as a whole.
    int semitones = 0;
    std::vector<OctaveError> octaveErrors;
};

/// `playedPitches` is indexed by `AlignedNote::played`, and has the pitches before any was moved.
[[nodiscard]] Displacement displacementOf(std::span<const AlignedNote> notes, std::span<const int> playedPitches);

} // namespace agogic::align
