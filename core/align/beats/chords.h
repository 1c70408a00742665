#pragma once

#include "core/music/performance.h"

#include <array>
#include <bitset>
#include <span>

namespace agogic::align::beats {

/// A weight for each pitch class.
using PitchClassProfile = std::array<float, 12>;

/// Notes struck together, or one struck alone.
struct Chord {
    /// The median of the notes' starts.
    double seconds = 0;
    double noteCount = 0;
    double lowestPitch = 0;
    double highestPitch = 0;
    double greatestVelocity = 0;
    /// How long the longest note is held.
    double longestSeconds = 0;
    /// How long the lowest is.
    double bassSeconds = 0;
    /// Whether the sustain pedal is pressed anew for this chord.
    bool isPedalled = false;
    /// From 0 to about 1, how well a change of the sustain pedal is timed for this chord.
    double pedalChange = 0;
    /// How long each pitch class is held.
    PitchClassProfile pitchClassSeconds{};
    std::bitset<128> keys;
    /// The playing broke off before it, so the time since the last chord says nothing of the tempo.
    bool followsBreak = false;
};

/// In strictly rising order of time. Leaves out drums unless there is nothing else.
[[nodiscard]] std::vector<Chord> groupChords(const Performance& performance);

/// The index of the first chord at or after a time.
[[nodiscard]] std::size_t firstChordFrom(std::span<const Chord> chords, double seconds);

/// The index of the chord nearest to a time. Needs one chord or more.
[[nodiscard]] std::size_t nearestChord(std::span<const Chord> chords, double seconds);

struct Neighbours {
    std::span<const Chord> before;
    std::span<const Chord> after;
};

/// The chords within reach of one, but never more than a few dozen on either side.
[[nodiscard]] Neighbours neighboursOf(std::span<const Chord> chords, std::size_t index, double reachSeconds);

} // namespace agogic::align::beats
