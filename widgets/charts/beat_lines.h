#pragma once

#include "widgets/charts/chart.h"

// The timeline's points, as the notes lane shows them while they are being edited.
namespace agogic::widgets {

constexpr double handlePixels = 15;

void paintBeatLines(const Canvas& canvas);
[[nodiscard]] std::vector<LegendEntry> beatLineLegend(const Theme& theme);

/// The onset whose line is under the pointer.
[[nodiscard]] std::optional<std::size_t> beatLineAt(const Frame& frame, double x);

} // namespace agogic::widgets
