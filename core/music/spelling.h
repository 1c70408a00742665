#pragma once

#include "core/music/notation.h"

namespace agogic {
inline namespace music {

/// A key under one of its names.
struct Spelling {
    /// Lines and spaces up from C0, so that middle C is 28.
    int step = 28;
    /// Sharps, or flats if negative.
    int alter = 0;

    /// From 0 for C to 6 for B.
    [[nodiscard]] int letter() const { return (step % 7 + 7) % 7; }
    [[nodiscard]] int octave() const { return (step - letter()) / 7; }

    bool operator==(const Spelling&) const = default;
};

[[nodiscard]] Spelling spellingOf(const WrittenNote& note);
/// For a key that is not written: as the nearest measures spell it, or else with the kind of accidental that they
/// have.
[[nodiscard]] Spelling spellingIn(const Notation& notation, std::size_t measure, int pitch);
/// Whether the measures nearby sharpen or flatten that letter, so that its natural needs a sign.
[[nodiscard]] bool isAlteredNear(const Notation& notation, std::size_t measure, int letter);

} // namespace music
} // namespace agogic
