#include "core/reports/practice_report.h"

#include "core/feedback/practice/practice_words.h"
#include "core/reports/recording_report.h"

#include <array>

namespace agogic::reports {
namespace {

QJsonValue numberIf(bool isKnown, double value) {
    return isKnown ? QJsonValue(value) : QJsonValue();
}

QStringList barSpanColumns() {
    return {"from_bar", "to_bar", "movement", "to_movement"};
}

formats::Cells barSpanFields(const feedback::PracticeLog& practice, feedback::BarSpan bars) {
    const feedback::PractisedBar& first = practice.bars[bars.first];
    const feedback::PractisedBar& last = practice.bars[bars.last];
    return {first.number, last.number, numberIf(first.movement.number > 0, first.movement.number),
            numberIf(last.movement.number > 0, last.movement.number)};
}

formats::ResultTable attemptTable(const feedback::PracticeLog& practice) {
    static constexpr std::array starts{"first", "restart", "skip", "after_pause", "repeat"};
    const std::array<QJsonValue, 4> hands{QJsonValue(), "both", "right", "left"};
    formats::ResultTable table{QStringList{"attempt", "start", "from", "to"} + barSpanColumns() +
                                   QStringList{"hands", "tempo", "right_notes", "slips", "stops", "unsteadiness"},
                               {}};
    for (int number = 1; const feedback::Attempt& attempt : practice.attempts)
        table.rows.push_back(formats::Cells{number++, starts[static_cast<std::size_t>(attempt.start)],
                                            attempt.seconds.from.value(), attempt.seconds.to.value()} +
                             barSpanFields(practice, {attempt.firstBar, attempt.lastBar}) +
                             formats::Cells{hands[static_cast<std::size_t>(attempt.hands)], attempt.tempo,
                                            attempt.rightNotes, numberIf(practice.knowsSlips, attempt.slips),
                                            attempt.stops, attempt.unsteadiness});
    return table;
}

formats::Cells progressFields(const feedback::PracticeLog& practice, const feedback::PractisedPassage& passage) {
    static constexpr std::array trends{"better", "same", "mixed", "worse"};
    if (!passage.progress)
        return formats::Cells(5);
    const auto fieldsOf = [&](const feedback::PassageProgress::Level& level) {
        return QJsonObject{{"tempo", level.tempo},
                           {"slips", numberIf(practice.knowsSlips, level.slips)},
                           {"stops", level.stops},
                           {"unsteadiness", level.unsteadiness}};
    };
    const feedback::PassageProgress& progress = *passage.progress;
    return {trends[static_cast<std::size_t>(progress.trend())], fieldsOf(progress.early), fieldsOf(progress.late),
            static_cast<qint64>(passage.tries[progress.first].attempt + 1),
            static_cast<qint64>(passage.tries[progress.isFirstBetter ? progress.first : progress.best].attempt + 1)};
}

formats::ResultTable practisedPassageTable(const feedback::PracticeLog& practice) {
    formats::ResultTable table{barSpanColumns() + QStringList{"seconds", "attempt_count", "right_hand", "left_hand",
                                                              "slowest", "fastest", "text", "trend", "early", "late",
                                                              "first_attempt", "best_attempt"},
                               {}};
    for (const feedback::PractisedPassage& passage : practice.passages)
        table.rows.push_back(
            barSpanFields(practice, passage.bars) +
            formats::Cells{passage.seconds, static_cast<qint64>(passage.tries.size()),
                           numberIf(practice.knowsHands, passage.countWith(feedback::HandsUsed::Right)),
                           numberIf(practice.knowsHands, passage.countWith(feedback::HandsUsed::Left)),
                           numberIf(passage.slowestTempo > 0, passage.slowestTempo),
                           numberIf(passage.fastestTempo > 0, passage.fastestTempo),
                           feedback::passageStory(practice, passage).english()} +
            progressFields(practice, passage));
    return table;
}

} // namespace

Report practiceReport(const Recording& recording, const feedback::PracticeLog& practice) {
    formats::ResultTable bars{{"bar", "movement", "attempt_count", "seconds"}, {}};
    for (const feedback::PractisedBar& bar : practice.bars)
        bars.rows.push_back(
            {bar.number, numberIf(bar.movement.number > 0, bar.movement.number), bar.attemptCount, bar.seconds});
    formats::ResultTable untouched{barSpanColumns(), {}};
    for (const feedback::BarSpan& span : practice.untouched)
        untouched.rows.push_back(barSpanFields(practice, span));
    Report report = reportOn(recording, attemptTable(practice));
    report.add({{"session", practice.isSession()},
                {"played_seconds", practice.playedSeconds},
                {"attempts", report.table.toJson()},
                {"passages", practisedPassageTable(practice).toJson()},
                {"bars", bars.toJson()},
                {"untouched", untouched.toJson()}});
    return report;
}

} // namespace agogic::reports
