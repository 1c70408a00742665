#pragma once

#include "core/align/notes/score_follower.h"

namespace agogic::align {

/// The onsets from `first` up to `end`.
struct OnsetRange {
    std::size_t first = 0;
    std::size_t end = 0;

    [[nodiscard]] std::size_t size() const { return end - first; }
};

/// A key in which a take may hold a score's music.
struct KeyCandidate {
    /// How far above the score.
    int semitones = 0;
    /// It grows with the figures that speak for it, and more so if they lie together.
    std::size_t votes = 0;
    /// Where they are, with a margin on either side. In order, and apart from each other.
    std::vector<OnsetRange> regions;
};

/// Looks for a score's melodic figures in a take, by their intervals alone. It is far quicker than following, and so
/// says in which keys and where the follower need look. The likeliest key comes first.
[[nodiscard]] std::vector<KeyCandidate> findFigures(const ScoreGraph& graph, std::span<const NoteOnset> onsets);

} // namespace agogic::align
