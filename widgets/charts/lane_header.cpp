#include "widgets/charts/lane_header.h"

#include <QFontMetricsF>

namespace agogic::widgets {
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

/// Gives where it ends.
double write(QPainter& painter, const QRectF& box, double x, const QString& text, const QColor& colour) {
    painter.setPen(colour);
    painter.drawText(QPointF(x, box.center().y() + 4.5), text);
    return x + QFontMetricsF(painter.font()).horizontalAdvance(text);
}

void paintLegend(QPainter& painter, const QRectF& box, double x, const std::vector<LegendEntry>& legend,
                 const Theme& theme) {
    for (const LegendEntry& entry : legend) {
        x += entryGap;
        if (!entry.prefix.isEmpty())
            x = write(painter, box, x, entry.prefix, theme.mutedInk) + sampleGap;
        painter.save();
        entry.draw(painter, QRectF(x, box.center().y() - sampleHeight / 2, entry.width, sampleHeight));
        painter.restore();
        x = write(painter, box, x + entry.width + sampleGap, entry.label, theme.mutedInk);
    }
}

} // namespace

void paintLaneHeader(QPainter& painter, const QRectF& box, const QString& title, Caption caption, const Theme& theme) {
    painter.setFont(chartFont(13, true));
    const double captionLeft =
        std::max(box.left() + titleColumn, write(painter, box, box.left(), title, theme.ink) + entryGap);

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
    const double x = box.right() - width;
    write(painter, box, captionLeft, metrics.elidedText(caption.text, Qt::ElideRight, x - captionLeft + 1),
          theme.mutedInk);
    paintLegend(painter, box, x, caption.legend, theme);
}

bool fitsLaneHeader(double width, const QString& title, const Caption& caption) {
    const QFontMetricsF metrics(chartFont(12));
    return std::max(titleColumn, QFontMetricsF(chartFont(13, true)).horizontalAdvance(title) + entryGap) +
               metrics.horizontalAdvance(caption.text) + legendWidth(caption.legend, metrics) <=
           width;
}

void paintInsetLegend(QPainter& painter, const QRectF& area, const std::vector<LegendEntry>& legend,
                      const Theme& theme) {
    constexpr double height = 16;
    painter.setFont(chartFont(12));
    const double width = legendWidth(legend, QFontMetricsF(painter.font()));
    const QRectF box(area.right() - width, area.top(), width, height);
    painter.fillRect(box, theme.paper);
    paintLegend(painter, box, box.left() - 1, legend, theme);
}

} // namespace agogic::widgets
