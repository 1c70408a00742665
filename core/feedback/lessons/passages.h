#pragma once

#include "core/feedback/progress.h"

// The passages that are played to show a point, in one take and in another.
namespace agogic::feedback {

/// A stretch of one take, on its own clock.
struct TakePassage {
    analysis::AnalysisPtr take;
    TimeRange seconds;
};

/// The times of those beats, but no more than is worth hearing for one point.
[[nodiscard]] TimeRange clipSeconds(const Timeline& timeline, BeatRange beats);

/// A passage of one take as another plays it, once through. None if that plays none of it.
[[nodiscard]] std::optional<BeatRange> samePassageIn(const Recording& take, const Timeline& from, BeatRange passage);

/// A spot in the first take that had it, or if it is new in the first that played its bars; and in the last that played
/// them. Empty if only one did.
[[nodiscard]] std::vector<TakePassage> thenAndNow(const TakeHistory& history, const TroubleSpot& spot);
/// The passage around some beats of an earlier take, and the same in a later one. Empty if that does not play it.
[[nodiscard]] std::vector<TakePassage> thenAndNow(const analysis::AnalysisPtr& then, BeatRange beats,
                                                  const analysis::AnalysisPtr& now);

} // namespace agogic::feedback
