#pragma once

#include "core/align/search/fingerprint.h"
#include "core/music/alignment.h"

// Which onsets of a lesson or a recital belong to one piece.
namespace agogic::align {

/// The longest stretch of a take that fits a score. It is what a refusal has to show.
struct ClosestFit {
    std::size_t noteCount = 0;
    TimeRange seconds;
    int semitones = 0;

    bool operator==(const ClosestFit&) const = default;
};

struct OwnOnsets {
    /// In order, and apart from each other. Empty if nothing belongs to the piece.
    std::vector<OnsetRange> ranges;
    /// Some stretch is too long and too varied to fit by chance, as a scale or a cadence may.
    bool isBeyondChance = false;
    ClosestFit closest;
};

/// Keeps the stretches that the follower found in the score, and the muddles within them. It drops other music, which
/// begins and ends at a silence if there is one. A stretch that holds a pin is always kept.
[[nodiscard]] OwnOnsets ownOnsetsOf(const ScoreGraph& graph, std::span<const NoteOnset> onsets,
                                    std::span<const AlignmentStep> steps, std::span<const TimingPoint> pins);

} // namespace agogic::align
