#pragma once

#include "core/comparison/across_pieces.h"
#include "core/comparison/comparison.h"
#include "core/formats/text/result_table.h"

// A comparison as tidy tables, with one observation a row. Their names and columns are public: add, never rename.
// A cell is null where that part of the comparison was not worked out.
namespace agogic::reports {

struct NamedTable {
    QString name;
    formats::ResultTable table;
};

[[nodiscard]] const QStringList& parameterNames();

[[nodiscard]] formats::ResultTable recordingsTable(const comparison::Comparison& comparison);
[[nodiscard]] formats::ResultTable consensusTable(const comparison::Comparison& comparison);
[[nodiscard]] formats::ResultTable departuresTable(const comparison::Comparison& comparison);
[[nodiscard]] formats::ResultTable beatLengthsTable(const comparison::Comparison& comparison);
/// The stretches that are missing or impossible.
[[nodiscard]] formats::ResultTable faultsTable(const comparison::PerformanceSet& performances);
[[nodiscard]] formats::ResultTable variationTable(const comparison::Variation& variation, const BarGrid& bars);
/// A row for each pair.
[[nodiscard]] formats::ResultTable distancesTable(const comparison::PerformanceSet& performances,
                                                  comparison::DistanceMetric by, const models::Rows& distances);
[[nodiscard]] formats::ResultTable pianistsTable(const comparison::AcrossPieces& across);
[[nodiscard]] formats::ResultTable mantelTable(const comparison::AcrossPieces& across);

/// Those of one piece, with `curves`, `loadings` and `same_recording` too. `distances` is by its own metric.
[[nodiscard]] std::vector<NamedTable> tablesOf(const comparison::Comparison& comparison);

} // namespace agogic::reports
