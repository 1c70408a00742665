#include "widgets/engraving/engraving.h"

namespace agogic::widgets {
namespace {

/// A stroke with upright ends, whose middle goes from `from` to `to`.
void addCrossbar(QPainterPath& path, QPointF from, QPointF to, double thickness) {
    const QPointF half(0, thickness / 2);
    path.addPolygon(QPolygonF({from - half, to - half, to + half, from + half}));
    path.closeSubpath();
}

void addUpright(QPainterPath& path, double left, double top, double bottom) {
    constexpr double thickness = 0.09;
    path.addRect(left, top, thickness, bottom - top);
}

} // namespace

QPainterPath accidentalGlyph(int alter) {
    constexpr double crossbar = 0.36;
    QPainterPath path;
    path.setFillRule(Qt::WindingFill);
    if (alter > 0) {
        addUpright(path, 0.16, -1.32, 1.42);
        addUpright(path, 0.54, -1.42, 1.32);
        addCrossbar(path, {0, -0.4}, {0.79, -0.62}, crossbar);
        addCrossbar(path, {0, 0.62}, {0.79, 0.4}, crossbar);
    } else if (alter == 0) {
        addUpright(path, 0, -1.4, 0.74);
        addUpright(path, 0.54, -0.74, 1.4);
        addCrossbar(path, {0, -0.42}, {0.63, -0.56}, crossbar);
        addCrossbar(path, {0, 0.56}, {0.63, 0.42}, crossbar);
    } else {
        addUpright(path, 0, -1.85, 0.68);
        path.moveTo(0.09, -0.36);
        path.cubicTo(0.4, -0.72, 0.8, -0.58, 0.8, -0.24);
        path.cubicTo(0.8, 0.1, 0.4, 0.4, 0.09, 0.68);
        path.lineTo(0.09, 0.5);
        path.cubicTo(0.34, 0.26, 0.52, 0.02, 0.52, -0.2);
        path.cubicTo(0.52, -0.46, 0.26, -0.44, 0.09, -0.2);
        path.closeSubpath();
    }
    return path;
}

} // namespace agogic::widgets
