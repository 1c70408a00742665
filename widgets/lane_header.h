#pragma once

#include "widgets/charts/chart.h"

namespace agogic {

/// Draws a lane's title and caption from the left of the box, and its legend from the right. Where they would meet,
/// long texts are shortened.
void paintLaneHeader(QPainter& painter, const QRectF& box, const QString& title, Caption caption, const Theme& theme);

} // namespace agogic
