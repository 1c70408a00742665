#include "widgets/charts/shading.h"

#include "core/document/wording.h"

namespace agogic::widgets {
namespace {

QRectF bandOf(const Frame& frame, BeatRange beats) {
    constexpr double leastWidth = 4;
    const double left = frame.x(beats.from);
    const QRectF band(left, frame.area().top(), std::max(frame.x(beats.to) - left, leastWidth), frame.area().height());
    return band.intersected(frame.area().adjusted(-2, 0, 2, 0));
}

} // namespace

QColor unsureColour(const Theme& theme) {
    return theme.toned(theme.isDark ? 0x4A3B1C : 0xFCE9B8);
}

void shadeUnsure(const Canvas& canvas) {
    for (const BeatRange& range : canvas.scene().unsure) {
        if (canvas.shows(range))
            canvas.painter().fillRect(bandOf(canvas, range), unsureColour(canvas.theme()));
    }
}

void shadeBreaks(const Canvas& canvas) {
    QPainter& painter = canvas.painter();
    for (const Break& gap : canvas.scene().timeline.breaks()) {
        if (!canvas.shows(gap.beats))
            continue;
        const QRectF band = bandOf(canvas, gap.beats);
        painter.fillRect(band, canvas.theme().panel);
        painter.setPen(QPen(canvas.theme().mutedInk, 1, Qt::DashLine));
        const double right = std::round(band.right()) - 0.5;
        painter.drawLine(QLineF(right, band.top(), right, band.bottom()));
    }
}

void labelBreaks(const Canvas& canvas) {
    QPainter& painter = canvas.painter();
    painter.setFont(chartFont(11));
    const QFontMetricsF metrics(painter.font());
    double taken = canvas.area().left();
    for (const Break& gap : canvas.scene().timeline.breaks()) {
        // The ruler names each movement.
        if (!canvas.shows(gap.beats) || canvas.scene().timeline.partsMovements(gap))
            continue;
        const QString text = breakText(*canvas.scene().recording, gap).shown();
        QRectF box(0, canvas.area().top(), metrics.horizontalAdvance(text) + 8, metrics.height() + 2);
        box.moveLeft(std::min(bandOf(canvas, gap.beats).right() + 1, canvas.area().right() - box.width()));
        if (box.left() < taken)
            continue;
        taken = box.right();
        painter.fillRect(box, canvas.theme().panel);
        painter.setPen(canvas.theme().ink);
        painter.drawText(box, Qt::AlignCenter, text);
    }
}

QString shadingText(const Scene& scene, double beat) {
    if (const Break* gap = scene.timeline.breakAt(beat))
        return breakText(*scene.recording, *gap).shown();
    const bool isUnsure = std::ranges::any_of(scene.unsure, [&](BeatRange range) { return range.contains(beat); });
    if (!isUnsure)
        return {};
    return scene.recording->sound ? Text::tr("Little that is heard here fits the score, so the alignment is unsure.")
                                  : Text::tr("Many notes here differ from the score, so the alignment is unsure.");
}

} // namespace agogic::widgets
