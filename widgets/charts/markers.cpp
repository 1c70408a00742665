#include "widgets/charts/markers.h"

#include <array>

namespace agogic::widgets {
namespace {

constexpr int shapeCount = 5;
constexpr double lineMarkerRadius = 2.6;

} // namespace

void drawMarker(QPainter& painter, QPointF centre, int number, const QColor& colour, const Theme& theme,
                double radius) {
    static const std::array<QPolygonF, shapeCount - 1> shapes{
        QPolygonF({{-0.9, -0.9}, {0.9, -0.9}, {0.9, 0.9}, {-0.9, 0.9}}),
        QPolygonF({{0, -1.3}, {1.2, 0.9}, {-1.2, 0.9}}), QPolygonF({{0, -1.3}, {1.3, 0}, {0, 1.3}, {-1.3, 0}}),
        QPolygonF({{0, 1.3}, {1.2, -0.9}, {-1.2, -0.9}})};
    const bool isHollow = number / shapeCount % 2 == 1;
    painter.setPen(isHollow ? QPen(colour, 1) : QPen(Qt::NoPen));
    painter.setBrush(isHollow ? theme.paper : colour);
    const double reach = isHollow ? radius - 0.4 : radius;
    if (number % shapeCount == 0)
        painter.drawEllipse(centre, reach, reach);
    else
        painter.drawPolygon(QTransform::fromScale(reach, reach)
                                .map(shapes[static_cast<std::size_t>(number % shapeCount - 1)])
                                .translated(centre));
    painter.setBrush(Qt::NoBrush);
}

LegendEntry markerLegend(const QString& label, int number, const QColor& colour, const Theme& theme) {
    return {label,
            [=](QPainter& painter, const QRectF& box) { drawMarker(painter, box.center(), number, colour, theme); }, 8};
}

QPen numberedPen(const Theme& theme, const QColor& colour, int number, double width) {
    static const std::array<QList<qreal>, 3> dashes{{{3.5, 1.5}, {1, 1.2}, {5, 1.3, 1, 1.3}}};
    QPen pen(colour, width);
    if (const auto style = static_cast<std::size_t>(number) % (dashes.size() + 1); theme.isGrey && style > 0) {
        pen.setCapStyle(Qt::FlatCap);
        pen.setDashPattern(dashes[style - 1]);
    }
    return pen;
}

void MarkedLine::paint(const Canvas& canvas, const QPolygonF& points) const {
    constexpr double pixelsApart = 42;
    canvas.line(points, pen);
    if (!theme.isGrey || points.isEmpty())
        return;
    // Each line begins its markers elsewhere, so that they do not cover each other.
    double next = points.front().x() + pixelsApart * (number * 3 % 7 + 1) / 8;
    for (const QPointF& point : points) {
        if (point.x() < next)
            continue;
        drawMarker(canvas.painter(), point, number, pen.color(), theme, lineMarkerRadius);
        next = point.x() + pixelsApart;
    }
}

LegendEntry MarkedLine::legend(const QString& label) const {
    return {label,
            [line = *this](QPainter& painter, const QRectF& box) {
                lineLegend({}, line.pen).draw(painter, box);
                if (line.theme.isGrey)
                    drawMarker(painter, box.center(), line.number, line.pen.color(), line.theme, lineMarkerRadius);
            },
            theme.isGrey ? 26.0 : 18.0};
}

} // namespace agogic::widgets
