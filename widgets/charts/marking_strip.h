#pragma once

#include "widgets/charts/canvas.h"

namespace agogic::widgets {

constexpr double markingStripPixels = 16;

/// The score's words, dynamics and hairpins along the foot of a lane. Where they would collide, the less telling give
/// way.
void paintMarkings(const Canvas& canvas, bool onlyDynamics = false);

/// All that are written near this point of the strip, drawn or not.
[[nodiscard]] QString markingTextAt(const Frame& frame, QPointF point);

} // namespace agogic::widgets
