#pragma once

#include "core/align/notes/passages.h"

namespace agogic::align {

/// A chord of the score, and what was heard of it.
struct TimedChord : Anchor {
    /// From 0 for a chord that was not found, whose time is then only that between its neighbours, to 1.
    double evidence = 0;
};

/// Finds when each chord of a passage was struck: the chain of times that is best borne out by all the onsets, however
/// doubtful, and by an even pulse. It searches a band round `rough`, so its work grows with the chords alone.
/// `written` is in order of position. The result runs from the first chord found to the last.
[[nodiscard]] std::vector<TimedChord> timeChords(std::span<const WrittenNote> written,
                                                 std::span<const NoteOnset> onsets, std::vector<Anchor> rough,
                                                 std::span<const Anchor> pinned);

/// Of the chords that were found.
[[nodiscard]] std::vector<Anchor> anchorsOf(std::span<const TimedChord> chords);

} // namespace agogic::align
