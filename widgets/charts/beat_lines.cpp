#include "widgets/charts/beat_lines.h"

#include "core/base/tolerances.h"
#include "core/document/wording.h"
#include "widgets/charts/marking_strip.h"

namespace agogic::widgets {
namespace {

void drawHandle(QPainter& painter, QPointF top, const QColor& colour) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(std::array{top + QPointF(-4.5, 0), top + QPointF(4.5, 0), top + QPointF(0, 8)}.data(), 3);
}

QColor lineColour(const Theme& theme, double beatInBar) {
    if (beatInBar == 1)
        return theme.accent;
    return mix(theme.paper, theme.accent, std::abs(beatInBar - std::round(beatInBar)) < placeTolerance ? 0.5 : 0.22);
}

bool isPinned(const Scene& scene, double seconds) {
    const auto next = std::ranges::lower_bound(scene.pinnedSeconds, seconds - timeTolerance);
    return next != scene.pinnedSeconds.end() && *next < seconds + timeTolerance;
}

double lineHeight(const Canvas& canvas) {
    return canvas.area().height() - (canvas.scene().markings.empty() ? 0 : markingStripPixels);
}

/// Dotted, so that a bar line with no point of its own still shows.
void paintBars(const Canvas& canvas) {
    const BarGrid& bars = canvas.scene().timeline.bars();
    QPainter& painter = canvas.painter();
    painter.setFont(chartFont(11, true));
    painter.setPen(QPen(canvas.theme().accent, 1, Qt::DotLine));
    double labelledTo = canvas.area().left() - 1;
    for (int index = bars.indexAt(canvas.view().visible().from); index <= bars.indexAt(canvas.view().visible().to);
         ++index) {
        const QPointF top(std::floor(canvas.x(bars.startOf(index))) + 0.5, canvas.area().top());
        if (top.x() <= labelledTo)
            continue;
        const QString label = barNumberLabel(bars.bar(index));
        painter.drawLine(top, top + QPointF(0, lineHeight(canvas) - 1));
        painter.drawText(top + QPointF(3, handlePixels + 5), label);
        labelledTo = top.x() + QFontMetricsF(painter.font()).horizontalAdvance(label) + 10;
    }
}

} // namespace

void paintBeatLines(const Canvas& canvas) {
    const Timeline& timeline = canvas.scene().timeline;
    QPainter& painter = canvas.painter();
    const auto [first, end] = canvas.inSight(timeline.beats());
    const double spacing = canvas.area().width() / static_cast<double>(end - first);
    paintBars(canvas);
    for (std::size_t onset = first; onset < end; ++onset) {
        const double beat = timeline.beats()[onset];
        const double beatInBar = timeline.bars().placeOf(beat).beat;
        const QPointF top(std::floor(canvas.x(beat)) + 0.5, canvas.area().top());
        const bool isPin = isPinned(canvas.scene(), timeline.seconds()[onset]);
        if (spacing < 4 && beatInBar != 1 && !isPin)
            continue;
        const QColor colour = isPin ? canvas.theme().warning : lineColour(canvas.theme(), beatInBar);
        painter.fillRect(QRectF(top.x() - 0.5, top.y(), 1, lineHeight(canvas)), colour);
        if (spacing >= 10 || isPin)
            drawHandle(painter, top, colour);
    }
}

std::vector<LegendEntry> beatLineLegend(const Theme& theme) {
    const auto entry = [](const QString& label, const QColor& colour) {
        return LegendEntry{label,
                           [colour](QPainter& painter, const QRectF& box) {
                               drawHandle(painter, {box.center().x(), box.top() + 1}, colour);
                           },
                           10};
    };
    return {entry(Text::tr("bar"), lineColour(theme, 1)), entry(Text::tr("beat"), lineColour(theme, 2)),
            entry(Text::tr("pinned"), theme.warning)};
}

std::optional<std::size_t> beatLineAt(const Frame& frame, double x) {
    constexpr double reachPixels = 6;
    const Timeline& timeline = frame.scene().timeline;
    const std::size_t onset = onsetNearest(timeline, timeline.secondsAt(frame.beatAt(x)));
    return std::abs(frame.x(timeline.beats()[onset]) - x) <= reachPixels ? std::optional(onset) : std::nullopt;
}

} // namespace agogic::widgets
