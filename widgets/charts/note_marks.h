#pragma once

#include "widgets/charts/chart.h"

// What the notes lane shows of a take against its score.
namespace agogic::widgets {

[[nodiscard]] QColor slipColour(const Theme& theme, NoteLabel label);
void paintSlips(const Canvas& canvas);
/// With their counts.
[[nodiscard]] std::vector<LegendEntry> slipLegend(const Alignment& alignment, const Theme& theme);
/// Empty if no slip is there.
[[nodiscard]] QString slipTextAt(const Frame& frame, QPointF point);

} // namespace agogic::widgets
