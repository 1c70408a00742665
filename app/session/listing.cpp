#include "app/session/listing.h"

#include "core/document/wording.h"
#include <set>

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
    for (const Source& source : collection.sources) {
        const auto isOfSource = [&](const RecordingPtr& recording) { return recording->file == source.id; };
        const auto first = std::ranges::find_if(recordings, isOfSource);
        std::stable_sort(first, std::find_if_not(first, recordings.end(), isOfSource),
                         [&](const RecordingPtr& a, const RecordingPtr& b) {
                             return source.performers.isEmpty()
                                        ? collator(a->title, b->title)
                                        : source.performers.indexOf(a->name) < source.performers.indexOf(b->name);
                         });
    }
    return collection;
}

QStringList withCompanions(const QStringList& paths, const importing::Collection& collection) {
    const auto isAmongThem = [&](FileId file) {
        return file && collection.find(file) != nullptr && paths.contains(collection.find(file)->path);
    };
    std::set<FileId> related;
    for (const RecordingPtr& recording : collection.recordings) {
        if (const std::vector<FileId> files = recording->files(); std::ranges::any_of(files, isAmongThem))
            related.insert(files.begin(), files.end());
    }
    QStringList ordered;
    for (const Source& source : collection.sources) {
        if (related.contains(source.id))
            ordered.push_back(source.path);
    }
    return ordered;
}

} // namespace agogic::app
