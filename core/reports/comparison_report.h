#pragma once

#include "core/base/messages/message.h"
#include "core/comparison/history.h"
#include "core/reports/comparison_tables.h"
#include "core/reports/recording_report.h"

namespace agogic::reports {

/// The comparison must have its distances. The table is the square one of distances.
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
/// "phrasing"
[[nodiscard]] QString metricText(comparison::DistanceMetric by);

[[nodiscard]] QString retrievalText(const comparison::Retrieval& retrieval);
// Each of these two is empty where nothing was tested.
[[nodiscard]] QString neighbourStabilityText(const comparison::Comparison& comparison, std::size_t row);
[[nodiscard]] QString clusterStabilityText(const comparison::Stability& stability);
/// "−1.2 a decade (95%: −2.0 to −0.4) …", with the values multiplied by the factor.
[[nodiscard]] QString trendText(const comparison::YearTrend& years, double factor);

} // namespace agogic::reports
