#include "core/reports/alignment_report.h"

#include "core/align/notes/note_labels.h"
#include "core/formats/files/file_access.h"
#include "core/formats/scores/match_file.h"
#include "core/formats/text/cell_values.h"
#include "core/models/touch/pedalling.h"
#include "core/music/unfolding.h"
#include "core/reports/movement_column.h"

#include <QFileInfo>

namespace agogic::reports {
namespace {

QJsonValue textOrNull(const std::string& text) {
    return text.empty() ? QJsonValue() : QString::fromStdString(text);
}

QString kindName(NoteLabel label) {
    static constexpr std::array names{"matched", "wrong", "extra", "ornament", "missed", "left_out", "unheard"};
    return names[static_cast<std::size_t>(label)];
}

QString kindName(Marking::Kind kind) {
    static constexpr std::array names{"dynamic", "crescendo", "diminuendo", "tempo", "words", "rehearsal", "fermata"};
    return names[static_cast<std::size_t>(kind)];
}

formats::Cells rowOf(const char* label, NoteLabel kind, const Note* played, const PlacedNote* written,
                     bool hasVelocity) {
    const QJsonValue none;
    const int writtenPitch = written != nullptr ? written->pitch : 0;
    formats::Cells row{label};
    row << (written != nullptr ? textOrNull(written->id) : none) << (written != nullptr ? written->position : none)
        << (played != nullptr ? played->pitch : writtenPitch) << (played != nullptr ? played->start : none)
        << kindName(kind) << (played != nullptr && hasVelocity ? played->velocity : none);
    if (written != nullptr)
        return row << written->bar.number << written->beat << written->bar.pass << written->staff << written->voice;
    return row << none << none << none << none << none;
}

/// `played` has the note of each row, or null for a deletion. These columns come after `movement`, which keeps its
/// place.
void addTouchColumns(formats::ResultTable& table, const Recording& recording,
                     std::span<const AlignedNote* const> played) {
    table.columns << QStringList{"duration", "release", "sounding_end", "estimated_velocity", "estimated_end"};
    const std::vector<double> ends = models::soundingEndsOf(*recording.performance);
    for (std::size_t row = 0; row < played.size(); ++row) {
        formats::Cells& cells = table.rows[row];
        if (played[row] == nullptr) {
            cells << formats::Cells(5);
            continue;
        }
        const std::size_t index = *played[row]->played;
        const Note& key = recording.performance->notes[index];
        // The lengths of notes that were heard are not those of their keys.
        cells << (recording.sound ? formats::Cells(3) : formats::Cells{key.end - key.start, key.end, ends[index]})
              << (recording.hasEstimatedVelocities() ? key.velocity : QJsonValue())
              << (played[row]->hasHeardEnd ? key.end : QJsonValue());
    }
}

QJsonArray movementsJson(const Notation& notation) {
    formats::ResultTable table{{"movement", "name", "meter", "from_bar", "to_bar"}, {}};
    for (std::size_t first = 0, end = 0; first < notation.size() && notation[first].movement.number > 0; first = end) {
        for (end = first + 1; end < notation.size() && !opensMovement(notation, end);)
            ++end;
        const Measure& opening = notation[first];
        // A pickup may be written in a metre of its own.
        table.rows.push_back({opening.movement.number, QString::fromStdString(opening.movement.name),
                              formats::meterText(notation[std::min(first + 1, end - 1)].meter), opening.number,
                              notation[end - 1].number});
    }
    return table.toJson();
}

} // namespace

Report alignmentReport(const Recording& recording) {
    const Alignment& alignment = recording.knownAlignment();
    Report report = reportOn(recording, {{"label", "score_id", "position", "pitch", "time", "kind", "velocity", "bar",
                                          "beat", "pass", "staff", "voice"},
                                         {}});
    std::vector<const AlignedNote*> playedNotes;
    const auto add = [&](const char* label, const AlignedNote& note, std::optional<std::size_t> key,
                         const PlacedNote* written) {
        const Note* played = key ? &recording.performance->notes[*key] : nullptr;
        report.table.rows.push_back(rowOf(label, note.label, played, written, !recording.sound));
        addMovement(report.table, written != nullptr ? written->bar.movement.number : 0);
        playedNotes.push_back(key ? &note : nullptr);
    };
    for (const AlignedNote& note : alignment.notes) {
        if (note.label == NoteLabel::Matched)
            add("match", note, note.played, &*note.written);
        if (note.label != NoteLabel::Matched && note.played)
            add("insertion", note, note.played, nullptr);
        if (note.label != NoteLabel::Matched && note.written)
            add("deletion", note, {}, &*note.written);
    }
    addTouchColumns(report.table, recording, playedNotes);
    QJsonObject counts;
    for (const NoteLabel label : {NoteLabel::Matched, NoteLabel::Wrong, NoteLabel::Extra, NoteLabel::Ornament,
                                  NoteLabel::Missed, NoteLabel::LeftOut, NoteLabel::Unheard})
        counts.insert(kindName(label), static_cast<qint64>(alignment.count(label)));
    formats::ResultTable markings{{"kind", "text", "position", "quarters", "time"}, {}};
    for (const auto& [marking, seconds] : alignment.markings)
        markings.rows.push_back(
            {kindName(marking.kind), textOrNull(marking.text), marking.position, marking.length, seconds.from.value()});
    report.fields.insert(u"score", recording.referencePath.isEmpty() ? recording.path : recording.referencePath);
    report.lists.emplace("notes", formats::jsonText(report.table));
    report.fields.insert(u"counts", counts);
    report.fields.insert(u"markings", markings.toJson());
    return report;
}

void saveMatchFile(const QString& path, const Recording& recording) {
    const Alignment& alignment = recording.knownAlignment();
    formats::writeFile(path, formats::matchFileBytes(alignment, *recording.performance,
                                                     QFileInfo(recording.referencePath).fileName(),
                                                     QFileInfo(recording.path).fileName()));
}

Report notationReport(const Notation& notation) {
    static constexpr std::array ornaments{"", "trill", "turn", "mordent", "tremolo"};
    Report report{{},
                  {{"pitch", "position", "quarters", "grace", "id", "bar", "beat", "pass", "staff", "voice", "ornament",
                    "optional"},
                   {}}};
    formats::ResultTable markings{{"kind", "text", "position", "quarters", "bar"}, {}};
    if (const Route route = routeThrough(notation); !route.empty()) {
        const RouteLayout layout(notation, route);
        for (const WrittenNote& note : notesAlong(notation, route)) {
            const PlacedNote placed = align::placedIn(layout, note);
            if (!note.isCue || note.isUnprinted) {
                report.table.rows.push_back({note.pitch, note.position, note.length, note.isGrace, textOrNull(note.id),
                                             placed.bar.number, placed.beat, placed.bar.pass, note.staff, note.voice,
                                             textOrNull(ornaments[static_cast<std::size_t>(note.ornament)]),
                                             note.isCue});
                addMovement(report.table, placed.bar.movement.number);
            }
        }
        for (const Marking& marking : markingsAlong(notation, route)) {
            markings.rows.push_back({kindName(marking.kind), textOrNull(marking.text), marking.position, marking.length,
                                     layout.bars().barAt(layout.beatAt(marking.position)).number});
            addMovement(markings, layout.bars().placeOf(layout.beatAt(marking.position)).movement);
        }
    }
    report.fields = {{"notes", report.table.toJson()}, {"markings", markings.toJson()}};
    if (const QJsonArray movements = movementsJson(notation); !movements.isEmpty())
        report.fields.insert(u"movements", movements);
    return report;
}

} // namespace agogic::reports
