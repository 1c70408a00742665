#include "widgets/lanes/plot.h"

#include "widgets/charts/form_bands.h"
#include "widgets/charts/lane_header.h"
#include "widgets/charts/time_ticks.h"
#include "widgets/metrics.h"
#include "widgets/score/line_chart.h"

namespace agogic::widgets {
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
    axisRect()->setMargins(chart != nullptr ? laneMargins : QMargins(leftMargin, rulerHeight - 2, rightMargin, 0));
    for (QCPAxis* axis : {xAxis, yAxis}) {
        axis->setBasePen(Qt::NoPen);
        axis->setTickPen(Qt::NoPen);
        axis->setSubTicks(false);
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    xAxis->setTickLabels(false);
    yAxis->setTickLabelFont(chartFont(11));
    yAxis->grid()->setVisible(false);
    setFocusPolicy(Qt::ClickFocus);
    // QCustomPlot sets this, and a right click would never reach the window's menus.
    setAttribute(Qt::WA_NoMousePropagation, false);

    setAttribute(Qt::WA_OpaquePaintEvent);
    new Drawing(this, "background", [this](QCPPainter& painter) {
        // QCustomPlot's clip leaves out the last row.
        painter.setClipping(false);
        painter.fillRect(viewport(), view_.theme().paper);
    });
    new Drawing(this, "main", [this](QCPPainter& painter) { paintContent(painter); });
    if (chart != nullptr)
        new Drawing(this, "legend", [this](QCPPainter& painter) { paintCachedHeader(painter); });
    // The cursors go straight onto the widget, which saves clearing and blending a second buffer at each frame.
    layer("overlay")->setMode(QCPLayer::lmLogical);
}

const Chart* Plot::shownChart() const {
    return chart_ == &notesChart() && view_.showsNotation() ? &lineChart() : chart_;
}

bool Plot::hasContent() const {
    return view_.scene() && chart_ != nullptr && shownChart()->absence(view_).isEmpty();
}

void Plot::prepare(QSize size) {
    // The window may have moved to a screen of another sharpness.
    setBufferDevicePixelRatio(devicePixelRatio());
    const QSize area = size.shrunkBy(axisRect()->margins()).expandedTo({1, 1});
    const Theme& theme = view_.theme();
    xAxis->grid()->setPen(QPen(theme.grid, 1));
    xAxis->grid()->setVisible(hasContent());
    xAxis->setRange(view_.axisAt(view_.visible().from), view_.axisAt(view_.visible().to));
    setTicks(*xAxis, hasContent() ? timeTicks(view_, area.width()) : std::vector<Tick>(), theme);
    const ValueAxis values = hasContent() ? shownChart()->valueAxis(view_, area.height()) : ValueAxis{};
    yAxis->setRange(values.low, values.high);
    setTicks(*yAxis, values.ticks, theme);
}

void Plot::redraw() {
    prepare(size());
    replot(rpQueuedRefresh);
    redrawCursors();
}

void Plot::redrawCursors() {
    QRegion cursors;
    for (const Cursor& cursor : this->cursors())
        cursors += cursor.band.toAlignedRect().adjusted(-1, 0, 1, 0);
    update(std::exchange(cursorRegion_, cursors) + cursors);
}

void Plot::resizeEvent(QResizeEvent* event) {
    prepare(event->size());
    QCustomPlot::resizeEvent(event);
    redrawCursors();
}

Frame Plot::frame() const {
    return {view_, QRectF(axisRect()->rect()), yAxis->range().lower, yAxis->range().upper};
}

void Plot::paintContent(QCPPainter& painter) const {
    if (!view_.scene())
        return;
    if (chart_ == nullptr) {
        paintRuler(painter);
        return;
    }
    painter.setClipRect(axisRect()->rect());
    if (hasContent()) {
        const bool isVector = painter.modes().testFlag(QCPPainter::pmVectorized);
        shownChart()->paint(Canvas(frame(), painter, isVector));
        if (isVector)
            coverMargins(painter);
        if (shownChart() == &lineChart())
            paintLineOpening(painter, frame());
        return;
    }
    painter.setFont(chartFont(12));
    painter.setPen(view_.theme().mutedInk);
    painter.drawText(axisRect()->rect(), Qt::AlignCenter | Qt::TextWordWrap, shownChart()->absence(view_));
}

// QCustomPlot caches only 16 labels, and with more it lays them all out again at each frame.
void Plot::paintRuler(QPainter& painter) const {
    painter.setFont(chartFont(12));
    painter.setPen(view_.theme().mutedInk);
    const QFontMetricsF font(painter.font());
    const double baseline = metrics::rulerHeight - 8;
    painter.drawText(QPointF(metrics::titleIndent, baseline),
                     view_.showsSeconds() || view_.scene()->recording->areBarsUnsure ? Text::tr("Time")
                                                                                     : Text::tr("Bar"));
    for (const Tick& tick : timeTicks(view_, axisRect()->width())) {
        // The number is centred on its bar line, and a movement's name runs on from there.
        const double x = xAxis->coordToPixel(tick.value) - font.horizontalAdvance(tick.label.section(u' ', 0, 0)) / 2;
        painter.drawText(QPointF(x, baseline), tick.label);
    }
    if (viewport().height() > metrics::rulerHeight)
        paintFormBands(painter, frame(), metrics::rulerHeight);
}

// Qt's SVG writer does not clip, so in a zoomed figure the curves would run on under the labels.
void Plot::coverMargins(QCPPainter& painter) const {
    const QRect area = axisRect()->rect();
    painter.setClipping(false);
    painter.fillRect(-area.left(), 0, 2 * area.left(), viewport().height(), view_.theme().paper);
    painter.fillRect(area.right() + 1, 0, 2 * metrics::rightMargin, viewport().height(), view_.theme().paper);
}

// Laying out its text takes as long as drawing the chart, and it stays the same while the view is panned.
void Plot::paintCachedHeader(QCPPainter& painter) {
    if (painter.modes().testFlag(QCPPainter::pmNoCaching)) {
        paintHeader(painter);
        return;
    }
    const QSize size = QSize(viewport().width(), metrics::headerHeight) * bufferDevicePixelRatio();
    const BeatRange visible = view_.visible();
    const double zoom =
        view_.showsNotation() ? view_.axisAt(visible.to) - view_.axisAt(visible.from) : visible.length();
    const std::pair key(view_.revision(), std::lround(1000 * zoom));
    if (std::exchange(headerKey_, key) != key || header_.size() != size) {
        header_ = QPixmap(size);
        header_.setDevicePixelRatio(bufferDevicePixelRatio());
        header_.fill(Qt::transparent);
        QPainter cache(&header_);
        cache.setRenderHint(QPainter::Antialiasing);
        paintHeader(cache);
    }
    painter.drawPixmap(0, 0, header_);
}

void Plot::paintHeader(QPainter& painter) const {
    const QRectF box(metrics::titleIndent, 0, axisRect()->right() - metrics::titleIndent, metrics::headerHeight);
    paintLaneHeader(painter, box, shownChart()->title(), hasContent() ? shownChart()->caption(view_) : Caption{},
                    view_.theme());
}

std::vector<Plot::Cursor> Plot::cursors() const {
    std::vector<Cursor> all;
    if (!hasContent())
        return all;
    const Frame place = frame();
    const QRectF area = place.area().adjusted(-1, 0, 1, 0);
    const auto add = [&](double left, double right, const QColor& colour) {
        if (const QRectF band = QRectF(QPointF(left, area.top()), QPointF(right, area.bottom())) & area;
            !band.isEmpty())
            all.push_back({band, colour});
    };
    const Theme& theme = view_.theme();
    if (const std::optional<BeatRange> selection = view_.selection())
        add(place.x(selection->from), place.x(selection->to), withAlpha(theme.accent, 0.13));
    if (const std::optional<double> hover = view_.hover())
        add(place.x(*hover) - 0.5, place.x(*hover) + 0.5, withAlpha(theme.mutedInk, 0.45));
    const auto addAtSeconds = [&](double seconds, const QColor& colour) {
        const double x = place.x(place.scene().timeline.beatAt(seconds));
        add(x - 1, x + 1, colour);
    };
    for (const double tap : view_.taps())
        addAtSeconds(tap, theme.warning);
    if (const std::optional<double> seconds = view_.dragged() ? view_.dragged()->seconds : place.scene().liveSeconds)
        addAtSeconds(*seconds, theme.warning);
    // At the very start it would pass for an axis.
    if (view_.playhead() > place.scene().extent.from && !place.scene().liveSeconds)
        add(place.x(view_.playhead()) - 1, place.x(view_.playhead()) + 1,
            shownChart() == &lineChart() ? withAlpha(theme.accent, 0.8) : theme.ink);
    if (const std::optional<QRectF> head =
            shownChart() == &lineChart() && view_.chosenNote() ? headOnLine(place, *view_.chosenNote()) : std::nullopt)
        all.push_back({head->adjusted(-5, -5, 5, 5), theme.accent, true});
    return all;
}

void Plot::paintEvent(QPaintEvent* /*event*/) {
    // The buffer is opaque, so the background that QCustomPlot would fill first is left out.
    QCPPainter painter(this);
    mPaintBuffers.front()->draw(&painter);
    for (const Cursor& cursor : cursors()) {
        if (!cursor.isFrame) {
            painter.fillRect(cursor.band, cursor.colour);
            continue;
        }
        painter.setPen(QPen(cursor.colour, 2));
        painter.drawRect(cursor.band.adjusted(1, 1, -1, -1));
    }
}

} // namespace agogic::widgets
