#pragma once

#include "core/feedback/progress.h"
#include "core/feedback/review.h"
#include "core/listening/tally.h"
#include "core/reports/report.h"

namespace agogic {

/// The short list, or with `withAll` the rest and the dismissed too.
[[nodiscard]] Report reviewReport(const Recording& recording, const Review& review, bool withAll = false);

/// A row for each spot in each take.
[[nodiscard]] ResultTable historyTable(const TakeHistory& history);

[[nodiscard]] ResultTable tallyTable(std::span<const Tally> tallies);

} // namespace agogic
