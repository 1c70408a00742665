#include "widgets/figures/printed_lane.h"

#include "widgets/charts/form_bands.h"
#include "widgets/charts/time_ticks.h"
#include "widgets/compare/board_parts.h"

namespace agogic::widgets {

QRectF printedAreaOf(const ViewState& view, const QRectF& box) {
    return box.adjusted(scaleColumnPixels + 3, rulerPixels + formHeightOf(*view.scene()) + 2, 0, -3);
}

void paintPrintedLane(QPainter& painter, const Chart& chart, const ViewState& view, const QRectF& box, QSizeF page) {
    const Theme& theme = view.theme();
    const QRectF area = printedAreaOf(view, box);
    const ValueAxis values = chart.valueAxis(view, area.height());
    const Canvas canvas({view, area, values.low, values.high}, painter, true);
    std::vector<Tick> ticks = timeTicks(view, 1.4 * area.width());
    for (Tick& tick : ticks) {
        tick.value = view.beatAt(tick.value);
        painter.fillRect(QRectF(canvas.x(tick.value), area.top(), 1, area.height()), theme.grid);
    }
    painter.save();
    painter.setClipRect(area);
    chart.paint(canvas);
    painter.restore();
    // Qt's SVG writer does not clip.
    for (const QRectF& margin : {QRectF(0, 0, area.left(), page.height()), QRectF(0, 0, page.width(), area.top()),
                                 QRectF(QPointF(area.right(), 0), page), QRectF(QPointF(0, area.bottom()), page)})
        painter.fillRect(margin & QRectF({}, page), theme.paper);

    const bool showsTimes = view.showsSeconds() || view.scene()->recording->areBarsUnsure;
    paintRulerLabels(painter, canvas, box.topLeft(), showsTimes ? Text::tr("Time") : Text::tr("Bar"), ticks);
    paintFormBands(painter, canvas, box.top() + rulerPixels - 1);
    for (const Tick& tick : values.ticks)
        writeIn(painter, {area.left() - 63, canvas.y(tick.value) - 8, 60, 16}, Qt::AlignRight, tick.label,
                theme.mutedInk);
}

} // namespace agogic::widgets
