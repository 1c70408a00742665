#pragma once

#include "widgets/charts/chart.h"

namespace agogic::widgets {

// Text that takes as many lines as its width needs. Each gives its height, and with no painter it only measures.

double paintParagraph(QPainter* painter, QPointF corner, double width, const QString& text, const QColor& colour,
                      const QFont& font = chartFont(11));

/// From the painter's origin. Each key begins a line.
double paintKeys(QPainter* painter, std::span<const Caption> keys, double width, const Theme& theme);

} // namespace agogic::widgets
