#include "core/reports/lesson_tables.h"

#include "core/base/tolerances.h"
#include "core/document/wording.h"
#include "core/reports/movement_column.h"
#include "core/reports/recording_report.h"

namespace agogic::reports {
namespace {

formats::Cells placeFields(const Timeline& timeline, BeatRange beats) {
    const Bar first = timeline.bars().barAt(beats.from);
    return {first.number, timeline.bars().barAt(std::max<double>(beats.from, beats.to - beatInset)).number, first.pass,
            timeline.secondsAt(beats.from).value(), timeline.secondsAt(beats.to).value()};
}

QJsonValue backToField(const Recording& recording, const analysis::Finding& finding) {
    const Break* gap =
        finding.kind == FindingKind::Restart ? recording.knownTimeline().breakAt(finding.beats.from) : nullptr;
    const std::optional<double> seconds = gap != nullptr ? secondsGoneBackTo(recording, *gap) : std::nullopt;
    return seconds ? QJsonValue(*seconds) : QJsonValue();
}

QJsonArray placesField(const Timeline& timeline, const QStringList& columns, const analysis::Finding& finding) {
    formats::ResultTable places{columns, {}};
    for (const BeatRange& beats : finding.allPlaces()) {
        places.rows.push_back(placeFields(timeline, beats));
        addMovement(places, timeline.bars().placeOf(beats.from).movement);
    }
    return places.toJson();
}

/// They come after the movement, which a table has only if its score has several.
void addLastColumns(formats::ResultTable& table, const QStringList& columns, const std::vector<formats::Cells>& cells) {
    table.columns += columns;
    for (std::size_t row = 0; row < table.rows.size(); ++row)
        table.rows[row] += row < cells.size() ? cells[row] : formats::Cells(columns.size());
}

} // namespace

Report reviewReport(const Recording& recording, const feedback::Review& review, bool withAll) {
    const Timeline& timeline = recording.knownTimeline();
    const QStringList place{"from_bar", "to_bar", "pass", "from", "to"};
    Report report =
        reportOn(recording, {QStringList{"kind"} + place +
                                 QStringList{"text", "rank", "size", "expected", "dismissed", "place", "back_to"},
                             {}});
    std::vector<formats::Cells> lastCells;
    std::vector<QJsonArray> places;
    for (int number = 1; const feedback::ReviewedFinding& finding : review.findings) {
        if (withAll || finding.isListed) {
            report.table.rows.push_back(
                formats::Cells{nameOf(finding.kind)} + placeFields(timeline, finding.beats) +
                formats::Cells{finding.words().english(), number, finding.size, finding.isExpected, finding.isDismissed,
                               passageText(recording, finding.beats).english(), backToField(recording, finding)});
            addMovement(report.table, timeline.bars().placeOf(finding.beats.from).movement);
            const QJsonValue advice =
                finding.adviceWords().isEmpty() ? QJsonValue() : QJsonValue(finding.adviceWords().english());
            lastCells.push_back({analysis::placesText(recording, finding).english(), advice});
            places.push_back(placesField(timeline, place, finding));
        }
        ++number;
    }
    QJsonArray findings;
    for (std::size_t row = 0; const QJsonValueRef each : report.table.toJson()) {
        QJsonObject fields = each.toObject();
        fields.insert(u"places", places[row]);
        fields.insert(u"advice", lastCells[row++].back());
        findings.push_back(fields);
    }
    QJsonArray names;
    for (const RecordingPtr& reference : review.references)
        names.push_back(reference->name);
    report.add({{"findings", findings},
                {"finding_count", static_cast<qint64>(review.findings.size())},
                {"bars_unsure", recording.areBarsUnsure},
                {"references", names},
                {"date", recording.date.isValid() ? QJsonValue(recording.date.toString(Qt::ISODate)) : QJsonValue()}});
    formats::ResultTable comments{place + QStringList{"text"}, {}};
    for (const Comment& comment : recording.lesson.comments) {
        const int movement = timeline.bars().placeOf(beatsOf(timeline, comment.seconds).from).movement;
        comments.rows.push_back(placeFields(timeline, beatsOf(timeline, comment.seconds)) << comment.text);
        report.table.rows.push_back(
            formats::Cells{"comment"} + comments.rows.back() + formats::Cells(4) +
            formats::Cells{passageText(recording, beatsOf(timeline, comment.seconds)).english(), QJsonValue()});
        addMovement(report.table, movement);
        addMovement(comments, movement);
    }
    addLastColumns(report.table, {"places", "advice"}, lastCells);
    report.fields.insert(u"comments", comments.toJson());
    return report;
}

formats::ResultTable historyTable(const feedback::TakeHistory& history) {
    static constexpr std::array trends{"gone", "less", "same", "more", "new", "untried"};
    formats::ResultTable table{{"spot", "kind", "from_bar", "to_bar", "trend", "performer", "date", "size"}, {}};
    for (int number = 1; const feedback::TroubleSpot& spot : history.spots) {
        const BarGrid& bars = history.takes[spot.firstTake]->recording->knownTimeline().bars();
        const BeatRange beats = *spot.takes[spot.firstTake].beats;
        for (std::size_t take = 0; take < spot.takes.size(); ++take) {
            const Recording& recording = *history.takes[take]->recording;
            table.rows.push_back(
                {number, nameOf(spot.kind), bars.barAt(beats.from).number, bars.barAt(beats.to - beatInset).number,
                 trends[static_cast<std::size_t>(spot.trend)], recording.name,
                 recording.date.isValid() ? QJsonValue(recording.date.toString(Qt::ISODate)) : QJsonValue(),
                 spot.takes[take].beats ? QJsonValue(spot.takes[take].size) : QJsonValue()});
            addMovement(table, bars.placeOf(beats.from).movement);
        }
        ++number;
    }
    return table;
}

formats::ResultTable measuresTable(const feedback::TakeHistory& history) {
    formats::ResultTable table{{"performer", "date", "tempo", "right_share", "stops", "bars"}, {}};
    for (std::size_t take = 0; const feedback::TakeMeasures& measures : history.measures) {
        const Recording& recording = *history.takes[take++]->recording;
        table.rows.push_back(
            {recording.name, recording.date.isValid() ? QJsonValue(recording.date.toString(Qt::ISODate)) : QJsonValue(),
             measures.tempo, measures.rightShare ? QJsonValue(*measures.rightShare) : QJsonValue(), measures.stops,
             measures.bars});
    }
    return table;
}

formats::ResultTable assignmentsTable(std::span<const feedback::Assignment> assignments) {
    static constexpr std::array outcomes{"done", "better", "not_yet", "unjudged", "partly"};
    formats::ResultTable table{{"performer", "place", "text", "outcome", "evidence"}, {}};
    for (const feedback::Assignment& each : assignments)
        table.rows.push_back({each.origin->recording->name, each.place.english(), each.text.english(),
                              outcomes[static_cast<std::size_t>(each.outcome)], each.evidence.english()});
    return table;
}

formats::ResultTable tallyTable(std::span<const listening::Tally> tallies) {
    static constexpr std::array scopes{"all", "excerpt", "listener"};
    formats::ResultTable table{{"test", "baseline", "version", "scope", "name", "worse", "similar", "better", "wrong",
                                "right", "share", "share_low", "share_high", "p"},
                               {}};
    for (const listening::Tally& tally : tallies) {
        const bool isAbx = tally.test == listening::BlindTest::Abx;
        const auto only = [](bool applies, double value) { return applies ? QJsonValue(value) : QJsonValue(); };
        table.rows.push_back({isAbx ? "abx" : "preference", tally.baseline, tally.version,
                              scopes[static_cast<std::size_t>(tally.scope)], tally.name, only(!isAbx, tally.worse),
                              only(!isAbx, tally.similar), only(!isAbx, tally.better), only(isAbx, tally.worse),
                              only(isAbx, tally.better),
                              only(tally.decided() > 0, tally.better / std::max(1.0, 1.0 * tally.decided())),
                              tally.bounds().low, tally.bounds().high, tally.p()});
    }
    return table;
}

} // namespace agogic::reports
