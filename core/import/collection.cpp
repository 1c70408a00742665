#include "core/import/collection.h"

#include "core/align/beats/beat_edits.h"
#include "core/formats/files/file_access.h"
#include "core/formats/files/folder_listing.h"
#include "core/import/companions.h"
#include "core/import/credits.h"
#include "core/import/imported_marks.h"
#include "core/import/sound_drafts.h"

namespace agogic {
namespace {

/// What is said of a project on opening it overrules what it says of its files.
void overrule(Source& source, const SourceRequest& request) {
    // With no metre saved, the one asked for may be the very one that the pins were placed in.
    if (BeatCorrections& beats = source.corrections.beats;
        request.meter.meter && (source.meter.meter || beats.pins.empty()))
        beats = withMeter(beats, source.meter.meter.value_or(Meter{}), *request.meter.meter);
    if (request.meter != MeterChoice{})
        source.meter = request.meter;
    if (!request.performers.isEmpty())
        source.performers = request.performers;
    if (request.corrections.beats.beatsAMinute)
        source.corrections.beats.beatsAMinute = request.corrections.beats.beatsAMinute;
    source.corrections.ignoresScores = source.corrections.ignoresScores || request.corrections.ignoresScores;
}

void addFile(const SourceRequest& request, const QString& searchFolder, Collection& collection) {
    const QByteArray bytes = readUnlessSound(request.path);
    if (request.role == SourceRole::Detect && isProject(request.path, bytes)) {
        Project project = readProject(request.path, bytes, searchFolder);
        for (Source& source : project.sources) {
            overrule(source, request);
            collection.sources.push_back(std::move(source));
        }
        collection.settings = project.settings;
        return;
    }
    Source source = readSource(request, bytes);
    // A take that is named both as a recording and as the score is one file.
    const auto open = std::ranges::find_if(collection.sources, [&](const Source& other) {
        return isSameFile(other.path, request.path) && (other.role == request.role || source.isPerformance());
    });
    if (open == collection.sources.end()) {
        collection.sources.push_back(std::move(source));
        return;
    }
    const bool isOtherSound =
        open->sound() != nullptr && source.sound() != nullptr && *open->sound() != *source.sound();
    if (open->bytes != source.bytes || !open->content || isOtherSound)
        std::tie(open->content, open->bytes, open->fault) = std::tie(source.content, source.bytes, source.fault);
    open->role = std::max(open->role, request.role);
}

/// A table whose columns are only ids brings the names along, if they lie near it. They are not missed if they are bad.
void addDiscography(const SourceRequest& request, Collection& collection) {
    const auto source = std::ranges::find(collection.sources, request.path, &Source::path);
    if (source == collection.sources.end() || source->table() == nullptr ||
        std::ranges::none_of(source->table()->times, isRecordingId, &TableSeries::performer))
        return;
    const QString path = discographyBeside(request.path);
    const auto isThatFile = [&](const Source& other) {
        return other.discography() != nullptr && other.path.endsWith(QFileInfo(path).fileName());
    };
    if (path.isEmpty() || std::ranges::any_of(collection.sources, isThatFile))
        return;
    try {
        if (Source names = readSource({path}, readWholeFile(path)); names.discography() != nullptr)
            collection.sources.push_back(std::move(names));
    } catch (const FileError&) {
        return;
    }
}

} // namespace

std::vector<SourceRequest> withFoldersOpened(std::span<const SourceRequest> requests, std::vector<Skipped>& skipped) {
    std::vector<SourceRequest> files;
    for (const SourceRequest& request : requests) {
        try {
            const bool isFolder = request.role == SourceRole::Detect && QFileInfo(request.path).isDir();
            for (const QString& path : isFolder ? filesInFolder(request.path) : QStringList{request.path})
                files.emplace_back(request).path = path;
        } catch (const FileError& error) {
            skipped.push_back(skippedFile(request, error));
        }
    }
    return files;
}

Collection openFiles(std::span<const SourceRequest> requests, std::vector<Source> alreadyOpen, const Monitor& monitor,
                     OpeningOptions options) {
    constexpr double listeningShare = 0.85;
    Collection collection{.sources = std::move(alreadyOpen), .cache = std::move(options.cache)};
    for (const SourceRequest& request : requests) {
        monitor.throwIfCancelled();
        try {
            addFile(request, options.searchFolder, collection);
            addDiscography(request, collection);
        } catch (const FileError& error) {
            collection.skipped.push_back(skippedFile(request, error));
        }
    }

    std::erase_if(collection.cache, [&](const auto& each) {
        return std::ranges::count(collection.sources, each.first, &Source::content) == 0;
    });
    std::vector<Draft> drafts = draftsOf(collection.sources, collection.skipped, monitor);
    listenToDrafts(drafts, collection.cache, collection.skipped, options.threads, monitor.forPart(0, listeningShare));
    pairTakesWithBeats(drafts, collection.skipped);
    skipWhatHasNoMusic(drafts, collection.skipped);
    placeTakes(collection.sources, drafts, collection.cache, options.threads, monitor.forPart(listeningShare, 1));
    lendScores(collection.sources, drafts, collection.skipped);
    measureLoudness(drafts);
    attachLoudness(collection.sources, drafts, collection.skipped);
    creditDrafts(collection.sources, drafts);
    attachMarks(collection.sources, drafts, collection.skipped);
    makeNamesDistinct(drafts);

    for (Draft& draft : drafts)
        collection.recordings.push_back(std::make_shared<const Recording>(std::move(draft.recording)));
    return collection;
}

} // namespace agogic
