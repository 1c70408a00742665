#pragma once

#include "widgets/charts/canvas.h"

namespace agogic::widgets {

/// Bar numbers for the visible range, at running beats: every bar, or every 2nd, 4th, 8th as room allows.
[[nodiscard]] std::vector<Tick> barTicks(const ViewState& view, double pixels, double leastPixelsApart);

/// Ticks for the shared axis, in its own unit: bars, or minutes and seconds. Unsure bars are labelled with their
/// times, as findings are.
[[nodiscard]] std::vector<Tick> timeTicks(const ViewState& view, double pixels);

} // namespace agogic::widgets
