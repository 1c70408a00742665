#pragma once

#include "core/analysis/phrasing/phrase_analysis.h"
#include "core/reports/report.h"

// The numbers as the command line prints them and the window exports them. Their names are public: add, never rename.
namespace agogic::reports {

/// What every report on a recording starts with.
[[nodiscard]] Report reportOn(const Recording& recording, formats::ResultTable table,
                              const Messages& moreWarnings = {});

[[nodiscard]] Report onsetsReport(const Recording& recording);

} // namespace agogic::reports
