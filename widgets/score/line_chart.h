#pragma once

#include "widgets/charts/chart.h"

namespace agogic::widgets {

/// The score as one line. It stands in for the notes chart while the view shows notation.
[[nodiscard]] const Chart& lineChart();

/// The clefs and the key in force at the left end of the line, in the margin before it.
void paintLineOpening(QPainter& painter, const Frame& frame);
/// In pixels. None if it is out of sight.
[[nodiscard]] std::optional<QRectF> headOnLine(const Frame& frame, analysis::PlayedNoteIndex note);

} // namespace agogic::widgets
