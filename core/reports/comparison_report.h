#pragma once

#include "core/base/messages/message.h"
#include "core/reports/comparison_tables.h"
#include "core/reports/recording_report.h"

namespace agogic {

/// The comparison must have its likeness. The table is the square one of distances.
[[nodiscard]] Report comparisonReport(const Comparison& comparison);
[[nodiscard]] Report variationReport(const PerformanceSet& performances, const Variation& variation);

/// What to know about the recordings that were gathered, each under its name.
[[nodiscard]] Messages warningsOf(const PerformanceSet& performances);

/// "One cluster: the gap statistic finds no groups"
[[nodiscard]] QString clustersText(const Clustering& clustering);
/// "23% slower", and the same with "than the others"
[[nodiscard]] QString briefDepartureText(const BarDeparture& departure);
[[nodiscard]] QString departureText(const BarDeparture& departure);
/// As `parameterNames`, for people.
[[nodiscard]] QStringList parameterTexts();
/// "phrasing"
[[nodiscard]] QString metricText(DistanceMetric by);

} // namespace agogic
