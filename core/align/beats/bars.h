#pragma once

#include "core/align/beats/chords.h"
#include "core/music/meter.h"

namespace agogic::beats {

// Each of these needs a chord and two beats.

/// One of 2/4, 3/4, 4/4, 6/8, 9/8 and 12/8.
[[nodiscard]] Meter estimateMeter(std::span<const Chord> chords, std::span<const double> beats);

/// How much better the accents fit groups of three of these beats than groups of two.
[[nodiscard]] double threesOverTwos(std::span<const Chord> chords, std::span<const double> beats);

/// The index of the first beat that begins a bar.
[[nodiscard]] std::size_t estimateDownbeat(std::span<const Chord> chords, std::span<const double> beats,
                                           int beatsPerBar);

/// For each chord, how much likelier than the usual beat it is to begin a bar, in log odds.
[[nodiscard]] std::vector<double> downbeatOdds(std::span<const Chord> chords, std::span<const double> beats,
                                               int beatsPerBar);

/// Whether the beats mostly divide in three.
[[nodiscard]] bool isCompound(std::span<const Chord> chords, std::span<const double> beats);

} // namespace agogic::beats
