#include "core/reports/following_report.h"

namespace agogic::reports {

Report followingReport(const Recording& recording, const Notation& notation,
                       std::span<const align::FollowedNote> notes) {
    const QJsonValue none;
    Report report = reportOn(recording, {{"time", "pitch", "position", "bar", "tempo", "jumped", "wrong"}, {}});
    for (const align::FollowedNote& note : notes)
        report.table.rows.push_back({note.seconds, note.pitch, note.place ? note.place->writtenPlace : none,
                                     note.place ? notation[note.place->measure].number : none,
                                     note.tempo ? *note.tempo : none, note.move == align::FollowedNote::Move::Jumped,
                                     note.isWrong});
    report.lists.emplace("steps", formats::jsonText(report.table));
    return report;
}

} // namespace agogic::reports
