#pragma once

#include "widgets/charts/canvas.h"

// Stretches in which a lane's curve means less, or nothing.
namespace agogic::widgets {

[[nodiscard]] QColor unsureColour(const Theme& theme);
void shadeUnsure(const Canvas& canvas);

/// It covers what is there, so a chart that has something to show in a break draws that afterwards.
void shadeBreaks(const Canvas& canvas);
void labelBreaks(const Canvas& canvas);

/// What there is to say about a break or an unsure stretch at this beat, or empty.
[[nodiscard]] QString shadingText(const Scene& scene, double beat);

} // namespace agogic::widgets
