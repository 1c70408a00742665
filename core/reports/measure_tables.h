#pragma once

#include "core/comparison/comparison.h"
#include "core/comparison/returns.h"
#include "core/comparison/scape.h"
#include "core/formats/text/result_table.h"

#include <span>

namespace agogic::reports {

// The tables of one piece that go by expressive dimension, by section or by group. Their columns are public too.

/// For each recording and cell: the value, and the median and quartiles of all.
[[nodiscard]] formats::ResultTable measureTable(const comparison::PerformanceSet& performances,
                                                const comparison::DimensionCurves& curves,
                                                const comparison::Curves& steps);
/// For each MIDI take and cell, a column for each dimension of touch.
[[nodiscard]] formats::ResultTable touchTable(const comparison::PerformanceSet& performances);
/// The state of each recording in each cell, and the credence that a phrase ends with it.
[[nodiscard]] formats::ResultTable statesTable(const comparison::Comparison& comparison);

/// Each descriptor of each recording, for the scope and then for each section of the form that lies in it.
[[nodiscard]] formats::ResultTable summariesTable(const comparison::Comparison& comparison);
/// The same descriptors for each value of a column.
[[nodiscard]] formats::ResultTable groupsTable(const comparison::Comparison& comparison, const QString& column);
/// Each recording's value in each further column of the manifest.
[[nodiscard]] formats::ResultTable fieldsTable(const comparison::PerformanceSet& performances);

[[nodiscard]] formats::ResultTable formTable(const comparison::PerformanceSet& performances);
/// By the comparison's own metric, for each section of the form. It has no rows without distances.
[[nodiscard]] formats::ResultTable sectionDistancesTable(const comparison::Comparison& comparison, unsigned threads = 0,
                                                         const Monitor& monitor = {});
/// Each later statement of each theme against the first, in each dimension.
[[nodiscard]] formats::ResultTable returnsTable(const comparison::PerformanceSet& performances);

[[nodiscard]] formats::ResultTable clustersTable(const comparison::Comparison& comparison);
[[nodiscard]] formats::ResultTable retrievalTable(comparison::DistanceMetric by,
                                                  const comparison::Retrieval& retrieval);
[[nodiscard]] formats::ResultTable scapeTable(const comparison::PerformanceSet& performances,
                                              const comparison::Scape& scape);

} // namespace agogic::reports
