// What the options say about the open files, stored with their sources as the window would store it.
#include "app/cli/session.h"

namespace agogic {

Collection Session::edited(Collection collection) const {
    for (const BeatEdit& edit : invocation_.edits) {
        const std::vector<RecordingPtr> recordings = wantedOf(collection);
        if (recordings.size() != 1)
            throw UsageError(Text::tr("--edit corrects one recording, and there are %1.").arg(recordings.size()));
        const Recording& recording = *recordings.front();
        std::ignore = recording.knownTimeline();
        applyEdit(edit, recording, *std::ranges::find(collection.sources, recording.beatsPath, &Source::path));
        collection = openFiles({}, std::move(collection.sources), {}, {std::move(collection.cache)});
    }
    return collection;
}

Collection Session::changed(Collection collection, const std::function<void(Recording&)>& change) {
    const std::vector<RecordingPtr> wanted = wantedOf(collection);
    std::vector<Recording> copies(wanted.size());
    const auto work = [&](std::size_t index, const Monitor&) { change(copies[index] = *wanted[index]); };
    for (const std::size_t index : forEach(wanted, work)) {
        const Recording& recording = copies[index];
        Corrections& corrections = std::ranges::find(collection.sources, recording.path, &Source::path)->corrections;
        corrections.setIntentions(recording.columnName, recording.intentions);
        corrections.setLesson(recording.columnName, recording.lesson);
        *std::ranges::find(collection.recordings, wanted[index]) = std::make_shared<const Recording>(recording);
    }
    std::erase_if(collection.recordings,
                  [&](const RecordingPtr& each) { return std::ranges::count(wanted, each) > 0; });
    return collection;
}

Collection Session::marked(Collection collection) {
    if (invocation_.marks.isEmpty())
        return collection;
    invocation_.marks.checkNames(collection.recordings);
    return changed(std::move(collection),
                   [this](Recording& recording) { recording.intentions = invocation_.marks.appliedTo(recording); });
}

Collection Session::annotated(Collection collection) {
    if (!invocation_.lesson.saysAnything())
        return collection;
    const std::vector<RecordingPtr> open = collection.recordings;
    return changed(std::move(collection), [&](Recording& recording) {
        recording.lesson = invocation_.lesson.appliedTo(recording, open, settings().models);
        recording.date = recording.lesson.date.isValid() ? recording.lesson.date : recording.date;
    });
}

Collection Session::labelled(Collection collection) const {
    if (!invocation_.collection.labelsAny())
        return collection;
    for (const RecordingPtr& recording : collection.recordings)
        invocation_.collection.label(
            *recording, std::ranges::find(collection.sources, recording->path, &Source::path)->corrections);
    return openFiles({}, std::move(collection.sources), {}, {std::move(collection.cache)});
}

} // namespace agogic
