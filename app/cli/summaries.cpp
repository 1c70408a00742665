#include "app/cli/summaries.h"

#include "core/document/wording.h"
#include "core/formats/text/cell_values.h"

#include <cmath>

namespace agogic::app {

namespace {

/// From the earliest bar on the page to the latest. A take that goes back need not begin or end with those.
BeatRange reachOf(const Timeline& timeline) {
    const auto [first, last] =
        std::ranges::minmax(timeline.beats(), {}, [&](double beat) { return timeline.positionAt(beat).value(); });
    return {first, last + 0.01};
}

} // namespace

QString overviewLine(const Timeline& timeline) {
    return Text::tr("  %1 in %2: %3 onsets in %4, usually at %5 beats a minute\n")
        .arg(barsText(timeline.bars(), reachOf(timeline)), formats::meterText(timeline.openingBar().meter))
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
