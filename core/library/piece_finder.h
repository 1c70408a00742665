#pragma once

#include "core/align/search/figure_keys.h"
#include "core/import/reference.h"
#include "core/library/library.h"

namespace agogic::library {

/// A piece of the library, as it was found in a recording.
struct FoundPiece {
    PieceId piece;
    Excerpt excerpt;
    std::size_t matchedNotes = 0;
    /// Enough of the playing is of this piece, and no other score fits it nearly as well.
    bool isSure = false;
};

/// Finds a take's piece among all the scores of a library. An index of their melodic figures names a few candidates,
/// and the aligner decides among those. The library must outlive it.
class PieceFinder {
public:
    explicit PieceFinder(Library& library) : library_(library) { refresh(); }

    /// Takes in the scores that have been added, and indexes those that this version of the program has not.
    void refresh();

    /// One for each piece that a MIDI or audio file holds, the longest first. Throws `FileError` if it holds no music.
    [[nodiscard]] std::vector<FoundPiece> find(const Source& take, const Monitor& monitor = {});

    /// The piece whose score has the same notes, or null.
    [[nodiscard]] PieceId pieceWithNotesOf(const Source& score) const;

private:
    struct Indexed {
        PieceId piece;
        align::FigureKeys keys;
    };

    [[nodiscard]] std::vector<FileId> candidatesFor(const align::FigureKeys& played) const;

    Library& library_;
    /// By the file of the score.
    std::map<FileId, Indexed> index_;
};

} // namespace agogic::library
