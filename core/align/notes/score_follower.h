#pragma once

#include "core/align/notes/score_graph.h"
#include "core/music/timing_pins.h"
#include "core/support/monitor.h"

namespace agogic {

/// A key going down.
struct Strike {
    double seconds = 0;
    std::uint8_t pitch = 60;
    /// Its index among the performance's notes.
    std::size_t note = 0;
    /// Below 1 if it was only heard, and may not have happened. It then costs less to pass over.
    double sureness = 1;
};

/// Where in the score the player was at one strike.
struct Footing {
    enum class Move : std::uint8_t { Stayed, WentOn, Jumped };

    /// None while what is played is not in the score.
    std::optional<std::size_t> chord;
    Move move = Move::Stayed;
    /// The strike is one of that chord's own notes.
    bool isAnchor = false;
};

/// What depends on how well the notes are known. The defaults suit a MIDI take and a written score.
struct Caution {
    /// Of each strike while the score is not being played: more than poor playing costs, and less than another piece.
    double offScoreCost = 1.35;
    /// Multiplies the cost of each jump, and how far behind a walk may fall and still be kept.
    double reluctance = 1;
};

/// The cheapest explanation of a take as a walk through the score, with slips and jumps: one footing for each strike.
/// The walk passes through the pins. It is a beam search, so time and memory grow with the strikes alone.
[[nodiscard]] std::vector<Footing> followScore(const ScoreGraph& graph, std::span<const Strike> strikes,
                                               std::span<const TimingPoint> pins, const Monitor& monitor,
                                               Caution caution = {});

} // namespace agogic
