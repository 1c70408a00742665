#pragma once

#include "core/analysis/phrase_comparison.h"
#include "core/io/result_table.h"

#include <QJsonObject>

// The numbers as the command line prints them and the window exports them. Their names are public: add, never rename.
namespace agogic {

struct Report {
    QJsonObject json;
    ResultTable table;

    void add(const QJsonObject& fields);
};

/// What every report on a recording starts with.
[[nodiscard]] QJsonObject commonFields(const Recording& recording, const QStringList& moreWarnings = {});
[[nodiscard]] QJsonArray arrayOf(std::span<const double> numbers);

[[nodiscard]] Report onsetsReport(const Recording& recording);
[[nodiscard]] Report phrasesReport(const Recording& recording, const PhraseAnalysis& phrases);
[[nodiscard]] Report matchingReport(const Recording& first, const PhraseComparison& comparison);

[[nodiscard]] QStringList warningsOf(const Recording& recording);
[[nodiscard]] QString featureName(Feature feature);

} // namespace agogic
