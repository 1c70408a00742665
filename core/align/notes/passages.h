#pragma once

#include "core/align/notes/score_follower.h"

namespace agogic::align {

/// A time and its position along a route.
struct Anchor {
    double position = 0;
    double seconds = 0;
};

/// A stretch of a take with no restart or skip in it.
struct Passage {
    /// From the start of the piece, as if all before had been played once and well, to this passage's last measure.
    Route route;
    std::size_t firstOnset = 0;
    std::size_t endOnset = 0;
    /// In order of time, and never empty.
    std::vector<Anchor> anchors;
};

/// Cuts a walk at its jumps, but not at one that is only a stumble. Every onset is in a passage, if there are any.
/// With `mayMissOnsets`, a silence may be playing that was not heard.
[[nodiscard]] std::vector<Passage> passagesOf(const Notation& notation, const ScoreGraph& graph,
                                              std::span<const NoteOnset> onsets, std::span<const AlignmentStep> steps,
                                              bool mayMissOnsets = false);

/// One anchor for each position, at the median of its times, without those that would make time run backwards.
[[nodiscard]] std::vector<Anchor> risingMedians(std::vector<Anchor> anchors);

} // namespace agogic::align
