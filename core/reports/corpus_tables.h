#pragma once

#include "core/comparison/across_pieces.h"
#include "core/comparison/history.h"
#include "core/formats/text/result_table.h"

#include <span>

namespace agogic::reports {

// The tables of years, and of several pieces together. Their columns are public too.

[[nodiscard]] formats::ResultTable pianistsTable(const comparison::AcrossPieces& across);
[[nodiscard]] formats::ResultTable mantelTable(const comparison::AcrossPieces& across);
/// A row for each two pianists who share a piece.
[[nodiscard]] formats::ResultTable likenessTable(const comparison::PianistDistances& between);
[[nodiscard]] formats::ResultTable duplicateIssuesTable(std::span<const comparison::DuplicateIssue> issues);

/// A row for each descriptor that has a trend: within one piece, and across pieces.
[[nodiscard]] formats::ResultTable trendsTable(const comparison::Comparison& comparison);
[[nodiscard]] formats::ResultTable trendsTable(const comparison::AcrossPieces& across);
/// A row for each point, with the trend and its band at that year.
[[nodiscard]] formats::ResultTable yearsTable(const comparison::YearTrend& years, const QStringList& pieceTitles);

} // namespace agogic::reports
