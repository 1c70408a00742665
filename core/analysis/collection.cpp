#include "core/analysis/collection.h"

#include "core/analysis/companions.h"
#include "core/analysis/sound_drafts.h"
#include "core/io/file_access.h"

namespace agogic {
namespace {

/// What is said of a project on opening it overrules what it says of its files.
void overrule(Source& source, const SourceRequest& request) {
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

} // namespace

Collection openFiles(std::span<const SourceRequest> requests, std::vector<Source> alreadyOpen, const Monitor& monitor,
                     OpeningOptions options) {
    constexpr double listeningShare = 0.85;
    Collection collection{.sources = std::move(alreadyOpen), .workings = std::move(options.workings)};
    for (const SourceRequest& request : requests) {
        monitor.throwIfCancelled();
        try {
            addFile(request, options.searchFolder, collection);
        } catch (const FileError& error) {
            collection.skipped.push_back(skippedFile(request, error));
        }
    }

    std::erase_if(collection.workings, [&](const auto& each) {
        return std::ranges::count(collection.sources, each.first, &Source::content) == 0;
    });
    std::vector<Draft> drafts = draftsOf(collection.sources, collection.skipped, monitor);
    listenToDrafts(drafts, collection.workings, collection.skipped, options.threads,
                   monitor.forPart(0, listeningShare));
    pairTakesWithBeats(drafts, collection.skipped);
    skipWhatHasNoMusic(drafts, collection.skipped);
    placeTakes(collection.sources, drafts, collection.workings, options.threads, monitor.forPart(listeningShare, 1));
    lendScores(collection.sources, drafts, collection.skipped);
    measureLoudness(drafts);
    attachLoudness(collection.sources, drafts, collection.skipped);
    makeNamesDistinct(drafts);

    for (Draft& draft : drafts) {
        Recording& recording = draft.recording;
        if (const auto source = std::ranges::find(collection.sources, recording.path, &Source::path);
            source != collection.sources.end())
            recording.intentions = source->corrections.intentionsOf(recording.columnName);
        collection.recordings.push_back(std::make_shared<const Recording>(std::move(recording)));
    }
    return collection;
}

} // namespace agogic
