#include "app/session/listing.h"

#include "core/document/wording.h"

namespace agogic {

Collection listed(Collection collection) {
    std::vector<RecordingPtr>& recordings = collection.recordings;
    std::erase_if(recordings, [&](const RecordingPtr& recording) {
        try {
            if (recording->path == recording->beatsPath && recording->beatOrigin == BeatOrigin::File)
                std::ignore = recording->analysableTimeline();
            return false;
        } catch (const FileError& error) {
            collection.skipped.push_back({recording->name, recording->path, error.message()});
            return true;
        }
    });

    const QCollator collator = naturalCollator();
    for (const Source& source : collection.sources) {
        const auto isOfSource = [&](const RecordingPtr& recording) { return recording->path == source.path; };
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

QStringList withCompanions(const QStringList& paths, const Collection& collection) {
    QStringList related;
    for (const RecordingPtr& recording : collection.recordings) {
        if (std::ranges::any_of(recording->files(), [&](const QString& path) { return paths.contains(path); }))
            related += recording->files();
    }
    QStringList ordered;
    for (const Source& source : collection.sources) {
        if (related.contains(source.path))
            ordered.push_back(source.path);
    }
    return ordered;
}

} // namespace agogic
