#pragma once

#include "core/models/tempo/tempo_model.h"
#include "widgets/theme.h"

#include <QPainter>

// Shapes that charts and their legends share.
namespace agogic::widgets {

void drawStressMark(QPainter& painter, QPointF centre, const QColor& colour);
void drawPauseMark(QPainter& painter, QPointF centre, const QColor& colour);
/// Slowing is hatched downwards and speeding upwards, so that they differ in grey too.
void drawStateBand(QPainter& painter, const QRectF& band, models::TempoState state, const Theme& theme);

} // namespace agogic::widgets
