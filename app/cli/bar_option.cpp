#include "app/cli/bar_option.h"

#include <QRegularExpression>

namespace agogic::app {

std::optional<BarNumbers> parseBars(const QString& text) {
    static const QRegularExpression form(QStringLiteral(R"(^(\d{1,6})(?:-(\d{1,6}))?$)"));
    const QRegularExpressionMatch match = form.match(text);
    const BarNumbers bars{match.captured(1).toInt(), match.captured(match.hasCaptured(2) ? 2 : 1).toInt()};
    return match.hasMatch() && bars.last >= bars.first ? std::optional(bars) : std::nullopt;
}

std::vector<int> indicesOfBars(const Recording& recording, BarNumbers bars) {
    std::vector<int> found = bars.indicesIn(recording.knownTimeline());
    if (found.empty())
        throw recording.error(Text::tr("it has no bar %1.").arg(bars.first));
    return found;
}

TimeRange secondsOfBars(const Recording& recording, BarNumbers bars) {
    std::ignore = indicesOfBars(recording, bars);
    return secondsOf(recording.knownTimeline(), *bars.beatsIn(recording.knownTimeline()));
}

} // namespace agogic::app
