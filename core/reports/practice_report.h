#pragma once

#include "core/feedback/practice/practice.h"
#include "core/reports/report.h"

namespace agogic::reports {

/// Its table has a row for each attempt.
[[nodiscard]] Report practiceReport(const Recording& recording, const feedback::PracticeLog& practice);

} // namespace agogic::reports
