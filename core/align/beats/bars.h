#pragma once

#include "core/align/beats/chords.h"
#include "core/music/meter.h"

namespace agogic::align::beats {

// Each of these needs a chord and two beats.

/// One of 2/4, 3/4, 4/4, 6/8, 9/8 and 12/8.
[[nodiscard]] Meter estimateMeter(std::span<const Chord> chords, std::span<const double> beats);

/// How much better the accents fit groups of three of these beats than groups of two.
[[nodiscard]] double threesOverTwos(std::span<const Chord> chords, std::span<const double> beats);

/// The same against groups of two or four, whichever fit better.
[[nodiscard]] double threesOverEvens(std::span<const Chord> chords, std::span<const double> beats);

/// The index of the first beat that begins a bar. `counted` are the downbeats that a search has counted, if any.
[[nodiscard]] std::size_t estimateDownbeat(std::span<const Chord> chords, std::span<const double> beats,
                                           int beatsPerBar, std::span<const double> counted);

/// How many beats divide in two, how many in three, and how many have a chord on them.
struct DividedBeats {
    double duple = 0;
    double triple = 0;
    double sounding = 0;
};
[[nodiscard]] DividedBeats countDivisions(std::span<const Chord> chords, std::span<const double> beats);

/// Whether the beats mostly divide in three.
[[nodiscard]] bool isCompound(std::span<const Chord> chords, std::span<const double> beats);

} // namespace agogic::align::beats
