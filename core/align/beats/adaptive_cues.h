#pragma once

#include "core/align/beats/chord_cues.h"

#include <unordered_map>

namespace agogic::align::beats {

/// Beats that a search has found, and those of them that begin bars.
struct CountedBeats {
    std::vector<double> seconds;
    std::vector<double> downbeats;
};

/// What the beats found so far show of how this piece is written and played. Most of them are right, so the passages
/// that were clear can settle those that were not.
class AdaptiveCues {
public:
    /// How much likelier than the usual chord the take's other chords make one, in log odds.
    struct Votes {
        /// To be a beat, by those of the same contour, and of the same rhythm.
        float contour = 0;
        float rhythm = 0;
        /// By the cues that mark the beats of this take: Fisher's discriminant, with the cues taken as independent.
        float cues = 0;
        /// To begin a bar, by the beats of the same contour.
        float downbeat = 0;
    };

    /// Needs two beats.
    AdaptiveCues(std::span<const Chord> chords, std::span<const ChordCues> cues, const CountedBeats& found,
                 double beatSeconds);

    [[nodiscard]] const Votes& votesFor(std::size_t chord) const { return votes_[chord]; }
    /// The usual change from one beat's log length to the next's.
    [[nodiscard]] double rubato() const { return rubato_; }

    // Each of these is the log of how common something is, and about 0 for what is neither common nor rare.
    [[nodiscard]] double silentBeats() const { return silentBeats_; }
    [[nodiscard]] double chordsInBeat(std::size_t count) const { return counts_[std::min(count, counts_.size() - 1)]; }
    /// `logRatio` is of a beat's length to the expected one.
    [[nodiscard]] double beatLength(double logRatio) const;
    /// The same, but 0 for a figure that no other beat has.
    [[nodiscard]] double figure(std::uint32_t code) const;

private:
    void countFigures(std::span<const Chord> chords, std::span<const double> beats);
    void measureTempo(std::span<const double> beats, double beatSeconds);

    std::vector<Votes> votes_;
    double rubato_ = 0;
    double silentBeats_ = 0;
    std::array<double, 34> counts_{};
    std::array<double, 40> lengths_{};
    std::unordered_map<std::uint32_t, double> figures_;
};

} // namespace agogic::align::beats
