#pragma once

#include "core/music/notation.h"
#include "core/music/timeline.h"

#include <map>

namespace agogic {
inline namespace music {

enum class NoteLabel : std::uint8_t {
    Matched,
    Wrong,    ///< A key struck in place of a written note near it.
    Extra,    ///< Played and not written.
    Ornament, ///< Part of a written trill, turn, mordent or tremolo.
    Missed,   ///< Written, and absent from a passage that was played.
    LeftOut,  ///< Written, but no slip: in a passage or a hand that was not played, or in unison with another voice.
    Unheard   ///< Written and not heard in a recording, in which other notes may well have hidden it.
};

/// A written note, with its position along the route that was played.
struct PlacedNote : WrittenNote {
    Bar bar;
    /// In the bar, from 1.
    double beat = 1;

    bool operator==(const PlacedNote&) const = default;
};

struct AlignedNote {
    NoteLabel label = NoteLabel::Matched;
    /// An index into the performance's notes.
    std::optional<std::size_t> played;
    std::optional<PlacedNote> written;
    /// When it was struck or was due. A note of a passage that was not played has none.
    std::optional<double> seconds;
    /// Which stretch of playing it is in, from 0. Each restart or skip begins the next.
    std::size_t passage = 0;
    /// In audio: the played note ends where it was heard to stop. Otherwise it is as long as it is written.
    bool hasHeardEnd = false;

    [[nodiscard]] bool isSlip() const {
        return label == NoteLabel::Wrong || label == NoteLabel::Extra || label == NoteLabel::Missed;
    }
    bool operator==(const AlignedNote&) const = default;
};

struct TimeRange {
    Seconds from;
    Seconds to;

    [[nodiscard]] bool contains(Seconds seconds) const { return seconds >= from && seconds <= to; }
    bool operator==(const TimeRange&) const = default;
};

struct TimedMarking {
    Marking marking;
    TimeRange seconds;

    bool operator==(const TimedMarking&) const = default;
};

/// A run of notes that are right but for their octave.
struct OctaveError {
    enum class Hand : std::uint8_t { Either, Right, Left };

    /// `Either` unless the other hand is in its place meanwhile.
    Hand hand = Hand::Either;
    /// Upwards.
    int octaves = 1;
    /// From its first note to its last.
    TimeRange seconds;
    std::size_t noteCount = 0;

    bool operator==(const OctaveError&) const = default;
};

/// The stretches of a file that hold one piece, in order. It is empty if the file holds nothing else.
using Excerpt = std::vector<TimeRange>;

/// What a take was followed by: the keys that were struck, the pitch of one line, or the harmony of several.
enum class AlignedBy : std::uint8_t { Onsets, Pitch, Harmony };

/// A take, note by note against its score.
struct Alignment {
    Timeline timeline;
    /// In order of time; those that have none come last, in order of position.
    std::vector<AlignedNote> notes;
    std::vector<TimedMarking> markings;
    /// Where so many notes differ that the place in the score is in doubt.
    std::vector<TimeRange> unsure;
    /// The written place (see score_map.h) at which each printed bar begins, by the numbers of its movement and itself.
    std::map<std::pair<int, int>, double> barPlaces;
    /// How far above the score it was played. The written notes are given as moved to there.
    int semitones = 0;
    /// In order of time. Their notes count as matched.
    std::vector<OctaveError> octaveErrors;
    /// The played notes are counted within it.
    Excerpt excerpt;
    AlignedBy by = AlignedBy::Onsets;

    [[nodiscard]] std::size_t count(NoteLabel label) const {
        return static_cast<std::size_t>(std::ranges::count(notes, label, &AlignedNote::label));
    }
    /// Whether such a slip would have been noticed.
    [[nodiscard]] bool canTell(NoteLabel slip) const {
        return !notes.empty() && (by == AlignedBy::Onsets || (by == AlignedBy::Pitch && slip == NoteLabel::Wrong));
    }
    bool operator==(const Alignment&) const = default;
};

/// Whether a note is no part of the playing, since it comes while that has broken off.
[[nodiscard]] inline bool isBetweenAttempts(const AlignedNote& note, const Timeline& timeline) {
    return note.label == NoteLabel::Extra && timeline.breakAt(timeline.beatAt(*note.seconds)) != nullptr;
}

/// A written note's id, and the index of the note that played it.
using NotePairs = std::vector<std::pair<std::string, std::size_t>>;

} // namespace music
} // namespace agogic
