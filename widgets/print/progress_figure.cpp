#include "widgets/print/progress_figure.h"

#include "core/feedback/lessons/progress_words.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>

namespace agogic::widgets {
namespace {

struct WeeklySeries {
    QString title;
    /// The range that the height stands for at least, so that a slight change looks slight.
    double leastRange = 1;
    /// The number of the take, and its value.
    QPolygonF points;
    QStringList labels;
};

void paintWeeklySeries(QPainter& painter, const QRectF& area, const WeeklySeries& series, const QStringList& days,
                       const Theme& theme) {
    constexpr double labelWidth = 34;
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.panel);
    painter.drawRoundedRect(area, 6, 6);
    painter.setFont(chartFont(12, true));
    painter.setPen(theme.ink);
    const QRectF titleBox = area.adjusted(9, 6, -4, 0);
    painter.drawText(titleBox,
                     QFontMetricsF(painter.font()).elidedText(series.title, Qt::ElideRight, titleBox.width()));

    const QRectF plot = area.adjusted(24, 45, -24, -27);
    const QRectF range = series.points.boundingRect();
    const double step = plot.width() / std::max(1.0, static_cast<double>(days.size()) - 1);
    QPolygonF curve;
    for (const QPointF point : series.points)
        curve << QPointF(plot.left() + step * point.x(),
                         plot.center().y() - plot.height() * (point.y() - range.center().y()) /
                                                 std::max(range.height(), series.leastRange));
    painter.setPen(QPen(theme.accent, 1.6));
    painter.drawPolyline(curve);
    painter.setFont(chartFont(11));
    for (qsizetype index = 0; index < curve.size(); ++index) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.accent);
        painter.drawEllipse(curve[index], 2.8, 2.8);
        if (step < labelWidth && index > 0 && index + 1 < curve.size())
            continue;
        // A steep curve would run through its label.
        QRectF label(0, 0, QFontMetricsF(painter.font()).horizontalAdvance(series.labels[index]) + 4, 13);
        label.moveCenter(curve[index] - QPointF(0, 12));
        painter.fillRect(label, theme.panel);
        painter.setPen(theme.ink);
        painter.drawText(label, Qt::AlignCenter, series.labels[index]);
    }

    constexpr double dayWidth = 48;
    painter.setFont(chartFont(10));
    painter.setPen(theme.mutedInk);
    for (qsizetype take = 0; take < days.size(); ++take) {
        if (step >= dayWidth || take == 0 || take + 1 == days.size())
            painter.drawText(
                QRectF(plot.left() + step * static_cast<double>(take) - dayWidth, area.bottom() - 19, 2 * dayWidth, 15),
                Qt::AlignCenter, days[take]);
    }
}

} // namespace

void paintProgressFigure(QPainter& painter, const QRectF& area, const feedback::TakeHistory& history,
                         const Theme& theme) {
    constexpr double gap = 8;
    if (history.measures.empty())
        return;
    const QList<QStringList> rows = feedback::measureRows(history);
    std::vector<WeeklySeries> all{
        {rows[0][1], 0.2 * history.measures.front().tempo}, {rows[0][2], 0.1}, {rows[0][3], 3}};
    for (qsizetype take = 0; const feedback::TakeMeasures& measures : history.measures) {
        for (qsizetype column = 1;
             const std::optional<double> value :
             {std::optional(measures.tempo), measures.rightShare, std::optional<double>(measures.stops)}) {
            WeeklySeries& series = all[static_cast<std::size_t>(column - 1)];
            if (value) {
                series.points << QPointF(static_cast<double>(take), *value);
                series.labels << rows[take + 1][column];
            }
            ++column;
        }
        ++take;
    }
    std::erase_if(all, [](const WeeklySeries& series) { return series.points.isEmpty(); });
    QStringList days;
    for (const analysis::AnalysisPtr& take : history.takes)
        days << feedback::shortDateText(take->recording->date);
    QRectF box = area;
    box.setWidth((area.width() + gap) / static_cast<double>(all.size()) - gap);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const WeeklySeries& series : all) {
        paintWeeklySeries(painter, box, series, days, theme);
        box.translate(box.width() + gap, 0);
    }
    painter.restore();
}

} // namespace agogic::widgets
