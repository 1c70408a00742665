#pragma once

#include "core/comparison/comparison.h"
#include "core/formats/text/result_table.h"

// A comparison as tidy tables, with one observation a row. Their names and columns are public: add, never rename.
// A cell is null where that part of the comparison was not worked out.
namespace agogic::reports {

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
[[nodiscard]] formats::ResultTable loadingsTable(const std::optional<models::Components>& components);
[[nodiscard]] formats::ResultTable duplicatesTable(const comparison::PerformanceSet& performances);
/// A row for each cell of each recording, which is too many to hold as a table. A first column has the piece's title,
/// unless that is empty.
[[nodiscard]] QByteArray curvesCsv(const comparison::Comparison& comparison, const QString& piece = {});

} // namespace agogic::reports
