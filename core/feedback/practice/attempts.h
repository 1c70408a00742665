#pragma once

#include "core/document/recording.h"

#include <cstdint>
#include <span>
#include <vector>

namespace agogic::feedback {

/// Only a MIDI take of a score on two staves says which hand played.
enum class HandsUsed : std::uint8_t { Unknown, Both, Right, Left };

/// A printed bar, and what a take gave it.
struct PractisedBar {
    int number = 1;
    Movement movement;
    /// No note begins in it.
    bool isSilent = true;
    /// Some note of it was found, though perhaps too few to make an attempt.
    bool isTouched = false;
    /// Without the repeats that the score asks for.
    int attemptCount = 0;
    double seconds = 0;
};

/// One bar within one attempt.
struct BarVisit {
    struct Staff {
        int written = 0;
        int right = 0;
    };

    /// An index into the practised bars.
    std::size_t bar = 0;
    TimeRange seconds;
    BeatRange beats;
    int rightNotes = 0;
    /// Wrong, missed and extra notes.
    int slips = 0;
    Staff upper;
    Staff lower;
};

/// How some bars went, one time.
struct BarsPlayed {
    std::size_t firstBar = 0;
    std::size_t lastBar = 0;
    TimeRange seconds;
    BeatRange beats;
    HandsUsed hands = HandsUsed::Unknown;
    int rightNotes = 0;
    int slips = 0;
    int stops = 0;
    /// In beats a minute; 0 if it is shorter than a beat.
    double tempo = 0;
    /// The mean change of length from one beat to the next, as a share.
    double unsteadiness = 0;

    [[nodiscard]] double duration() const { return seconds.to - seconds.from; }
    [[nodiscard]] double slipShare() const { return slips / std::max(1.0, 1.0 * rightNotes + slips); }
};

/// Playing that goes forward on the page, with no jump and no long pause.
struct Attempt : BarsPlayed {
    /// `GoesOn` is after a pause, and `Repeats` where the score asks for that.
    enum class Start : std::uint8_t { Opens, Returns, Skips, GoesOn, Repeats };

    Start start = Start::Opens;
    /// In order of time and of the page, and never empty.
    std::vector<BarVisit> visits;
};

/// A take as its attempts.
struct Attempts {
    /// All of the score's, in the order of the page.
    std::vector<PractisedBar> bars;
    /// In order of time.
    std::vector<Attempt> attempts;
    bool knowsHands = false;
    /// Audio does not tell a wrong note from one that was not heard.
    bool knowsSlips = false;
};

/// It has none unless its notes are aligned to a score. What fits the score too briefly or too badly is no attempt.
[[nodiscard]] Attempts attemptsOf(const Recording& recording);

/// Of successive visits of one attempt, which must be one at least.
[[nodiscard]] BarsPlayed playingOf(std::span<const BarVisit> visits, const Timeline& timeline, bool knowsHands);

} // namespace agogic::feedback
