#include "widgets/print/progress_report.h"

#include "core/feedback/lessons/progress_words.h"
#include "widgets/print/progress_figure.h"

#include <QFontMetricsF>
#include <QPainter>

#include <array>

namespace agogic::widgets {
namespace {

QColor trendColour(feedback::TroubleSpot::Trend trend, const Theme& theme) {
    using enum feedback::Assignment::Outcome;
    // In the order of the trends.
    static constexpr std::array likeOutcomes{Done, Better, Unjudged, NotYet, NotYet, Unjudged};
    return outcomeColour(likeOutcomes[static_cast<std::size_t>(trend)], theme);
}

void writeSpots(PageFlow& flow, const feedback::TakeHistory& history) {
    constexpr double leastHeight = 54;
    constexpr double indent = 24;
    const Theme theme = Theme::light();
    const std::vector<feedback::TroubleSpot> spots = feedback::mainSpots(history);
    if (!spots.empty())
        flow.writeHeading(Text::tr("Trouble spots"), leastHeight);
    for (const feedback::TroubleSpot& spot : spots) {
        flow.makeRoom(leastHeight);
        flow.write(feedback::spotTitle(history, spot), chartFont(12, true), theme.ink);
        flow.write(Text::tr("%1: %2").arg(feedback::trendText(spot.trend).shown(), feedback::spotCourse(spot)),
                   chartFont(12), trendColour(spot.trend, theme), indent);
        if (!spot.text.isEmpty())
            flow.write(feedback::spotNote(history, spot), chartFont(12), theme.mutedInk, indent);
        flow.advance(7);
    }
}

void writeMeasureRows(PageFlow& flow, const QList<QStringList>& rows) {
    constexpr double rowHeight = 18;
    constexpr double columnWidth = 110;
    const Theme theme = Theme::light();
    for (const QStringList& row : rows) {
        flow.makeRoom(rowHeight);
        const bool isHeading = &row == &rows.front();
        QPainter& painter = flow.painter();
        painter.setFont(chartFont(11));
        painter.setPen(isHeading ? theme.mutedInk : theme.ink);
        QRectF cell(0, 0, flow.width() - columnWidth * static_cast<double>(row.size() - 1), rowHeight);
        for (const QString& text : row) {
            painter.drawText(cell,
                             static_cast<int>((cell.left() > 0 ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter),
                             QFontMetricsF(painter.font()).elidedText(text, Qt::ElideMiddle, cell.width()));
            cell = {cell.right(), 0, columnWidth, rowHeight};
        }
        painter.setPen(QPen(theme.border, 0.5));
        painter.drawLine(QLineF(0, rowHeight, flow.width(), rowHeight));
        flow.advance(rowHeight);
    }
}

} // namespace

std::optional<feedback::TakeHistory> historyUpTo(const Scene& scene) {
    std::vector<analysis::AnalysisPtr> takes = scene.earlierTakes;
    takes.push_back(scene.analysis);
    feedback::TakeHistory history = feedback::historyOf(std::move(takes));
    return history.takes.size() > 1 ? std::optional(std::move(history)) : std::nullopt;
}

QColor outcomeColour(feedback::Assignment::Outcome outcome, const Theme& theme) {
    using enum feedback::Assignment::Outcome;
    if (outcome == Done)
        return theme.isDark ? 0x5FCF8B : 0x1B7F45;
    if (outcome == Better || outcome == Partly)
        return theme.accent;
    return outcome == NotYet ? theme.warning : theme.mutedInk;
}

void writeAssignments(PageFlow& flow, std::span<const feedback::Assignment> assignments) {
    constexpr double leastHeight = 54;
    constexpr double indent = 24;
    const Theme theme = Theme::light();
    flow.writeHeading(feedback::assignmentsHeading(assignments), leastHeight);
    for (const feedback::Assignment& each : assignments) {
        flow.makeRoom(leastHeight);
        flow.write(feedback::outcomeText(each.outcome).shown(), chartFont(12, true),
                   outcomeColour(each.outcome, theme));
        flow.write(Text::tr("%1: %2").arg(each.place.shown(), each.text.shown()), chartFont(12), theme.ink, indent);
        flow.write(each.evidence.shown(), chartFont(12), theme.mutedInk, indent);
        flow.advance(7);
    }
    flow.write(feedback::assignmentsCaveat(), chartFont(10), theme.mutedInk);
}

void writeProgress(PageFlow& flow, const feedback::TakeHistory& history) {
    constexpr double gap = 8;
    const Theme theme = Theme::light();
    flow.makeRoom(progressFigureHeight);
    paintProgressFigure(flow.painter(), {0, 0, flow.width(), progressFigureHeight}, history, theme);
    flow.advance(progressFigureHeight + gap);
    writeMeasureRows(flow, feedback::measureRows(history));
    writeSpots(flow, history);
}

void savePrintedSummary(const QString& path, const QString& title, std::span<const feedback::TakeHistory> pieces,
                        Paper paper) {
    const Theme theme = Theme::light();
    savePdf(path, title, paper, [&](const PageTurner& turnPage) {
        PageFlow flow(turnPage, paper, title);
        flow.write(title, chartFont(22, true), theme.ink);
        for (const feedback::TakeHistory& history : pieces) {
            flow.writeHeading(feedback::pieceTitle(history), progressFigureHeight);
            for (const QString& sentence : feedback::termSummary(history))
                flow.write(sentence, chartFont(13), theme.ink);
            flow.advance(10);
            writeProgress(flow, history);
        }
    });
}

} // namespace agogic::widgets
