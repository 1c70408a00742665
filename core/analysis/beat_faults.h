#pragma once

#include "core/document/recording.h"

namespace agogic::analysis {

/// The stretches of a table's beats that nobody played so: beats far too short, with the long ones beside them that
/// took their time. Automatic alignment leaves them in real collections. In order.
[[nodiscard]] std::vector<BeatRange> impossibleBeats(const Recording& recording);

/// With the onsets inside those stretches left out, so that each passes at an even tempo. Itself if there are none.
[[nodiscard]] RecordingPtr withoutImpossibleBeats(const RecordingPtr& recording);

} // namespace agogic::analysis
