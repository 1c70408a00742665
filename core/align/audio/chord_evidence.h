#pragma once

#include "core/align/notes/passages.h"
#include "core/music/alignment.h"

namespace agogic {

/// A time at which a chord may have been struck.
struct Sighting {
    double seconds = 0;
    /// Log odds, from the strikes of its pitches.
    double support = 0;
    /// Of the strike at that very time.
    double sureness = 0;
};

/// What the strikes say about chords. A chord's notes may lie up to `spreadSeconds` from its time.
class ChordEvidence {
public:
    using Pitches = std::span<const std::uint8_t>;

    /// In order of time.
    explicit ChordEvidence(std::span<const Strike> strikes);

    /// The best few, the best first.
    [[nodiscard]] std::vector<Sighting> sightings(Pitches pitches, TimeRange band, double spreadSeconds) const;

    struct Heard {
        /// The median of its notes, each weighed by its sureness.
        double seconds = 0;
        double meanSureness = 0;
    };
    /// Needs the time of a sighting.
    [[nodiscard]] Heard heardAt(Pitches pitches, double seconds, double spreadSeconds) const;

private:
    [[nodiscard]] std::span<const Strike> strikesOf(std::uint8_t pitch, TimeRange seconds) const;
    /// The strike that best bears out a time, or null, and its support.
    [[nodiscard]] std::pair<const Strike*, double> bestStrike(std::uint8_t pitch, double seconds,
                                                              double spreadSeconds) const;

    std::array<std::vector<Strike>, 128> byPitch_;
};

} // namespace agogic
