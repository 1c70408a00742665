#pragma once

#include "core/analysis/timing/finding.h"

// Where a finding is, and where none can be.
namespace agogic::feedback {

/// Puts the finding at these places, in order, with those that overlap joined. There must be at least one.
[[nodiscard]] analysis::Finding placedAt(analysis::Finding finding, std::vector<BeatRange> places);

/// Where the alignment is unsure or the beats are impossible.
[[nodiscard]] std::vector<BeatRange> doubtsOf(const Recording& recording);

/// Takes away the places that are in doubt, and the findings that have no other.
void dropDoubtful(const Recording& recording, analysis::Findings& findings);

} // namespace agogic::feedback
