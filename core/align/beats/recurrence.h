#pragma once

#include "core/align/beats/chords.h"

#include <optional>

// Where the notes of one place in a take come again.
namespace agogic::align::beats {

/// The chords after a gap play again those that led up to it.
struct Replay {
    /// The earlier chord that is taken up.
    std::size_t from = 0;
    /// The later chord that answers to the last before the gap.
    std::size_t end = 0;
    /// Its last chords too are those of the first try.
    bool endsAlike = false;
};

/// The closest replay after the gap that follows a chord, if any convinces. It may have slips, and so may the first
/// try.
[[nodiscard]] std::optional<Replay> replayAfter(std::span<const Chord> chords, std::size_t last);

/// The gaps at the other places nearby where the chords on either side are as those about the gap after this one, at
/// the tempo of this place. `side` is 2 or more.
[[nodiscard]] std::vector<double> sameGapsElsewhere(std::span<const Chord> chords, std::size_t last, std::size_t side);

} // namespace agogic::align::beats
