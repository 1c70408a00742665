#include "widgets/compare/board.h"

#include "widgets/lane_header.h"
#include "widgets/metrics.h"

namespace agogic {

Easel Board::easelIn(const CompareState& state, const QRectF& whole, double scroll) {
    using namespace metrics;
    return {state, whole.adjusted(titleIndent, headerHeight, -rightMargin, -bottomMargin), scroll};
}

void Board::paintWhole(const Easel& easel, QPainter& painter, bool isVector) const {
    const QRectF header(easel.box.left(), easel.box.top() - metrics::headerHeight, easel.box.width(),
                        metrics::headerHeight);
    const bool isDrawn = hasContent(easel.state);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintLaneHeader(painter, header, title(), isDrawn ? caption(easel.state) : Caption{}, easel.theme());
    painter.setBrush(Qt::NoBrush);
    if (isDrawn) {
        paint(easel, painter, isVector);
    } else {
        painter.setFont(chartFont(12));
        painter.setPen(easel.theme().mutedInk);
        painter.drawText(easel.box, Qt::AlignCenter | Qt::TextWordWrap,
                         easel.state.comparison() ? absence(easel.state) : easel.state.absence());
    }
    painter.restore();
}

void Board::paintCursors(const Easel& easel, QPainter& painter) const {
    const std::optional<QRectF> area = axisArea(easel);
    if (!area)
        return;
    const ViewState& axis = easel.state.axis();
    const Frame frame(axis, *area, 0, 1);
    const auto fill = [&](double left, double right, const QColor& colour) {
        painter.fillRect(QRectF(QPointF(left, area->top()), QPointF(right, area->bottom())) & *area, colour);
    };
    if (const std::optional<BeatRange> selection = axis.selection())
        fill(frame.x(selection->from), frame.x(selection->to), withAlpha(easel.theme().accent, 0.13));
    if (axis.playhead() > easel.table().edges().front())
        fill(frame.x(axis.playhead()) - 1, frame.x(axis.playhead()) + 1, easel.theme().ink);
}

} // namespace agogic
