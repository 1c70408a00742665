#pragma once

#include "core/align/search/own_onsets.h"

namespace agogic::align {

/// What was found of a score in a take, or else how near the take came.
template <class Found>
struct SearchResult {
    std::optional<Found> found;
    ClosestFit closest;
};

/// The part of a take that may be a score's music. The aligner has the last word.
struct FollowedPiece {
    /// How far the onsets have been moved down, apart from those in the wrong octave.
    int semitones = 0;
    /// At the score's pitch.
    std::vector<NoteOnset> onsets;
    /// One for each.
    std::vector<AlignmentStep> steps;
    Excerpt excerpt;
};

struct SearchOptions {
    FollowerCosts costs;
    /// The key to try first, in semitones above the score. With none, only keys that the figures suggest are tried.
    std::optional<int> likelyKey = 0;
    /// A score that was itself heard has octaves wrong and notes missing. Against it, no octave is corrected, and a
    /// passage that fits badly is not taken for other music.
    bool isScoreCertain = true;
    /// Samples from all over the take fit in the likely key. In a blurred recording, no figure may be whole.
    bool fitsThroughout = false;
};

/// Looks for a score all through a take and in every key, with either hand or any passage an octave off.
[[nodiscard]] SearchResult<FollowedPiece> searchForPiece(const Notation& notation, const ScoreGraph& graph,
                                                         std::span<const NoteOnset> onsets,
                                                         std::span<const TimingPoint> pins,
                                                         const SearchOptions& options, const Monitor& monitor);

} // namespace agogic::align
