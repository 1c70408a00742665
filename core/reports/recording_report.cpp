#include "core/reports/recording_report.h"

#include "core/base/interpolation.h"
#include "core/base/tolerances.h"
#include "core/document/wording.h"
#include "core/formats/text/cell_values.h"
#include "core/reports/movement_column.h"

namespace agogic::reports {
namespace {

QJsonArray breaksJson(const Timeline& timeline) {
    formats::ResultTable table{{"kind", "from", "to", "from_bar", "to_bar"}, {}};
    for (const auto& [kind, beats] : timeline.breaks()) {
        if (timeline.partsMovements({kind, beats}))
            continue;
        const BarBeat from = timeline.bars().placeOf(beats.from);
        const BarBeat to = timeline.bars().placeOf(beats.to);
        table.rows.push_back({formats::breakName(kind), timeline.secondsAt(beats.from).value(),
                              timeline.secondsAt(beats.to).value(), from.bar, to.bar});
        if (from.movement > 0)
            table.rows.back() << from.movement << to.movement;
    }
    if (timeline.openingBar().movement.number > 0)
        table.columns << QStringList{"movement", "to_movement"};
    return table.toJson();
}

QJsonArray playedMovementsJson(const Timeline& timeline) {
    formats::ResultTable table{{"movement", "name", "meter", "from", "to"}, {}};
    for (const auto& [movement, beats] : timeline.movements())
        table.rows.push_back({movement.number, QString::fromStdString(movement.name),
                              formats::meterText(timeline.bars().barAt(beats.from).meter),
                              timeline.secondsAt(beats.from).value(), timeline.secondsAt(beats.to).value()});
    return table.toJson();
}

QJsonArray octaveErrorsJson(const Recording& recording) {
    static constexpr std::array hands{"either", "right", "left"};
    formats::ResultTable table{{"hand", "octaves", "from", "to", "notes"}, {}};
    for (const OctaveError& error :
         recording.alignment ? recording.alignment->octaveErrors : std::vector<OctaveError>())
        table.rows.push_back({hands[static_cast<std::size_t>(error.hand)], error.octaves, error.seconds.from.value(),
                              error.seconds.to.value(), static_cast<qint64>(error.noteCount)});
    return table.toJson();
}

QJsonArray rangesJson(const std::vector<TimeRange>& ranges) {
    formats::ResultTable table{{"from", "to"}, {}};
    for (const TimeRange& range : ranges)
        table.rows.push_back({range.from.value(), range.to.value()});
    return table.toJson();
}

QJsonValue loudnessAt(const Recording& recording, double beat) {
    const std::optional<LoudnessCurve>& curve = recording.loudness;
    if (!curve || curve->beats.size() < 2)
        return {};
    return readPolyline(curve->beats, curve->levels, std::clamp(beat, curve->beats.front(), curve->beats.back()));
}

/// Between the last note of one try and the first of the next, no beat was played, nor between two movements.
bool isInJump(const Timeline& timeline, double beat) {
    const Break* gap = timeline.breakAt(beat);
    return gap != nullptr && (gap->kind != Break::Kind::Stop || timeline.partsMovements(*gap)) &&
           beat > gap->beats.from + beatTolerance;
}

} // namespace

Report reportOn(const Recording& recording, formats::ResultTable table, const Messages& moreWarnings) {
    static constexpr std::array origins{"file", "score", "estimate"};
    const Timeline& timeline = recording.knownTimeline();
    const Messages warnings = warningsOf(recording) + moreWarnings;
    QJsonObject json{{"performer", recording.name},
                     {"warnings", englishTexts(warnings)},
                     {"meter", formats::meterText(timeline.openingBar().meter)},
                     {"meter_assumed", recording.meterOrigin == MeterOrigin::Assumed},
                     {"pickup", timeline.pickupBeats()},
                     {"beats_from", origins[static_cast<std::size_t>(recording.beatOrigin)]},
                     {"breaks", breaksJson(timeline)},
                     {"unsure", recording.alignment ? rangesJson(recording.alignment->unsure) : QJsonArray()},
                     {"excerpt", rangesJson(recording.excerpt)},
                     {"transposition", recording.semitones},
                     {"octave_errors", octaveErrorsJson(recording)},
                     {"tuning", recording.tuningHertz ? QJsonValue(*recording.tuningHertz) : QJsonValue()}};
    if (const QJsonArray movements = playedMovementsJson(timeline); !movements.isEmpty())
        json.insert(u"movements", movements);
    return {json, std::move(table), warnings};
}

Report onsetsReport(const Recording& recording) {
    const Timeline& timeline = recording.analysableTimeline();
    Report report = reportOn(recording, {{"time", "position", "bar", "beat", "pass", "loudness", "resumes"}, {}});
    for (std::size_t onset = 0; onset < timeline.size(); ++onset) {
        const double beat = timeline.beats()[onset];
        const BarBeat place = timeline.bars().placeOf(beat);
        const Break* const gap = onset > 0 ? timeline.breakAfter(onset - 1) : nullptr;
        report.table.rows.push_back({timeline.seconds()[onset], timeline.positionAt(beat).value(), place.bar,
                                     place.beat, place.pass, loudnessAt(recording, beat),
                                     gap != nullptr && !timeline.partsMovements(*gap)
                                         ? QJsonValue(formats::breakName(gap->kind))
                                         : QJsonValue()});
        addMovement(report.table, place.movement);
    }
    formats::ResultTable beats{{"time", "bar", "beat", "pass", "loudness"}, {}};
    for (const double beat : timeline.beatGrid(1)) {
        const BarBeat place = timeline.bars().placeOf(beat);
        if (!isInJump(timeline, beat)) {
            beats.rows.push_back(
                {timeline.secondsAt(beat).value(), place.bar, place.beat, place.pass, loudnessAt(recording, beat)});
            addMovement(beats, place.movement);
        }
    }
    report.lists.emplace("onsets", formats::jsonText(report.table));
    report.lists.emplace("beats", formats::jsonText(beats));
    return report;
}

} // namespace agogic::reports
