#include "widgets/charts/keys.h"

#include <QFontMetricsF>
#include <QTextLayout>

namespace agogic::widgets {
namespace {

constexpr double keySampleGap = 5;
constexpr double keyLineHeight = 17;

QStringList wrappedLines(const QString& text, const QFont& font, double width) {
    QStringList lines;
    for (const QString& paragraph : text.split(u'\n', Qt::SkipEmptyParts)) {
        QTextLayout layout(paragraph, font);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(std::max(width, 20.0));
            lines << paragraph.mid(line.textStart(), line.textLength()).trimmed();
        }
    }
    return lines;
}

double sampleLeftOf(const LegendEntry& entry, const QFontMetricsF& font) {
    return entry.prefix.isEmpty() ? 0 : font.horizontalAdvance(entry.prefix) + keySampleGap;
}

void paintSample(QPainter& painter, QPointF corner, const LegendEntry& entry, const Theme& theme) {
    paintParagraph(&painter, corner + QPointF(0, 1.5), HUGE_VAL, entry.prefix, theme.mutedInk);
    painter.save();
    entry.draw(painter, QRectF(corner + QPointF(sampleLeftOf(entry, QFontMetricsF(chartFont(11))), 3.5),
                               QSizeF(entry.width, 10)));
    painter.restore();
}

} // namespace

double paintParagraph(QPainter* painter, QPointF corner, double width, const QString& text, const QColor& colour,
                      const QFont& font) {
    const double lineHeight = font.pixelSize() + 3;
    const bool isOneLine =
        !text.isEmpty() && !text.contains(u'\n') && QFontMetricsF(font).horizontalAdvance(text) <= width;
    const QStringList lines = isOneLine ? QStringList{text} : wrappedLines(text, font, width);
    for (qsizetype line = 0; line < lines.size() && painter != nullptr; ++line) {
        painter->setFont(font);
        painter->setPen(colour);
        painter->drawText(corner + QPointF(0, lineHeight * static_cast<double>(line) + font.pixelSize()), lines[line]);
    }
    return lineHeight * static_cast<double>(lines.size());
}

double paintKeys(QPainter* painter, std::span<const Caption> keys, double width, const Theme& theme) {
    constexpr double entryGap = 13;
    const QFontMetricsF font(chartFont(11));
    double top = 0;
    for (const Caption& key : keys) {
        std::vector<LegendEntry> entries = key.legend;
        if (!key.text.isEmpty())
            entries.insert(entries.begin(), {key.text, {}, 0});
        double x = 0;
        double lineHeight = 0;
        for (const LegendEntry& entry : entries) {
            const double indent = entry.draw ? sampleLeftOf(entry, font) + entry.width + keySampleGap : 0;
            const double room = indent + font.horizontalAdvance(entry.label);
            if (x > 0 && x + room > width) {
                x = 0;
                top += lineHeight;
            }
            const double textHeight = paintParagraph(painter, {x + indent, top + 1.5}, width - indent, entry.label,
                                                     entry.draw ? theme.mutedInk : theme.ink);
            lineHeight = std::max(keyLineHeight, textHeight + 3);
            if (painter != nullptr && entry.draw)
                paintSample(*painter, {x, top}, entry, theme);
            x += room + entryGap;
        }
        top += lineHeight;
    }
    return top;
}

} // namespace agogic::widgets
