#include "widgets/charts/state_marks.h"

namespace agogic::widgets {

void drawStressMark(QPainter& painter, QPointF centre, const QColor& colour) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({{-4, -3.5}, {4, -3.5}, {0, 4}}).translated(centre));
    painter.setBrush(Qt::NoBrush);
}

void drawPauseMark(QPainter& painter, QPointF centre, const QColor& colour) {
    constexpr int halfCircle = 180 * 16;
    painter.setPen(QPen(colour, 1.3));
    painter.setBrush(Qt::NoBrush);
    painter.drawArc(QRectF(-5, -3.5, 10, 13).translated(centre), 0, halfCircle);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawEllipse(centre + QPointF(0, 1.8), 1.4, 1.4);
    painter.setBrush(Qt::NoBrush);
}

void drawStateBand(QPainter& painter, const QRectF& band, models::TempoState state, const Theme& theme) {
    constexpr double hatchPixels = 6;
    const QColor colour = theme.stateColour(state);
    painter.fillRect(band, state == models::TempoState::Steady ? mix(theme.paper, colour, theme.isGrey ? 0.17 : 0.3)
                                                               : colour);
    if (!models::isRamp(state))
        return;
    painter.setPen(QPen(theme.paper, 1));
    const double from = state == models::TempoState::Slowing ? band.top() + 2 : band.bottom() - 2;
    const double to = band.top() + band.bottom() - from;
    const auto count = static_cast<int>((band.width() - 1) / hatchPixels);
    for (int i = 0; i < count; ++i) {
        const double x = band.center().x() + (i - (count - 1) / 2.0) * hatchPixels;
        painter.drawLine(QPointF(x - 2, from), QPointF(x + 2, to));
    }
}

} // namespace agogic::widgets
