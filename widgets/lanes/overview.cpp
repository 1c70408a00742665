#include "widgets/lanes/overview.h"

#include "widgets/metrics.h"

#include <QMouseEvent>

namespace agogic::widgets {

Overview::Overview(ViewState& view, QWidget* parent) : QWidget(parent), view_(view) {
    setFixedHeight(38);
    setAccessibleName(tr("Overview"));
    setToolTip(tr("The whole piece. Ctrl+wheel zooms, dragging here scrolls, and 0 shows it all."));
    connect(&view, &ViewState::pictureChanged, this, qOverload<>(&QWidget::update));
}

QRectF Overview::track() const {
    return QRectF(rect()).adjusted(metrics::leftMargin + 0.5, 4.5, -metrics::rightMargin - 0.5, -8.5);
}

double Overview::xOf(double beat) const {
    const double first = view_.axisAt(view_.scene()->extent.from);
    return track().left() +
           track().width() *
               std::clamp(view_.axisAt(beat) - first, 0.0, view_.axisAt(view_.scene()->extent.to) - first) /
               (view_.axisAt(view_.scene()->extent.to) - first);
}

QRectF Overview::handle() const {
    return {QPointF(xOf(view_.visible().from), track().top()), QPointF(xOf(view_.visible().to), track().bottom())};
}

void Overview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Theme& theme = view_.theme();
    painter.fillRect(rect(), theme.paper);
    if (!view_.scene())
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF box = track();
    painter.setPen(theme.border);
    painter.drawRoundedRect(box, 4, 4);
    const bool isZoomed = handle().width() < box.width() - 1;
    painter.setPen(isZoomed ? theme.accent : theme.border);
    painter.setBrush(isZoomed ? mix(theme.paper, theme.accent, 0.12) : theme.panel);
    painter.drawRoundedRect(handle(), 4, 4);

    if (!view_.scene()->analysis)
        return;
    const std::vector<analysis::TempoEvent>& events = view_.scene()->analysis->tempo.steps;
    const auto [slowest, fastest] = std::ranges::minmax(events, {}, &analysis::TempoEvent::smoothed);
    const double middle = (slowest.smoothed + fastest.smoothed) / 2;
    const double range = std::max(fastest.smoothed - slowest.smoothed, 0.2 * middle);
    QPolygonF curve;
    for (const analysis::TempoEvent& event : events)
        curve.push_back(
            {xOf(event.beats.from), box.center().y() - (box.height() - 8) * (event.smoothed - middle) / range});
    Canvas(Frame(view_, box, 0, 1), painter, false).line(curve, QPen(theme.faintInk, 1));
}

void Overview::mousePressEvent(QMouseEvent* event) {
    if (!view_.scene())
        return;
    const double fromLeft = event->position().x() - handle().left();
    grip_ = fromLeft >= 0 && fromLeft <= handle().width() ? fromLeft : handle().width() / 2;
    mouseMoveEvent(event);
}

void Overview::mouseMoveEvent(QMouseEvent* event) {
    if (view_.scene())
        view_.pan((event->position().x() - grip_ - handle().left()) / handle().width());
}

} // namespace agogic::widgets
