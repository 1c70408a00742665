#pragma once

#include "widgets/charts/chart.h"

// What the tempo lane draws under and over its two curves.
namespace agogic::widgets {

constexpr double stateStripPixels = 10;
constexpr double stateStripGapPixels = 6;

/// A tempo off the scale is drawn at its edge.
[[nodiscard]] QPointF tempoPoint(const Frame& frame, double beat, double tempo, double inset = 0);

void paintTempoBand(const Canvas& canvas, std::span<const analysis::TempoEvent> events);
/// Pales the strip of states where the model is unsure of them.
void fadeUnsureStates(const Canvas& canvas, std::span<const analysis::TempoEvent> events);
/// The starts of sections, and the stretches that the user has overruled.
void paintSectionsAndOverrides(const Canvas& canvas);
/// The arcs and the splines, as far as they are asked for, with a legend of their own.
void paintComparisons(const Canvas& canvas);

} // namespace agogic::widgets
