#pragma once

#include "widgets/charts/chart.h"

namespace agogic::widgets {

// A lane in a small figure: its scale at the left, and the bars and the form above it.

/// Where its chart lies in the box.
[[nodiscard]] QRectF printedAreaOf(const ViewState& view, const QRectF& box);
/// It covers what lies around the box, so whatever else the figure has is drawn after it.
void paintPrintedLane(QPainter& painter, const Chart& chart, const ViewState& view, const QRectF& box, QSizeF page);

} // namespace agogic::widgets
