#pragma once

#include "core/analysis/phrase_comparison.h"
#include "core/analysis/reports.h"

namespace agogic {

[[nodiscard]] Report phrasesReport(const Recording& recording, const PhraseAnalysis& phrases);
[[nodiscard]] Report matchingReport(const Recording& first, const PhraseComparison& comparison);

/// As options, reports and projects name them, in the order of the enumeration.
[[nodiscard]] const QStringList& featureNames();
[[nodiscard]] QString featureName(Feature feature);

} // namespace agogic
