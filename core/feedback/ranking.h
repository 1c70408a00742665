#pragma once

#include "core/feedback/review.h"

namespace agogic::feedback {

/// Whether there is something to put right, where other findings praise or describe.
[[nodiscard]] bool isFault(const analysis::Finding& finding);

/// Chooses the short list and puts it first, in the order in which a teacher would speak: what went well, how the time
/// was spent, the few faults that matter most, what could not be followed, and what only describes.
void rank(std::vector<ReviewedFinding>& findings);

} // namespace agogic::feedback
