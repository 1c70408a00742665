#pragma once

#include "core/align/live/live_follower.h"
#include "core/reports/recording_report.h"

namespace agogic::reports {

/// One step for each note, in the order followed. The names are public: add, never rename.
[[nodiscard]] Report followingReport(const Recording& recording, const Notation& notation,
                                     std::span<const align::FollowedNote> notes);

} // namespace agogic::reports
