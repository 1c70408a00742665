#pragma once

#include "core/align/audio/sound_alignment.h"
#include "core/align/notes/score_follower.h"

// Follows a score by onsets that may not have happened.
namespace agogic::align {

/// Those that are sure enough, at the pitch of a score that is so many semitones lower. Each has its index in `heard`
/// as its note.
[[nodiscard]] std::vector<NoteOnset> noteOnsetsOf(std::span<const HeardOnset> heard, int semitones,
                                                  double leastConfidence);

/// Each onset that it gives has its index in `heard` as its note.
[[nodiscard]] SearchResult<FollowedPiece> searchByEar(const Notation& notation, const ScoreGraph& graph,
                                                      ScoreOrigin origin, std::span<const HeardOnset> heard,
                                                      std::span<const TimingPoint> pins, const Monitor& monitor);

} // namespace agogic::align
