#pragma once

#include "widgets/charts/chart.h"

namespace agogic::widgets {

// For the boards that show a square table of distances.

/// From 0 for the farthest to 1.
[[nodiscard]] QColor colourOfNearness(double nearness, const Theme& theme);
[[nodiscard]] LegendEntry nearnessLegend(const QString& nearest, const QString& farthest, const Theme& theme);

/// As shapes if that is asked for and they are not too many, and otherwise as an image.
void paintMatrix(QPainter& painter, const QRectF& box, std::size_t count, bool asShapes,
                 const std::function<QColor(std::size_t line, std::size_t column)>& colourAt);

} // namespace agogic::widgets
