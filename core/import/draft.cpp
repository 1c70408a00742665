#include "core/import/draft.h"

#include "core/align/notes/note_alignment.h"
#include "core/align/table_timeline.h"
#include "core/formats/text/cell_values.h"

#include <QDir>

#include <map>

namespace agogic::importing {
namespace {

/// Data sets give each take a folder, and the same file name in all of them.
QString stemOrFolder(const QFileInfo& file) {
    static const QStringList commonStems{"performance", "recording", "audio", "take", "beats", "onsets", "times"};
    const QString folder = file.absoluteDir().dirName();
    return commonStems.contains(file.completeBaseName(), Qt::CaseInsensitive) && !folder.isEmpty()
               ? folder + " / " + file.completeBaseName()
               : file.completeBaseName();
}

Draft draftNamed(const Source& source, const QString& performer, int column) {
    const QFileInfo file(source.path);
    Draft draft{.source = &source, .performer = performer};
    draft.recording.column = performer.isEmpty() ? 0 : column;
    draft.recording.columnName = performer;
    draft.recording.name = performer.isEmpty() ? file.fileName() : performer;
    draft.recording.title = QString(performer.isEmpty() ? stemOrFolder(file) : performer).replace(u'_', u' ');
    draft.recording.file = source.id;
    draft.recording.path = source.path;
    return draft;
}

void addDraftOfMidi(const Source& source, std::vector<Draft>& drafts) {
    const formats::MidiFile& file = *source.midi();
    const align::MidiTiming timing = align::judgeTiming(file);
    Draft draft = draftNamed(source, {}, 0);
    draft.take = &source;
    Recording& recording = draft.recording;
    recording.standsIn = source.role == SourceRole::Score;
    if (recording.standsIn && timing == align::MidiTiming::OnGrid)
        return;
    recording.performance = file.performance;
    recording.warnings = file.warnings;
    if (timing != align::MidiTiming::Live) {
        recording.timeline = withPins(align::timelineOfGrid(file, source.meter), source.corrections.pinsOf({}));
        if (recording.timeline->span().to > Timeline::mostBeats)
            throw FileError(source.path, Text::tr("the piece is longer than a million beats."));
        recording.beatsFile = recording.meterFile = source.id;
        recording.beatsPath = source.path;
        if (source.meter.meter || file.meters.empty())
            recording.meterOrigin = source.meter.meter ? MeterOrigin::Chosen : MeterOrigin::Assumed;
        if (file.tempoChangeCount() == 0)
            recording.warnings.push_back(
                Message::tr("Its notes are in strict time at one tempo: it is a score, or a take "
                            "that was quantised."));
    }
    drafts.push_back(std::move(draft));
}

Draft draftOfSound(const Source& source) {
    Draft draft = draftNamed(source, {}, 0);
    draft.take = &source;
    draft.recording.standsIn = source.role == SourceRole::Score;
    return draft;
}

Draft draftOfMatch(const Source& source) {
    const formats::MatchFile& file = *source.match();
    std::optional<Alignment> alignment =
        align::alignmentOfPairs(file.notation, file.performance, file.pairs, source.corrections.pinsOf({}));
    if (!alignment)
        throw FileError(source.path, Text::tr("it has too few notes to analyse: none is matched."));
    Draft draft = draftNamed(source, {}, 0);
    Recording& recording = draft.recording;
    recording.performance = file.performance;
    recording.timeline = alignment->timeline;
    recording.alignment = std::make_shared<const Alignment>(std::move(*alignment));
    recording.beatsFile = source.id;
    recording.beatsPath = source.path;
    recording.beatOrigin = BeatOrigin::Score;
    recording.warnings = file.warnings;
    return draft;
}

void checkPerformers(const Source& source) {
    QStringList names;
    for (const formats::TableSeries& times : source.table()->times)
        names.push_back(times.performer);
    const auto isThere = [&](const QString& wanted) { return names.contains(wanted); };
    if (names.size() > 1 && !source.performers.isEmpty() && std::ranges::none_of(source.performers, isThere))
        throw FileError(source.path, Text::tr("it has no column “%1”. Its performers are: %2.")
                                         .arg(source.performers.front(), names.join(u", ")));
}

void addDraftsOfTable(const Source& source, std::vector<Draft>& drafts, std::vector<Skipped>& skipped) {
    const formats::OnsetTable& table = *source.table();
    checkPerformers(source);
    const auto layout = std::make_shared<const align::TableLayout>(align::layOutTable(table, source.meter));
    const bool isWide = table.times.size() > 1;
    for (const formats::TableSeries& times : table.times) {
        if (isWide && !source.performers.isEmpty() && !source.performers.contains(times.performer))
            continue;
        Draft draft = draftNamed(source, times.performer, 1 + static_cast<int>(&times - table.times.data()));
        Recording& recording = draft.recording;
        draft.layout = layout;
        recording.beatsFile = recording.meterFile = source.id;
        recording.beatsPath = source.path;
        recording.pinKey = "column:" + times.performer;
        recording.meterOrigin = layout->meterOrigin;
        recording.warnings = table.warnings;
        if (table.placing == formats::Placing::None)
            recording.warnings.push_back(
                Message::tr("The file names no bars or beats, so each row was taken as a beat."));
        try {
            recording.timeline = withPins(align::timelineOfColumn(table, *layout, times, recording.warnings),
                                          source.corrections.pinsOf(recording.pinKey));
            drafts.push_back(std::move(draft));
        } catch (const FileError& error) {
            if (!isWide)
                throw;
            skipped.push_back({recording.name, source.path,
                               Text::tr("%1 (Column “%2”.)").arg(error.message(), times.performer), false, source.id});
        }
    }
}

/// A name that was asked for must not go missing in silence because another one was found.
void reportUnknownPerformers(std::span<const Source> sources, std::vector<Skipped>& skipped) {
    QStringList known;
    for (const Source& source : sources) {
        for (const formats::TableSeries& times :
             source.table() != nullptr ? source.table()->times : std::vector<formats::TableSeries>())
            known.push_back(times.performer);
    }
    for (const Source& source : sources) {
        const bool isWide = source.table() != nullptr && source.table()->times.size() > 1;
        if (!isWide || std::ranges::count(skipped, QFileInfo(source.path).fileName(), &Skipped::name) > 0)
            continue;
        for (const QString& wanted : source.performers) {
            if (!known.contains(wanted))
                skipped.push_back({wanted, source.path,
                                   FileError(source.path, Text::tr("it has no column “%1”.").arg(wanted)).message(),
                                   false, source.id});
        }
        known += source.performers;
    }
}

} // namespace

std::vector<Draft> draftsOf(std::span<const Source> sources, std::vector<Skipped>& skipped, const Monitor& monitor) {
    std::vector<Draft> drafts;
    for (const Source& source : sources) {
        monitor.throwIfCancelled();
        try {
            if (!source.content)
                skipped.push_back({QFileInfo(source.path).fileName(), source.path, source.fault,
                                   source.role != SourceRole::Detect, source.id});
            else if (source.midi() != nullptr)
                addDraftOfMidi(source, drafts);
            else if (source.sound() != nullptr)
                drafts.push_back(draftOfSound(source));
            else if (source.match() != nullptr && source.role == SourceRole::Detect)
                drafts.push_back(draftOfMatch(source));
            else if (source.table() != nullptr && source.role != SourceRole::Loudness && !source.table()->times.empty())
                addDraftsOfTable(source, drafts, skipped);
        } catch (const FileError& error) {
            skipped.push_back(skippedSource(source, error));
        }
    }
    reportUnknownPerformers(sources, skipped);
    return drafts;
}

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
            // The takes of a lesson have their times in their titles.
            recording.title += draft.sharesFile ? QString() : QStringLiteral(" (%1)").arg(count);
        }
    }
}

} // namespace agogic::importing
