#pragma once

#include "core/align/notes/score_graph.h"

#include <set>

namespace agogic::align {

/// What may be heard of a score: all of it, or one line by itself.
struct Part {
    /// `own` has the measures of `whole`, and some or all of its notes.
    Part(const Notation& whole, Notation own);

    /// The one that begins at a written place of the whole score, if there is one.
    [[nodiscard]] std::optional<std::size_t> chordAt(double place) const;
    [[nodiscard]] std::uint8_t topPitchOf(std::size_t chord) const;

    Notation notation;
    ScoreGraph graph;
    /// Those of the graph's chords that are not of one hand. They come first.
    std::size_t chordCount = 0;
    /// For each of them, the pitch classes that begin there, and those that sound from there on. Bit 0 is C.
    std::vector<std::uint16_t> struck;
    std::vector<std::uint16_t> sounding;
    /// From the first note of the whole score to its own.
    double restQuarters = 0;
    std::size_t noteCount = 0;
};

/// The top line of each staff, and the bottom line too of one that mostly has two. Ties are kept.
[[nodiscard]] std::vector<Notation> linesOf(const Notation& notation);

/// The numbers of those that have notes.
[[nodiscard]] std::set<int> stavesOf(const Notation& notation);

} // namespace agogic::align
