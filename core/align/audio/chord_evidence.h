#pragma once

#include "core/align/notes/passages.h"
#include "core/music/alignment.h"

namespace agogic::align {

/// A time at which a chord may have been struck.
struct OnsetCandidate {
    double seconds = 0;
    /// Log odds, from the onsets of its pitches.
    double support = 0;
    /// Of the onset at that very time.
    double confidence = 0;
};

/// What the onsets say about chords. A chord's notes may lie up to `spreadSeconds` from its time.
class ChordEvidence {
public:
    using Pitches = std::span<const std::uint8_t>;

    /// In order of time.
    explicit ChordEvidence(std::span<const NoteOnset> onsets);

    /// The best few, the best first.
    [[nodiscard]] std::vector<OnsetCandidate> candidates(Pitches pitches, TimeRange band, double spreadSeconds) const;

    struct Heard {
        /// The median of its notes, each weighed by its confidence.
        double seconds = 0;
        double meanConfidence = 0;
    };
    /// Needs the time of a sighting.
    [[nodiscard]] Heard heardAt(Pitches pitches, double seconds, double spreadSeconds) const;

private:
    [[nodiscard]] std::span<const NoteOnset> noteOnsetsOf(std::uint8_t pitch, TimeRange seconds) const;
    /// The onset that best bears out a time, or null, and its support.
    [[nodiscard]] std::pair<const NoteOnset*, double> bestOnset(std::uint8_t pitch, double seconds,
                                                                double spreadSeconds) const;

    std::array<std::vector<NoteOnset>, 128> byPitch_;
};

} // namespace agogic::align
