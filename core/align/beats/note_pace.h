#pragma once

#include "core/align/beats/chords.h"

// What the gaps between chords say of the timing, whatever the beats are.
namespace agogic::align::beats {

/// Whether the gaps among the later chords are those among the earlier, `stretch` times as long, rather than the same.
/// Notes half or twice as long are at the same pace, so a stretch near 2 is never borne out.
[[nodiscard]] bool paceChanges(std::span<const Chord> earlier, std::span<const Chord> later, double stretch);

/// The seconds by which the gap after a chord is longer than written, or 0 where the notes do not show that it is.
/// `beatExcessSeconds` is how much too long the estimated beats are there, or 0. It is believed if the same place comes
/// elsewhere without the wait, or else if the gap is among the longest nearby and no plain multiple of the usual one.
[[nodiscard]] double waitAfter(std::span<const Chord> chords, std::size_t last, double beatExcessSeconds);

} // namespace agogic::align::beats
