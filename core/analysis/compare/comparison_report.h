#pragma once

#include "core/analysis/compare/comparison_tables.h"
#include "core/analysis/reports.h"
#include "core/io/remark.h"

namespace agogic {

/// The comparison must have its likeness. The table is the square one of distances.
[[nodiscard]] Report comparisonReport(const Comparison& comparison);
[[nodiscard]] Report variationReport(const Gathering& gathering, const Variation& variation);

/// What to know about the recordings that were gathered, each under its name.
[[nodiscard]] Remarks warningsOf(const Gathering& gathering);

/// "One cluster: the gap statistic finds no groups"
[[nodiscard]] QString clustersText(const Likeness& likeness);
/// "23% slower", and the same with "than the others"
[[nodiscard]] QString briefDepartureText(const BarDeparture& departure);
[[nodiscard]] QString departureText(const BarDeparture& departure);
/// As `parameterNames`, for people.
[[nodiscard]] QStringList parameterTexts();
/// "phrasing"
[[nodiscard]] QString yardstickText(Yardstick by);

} // namespace agogic
