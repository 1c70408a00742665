#include "core/reports/touch_report.h"

#include "core/base/statistics.h"
#include "core/comparison/scope.h"
#include "core/formats/text/json_text.h"
#include "core/reports/placed_rows.h"
#include "core/reports/recording_report.h"

#include <cmath>
#include <map>

namespace agogic::reports {
namespace {

QJsonArray writtenVoicesJson(const analysis::TouchAnalysis& touch) {
    std::map<std::pair<int, int>, std::vector<double>> voices;
    for (const analysis::TouchAnalysis::HeldNote& note : touch.notes) {
        if (note.articulation)
            voices[{note.staff, note.voice}].push_back(*note.articulation);
    }
    formats::ResultTable table{{"staff", "voice", "note_count", "articulation"}, {}};
    for (const auto& [voice, values] : voices)
        table.rows.push_back({voice.first, voice.second, static_cast<qint64>(values.size()), median(values)});
    return table.toJson();
}

QJsonArray sectionMediansJson(const Recording& recording, const analysis::TouchAnalysis& touch) {
    const std::vector<PlacedSection> form = placeForm(recording.form, recording.knownTimeline());
    QJsonArray sections;
    for (const PlacedSection& section : form) {
        QJsonObject medians;
        for (const analysis::Dimension dimension : analysis::touchDimensions) {
            const auto series = touch.series.find(dimension);
            medians.insert(analysis::nameOf(dimension),
                           formats::numberOrNull(series == touch.series.end()
                                                     ? NAN
                                                     : analysis::typicalIn(dimension, series->second, section.beats)));
        }
        sections.push_back(QJsonObject{{"section", comparison::labelOf(section, form)}, {"medians", medians}});
    }
    return sections;
}

} // namespace

Report touchReport(const Recording& recording, const analysis::TouchAnalysis& touch) {
    using analysis::Dimension;
    const Timeline& timeline = recording.knownTimeline();
    PlacedRows all(timeline, {"measure", "value"});
    for (const auto& [dimension, series] : touch.series) {
        for (std::size_t index = 0; index < series.beats.size(); ++index)
            all.add(series.beats[index], {analysis::nameOf(dimension), series.values[index]});
    }
    PlacedRows notes(timeline, {"pitch", "staff", "voice", "line", "articulation"});
    PlacedRows sounding(timeline, {"pitch", "staff", "voice", "line", "sounding_length"});
    const std::map<Dimension, QString> lines{{Dimension::Articulation, "melody"},
                                             {Dimension::InnerArticulation, "inner"},
                                             {Dimension::BassArticulation, "bass"}};
    for (const analysis::TouchAnalysis::HeldNote& note : touch.notes) {
        const formats::Cells which{recording.performance->notes[note.played].pitch, note.staff, note.voice,
                                   lines.at(note.line)};
        if (note.articulation)
            notes.add(note.beat, which + formats::Cells{*note.articulation});
        sounding.add(note.beat, which + formats::Cells{note.soundingLength});
    }
    PlacedRows chords(timeline, {"note_count", "melody_lead", "bass_anticipation", "chord_spread", "voicing"});
    for (const auto& [beat, count, chord] : touch.chords)
        chords.add(beat,
                   {static_cast<qint64>(count), chord.melodyLead, chord.bassAnticipation, chord.spread, chord.voicing});
    PlacedRows pedal(timeline, {"release", "depth", "delay", "lift"});
    for (const models::PedalPress& press : touch.presses)
        pedal.add(timeline.beatAt(press.seconds.from),
                  {press.seconds.to.value(), press.meanDepth, formats::numberOrNull(press.delay.value_or(NAN)),
                   formats::numberOrNull(press.lift.value_or(NAN))});
    PlacedRows heardPedal(timeline, {"release"});
    for (const TimeRange& span : touch.heardPedal)
        heardPedal.add(timeline.beatAt(span.from), {span.to.value()});

    QJsonObject medians;
    for (const Dimension dimension : analysis::touchDimensions)
        medians.insert(analysis::nameOf(dimension), formats::numberOrNull(touch.typical(dimension).value_or(NAN)));
    Report report = reportOn(recording, std::move(all.table), touch.warnings);
    report.add({{"medians", medians},
                {"voices", writtenVoicesJson(touch)},
                {"sections", sectionMediansJson(recording, touch)}});
    report.lists = {{"notes", formats::jsonText(notes.table)},
                    {"chords", formats::jsonText(chords.table)},
                    {"pedal", formats::jsonText(pedal.table)},
                    {"sounding", formats::jsonText(sounding.table)},
                    {"estimated_pedal", formats::jsonText(heardPedal.table)}};
    return report;
}

formats::ResultTable pitchTable(const analysis::PitchProfile& profile) {
    formats::ResultTable table{{"pitch", "note_count", "mean_velocity", "fitted"}, {}};
    for (const analysis::PitchProfile::Key& key : profile.keys)
        table.rows.push_back({key.pitch, static_cast<qint64>(key.velocities.size()),
                              key.velocities.empty() ? QJsonValue() : QJsonValue(mean(key.velocities)), key.fitted});
    return table;
}

} // namespace agogic::reports
