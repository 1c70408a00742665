#pragma once

#include "core/feedback/hand_onsets.h"
#include "core/music/spelling.h"

// Notes and beats as the score has them.
namespace agogic::feedback {

/// Spells keys and tells the key signature from the written notes, since a score's own is not kept.
class Speller {
public:
    explicit Speller(const Recording& recording);

    /// A key that is not written there, as the bars about it would spell it.
    [[nodiscard]] Spelling spellingAt(double beat, int pitch) const;
    /// The sharp (1) or flat (-1) that the key signature gives a letter at that beat, or else 0.
    [[nodiscard]] int keyAlterAt(double beat, int letter) const;

private:
    const BarGrid& bars_;
    /// The written notes of each bar in the order played.
    Notation played_;
    /// Sharps, or flats if negative, that fit the whole take best.
    int fifths_ = 0;

    [[nodiscard]] std::size_t measureAt(double beat) const;
};

/// "B♭3, D4"
[[nodiscard]] Message noteNames(std::span<const Spelling> notes);
/// "beat 2", or "the third quaver of beat 1"
[[nodiscard]] Message beatName(const PlacedNote& note);

} // namespace agogic::feedback
