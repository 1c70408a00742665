#pragma once

#include "core/analysis/timing/finding.h"

namespace agogic::feedback {

/// In a practice session, a few findings on where the time went take the place of all restarts, skips and stops.
/// The findings of any other take are left as they are.
void summarisePractice(const Recording& recording, analysis::Findings& findings);

} // namespace agogic::feedback
