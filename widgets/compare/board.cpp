#include "widgets/compare/board.h"

#include "widgets/charts/lane_header.h"
#include "widgets/metrics.h"

namespace agogic::widgets {

Viewport Board::viewportIn(const CompareState& state, const QRectF& whole, double scroll) {
    using namespace metrics;
    return {state, whole.adjusted(titleIndent, headerHeight, -rightMargin, -bottomMargin), scroll};
}

void Board::paintWhole(const Viewport& viewport, QPainter& painter, bool isVector) const {
    const QRectF header(viewport.box.left(), viewport.box.top() - metrics::headerHeight, viewport.box.width(),
                        metrics::headerHeight);
    const bool isDrawn = hasContent(viewport.state);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintLaneHeader(painter, header, title(), isDrawn ? caption(viewport.state) : Caption{}, viewport.theme());
    painter.setBrush(Qt::NoBrush);
    if (isDrawn) {
        paint(viewport, painter, isVector);
    } else {
        painter.setFont(chartFont(12));
        painter.setPen(viewport.theme().mutedInk);
        painter.drawText(viewport.box, Qt::AlignCenter | Qt::TextWordWrap,
                         viewport.state.comparison() ? absence(viewport.state) : viewport.state.absence());
    }
    painter.restore();
}

void Board::paintCursors(const Viewport& viewport, QPainter& painter) const {
    const std::optional<QRectF> area = axisArea(viewport);
    if (!area)
        return;
    const ViewState& axis = viewport.state.axis();
    const Frame frame(axis, *area, 0, 1);
    const auto fill = [&](double left, double right, const QColor& colour) {
        painter.fillRect(QRectF(QPointF(left, area->top()), QPointF(right, area->bottom())) & *area, colour);
    };
    if (const std::optional<BeatRange> selection = axis.selection())
        fill(frame.x(selection->from), frame.x(selection->to), withAlpha(viewport.theme().accent, 0.13));
    if (axis.playhead() > viewport.table().edges().front())
        fill(frame.x(axis.playhead()) - 1, frame.x(axis.playhead()) + 1, viewport.theme().ink);
}

} // namespace agogic::widgets
