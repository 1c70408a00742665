#pragma once

#include "widgets/charts/canvas.h"

// An audio recording in the notes lane.
namespace agogic::widgets {

/// Mirrored about the middle of `band`, and scaled to the recording's own loud passages. The scene must have a sound.
void paintWaveform(const Canvas& canvas, const QRectF& band);
[[nodiscard]] QColor waveformColour(const Theme& theme);

} // namespace agogic::widgets
