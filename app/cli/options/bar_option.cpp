#include "app/cli/options/bar_option.h"

#include "app/options/console.h"
#include "core/document/wording.h"

#include <QRegularExpression>

#include <map>

namespace agogic::app {
namespace {

std::vector<Movement> playedMovements(const Timeline& timeline) {
    std::vector<Movement> movements;
    for (const Timeline::PlayedMovement& played : timeline.movements())
        movements.push_back(played.movement);
    return movements;
}

} // namespace

std::optional<BarNumbers> parseBars(const QString& text) {
    static const QRegularExpression form(QStringLiteral(R"(^(?:([1-9]\d{0,4})/)?(\d{1,6})(?:-(\d{1,6}))?$)"));
    const QRegularExpressionMatch match = form.match(text);
    const BarNumbers bars{match.captured(2).toInt(), match.captured(match.hasCaptured(3) ? 3 : 2).toInt(),
                          match.captured(1).toInt()};
    return match.hasMatch() && bars.last >= bars.first ? std::optional(bars) : std::nullopt;
}

std::vector<int> indicesOfBars(const Recording& recording, BarNumbers bars) {
    std::vector<int> found = bars.indicesIn(recording.knownTimeline());
    if (found.empty())
        throw recording.error(Text::tr("it has no bar %1.")
                                  .arg(bars.movement == 0
                                           ? QString::number(bars.first)
                                           : QStringLiteral("%1/%2").arg(bars.movement).arg(bars.first)));
    // Where the numbers run on from one movement into the next, a range may do so too.
    std::map<int, Movement> movementOfBar;
    for (const int index : found) {
        const Bar bar = recording.knownTimeline().bars().bar(index);
        if (const Movement& other = movementOfBar.try_emplace(bar.number, bar.movement).first->second;
            other != bar.movement) {
            const QString cause =
                Text::tr(
                    "several movements have a bar %1. Put the movement's number first, as in %2/%1. It has these: %3.")
                    .arg(QString::number(bar.number), QString::number(bar.movement.number),
                         movementsText(playedMovements(recording.knownTimeline())));
            print(stderr, "agogic-cli: " + recording.error(cause).message() + u'\n');
            break;
        }
    }
    return found;
}

TimeRange secondsOfBars(const Recording& recording, BarNumbers bars) {
    std::ignore = indicesOfBars(recording, bars);
    return secondsOf(recording.knownTimeline(), *bars.beatsIn(recording.knownTimeline()));
}

} // namespace agogic::app
