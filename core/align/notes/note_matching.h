#pragma once

#include "core/align/notes/passages.h"

namespace agogic::align {

/// A passage, note by note.
struct MatchedPassage {
    Route route;
    std::span<const NoteOnset> onsets;
    /// The notes of the measures that it touches, in order of position.
    std::vector<WrittenNote> written;
    /// For each of them, an index into `onsets`.
    std::vector<std::optional<std::size_t>> struckBy;
    /// The time of each chord.
    std::vector<Anchor> anchors;

    /// The median of each chord's matched notes, grace notes left out.
    [[nodiscard]] std::vector<Anchor> medianOnsets() const;
};

/// The notes of the measures that a passage touches, in order of position.
[[nodiscard]] std::vector<WrittenNote> writtenNotesOf(const Notation& notation, const Passage& passage);

/// Pairs onsets with written notes, pitch by pitch, by how near each is to the time that its neighbours give it.
[[nodiscard]] MatchedPassage matchNotes(const Notation& notation, const Passage& passage,
                                        std::span<const NoteOnset> allOnsets);

} // namespace agogic::align
