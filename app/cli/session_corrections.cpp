// What the options say about the open files, stored with their sources as the window would store it.
#include "app/cli/session.h"

#include "core/feedback/progress.h"

namespace agogic::app {

importing::Collection Session::edited(importing::Collection collection) const {
    for (const BeatEdit& edit : invocation_.edits) {
        const std::vector<RecordingPtr> recordings = wantedOf(collection);
        if (recordings.size() != 1)
            throw UsageError(Text::tr("--edit corrects one recording, and there are %1.").arg(recordings.size()));
        const Recording& recording = *recordings.front();
        std::ignore = recording.knownTimeline();
        applyEdit(edit, recording, collection.at(recording.beatsFile));
        collection = reopened(std::move(collection));
    }
    return collection;
}

importing::Collection Session::changed(importing::Collection collection,
                                       const std::function<void(Recording&)>& change) {
    const std::vector<RecordingPtr> wanted = wantedOf(collection);
    std::vector<Recording> copies(wanted.size());
    const auto work = [&](std::size_t index, const Monitor&) { change(copies[index] = *wanted[index]); };
    for (const std::size_t index : forEach(wanted, work)) {
        const Recording& recording = copies[index];
        Annotations& said = collection.at(recording.id).annotations;
        said.intentions = recording.intentions;
        said.lesson = recording.lesson;
        *std::ranges::find(collection.recordings, wanted[index]) = std::make_shared<const Recording>(recording);
    }
    std::erase_if(collection.recordings,
                  [&](const RecordingPtr& each) { return std::ranges::count(wanted, each) > 0; });
    return collection;
}

importing::Collection Session::marked(importing::Collection collection) {
    if (invocation_.marks.isEmpty())
        return collection;
    invocation_.marks.checkNames(collection.recordings);
    return changed(std::move(collection),
                   [this](Recording& recording) { recording.intentions = invocation_.marks.appliedTo(recording); });
}

importing::Collection Session::annotated(importing::Collection collection) {
    if (!invocation_.lesson.saysAnything())
        return collection;
    const std::vector<RecordingPtr> open = collection.recordings;
    // Of takes from one day, the last that was named.
    for (QDate latest; const RecordingPtr& take : wantedOf(collection)) {
        if (invocation_.lesson.isOfLatest && take->date >= latest && (!take->isExcluded || invocation_.onlyTake) &&
            !invocation_.lesson.isReference(*take) && !feedback::isTeachersTake(*take, open)) {
            latest = take->date;
            latestTake_ = take->id;
        }
    }
    return changed(std::move(collection), [&](Recording& recording) {
        if (invocation_.lesson.isOfLatest && recording.id != latestTake_)
            return;
        recording.lesson = invocation_.lesson.appliedTo(recording, open, settings().models);
        recording.date = recording.lesson.date.isValid() ? recording.lesson.date : recording.date;
    });
}

importing::Collection Session::labelled(importing::Collection collection) const {
    if (!invocation_.collection.labelsAny())
        return collection;
    for (const RecordingPtr& recording : collection.recordings)
        invocation_.collection.label(*recording, collection);
    return reopened(std::move(collection));
}

importing::Collection Session::arranged(importing::Collection collection) const {
    if (invocation_.pieces.isEmpty() || collection.recordings.empty())
        return collection;
    // A file that could not be read is not in the document, so no later derivation would report it.
    std::vector<Skipped> unread = collection.skipped;
    std::erase_if(unread, [](const Skipped& skipped) { return static_cast<bool>(skipped.file); });
    collection = invocation_.pieces.appliedTo(
        std::move(collection), [this](importing::Collection edited) { return reopened(std::move(edited)); });
    collection.skipped.insert(collection.skipped.begin(), unread.begin(), unread.end());
    return collection;
}

} // namespace agogic::app
