#pragma once

#include "core/analysis/phrase_analysis.h"
#include "core/io/report.h"

// The numbers as the command line prints them and the window exports them. Their names are public: add, never rename.
namespace agogic {

/// What every report on a recording starts with.
[[nodiscard]] Report reportOn(const Recording& recording, ResultTable table, const Remarks& moreWarnings = {});
[[nodiscard]] QJsonArray arrayOf(std::span<const double> numbers);

[[nodiscard]] Report onsetsReport(const Recording& recording);

[[nodiscard]] Remarks warningsOf(const Recording& recording);

} // namespace agogic
