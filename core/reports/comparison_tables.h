#pragma once

#include "core/comparison/across_pieces.h"
#include "core/comparison/comparison.h"
#include "core/formats/text/result_table.h"

// A comparison as tidy tables, with one observation a row. Their names and columns are public: add, never rename.
// A cell is null where that part of the comparison was not worked out.
namespace agogic {

struct NamedTable {
    QString name;
    ResultTable table;
};

[[nodiscard]] const QStringList& parameterNames();

[[nodiscard]] ResultTable recordingsTable(const Comparison& comparison);
[[nodiscard]] ResultTable consensusTable(const Comparison& comparison);
[[nodiscard]] ResultTable departuresTable(const Comparison& comparison);
[[nodiscard]] ResultTable beatLengthsTable(const Comparison& comparison);
/// The stretches that are missing or impossible.
[[nodiscard]] ResultTable faultsTable(const PerformanceSet& performances);
[[nodiscard]] ResultTable variationTable(const Variation& variation, const BarGrid& bars);
/// A row for each pair.
[[nodiscard]] ResultTable distancesTable(const PerformanceSet& performances, DistanceMetric by, const Rows& distances);
[[nodiscard]] ResultTable pianistsTable(const AcrossPieces& across);
[[nodiscard]] ResultTable mantelTable(const AcrossPieces& across);

/// Those of one piece, with `curves`, `loadings` and `same_recording` too. `distances` is by its own metric.
[[nodiscard]] std::vector<NamedTable> tablesOf(const Comparison& comparison);

} // namespace agogic
