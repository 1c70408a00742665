#include "app/cli/summaries.h"

#include "core/document/wording.h"
#include "core/formats/text/cell_values.h"

#include <cmath>

namespace agogic::app {

QString overviewLine(const Timeline& timeline) {
    return Text::tr("  %1 in %2: %3 onsets in %4, usually at %5 beats a minute\n")
        .arg(barsText(timeline.bars(), {timeline.span().from, timeline.span().to + 0.01}),
             formats::meterText(timeline.openingBar().meter))
        .arg(timeline.size())
        .arg(clockText(timeline.seconds().back() - timeline.seconds().front()))
        .arg(std::lround(timeline.usualTempo()));
}

QString findingLine(const Timeline& timeline, BeatRange beats, const QString& text) {
    return QStringLiteral("    %1 %2\n").arg(barsText(timeline.bars(), beats), -17).arg(text);
}

QString findingLine(const Recording& recording, BeatRange beats, const QString& text) {
    return QStringLiteral("    %1 %2\n").arg(passageText(recording, beats).shown(), -17).arg(text);
}

QString tableLines(const QList<QStringList>& rows) {
    QStringList lines(rows.size());
    for (qsizetype column = 0; column < rows.front().size(); ++column) {
        qsizetype width = 0;
        for (const QStringList& row : rows)
            width = std::max(width, row[column].size());
        for (qsizetype row = 0; row < rows.size(); ++row)
            lines[row] +=
                "  " + (column == 0 ? rows[row][column].leftJustified(width) : rows[row][column].rightJustified(width));
    }
    return lines.join(u'\n') + u'\n';
}

} // namespace agogic::app
