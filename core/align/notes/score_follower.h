#pragma once

#include "core/align/notes/score_graph.h"
#include "core/base/monitor.h"
#include "core/music/timing_pins.h"

namespace agogic {

/// A key going down.
struct NoteOnset {
    double seconds = 0;
    std::uint8_t pitch = 60;
    /// Its index among the performance's notes.
    std::size_t note = 0;
    /// Below 1 if it was only heard, and may not have happened. It then costs less to pass over.
    double confidence = 1;
};

/// Where in the score the player was at one onset.
struct AlignmentStep {
    enum class Move : std::uint8_t { Stayed, WentOn, Jumped };

    /// None while what is played is not in the score.
    std::optional<std::size_t> chord;
    Move move = Move::Stayed;
    /// The onset is one of that chord's own notes.
    bool isAnchor = false;
};

/// What depends on how well the notes are known. The defaults suit a MIDI take and a written score.
struct FollowerCosts {
    /// Of each onset while the score is not being played: more than poor playing costs, and less than another piece.
    double offScoreCost = 1.35;
    /// Multiplies the cost of each jump, and how far behind a walk may fall and still be kept.
    double reluctance = 1;
};

/// The cheapest explanation of a take as a walk through the score, with slips and jumps: one step for each onset.
/// The walk passes through the pins. It is a beam search, so time and memory grow with the onsets alone.
[[nodiscard]] std::vector<AlignmentStep> followScore(const ScoreGraph& graph, std::span<const NoteOnset> onsets,
                                                     std::span<const TimingPoint> pins, const Monitor& monitor,
                                                     FollowerCosts costs = {});

} // namespace agogic
