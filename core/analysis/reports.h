#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/phrase_comparison.h"
#include "core/io/result_table.h"

#include <QJsonObject>

// The numbers as the command line prints them and the window exports them. Their names are public: add, never rename.
namespace agogic {

struct Report {
    QJsonObject json;
    ResultTable table;
};

/// What every report on a recording starts with.
[[nodiscard]] QJsonObject commonFields(const Recording& recording, const QStringList& moreWarnings = {});

[[nodiscard]] Report onsetsReport(const Recording& recording);
[[nodiscard]] Report tempoReport(const Recording& recording, const TempoAnalysis& tempo);
[[nodiscard]] Report phrasesReport(const Recording& recording, const PhraseAnalysis& phrases);
[[nodiscard]] Report matchingReport(const Recording& first, const PhraseComparison& comparison);

/// The tempo report, with the phrases from each feature under `phrases`.
[[nodiscard]] QJsonObject analysisJson(const Analysis& analysis);

[[nodiscard]] QStringList warningsOf(const Recording& recording);
[[nodiscard]] QString priorsName(Priors priors);
[[nodiscard]] QString featureName(Feature feature);

} // namespace agogic
