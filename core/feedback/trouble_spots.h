#pragma once

#include "core/feedback/progress.h"
#include "core/feedback/review.h"

namespace agogic::feedback {

/// Follows the faults of a history's takes from week to week. There is a review for each take.
[[nodiscard]] std::vector<TroubleSpot> troubleSpotsOf(const TakeHistory& history, std::span<const Review> reviews);

} // namespace agogic::feedback
