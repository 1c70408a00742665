#pragma once

#include "widgets/charts/canvas.h"

namespace agogic::widgets {

// The named sections of a scene, as a row of bands for each level.

/// 0 if the piece has no form.
[[nodiscard]] double formHeightOf(const Scene& scene);

/// A name that is too long for its band is abbreviated. The ends are those of the section itself, or else of the view.
void paintFormBand(QPainter& painter, std::span<const PlacedSection> form, const PlacedSection& section,
                   const Theme& theme, double top, std::pair<double, double> ends);
/// Along a frame's axis, from `top` down.
void paintFormBands(QPainter& painter, const Frame& frame, double top);
/// What the abbreviations along that axis stand for, as "FS: First subject". Empty if there is none.
[[nodiscard]] QString formKeyOf(const Frame& frame);

/// Null if there is no band at that beat, so far below their top.
[[nodiscard]] const PlacedSection* formBandAt(const Scene& scene, double beat, double depth);
/// "Trio: Bars 33 to 48"
[[nodiscard]] QString sectionText(const Scene& scene, const PlacedSection& section);

} // namespace agogic::widgets
