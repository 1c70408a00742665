#pragma once

#include "core/align/audio/sound_alignment.h"
#include "core/align/notes/score_follower.h"

// Follows a score by onsets that may not have happened.
namespace agogic::align {

/// More doubtful onsets would only mislead the follower.
constexpr double followedConfidence = 0.25;

/// Those that are sure enough, at the pitch of a score that is so many semitones lower.
[[nodiscard]] std::vector<NoteOnset> noteOnsetsOf(std::span<const HeardOnset> heard, int semitones,
                                                  double leastConfidence);

[[nodiscard]] std::vector<AlignmentStep> followByEar(const ScoreGraph& graph, ScoreOrigin origin,
                                                     std::span<const NoteOnset> onsets,
                                                     std::span<const TimingPoint> pins, const Monitor& monitor);

/// Tries a few stretches in each likely tuning, since it is slow to follow all of a recording that does not fit.
/// Gives nothing if none fits at all.
[[nodiscard]] std::optional<int> semitonesAboveScore(const ScoreGraph& graph, ScoreOrigin origin,
                                                     std::span<const HeardOnset> heard, const Monitor& monitor);

} // namespace agogic::align
