#pragma once

#include "widgets/score/note_colours.h"
#include "widgets/score/shown_system.h"

namespace agogic::widgets {

/// Draws a system with its notes in their colours, and the signs that go with those. Only what lies between two places
/// in pixels is drawn.
void paintNotation(QPainter& painter, const ShownSystem& shown, const NoteColours& colours, double left, double right);

/// Draws one shape with its origin at a point.
void paintShape(QPainter& painter, const EngravedShape& shape, QPointF origin, double scale, const QColor& colour);

} // namespace agogic::widgets
