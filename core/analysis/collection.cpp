#include "core/analysis/collection.h"

#include "core/align/midi_grid.h"
#include "core/align/table_timeline.h"
#include "core/analysis/companions.h"
#include "core/io/cell_values.h"

#include <QDir>

#include <map>

namespace agogic {
namespace {

Source readSource(const SourceRequest& request) {
    const TableKind kind = request.role == SourceRole::Loudness ? TableKind::Loudness : TableKind::Any;
    Source source{request, std::make_shared<const InputFile>(readInputFile(request.path, kind))};
    const OnsetTable* table = source.table();
    if (source.midi() != nullptr && source.midi()->performance.notes.empty())
        throw FileError(request.path, Text::tr("it has too few notes to analyse: none."));
    if (request.role == SourceRole::Score && table != nullptr)
        throw FileError(request.path, Text::tr("it is a table, and a score must be MusicXML or MIDI."));
    if (request.role == SourceRole::Beats && (table == nullptr || table->times.empty()))
        throw FileError(request.path, Text::tr("it is not a table of beat times."));
    if (request.role == SourceRole::Loudness && (table == nullptr || table->loudness.empty()))
        throw FileError(request.path, Text::tr("it is not a table of loudness values."));
    return source;
}

/// Data sets give each take a folder, and the same file name in all of them.
QString stemOrFolder(const QFileInfo& file) {
    static const QStringList commonStems{"performance", "recording", "take", "beats", "onsets", "times"};
    const QString folder = file.absoluteDir().dirName();
    return commonStems.contains(file.completeBaseName(), Qt::CaseInsensitive) && !folder.isEmpty()
               ? folder + " / " + file.completeBaseName()
               : file.completeBaseName();
}

Draft draftNamed(const Source& source, const QString& performer, int column) {
    const QFileInfo file(source.path);
    Draft draft{.source = &source, .performer = performer};
    draft.recording.column = performer.isEmpty() ? 0 : column;
    draft.recording.name = performer.isEmpty() ? file.fileName() : performer;
    draft.recording.title = QString(performer.isEmpty() ? stemOrFolder(file) : performer).replace(u'_', u' ');
    draft.recording.path = source.path;
    return draft;
}

Draft draftOfMidi(const Source& source) {
    const MidiFile& file = *source.midi();
    Draft draft = draftNamed(source, {}, 0);
    Recording& recording = draft.recording;
    recording.performance = file.performance;
    recording.warnings = file.warnings;
    if (judgeTiming(file) == MidiTiming::Live)
        return draft;
    recording.timeline = timelineOfGrid(file, source.meter);
    if (recording.timeline->span().to > Timeline::mostBeats)
        throw FileError(source.path, Text::tr("the piece is longer than a million beats."));
    recording.beatsPath = source.path;
    if (source.meter.meter || file.meters.empty())
        recording.meterOrigin = source.meter.meter ? MeterOrigin::Chosen : MeterOrigin::Assumed;
    if (file.tempoChangeCount() == 0)
        recording.warnings.push_back(Text::tr("Its notes are in strict time at one tempo: it is a score, or a take "
                                              "that was quantised."));
    return draft;
}

void checkPerformers(const Source& source) {
    QStringList names;
    for (const TableSeries& times : source.table()->times)
        names.push_back(times.performer);
    const auto isThere = [&](const QString& wanted) { return names.contains(wanted); };
    if (names.size() > 1 && !source.performers.isEmpty() && std::ranges::none_of(source.performers, isThere))
        throw FileError(source.path, Text::tr("it has no column “%1”. Its performers are: %2.")
                                         .arg(source.performers.front(), names.join(u", ")));
}

void addDraftsOfTable(const Source& source, std::vector<Draft>& drafts, std::vector<Skipped>& skipped) {
    const OnsetTable& table = *source.table();
    checkPerformers(source);
    const auto layout = std::make_shared<const TableLayout>(layOutTable(table, source.meter));
    const bool isWide = table.times.size() > 1;
    for (const TableSeries& times : table.times) {
        if (isWide && !source.performers.isEmpty() && !source.performers.contains(times.performer))
            continue;
        Draft draft = draftNamed(source, times.performer, 1 + static_cast<int>(&times - table.times.data()));
        Recording& recording = draft.recording;
        draft.layout = layout;
        recording.beatsPath = source.path;
        recording.meterOrigin = layout->meterOrigin;
        recording.warnings = table.warnings;
        if (table.placing == Placing::None)
            recording.warnings.push_back(Text::tr("The file names no bars or beats, so each row was taken as a beat."));
        try {
            recording.timeline = timelineOfColumn(table, *layout, times, recording.warnings);
            drafts.push_back(std::move(draft));
        } catch (const FileError& error) {
            if (!isWide)
                throw;
            skipped.push_back(
                {recording.name, source.path, Text::tr("%1 (Column “%2”.)").arg(error.message(), times.performer)});
        }
    }
}

/// A name that was asked for must not go missing in silence because another one was found.
void reportUnknownPerformers(Collection& collection) {
    QStringList known;
    for (const Source& source : collection.sources) {
        for (const TableSeries& times : source.table() != nullptr ? source.table()->times : std::vector<TableSeries>())
            known.push_back(times.performer);
    }
    for (const Source& source : collection.sources) {
        const bool isWide = source.table() != nullptr && source.table()->times.size() > 1;
        if (!isWide || std::ranges::count(collection.skipped, QFileInfo(source.path).fileName(), &Skipped::name) > 0)
            continue;
        for (const QString& wanted : source.performers) {
            if (!known.contains(wanted))
                collection.skipped.push_back(
                    {wanted, source.path,
                     FileError(source.path, Text::tr("it has no column “%1”.").arg(wanted)).message()});
        }
        known += source.performers;
    }
}

/// Takes are often all called "performance.mid", each in its own folder.
void makeNamesDistinct(std::vector<Draft>& drafts) {
    std::map<QString, QStringList> pathsOfName;
    for (const Draft& draft : drafts) {
        if (QStringList& paths = pathsOfName[draft.recording.name]; !paths.contains(draft.recording.path))
            paths.push_back(draft.recording.path);
    }
    std::map<QString, int> uses;
    for (Draft& draft : drafts) {
        Recording& recording = draft.recording;
        if (pathsOfName[recording.name].size() > 1) {
            const QFileInfo file(recording.path);
            const QString holder = recording.column > 0 ? file.completeBaseName() : file.absoluteDir().dirName();
            recording.name.prepend(holder + u'/');
            if (recording.column > 0 || !recording.title.contains(u" / "))
                recording.title.prepend(QString(holder).replace(u'_', u' ') + " / ");
        }
        if (const int count = ++uses[recording.name]; count > 1) {
            recording.name += QStringLiteral(" (%1)").arg(count);
            recording.title += QStringLiteral(" (%1)").arg(count);
        }
    }
}

} // namespace

Collection openFiles(std::span<const SourceRequest> requests, std::vector<Source> alreadyOpen, const Monitor& monitor) {
    Collection collection{std::move(alreadyOpen), {}, {}};
    for (const SourceRequest& request : requests) {
        monitor.throwIfCancelled();
        try {
            Source source = readSource(request);
            const auto isSameFile = [&](const Source& open) {
                return open.role == request.role && QFileInfo(open.path) == QFileInfo(request.path);
            };
            if (const auto open = std::ranges::find_if(collection.sources, isSameFile);
                open != collection.sources.end())
                open->content = source.content;
            else
                collection.sources.push_back(std::move(source));
        } catch (const FileError& error) {
            collection.skipped.push_back(skippedFile(request, error));
        }
    }

    std::vector<Draft> drafts;
    for (const Source& source : collection.sources) {
        monitor.throwIfCancelled();
        try {
            if (source.midi() != nullptr && source.role == SourceRole::Detect)
                drafts.push_back(draftOfMidi(source));
            else if (source.table() != nullptr && source.role != SourceRole::Loudness && !source.table()->times.empty())
                addDraftsOfTable(source, drafts, collection.skipped);
        } catch (const FileError& error) {
            collection.skipped.push_back(skippedFile(source, error));
        }
    }
    reportUnknownPerformers(collection);
    pairTakesWithBeats(drafts, collection.skipped);
    lendScores(collection.sources, drafts, collection.skipped);
    attachLoudness(collection.sources, drafts, collection.skipped);
    makeNamesDistinct(drafts);

    for (Draft& draft : drafts)
        collection.recordings.push_back(std::make_shared<const Recording>(std::move(draft.recording)));
    return collection;
}

} // namespace agogic
