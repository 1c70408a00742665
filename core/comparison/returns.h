#pragma once

#include "core/comparison/performance_set.h"

#include <QStringList>

#include <span>
#include <vector>

namespace agogic::comparison {

/// The statements of one theme, or a section and its repeat, laid over each other from their starts.
struct Returns {
    struct Statement {
        PlacedSection section;
        QString label;
        /// For each recording, against its first statement: the correlation of their curves, and the ratio or the
        /// difference of their levels. NaN where it did not play both.
        std::vector<double> correlations;
        std::vector<double> changes;
    };
    std::vector<Statement> statements;
};

/// The names of those that are stated more than once.
[[nodiscard]] QStringList returningThemesOf(const PerformanceSet& performances);

/// It has no statements if there is no such theme.
[[nodiscard]] Returns findReturns(const PerformanceSet& performances, const DimensionCurves& curves,
                                  const QString& theme);

} // namespace agogic::comparison
