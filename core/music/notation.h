#pragma once

#include "core/music/meter.h"
#include "core/music/movement.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

// A score as it is written, before its repeats are unfolded. Places and lengths are in quarter notes.
namespace agogic {
inline namespace music {

enum class Ornament : std::uint8_t { None, Trill, Turn, Mordent, Tremolo };

/// `Legato` is under a slur, but for its last note. Dots under a slur are neither.
enum class Touch : std::uint8_t { Plain, Legato, Staccato };

struct WrittenNote {
    /// From the start of its measure; once unfolded, from the piece's first note.
    double position = 0;
    double length = 0;
    std::uint8_t pitch = 60;
    bool isGrace = false;
    bool startsTie = false;
    bool endsTie = false;
    /// It need not be played: another player's entry, an alternative in small print, or a note that is not printed.
    bool isCue = false;
    Ornament ornament = Ornament::None;
    /// Sharps, or flats if negative.
    int alter = 0;
    /// From 1, counted down through all the parts.
    int staff = 1;
    int voice = 1;
    std::string id;
    Touch touch = Touch::Plain;
    bool isRolled = false;
    /// It is `isCue` only because it is not printed.
    bool isUnprinted = false;

    bool operator==(const WrittenNote&) const = default;
};

struct Marking {
    enum class Kind : std::uint8_t { Dynamic, Crescendo, Diminuendo, Tempo, Words, Rehearsal, Fermata };

    double position = 0;
    Kind kind = Kind::Words;
    /// In UTF-8. A hairpin has none.
    std::string text;
    /// Of a hairpin, or of the note under a fermata.
    double length = 0;

    bool operator==(const Marking&) const = default;
};

/// The signs that say where to go after a measure, or that mark it as a place to go to.
struct NavigationSigns {
    bool startsRepeat = false;
    /// How often the passage is played in all, if a repeat sign ends this measure; else 0.
    int timesPlayed = 0;
    /// The times through on which it is played, if it lies under an ending's bracket.
    std::vector<int> endings;
    /// Its repeat is taken after a da capo or dal segno too.
    bool repeatsAfterJump = false;
    /// The index of the measure that a da capo or dal segno leads back to.
    std::optional<std::size_t> jumpsTo;
    /// The index of the coda that follows it, once such a jump has been made.
    std::optional<std::size_t> codaAt;
    bool fine = false;
};

/// Not always a whole bar: a pickup is one, and a repeat sign may split a bar in two.
struct Measure {
    /// As printed.
    int number = 1;
    Meter meter;
    double length = 0;
    std::vector<WrittenNote> notes;
    std::vector<Marking> markings;
    NavigationSigns signs;
    /// Where repeats are written out: how often a measure of this number has come before.
    int earlierPasses = 0;
    /// Senza misura: it is a bar however long it is, and its metre gives only the beat.
    bool isUnmetred = false;
    Movement movement;
};

using Notation = std::vector<Measure>;

[[nodiscard]] inline bool opensMovement(const Notation& notation, std::size_t index) {
    return index == 0 || notation[index].movement.number != notation[index - 1].movement.number;
}

/// Indices of measures, in the order played.
using Route = std::vector<std::size_t>;

} // namespace music
} // namespace agogic
