#pragma once

#include "core/analysis/analysis.h"

namespace agogic::feedback {

/// Where a take differs from others of the same piece: in overall tempo, in the tempo of some bars, and in the phrase
/// ends that they mark and it does not. There must be another.
[[nodiscard]] analysis::Findings findDifferences(const analysis::Analysis& analysis,
                                                 std::span<const RecordingPtr> references);

} // namespace agogic::feedback
