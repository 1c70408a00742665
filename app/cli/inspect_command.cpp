#include "app/cli/commands.h"
#include "core/document/wording.h"
#include "core/formats/tables/form_table.h"
#include "core/formats/text/cell_values.h"
#include "core/music/unfolding.h"
#include "core/reports/alignment_report.h"

#include <QDir>

namespace agogic::app {
namespace {

formats::ResultTable tableOf(const Performance& performance) {
    formats::ResultTable table{{"pitch", "time", "duration", "velocity", "channel"}, {}};
    for (const Note& note : performance.notes)
        table.rows.push_back({note.pitch, note.start, note.end - note.start, note.velocity, note.channel + 1});
    return table;
}

Outcome inspectMidi(const formats::MidiFile& file) {
    Outcome outcome{{{}, tableOf(file.performance)}, {}};
    const bool isLive = align::judgeTiming(file) == align::MidiTiming::Live;
    const QJsonValue meter = isLive || file.meters.empty()
                                 ? QJsonValue()
                                 : formats::meterText(align::timelineOfGrid(file, {}).openingBar().meter);
    outcome.report.fields = {{"kind", "midi"},
                             {"has_beats", !isLive},
                             {"meter", meter},
                             {"duration", file.performance.end()},
                             {"notes", outcome.report.table.toJson()},
                             {"warnings", englishTexts(file.warnings)}};
    outcome.summary = Text::tr("  MIDI file of type %1: %2 notes in %3\n")
                          .arg(file.type)
                          .arg(file.performance.notes.size())
                          .arg(clockText(file.performance.end()));
    if (!isLive)
        outcome.summary += Text::tr("  Its grid gives the beats. Changes of tempo: %1. Metre: %2.\n")
                               .arg(file.tempoChangeCount())
                               .arg(meter.toString(Text::tr("not given")));
    else if (!file.performance.notes.empty())
        outcome.summary +=
            Text::tr("  Recorded live: its beats come from --score or --beats, or else are estimated.\n");
    outcome.summary += warningLines(file.warnings);
    return outcome;
}

/// For programs, and for people.
std::pair<QString, QString> namesOf(formats::ScoreEncoding encoding) {
    if (encoding == formats::ScoreEncoding::Mei)
        return {"mei", "MEI"};
    if (encoding == formats::ScoreEncoding::Kern)
        return {"kern", "Humdrum kern"};
    return {"musicxml", "MusicXML"};
}

Outcome inspectScore(const formats::ScoreFile& file) {
    reports::Report report = reports::notationReport(file.notation);
    const auto [kind, encoding] = namesOf(file.encoding);
    report.fields.insert(u"kind", kind);
    report.fields.insert(u"warnings", englishTexts(file.warnings));
    std::vector<Movement> movements;
    for (std::size_t index = 0; index < file.notation.size(); ++index) {
        if (file.notation[index].movement.number > 0 && opensMovement(file.notation, index))
            movements.push_back(file.notation[index].movement);
    }
    const QString movementsLine =
        movements.empty() ? QString() : Text::tr("  Movements: %1.\n").arg(movementsText(movements));
    return {report, Text::tr("  %1 score. Measures written: %2. With repeats: %3, and %4 notes.\n")
                            .arg(encoding)
                            .arg(file.notation.size())
                            .arg(routeThrough(file.notation).size())
                            .arg(report.table.rows.size()) +
                        movementsLine + warningLines(file.warnings)};
}

Outcome inspectMatch(const formats::MatchFile& file) {
    const formats::ResultTable notes = tableOf(file.performance);
    return {{{{"kind", "match"},
              {"duration", file.performance.end()},
              {"notes", notes.toJson()},
              {"warnings", englishTexts(file.warnings)}},
             notes},
            Text::tr("  Match file: %1 notes in %2, of which %3 are matched.\n")
                    .arg(notes.rows.size())
                    .arg(clockText(file.performance.end()))
                    .arg(file.pairs.size()) +
                warningLines(file.warnings)};
}

Outcome inspectSound(const hearing::Sound& sound) {
    const formats::SoundFile& file = sound.file;
    return {{{{"kind", "audio"},
              {"duration", sound.seconds},
              {"format", file.format},
              {"sample_rate", file.sampleRate},
              {"channels", file.channels},
              {"track", file.tracks.chosen},
              {"track_count", file.tracks.count},
              {"part_count", file.partCount},
              {"warnings", englishTexts(warningsOf(sound))}},
             {{"duration", "format", "sample_rate", "channels"},
              {{sound.seconds, file.format, file.sampleRate, file.channels}}}},
            Text::tr("  Audio: %1 of %2 at %3 Hz. Channels: %4.\n")
                    .arg(clockText(sound.seconds), file.format)
                    .arg(file.sampleRate)
                    .arg(file.channels) +
                (file.partCount > 1 ? Text::tr("  Files joined end to end: %1.\n").arg(file.partCount) : QString()) +
                warningLines(warningsOf(sound))};
}

Outcome inspectProject(const Project& project) {
    formats::ResultTable files{{"path", "corrected"}, {}};
    QString summary = Text::tr("  Project. Files: %1.\n").arg(project.sources.size());
    Messages warnings;
    for (const Source& source : project.sources) {
        files.rows.push_back({source.path, project.isCorrected(source)});
        summary += "    " + QFileInfo(source.path).fileName() + u'\n';
        if (!source.content)
            warnings.push_back(Message::verbatim(source.fault));
    }
    return {{{{"kind", "project"}, {"contents", files.toJson()}, {"warnings", englishTexts(warnings)}}, files},
            summary + warningLines(warnings)};
}

Outcome inspectLoudness(const formats::OnsetTable& table) {
    QStringList names;
    for (const formats::TableSeries& series : table.loudness)
        names.push_back(series.performer);
    return {{{{"kind", "loudness"},
              {"performers", QJsonArray::fromStringList(names)},
              {"warnings", englishTexts(table.warnings)}},
             {}},
            Text::tr("  Table of loudness. Rows: %1. Performers: %2.\n").arg(table.rows.size()).arg(names.size()) +
                warningLines(table.warnings)};
}

Outcome inspectManifest(const formats::Manifest& manifest, const QString& path) {
    formats::ResultTable table{{"file", "column", "piece", "score", "performer", "year", "found"}, {}};
    QStringList columns;
    Messages warnings;
    for (const formats::Manifest::Entry& entry : manifest.entries) {
        const auto isThere = [&](const QString& name) { return QFileInfo(path).dir().exists(name); };
        table.rows.push_back({entry.file, entry.column, entry.piece, entry.score, entry.performer,
                              entry.year ? QJsonValue(*entry.year) : QJsonValue(), isThere(entry.file)});
        for (const QString& name : {entry.file, entry.score, entry.beats, entry.loudness}) {
            if (!name.isEmpty() && !isThere(name))
                warnings.push_back(Message::tr("It lists %1, which is not there.").arg(name));
        }
        for (const auto& field : entry.fields)
            columns << field.first;
    }
    removeRepeats(warnings);
    columns.removeDuplicates();
    QJsonArray entries;
    for (const QJsonArray rows = table.toJson(); const auto& row : rows) {
        QJsonObject fields;
        for (const auto& [heading, value] : manifest.entries[static_cast<std::size_t>(entries.size())].fields)
            fields.insert(heading, value);
        QJsonObject entry = row.toObject();
        entry.insert(u"fields", fields);
        entries.push_back(entry);
    }
    return {{{{"kind", "manifest"}, {"entries", entries}, {"warnings", englishTexts(warnings)}}, table},
            Text::tr("  Manifest. Entries: %1.\n").arg(entries.size()) +
                (columns.isEmpty() ? QString() : Text::tr("  Further columns: %1.\n").arg(columns.join(u", "))) +
                warningLines(warnings)};
}

Outcome inspectForms(const formats::FormTable& forms) {
    const formats::ResultTable table = formats::rowsOfForms(forms);
    return {
        {{{"kind", "form"}, {"sections", table.toJson()}, {"warnings", QJsonArray()}}, table},
        Text::tr("  Table of sections. Sections: %1. Pieces: %2.\n").arg(table.rows.size()).arg(forms.forms.size())};
}

std::optional<Outcome> inspectOnsets(const Source& source, Session& session) {
    const importing::Collection collection = importing::openFiles({}, {{source}});
    for (const Skipped& skipped : collection.skipped)
        session.skip(skipped);
    if (collection.recordings.empty())
        return std::nullopt;
    Outcome outcome;
    formats::ResultTable& table = outcome.report.table;
    table.columns = {"performer", "time", "bar", "beat"};
    QStringList names;
    Messages warnings;
    outcome.summary = Text::tr("  Table of onsets. Performers: %1.\n").arg(collection.recordings.size());
    for (const RecordingPtr& recording : collection.recordings) {
        const Timeline& timeline = recording->knownTimeline();
        for (std::size_t onset = 0; onset < timeline.size(); ++onset) {
            const BarBeat place = timeline.bars().placeOf(timeline.beats()[onset]);
            table.rows.push_back({recording->name, timeline.seconds()[onset], place.bar, place.beat});
        }
        names.push_back(recording->name);
        warnings += warningsOf(*recording);
        outcome.summary += Text::tr("    %1: %2 onsets in %3, in %4\n")
                               .arg(recording->name, QString::number(timeline.size()),
                                    clockText(timeline.seconds().back() - timeline.seconds().front()),
                                    formats::meterText(timeline.openingBar().meter));
    }
    removeRepeats(warnings);
    outcome.report.fields = {{"kind", "onsets"},
                             {"performers", QJsonArray::fromStringList(names)},
                             {"onsets", table.toJson()},
                             {"warnings", englishTexts(warnings)}};
    outcome.summary += warningLines(warnings);
    return outcome;
}

std::optional<Outcome> inspect(SourceRequest request, Session& session) {
    try {
        const formats::TableKind kind = std::exchange(request.role, SourceRole::Detect) == SourceRole::Loudness
                                            ? formats::TableKind::Loudness
                                            : formats::TableKind::Any;
        if (formats::isSoundFile(request.path))
            return inspectSound(hearing::skim(request.path, session.monitor()));
        const QByteArray bytes = formats::readUnlessSound(request.path);
        if (isProject(request.path, bytes))
            return inspectProject(readProject(request.path, bytes, session.invocation().input.searchFolder));
        const Source source{request,
                            std::make_shared<const formats::InputFile>(formats::readInput(request.path, bytes, kind))};
        if (const formats::Discography* discography = source.discography())
            return Outcome{{{{"kind", "discography"},
                             {"entries", static_cast<qint64>(discography->credits.size())},
                             {"warnings", QJsonArray()}},
                            {}},
                           Text::tr("  Discography. Entries: %1.\n").arg(discography->credits.size())};
        if (const formats::MarksFile* marks = source.marks())
            return Outcome{{{{"kind", "marks"},
                             {"states", static_cast<qint64>(marks->states.size())},
                             {"phrases", static_cast<qint64>(marks->phraseStarts.size())},
                             {"warnings", QJsonArray()}},
                            {}},
                           Text::tr("  Marks. States: %1. Phrases: %2.\n")
                               .arg(marks->states.size())
                               .arg(marks->phraseStarts.size())};
        if (source.manifest() != nullptr)
            return inspectManifest(*source.manifest(), request.path);
        if (source.forms() != nullptr)
            return inspectForms(*source.forms());
        if (source.match() != nullptr)
            return inspectMatch(*source.match());
        if (source.midi() != nullptr)
            return inspectMidi(*source.midi());
        if (source.score() != nullptr)
            return inspectScore(*source.score());
        return source.table()->times.empty() ? inspectLoudness(*source.table()) : inspectOnsets(source, session);
    } catch (const FileError& error) {
        session.skip(importing::skippedFile(request, error));
        return std::nullopt;
    }
}

} // namespace

Outcome runInspect(Session& session) {
    const Invocation& invocation = session.invocation();
    if (!invocation.csvPath.isEmpty() && invocation.input.requests.size() > 1)
        throw UsageError(Text::tr("inspect writes a table for one file at a time."));
    Outcome all;
    QJsonArray files;
    for (const SourceRequest& request : invocation.input.requests) {
        if (std::optional<Outcome> outcome = inspect(request, session)) {
            outcome->report.fields.insert(u"file", request.path);
            files.push_back(outcome->report.toJson());
            all.report = std::move(outcome->report);
            all.summary += request.path + u'\n' + outcome->summary;
        }
    }
    if (files.isEmpty())
        throw NothingUsable();
    if (invocation.input.requests.size() > 1)
        all.report.fields = {{"files", files}};
    return all;
}

} // namespace agogic::app
