#pragma once

#include "core/feedback/lessons/assignments.h"
#include "core/feedback/progress.h"
#include "core/feedback/review.h"
#include "core/listening/tally.h"
#include "core/reports/report.h"

namespace agogic::reports {

/// The short list, or with `withAll` the rest and the dismissed too.
[[nodiscard]] Report reviewReport(const Recording& recording, const feedback::Review& review, bool withAll = false);

/// A row for each spot in each take.
[[nodiscard]] formats::ResultTable historyTable(const feedback::TakeHistory& history);
/// A row for each take.
[[nodiscard]] formats::ResultTable measuresTable(const feedback::TakeHistory& history);
[[nodiscard]] formats::ResultTable assignmentsTable(std::span<const feedback::Assignment> assignments);

[[nodiscard]] formats::ResultTable tallyTable(std::span<const listening::Tally> tallies);

} // namespace agogic::reports
