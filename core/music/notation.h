#pragma once

#include "core/music/meter.h"

#include <cstdint>
#include <vector>

// A score as it is written, before its repeats are unfolded. Places and lengths are in quarter notes.
namespace agogic {

struct WrittenNote {
    /// From the start of its measure; once unfolded, from the piece's first note.
    double position = 0;
    double length = 0;
    std::uint8_t pitch = 60;
    bool isGrace = false;
    bool startsTie = false;
    bool endsTie = false;
};

struct DynamicMark {
    double position = 0;
    std::uint8_t velocity = 64;
};

/// The signs that say where to go after a measure, or that mark it as a place to go to.
struct Signposts {
    bool startsRepeat = false;
    /// How often the passage is played in all, if a repeat sign ends this measure; else 0.
    int timesPlayed = 0;
    /// The times through on which it is played, if it lies under an ending's bracket.
    std::vector<int> endings;
    bool segno = false;
    bool coda = false;
    bool daCapo = false;
    bool dalSegno = false;
    bool toCoda = false;
    bool fine = false;
};

/// Not always a whole bar: a pickup is one, and a repeat sign may split a bar in two.
struct Measure {
    Meter meter;
    double length = 0;
    std::vector<WrittenNote> notes;
    std::vector<DynamicMark> dynamics;
    Signposts signs;
};

using Notation = std::vector<Measure>;

} // namespace agogic
