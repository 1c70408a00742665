#include "widgets/plot.h"

#include "widgets/charts/time_ticks.h"
#include "widgets/lane_header.h"
#include "widgets/metrics.h"

namespace agogic {
namespace {

/// Lets a function draw on one of the plot's layers. The plot owns it.
class Drawing : public QCPLayerable {
public:
    Drawing(QCustomPlot* plot, const QString& layer, std::function<void(QCPPainter&)> draw)
        : QCPLayerable(plot, layer), draw_(std::move(draw)) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override {
        // QCPPainter's own switch would also shift everything by half a pixel.
        painter->setRenderHint(QPainter::Antialiasing);
    }

    void draw(QCPPainter* painter) override { draw_(*painter); }

private:
    std::function<void(QCPPainter&)> draw_;
};

void setTicks(QCPAxis& axis, const std::vector<Tick>& ticks, const Theme& theme) {
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (const Tick& tick : ticks)
        ticker->addTick(tick.value, tick.label);
    axis.setTicker(ticker);
    axis.setTickLabelColor(theme.mutedInk);
}

} // namespace

Plot::Plot(const ViewState& view, const Chart* chart, QWidget* parent)
    : QCustomPlot(parent), view_(view), chart_(chart) {
    using namespace metrics;
    axisRect()->setAutoMargins(QCP::msNone);
    axisRect()->setMinimumSize(1, 1);
    axisRect()->setMargins(chart != nullptr ? QMargins(leftMargin, headerHeight, rightMargin, bottomMargin)
                                            : QMargins(leftMargin, rulerHeight - 2, rightMargin, 0));
    for (QCPAxis* axis : {xAxis, xAxis2, yAxis}) {
        axis->setBasePen(Qt::NoPen);
        axis->setTickPen(Qt::NoPen);
        axis->setSubTicks(false);
        axis->setTickLabelFont(chartFont(axis == yAxis ? 11 : 12));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    xAxis->setTickLabels(false);
    xAxis2->setVisible(chart == nullptr);
    xAxis2->setTickLabelPadding(2);
    yAxis->grid()->setVisible(false);
    setFocusPolicy(Qt::ClickFocus);

    new Drawing(this, "main", [this](QCPPainter& painter) { paintContent(painter); });
    new Drawing(this, "legend", [this](QCPPainter& painter) { paintHeader(painter); });
    new Drawing(this, "overlay", [this](QCPPainter& painter) { paintCursors(painter); });
}

bool Plot::hasContent() const {
    return view_.scene() && chart_ != nullptr && chart_->absence(*view_.scene()).isEmpty();
}

void Plot::prepare(QSize size) {
    const QSize area = size.shrunkBy(axisRect()->margins()).expandedTo({1, 1});
    const Theme& theme = view_.theme();
    setBackground(theme.paper);
    xAxis->grid()->setPen(QPen(theme.grid, 1));
    xAxis->grid()->setVisible(hasContent());
    const std::vector<Tick> ticks = view_.scene() ? timeTicks(view_, area.width()) : std::vector<Tick>();
    for (QCPAxis* axis : {xAxis, xAxis2}) {
        axis->setRange(view_.axisAt(view_.visible().from), view_.axisAt(view_.visible().to));
        setTicks(*axis, ticks, theme);
    }
    const ValueAxis values = hasContent() ? chart_->valueAxis(view_, area.height()) : ValueAxis{};
    yAxis->setRange(values.low, values.high);
    setTicks(*yAxis, values.ticks, theme);
}

void Plot::redraw() {
    prepare(size());
    replot(rpQueuedRefresh);
}

void Plot::redrawCursors() {
    layer("overlay")->replot();
}

void Plot::resizeEvent(QResizeEvent* event) {
    prepare(event->size());
    QCustomPlot::resizeEvent(event);
}

Frame Plot::frame() const {
    return {view_, QRectF(axisRect()->rect()), yAxis->range().lower, yAxis->range().upper};
}

void Plot::paintContent(QCPPainter& painter) const {
    if (!view_.scene() || chart_ == nullptr)
        return;
    painter.setClipRect(axisRect()->rect());
    if (hasContent()) {
        const bool isVector = painter.modes().testFlag(QCPPainter::pmVectorized);
        chart_->paint(Canvas(frame(), painter, isVector));
        if (isVector)
            coverMargins(painter);
        return;
    }
    painter.setFont(chartFont(12));
    painter.setPen(view_.theme().mutedInk);
    painter.drawText(axisRect()->rect(), Qt::AlignCenter | Qt::TextWordWrap, chart_->absence(*view_.scene()));
}

// Qt's SVG writer does not clip, so in a zoomed figure the curves would run on under the labels.
void Plot::coverMargins(QCPPainter& painter) const {
    const QRect area = axisRect()->rect();
    painter.setClipping(false);
    painter.fillRect(0, 0, area.left(), viewport().height(), view_.theme().paper);
    painter.fillRect(area.right() + 1, 0, metrics::rightMargin, viewport().height(), view_.theme().paper);
}

void Plot::paintHeader(QCPPainter& painter) const {
    using namespace metrics;
    if (chart_ != nullptr) {
        paintLaneHeader(painter, QRectF(titleIndent, 0, axisRect()->right() - titleIndent, headerHeight),
                        chart_->title(), hasContent() ? chart_->caption(view_) : Caption{}, view_.theme());
        return;
    }
    painter.setFont(chartFont(12));
    painter.setPen(view_.theme().mutedInk);
    painter.drawText(QRectF(titleIndent, 0, leftMargin, axisRect()->top() - 2), Qt::AlignBottom,
                     view_.showsSeconds() ? Text::tr("Time") : Text::tr("Bar"));
}

void Plot::paintCursors(QCPPainter& painter) const {
    // Only a figure is drawn without caching, and it has no cursors.
    if (!hasContent() || painter.modes().testFlag(QCPPainter::pmNoCaching))
        return;
    const Canvas canvas(frame(), painter, false);
    const QRectF area = canvas.area();
    const auto band = [&](double left, double right, const QColor& colour) {
        const QRectF shown =
            QRectF(QPointF(left, area.top()), QPointF(right, area.bottom())) & area.adjusted(-1, 0, 1, 0);
        if (!shown.isEmpty())
            canvas.cell(shown, colour);
    };
    const Theme& theme = view_.theme();
    if (const std::optional<BeatRange> selection = view_.selection())
        band(canvas.x(selection->from), canvas.x(selection->to), withAlpha(theme.accent, 0.13));
    if (const std::optional<double> hover = view_.hover())
        band(canvas.x(*hover), canvas.x(*hover) + 1, withAlpha(theme.mutedInk, 0.45));
    band(canvas.x(view_.playhead()) - 0.5, canvas.x(view_.playhead()) + 1, theme.ink);
}

} // namespace agogic
