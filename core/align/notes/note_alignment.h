#pragma once

#include "core/align/notes/score_follower.h"
#include "core/music/alignment.h"
#include "core/music/performance.h"

namespace agogic::align {

/// Without those of a drum track, unless there is nothing else.
[[nodiscard]] std::vector<NoteOnset> noteOnsetsOf(const Performance& performance);

/// Pairs the notes along the path that the follower found. Gives nothing if they are those of another piece.
[[nodiscard]] std::optional<Alignment> alignmentOfSteps(const Notation& notation, const ScoreGraph& graph,
                                                        std::span<const NoteOnset> onsets,
                                                        std::span<const AlignmentStep> steps, const TimingPins& pins,
                                                        const Monitor& monitor);

/// From pairs that are already known, for a score with no repeats. Gives nothing if there are none.
[[nodiscard]] std::optional<Alignment> alignmentOfPairs(const Notation& notation, const Performance& performance,
                                                        const NotePairs& pairs, const TimingPins& pins = {});

} // namespace agogic::align
