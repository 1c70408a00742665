#pragma once

#include "core/document/recording.h"
#include <span>

namespace agogic::importing {

using RecordingView = std::span<const Recording* const>;

/// How alike two sets of recordings are in where they take time: near 1 for one piece, and near 0.2 for two pieces in
/// one style. It is the correlation of their mean beat lengths, without slow changes of tempo, divided by the
/// correlation that sets of these sizes have when they are of one piece. Only recordings with the bars of `axis` count.
/// There is none if they are too short or too even to tell.
[[nodiscard]] std::optional<double> shapeSimilarity(RecordingView first, RecordingView second, const Recording& axis);

} // namespace agogic::importing
