#pragma once

#include "core/music/performance.h"

#include <array>
#include <span>

namespace agogic::beats {

/// Notes struck together, or one struck alone.
struct Chord {
    /// The median of the notes' starts.
    double seconds = 0;
    double noteCount = 0;
    double lowestPitch = 0;
    double greatestVelocity = 0;
    /// How long the longest note is held.
    double longestSeconds = 0;
    /// Whether the sustain pedal is pressed anew for this chord.
    bool isPedalled = false;
    /// How long each pitch class is held.
    std::array<float, 12> pitchClassSeconds{};
};

/// In strictly rising order of time. Leaves out drums unless there is nothing else.
[[nodiscard]] std::vector<Chord> groupChords(const Performance& performance);

/// The index of the first chord at or after a time.
[[nodiscard]] std::size_t firstChordFrom(std::span<const Chord> chords, double seconds);

/// The index of the chord nearest to a time. Needs one chord or more.
[[nodiscard]] std::size_t nearestChord(std::span<const Chord> chords, double seconds);

} // namespace agogic::beats
