#include "widgets/charts/waveform.h"

namespace agogic::widgets {
QColor waveformColour(const Theme& theme) {
    return mix(theme.paper, theme.ink, theme.isDark ? 0.32 : 0.2);
}

void paintWaveform(const Canvas& canvas, const QRectF& band) {
    const Scene& scene = canvas.scene();
    const Envelope& peaks = scene.recording->sound->peaks;
    const double step = canvas.isVector() ? 0.5 : 1 / canvas.painter().deviceTransform().m11();
    const auto columns = static_cast<int>(band.width() / step);
    const auto secondsAt = [&](int column) {
        return scene.timeline.secondsAt(canvas.beatAt(band.left() + column * step));
    };
    QPolygonF upper;
    for (int column = 0; column < columns; ++column) {
        const std::span<const float> within = peaks.between(secondsAt(column), secondsAt(column + 1));
        if (within.empty())
            continue;
        const double share = std::min(std::ranges::max(within) / scene.fullScale, 1.0);
        upper << QPointF(band.left() + column * step, band.center().y() - share * band.height() / 2);
    }
    const auto mirrored = [&](QPointF point) { return QPointF(point.x(), 2 * band.center().y() - point.y()); };
    if (canvas.isVector()) {
        QPolygonF outline = upper;
        std::transform(upper.rbegin(), upper.rend(), std::back_inserter(outline), mirrored);
        canvas.painter().setPen(Qt::NoPen);
        canvas.painter().setBrush(waveformColour(canvas.theme()));
        canvas.painter().drawPolygon(outline);
        canvas.painter().setBrush(Qt::NoBrush);
        return;
    }
    RectangleBatch batch(canvas);
    const QRgb colour = waveformColour(canvas.theme()).rgb();
    for (const QPointF top : upper)
        batch.add({top, mirrored(top) + QPointF(step, 0)}, colour);
}

} // namespace agogic::widgets
