#pragma once

#include "core/document/recording.h"

#include <array>

namespace agogic::feedback {

/// Only a score for two staves says which hand plays what.
using Hand = OctaveError::Hand;

/// A note or a chord that is written for one hand, at one of the times that it was played.
struct HandOnset {
    int staff = 1;
    Hand hand = Hand::Either;
    std::size_t passage = 0;
    /// As long as its top note is written, but no further than the bar line.
    BeatRange beats;
    /// An index into the timeline's bars.
    int bar = 0;
    double seconds = 0;
    /// From the lowest up, however they were played. There is at least one.
    std::vector<const AlignedNote*> notes;

    [[nodiscard]] const AlignedNote& top() const { return *notes.back(); }
};

/// In order, without grace notes, and without those that could not be followed. They point into the alignment.
[[nodiscard]] std::vector<HandOnset> handOnsetsOf(const Recording& recording);

/// The key that was struck for a note that has one.
[[nodiscard]] inline const Note& keyOf(const Recording& recording, const AlignedNote& note) {
    return recording.performance->notes[*note.played];
}

/// A keyboard without touch gives one velocity to all notes, or one to each hand.
[[nodiscard]] bool hasTouch(const Recording& recording);

/// From 0 to 1: what stands out in a page of music is lost among thousands of notes. A fault that comes at two chances
/// in three stands out in any piece.
[[nodiscard]] double prominenceOf(const Recording& recording, double shareOfChances = 0);

/// Of a sentence that is worded for either hand, for the right and for the left.
[[nodiscard]] inline Message forHand(Hand hand, const std::array<Message, 3>& texts) {
    return texts[static_cast<std::size_t>(hand)];
}

} // namespace agogic::feedback
