#pragma once

#include "core/base/messages/message.h"
#include "core/reports/comparison_tables.h"
#include "core/reports/recording_report.h"

namespace agogic::reports {

/// The comparison must have its likeness. The table is the square one of distances.
[[nodiscard]] Report comparisonReport(const comparison::Comparison& comparison);
[[nodiscard]] Report variationReport(const comparison::PerformanceSet& performances,
                                     const comparison::Variation& variation);

/// What to know about the recordings that were gathered, each under its name.
[[nodiscard]] Messages warningsOf(const comparison::PerformanceSet& performances);

/// "One cluster: the gap statistic finds no groups"
[[nodiscard]] QString clustersText(const comparison::Clustering& clustering);
/// "23% slower", and the same with "than the others"
[[nodiscard]] QString briefDepartureText(const comparison::BarDeparture& departure);
[[nodiscard]] QString departureText(const comparison::BarDeparture& departure);
/// As `parameterNames`, for people.
[[nodiscard]] QStringList parameterTexts();
/// "phrasing"
[[nodiscard]] QString metricText(comparison::DistanceMetric by);

} // namespace agogic::reports
