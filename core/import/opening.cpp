#include "core/import/opening.h"

#include "core/align/beats/beat_edits.h"
#include "core/base/parallel.h"
#include "core/formats/files/file_access.h"
#include "core/formats/files/folder_listing.h"
#include "core/formats/files/native_path.h"
#include "core/formats/tables/discography.h"
#include "core/import/assembly.h"
#include "core/import/form_import.h"
#include "core/import/manifests.h"
#include <QDir>
#include <QFileInfo>

namespace agogic::importing {
namespace {

/// What is said of a project on opening it overrules what it says of its files.
void overrule(Source& source, const SourceRequest& request) {
    // With no metre saved, the one asked for may be the very one that the pins were placed in.
    if (align::BeatCorrections& beats = source.corrections.beats;
        request.meter.meter && (source.meter.meter || beats.pins.empty()))
        beats = align::withMeter(beats, source.meter.meter.value_or(Meter{}), *request.meter.meter);
    if (request.meter != MeterChoice{})
        source.meter = request.meter;
    if (!request.performers.isEmpty())
        source.performers = request.performers;
    if (request.corrections.beats.beatsAMinute)
        source.corrections.beats.beatsAMinute = request.corrections.beats.beatsAMinute;
    source.corrections.ignoresScores = source.corrections.ignoresScores || request.corrections.ignoresScores;
}

/// The take that had this name in a project of format 1 or 2. One whose file is missing is known by the file's name.
TakeId takeNamed(const QString& name, Collection& project) {
    if (const auto found = std::ranges::find(project.recordings, name, &Recording::name);
        found != project.recordings.end())
        return (*found)->id;
    const auto missing = std::ranges::find_if(
        project.sources, [&](const Source& source) { return !source.content && source.path.endsWith(u'/' + name); });
    if (missing == project.sources.end())
        return {};
    Take& take = project.takeIn(missing->id, {});
    take.performer = project.personNamed(QFileInfo(name).completeBaseName());
    return take.id;
}

/// Opens a project of format 1 or 2 by itself, so that its recordings have the names that they had when it was saved.
void migrate(Project& project, ImportCache& cache, OpeningOptions options, const Monitor& monitor) {
    // Those formats took all that is equally long for one piece, and the user has worked with them so.
    options.inDoubt = InDoubt::Join;
    Collection alone{static_cast<const Document&>(project)};
    assemble(alone, options, monitor);
    for (const auto& [take, name] : project.linksByName->references) {
        const TakeId reference = takeNamed(name, alone);
        alone.takeIn(project.at(take).file, project.at(take).column).annotations.lesson.reference = {
            ReferenceChoice::Kind::OneTake, reference};
    }
    project.settings.shown = takeNamed(project.linksByName->shown, alone);
    project.settings.partner = takeNamed(project.linksByName->partner, alone);
    static_cast<Document&>(project) = static_cast<const Document&>(alone);
    cache.merge(alone.cache);
}

void addProject(const SourceRequest& request, const QByteArray& bytes, Collection& collection,
                const OpeningOptions& options, const Monitor& monitor) {
    Project project = readProject(request.path, bytes, options.searchFolder);
    if (std::ranges::any_of(project.sources,
                            [&](const Source& source) { return collection.find(source.id) != nullptr; }) ||
        std::ranges::any_of(project.pieces, [&](const Piece& piece) { return collection.find(piece.id) != nullptr; }))
        project = readProject(request.path, bytes, options.searchFolder, QUuid::createUuid());
    if (project.linksByName)
        migrate(project, collection.cache, options, monitor);
    // The files that are open already may be of the same pieces, or be their scores.
    const bool meetsOthers = !collection.sources.empty();
    for (Source& source : project.sources) {
        overrule(source, request);
        source.isNew = source.isNew || meetsOthers;
        collection.sources.push_back(std::move(source));
    }
    std::ranges::move(project.takes, std::back_inserter(collection.takes));
    std::ranges::move(project.pieces, std::back_inserter(collection.pieces));
    for (const Person& person : project.people) {
        if (collection.find(person.id) == nullptr)
            collection.people.push_back(person);
    }
    collection.settings = project.settings;
    collection.projects.push_back({request.path, formats::sha256Of(bytes), project.results});
}

/// The `fileKeyOf` each source, in their order. It asks the disk, which is too slow to do for each pair of files.
using FileKeys = std::vector<QString>;

/// A file that is open already keeps its id and its corrections, and is read again.
void addFile(Source source, Document& document, FileKeys& keys) {
    while (keys.size() < document.sources.size())
        keys.push_back(formats::fileKeyOf(document.sources[keys.size()].path));
    const QString key = formats::fileKeyOf(source.path);
    // A take that is named both as a recording and as the score is one file, and so is a score that is named twice.
    const auto open = std::ranges::find_if(document.sources, [&](const Source& other) {
        return keys[static_cast<std::size_t>(&other - document.sources.data())] == key &&
               (other.role == source.role || source.isPerformance() || source.score() != nullptr ||
                (source.table() != nullptr && source.table()->times.empty()));
    });
    if (open == document.sources.end()) {
        document.sources.push_back(std::move(source));
        return;
    }
    const bool isOtherSound =
        open->sound() != nullptr && source.sound() != nullptr && *open->sound() != *source.sound();
    if (open->bytes != source.bytes || !open->content || isOtherSound) {
        // A missing file that has been found is no news, and its takes stay where they were.
        open->isNew = open->isNew || open->content;
        std::tie(open->content, open->bytes, open->fault) = std::tie(source.content, source.bytes, source.fault);
        open->digest.reset();
    }
    open->isNew = open->isNew || source.role > open->role;
    open->role = std::max(open->role, source.role);
}

/// A table whose columns are only ids brings the names along, if they lie near it. They are not missed if they are bad.
void addDiscography(const SourceRequest& request, Collection& collection) {
    const auto source = std::ranges::find(collection.sources, request.path, &Source::path);
    if (source == collection.sources.end() || source->table() == nullptr ||
        std::ranges::none_of(source->table()->times, formats::isRecordingId, &formats::TableSeries::performer))
        return;
    const QString path = formats::discographyBeside(request.path);
    const auto isThatFile = [&](const Source& other) {
        return other.discography() != nullptr && other.path.endsWith(QFileInfo(path).fileName());
    };
    if (path.isEmpty() || std::ranges::any_of(collection.sources, isThatFile))
        return;
    try {
        if (Source names = readSource({path}, formats::readWholeFile(path)); names.discography() != nullptr)
            collection.sources.push_back(std::move(names));
    } catch (const FileError&) {
        return;
    }
}

/// Tables come by the thousand, so they are read side by side. Any other file, and any that is bad, is left for its
/// turn.
std::vector<std::optional<Source>> tablesAmong(std::span<const SourceRequest> requests, unsigned threads,
                                               const Monitor& monitor) {
    std::vector<std::optional<Source>> tables(requests.size());
    forEachInParallel(requests.size(), threads, monitor.withListener({}), [&](std::size_t index, const Monitor&) {
        const QString& path = requests[index].path;
        try {
            if (QStringList{"csv", "tsv", "txt"}.contains(QFileInfo(path).suffix().toLower()) &&
                formats::isPlainFile(path)) {
                if (const QByteArray bytes = formats::readUnlessSound(path);
                    !bytes.isEmpty() && !isProject(path, bytes))
                    tables[index] = readSource(requests[index], bytes);
            }
        } catch (const FileError&) {
            tables[index].reset();
        }
    });
    return tables;
}

/// A file that a manifest lists may be neither a project nor another manifest.
void addListedFiles(const Source& manifest, Collection& collection, FileKeys& keys, unsigned threads,
                    const Monitor& monitor) {
    const std::vector<SourceRequest> requests = filesListedIn(manifest);
    std::vector<std::optional<Source>> tables = tablesAmong(requests, threads, monitor);
    for (auto table = tables.begin(); const SourceRequest& request : requests) {
        std::optional<Source>& read = *table++;
        monitor.throwIfCancelled();
        try {
            // A manifest from someone else must not make the program wait on a pipe or read a device.
            if (QFileInfo::exists(request.path) && !formats::isPlainFile(request.path))
                throw FileError(request.path, Text::tr("a manifest can list only files."));
            Source source = read ? std::move(*read) : readSource(request, formats::readUnlessSound(request.path));
            if (source.manifest() != nullptr || source.forms() != nullptr)
                throw FileError(request.path, Text::tr("a manifest can list only recordings and what goes with them."));
            addFile(std::move(source), collection, keys);
            addDiscography(request, collection);
        } catch (const FileError& error) {
            collection.skipped.push_back(skippedFile(request, error));
        }
    }
}

void addRequested(const SourceRequest& request, std::optional<Source> read, Collection& collection, FileKeys& keys,
                  const OpeningOptions& options, const Monitor& monitor) {
    const QByteArray bytes = read ? QByteArray() : formats::readUnlessSound(request.path);
    if (!read && request.role == SourceRole::Detect && isProject(request.path, bytes)) {
        addProject(request, bytes, collection, options, monitor);
        return;
    }
    Source source = read ? std::move(*read) : readSource(request, bytes);
    if (source.manifest() != nullptr)
        addListedFiles(source, collection, keys, options.threads, monitor);
    if (source.manifest() != nullptr || source.forms() != nullptr)
        collection.listings.push_back(std::move(source));
    else
        addFile(std::move(source), collection, keys);
    addDiscography(request, collection);
}

} // namespace

std::vector<SourceRequest> withFoldersOpened(std::span<const SourceRequest> requests, std::vector<Skipped>& skipped) {
    std::vector<SourceRequest> files;
    for (const SourceRequest& request : requests) {
        try {
            const bool isFolder = request.role == SourceRole::Detect && QFileInfo(request.path).isDir();
            for (const QString& path : isFolder ? formats::filesInFolder(request.path) : QStringList{request.path})
                files.emplace_back(request).path = path;
        } catch (const FileError& error) {
            skipped.push_back(skippedFile(request, error));
        }
    }
    return files;
}

Collection openFiles(std::span<const SourceRequest> requests, const Document& alreadyOpen, const Monitor& monitor,
                     OpeningOptions options) {
    Collection collection{alreadyOpen};
    collection.cache = std::move(options.cache);
    FileKeys keys;
    std::vector<std::optional<Source>> tables = tablesAmong(requests, options.threads, monitor);
    for (auto table = tables.begin(); const SourceRequest& request : requests) {
        monitor.throwIfCancelled();
        try {
            addRequested(request, std::move(*table++), collection, keys, options, monitor);
        } catch (const FileError& error) {
            collection.skipped.push_back(skippedFile(request, error));
        }
    }
    for (const Source& listing : collection.listings) {
        if (listing.manifest() != nullptr)
            followManifest(listing, collection);
    }
    assemble(collection, options, monitor);
    for (const Source& listing : collection.listings) {
        try {
            if (listing.forms() != nullptr)
                followFormTable(listing, collection);
        } catch (const FileError& error) {
            collection.skipped.push_back(skippedFile(listing, error));
        }
    }
    return collection;
}

} // namespace agogic::importing
