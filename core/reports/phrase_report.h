#pragma once

#include "core/analysis/phrasing/phrase_comparison.h"
#include "core/reports/recording_report.h"

namespace agogic::reports {

[[nodiscard]] Report phrasesReport(const Recording& recording, const analysis::PhraseAnalysis& phrases);
[[nodiscard]] Report matchingReport(const Recording& first, const analysis::PhraseComparison& comparison);

} // namespace agogic::reports
