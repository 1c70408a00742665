#include "widgets/lane_header.h"

#include <QFontMetricsF>

namespace agogic {
namespace {

constexpr double sampleGap = 5;
constexpr double entryGap = 14;
constexpr double sampleHeight = 10;
constexpr double titleColumn = 90;

double legendWidth(const std::vector<LegendEntry>& legend, const QFontMetricsF& metrics) {
    double width = 0;
    for (const LegendEntry& entry : legend) {
        const double prefix = entry.prefix.isEmpty() ? 0 : metrics.horizontalAdvance(entry.prefix) + sampleGap;
        width += entryGap + prefix + entry.width + sampleGap + metrics.horizontalAdvance(entry.label);
    }
    return width;
}

} // namespace

void paintLaneHeader(QPainter& painter, const QRectF& box, const QString& title, Caption caption, const Theme& theme) {
    const double baseline = box.center().y() + 4.5;
    const auto write = [&](double x, const QString& text, const QColor& colour) {
        painter.setPen(colour);
        painter.drawText(QPointF(x, baseline), text);
        return x + QFontMetricsF(painter.font()).horizontalAdvance(text);
    };
    painter.setFont(chartFont(13, true));
    const double captionLeft = std::max(box.left() + titleColumn, write(box.left(), title, theme.ink) + entryGap);

    painter.setFont(chartFont(12));
    const QFontMetricsF metrics(painter.font());
    const double room = box.right() - captionLeft;
    const double legendRoom = room - std::min(metrics.horizontalAdvance(caption.text), room / 3);
    double width = legendWidth(caption.legend, metrics);
    for (int widest = static_cast<int>(legendRoom / 2); widest > 30 && width > legendRoom; widest = widest * 4 / 5) {
        for (LegendEntry& entry : caption.legend)
            entry.label = metrics.elidedText(entry.label, Qt::ElideMiddle, widest);
        width = legendWidth(caption.legend, metrics);
    }
    double x = box.right() - width;
    write(captionLeft, metrics.elidedText(caption.text, Qt::ElideRight, x - captionLeft + 1), theme.mutedInk);

    for (const LegendEntry& entry : caption.legend) {
        x += entryGap;
        if (!entry.prefix.isEmpty())
            x = write(x, entry.prefix, theme.mutedInk) + sampleGap;
        painter.save();
        entry.draw(painter, QRectF(x, box.center().y() - sampleHeight / 2, entry.width, sampleHeight));
        painter.restore();
        x = write(x + entry.width + sampleGap, entry.label, theme.mutedInk);
    }
}

} // namespace agogic
