#pragma once

#include "widgets/charts/chart.h"

namespace agogic::widgets {

/// Draws a lane's title and caption from the left of the box, and its legend from the right. Where they would meet,
/// long texts are shortened.
void paintLaneHeader(QPainter& painter, const QRectF& box, const QString& title, Caption caption, const Theme& theme);

/// Whether that header would shorten nothing.
[[nodiscard]] bool fitsLaneHeader(double width, const QString& title, const Caption& caption);

/// In the top right corner of an area, for what the header has no room for.
void paintInsetLegend(QPainter& painter, const QRectF& area, const std::vector<LegendEntry>& legend,
                      const Theme& theme);

} // namespace agogic::widgets
