#pragma once

#include "core/analysis/phrasing/phrase_comparison.h"
#include "core/reports/recording_report.h"

namespace agogic {

[[nodiscard]] Report phrasesReport(const Recording& recording, const PhraseAnalysis& phrases);
[[nodiscard]] Report matchingReport(const Recording& first, const PhraseComparison& comparison);

} // namespace agogic
