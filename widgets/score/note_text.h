#pragma once

#include "widgets/charts/chart.h"
#include "widgets/score/shown_system.h"

namespace agogic::widgets {

/// A note's name and place, and then its numbers, one to a line.
[[nodiscard]] QString noteText(const Scene& scene, analysis::PlayedNoteIndex index);

/// Empty unless the point is on a note.
[[nodiscard]] Hit noteHitAt(const ShownSystem& shown, QPointF point);

} // namespace agogic::widgets
