#include "app/session/listing.h"

#include "core/document/wording.h"
#include "core/formats/files/file_access.h"
#include "core/import/manifests.h"

#include <QFileInfo>

#include <map>

namespace agogic::app {

importing::Collection listed(importing::Collection collection) {
    std::vector<RecordingPtr>& recordings = collection.recordings;
    std::erase_if(recordings, [&](const RecordingPtr& recording) {
        try {
            if (recording->file == recording->beatsFile && recording->beatOrigin == BeatOrigin::File)
                std::ignore = recording->analysableTimeline();
            return false;
        } catch (const FileError& error) {
            collection.skipped.push_back({recording->name, recording->path, error.message(), false, recording->file});
            return true;
        }
    });

    const QCollator collator = naturalCollator();
    for (auto first = recordings.begin(); first != recordings.end();) {
        const FileId file = (*first)->file;
        const auto end =
            std::find_if(first, recordings.end(), [&](const RecordingPtr& each) { return each->file != file; });
        if (const Source* const source = end - first > 1 ? collection.find(file) : nullptr)
            std::stable_sort(first, end, [&](const RecordingPtr& a, const RecordingPtr& b) {
                return source->performers.isEmpty()
                           ? collator(a->title, b->title)
                           : source->performers.indexOf(a->name) < source->performers.indexOf(b->name);
            });
        first = end;
    }
    return collection;
}

bool differOnlyInLabels(const Document& before, const Document& after) {
    const auto unlabelled = [](Document document) {
        for (Piece& piece : document.pieces)
            piece.form.clear();
        for (Take& take : document.takes)
            take.annotations.fields.clear();
        return document;
    };
    return unlabelled(before) == unlabelled(after);
}

importing::Collection relabelled(importing::Collection collection) {
    for (RecordingPtr& recording : collection.recordings) {
        const Form& form = collection.at(recording->piece).form;
        const formats::Fields& fields = collection.at(recording->id).annotations.fields;
        if (recording->form == form && recording->fields == fields)
            continue;
        auto changed = std::make_shared<Recording>(*recording);
        changed->form = form;
        changed->fields = fields;
        recording = std::move(changed);
    }
    return collection;
}

AskedFiles::AskedFiles(std::span<const SourceRequest> requests, const importing::Collection& collection)
    : isOnePlainFile_(requests.size() == 1 && requests.front() == SourceRequest{requests.front().path}) {
    // A file that was open already keeps the path by which it first came.
    std::multimap<QString, QString> openPaths;
    for (std::size_t index = 0; !requests.empty() && index < collection.sources.size(); ++index)
        openPaths.emplace(formats::fileKeyOf(collection.sources[index].path), collection.sources[index].path);
    const auto add = [&](std::span<const SourceRequest> files, std::set<QString>& paths) {
        for (const SourceRequest& file : files) {
            paths.insert(file.path);
            for (auto [same, end] = openPaths.equal_range(formats::fileKeyOf(file.path)); same != end; ++same)
                paths.insert(same->second);
        }
    };
    add(requests, named_);
    for (const Source& listing : collection.listings) {
        if (listing.manifest() != nullptr)
            add(importing::filesListedIn(listing), listed_);
    }
}

AskedFiles::Outcome AskedFiles::outcomeIn(const importing::Collection& collection) const {
    std::set<FileId> asked;
    for (const Source& source : collection.sources) {
        if (holds(source.path))
            asked.insert(source.id);
    }
    std::set<FileId> related;
    for (const RecordingPtr& recording : collection.recordings) {
        const std::vector<FileId> files = recording->files();
        if (std::ranges::any_of(files, [&](FileId file) { return asked.contains(file); }))
            related.insert(files.begin(), files.end());
    }
    Outcome outcome;
    for (const Source& listing : collection.listings) {
        if (listing.manifest() != nullptr && !related.empty())
            outcome.toReopen << listing.path;
    }
    for (const Source& source : collection.sources) {
        if (!related.contains(source.id) || listed_.contains(source.path))
            continue;
        if (named_.contains(source.path))
            outcome.lastUsed = source.path;
        // A file inside a project cannot be opened by itself.
        if (QFileInfo::exists(source.path))
            outcome.toReopen << source.path;
    }
    for (const Source& listing : collection.listings) {
        if (listing.forms() == nullptr || std::ranges::count(collection.skipped, listing.path, &Skipped::path) > 0)
            continue;
        outcome.lastUsed = listing.path;
        if (!outcome.toReopen.isEmpty())
            outcome.toReopen << listing.path;
    }
    return outcome;
}

} // namespace agogic::app
