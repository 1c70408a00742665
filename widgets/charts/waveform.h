#pragma once

#include "widgets/charts/chart.h"

// An audio recording in the notes lane. These need the scene to have a sound.
namespace agogic {

/// Mirrored about the middle of `band`, and scaled to the recording's own loud passages.
void paintWaveform(const Canvas& canvas, const QRectF& band);
[[nodiscard]] LegendEntry waveformLegend(const Theme& theme);

} // namespace agogic
