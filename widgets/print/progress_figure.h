#pragma once

#include "core/feedback/progress.h"
#include "widgets/theme.h"

#include <QRectF>

class QPainter;

namespace agogic::widgets {

constexpr double progressFigureHeight = 118;

/// Tempo, right notes and stops from take to take, as small curves side by side. A measure that no take has is left
/// out.
void paintProgressFigure(QPainter& painter, const QRectF& area, const feedback::TakeHistory& history,
                         const Theme& theme);

} // namespace agogic::widgets
