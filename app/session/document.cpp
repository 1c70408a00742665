#include "app/session/document.h"

#include "app/session/listing.h"
#include "core/base/parallel.h"
#include "core/formats/files/file_access.h"

#include <QFileInfo>

namespace agogic {
namespace {

QString undoTextFor(const ModelSettings& before, const ModelSettings& after) {
    if (before.priors != after.priors || before.tempo.edits != after.tempo.edits)
        return Document::tr("Change of Priors");
    return before.phraseBars != after.phraseBars ? Document::tr("Change of Phrase Length")
                                                 : Document::tr("Change of Model");
}

Entry waitingAfter(const Entry& old, const RecordingPtr& recording) {
    return {recording, nullptr, {}, old.analysis ? old.analysis : old.earlier};
}

} // namespace

Document::Document(QObject* parent) : QObject(parent) {
    for (const JobRunner* runner : {&opener_, &analyser_}) {
        connect(runner, &JobRunner::busyChanged, this, &Document::busyChanged);
        connect(runner, &JobRunner::progressed, this, &Document::progressed);
        connect(runner, &JobRunner::failed, this, [this](const QString& message) {
            cancel();
            emit problemsFound({message});
        });
    }
}

void Document::open(const std::vector<SourceRequest>& asked, const QString& searchFolder) {
    std::vector<Skipped> badFolders;
    const std::vector<SourceRequest> requests = withFoldersOpened(asked, badFolders);
    if (!badFolders.empty()) {
        emit problemsFound({badFolders.front().message});
        return;
    }
    if (const auto project = std::ranges::find_if(requests, isProjectFile, &SourceRequest::path);
        project != requests.end()) {
        wantedProject_ = project->path;
        wantedSources_.clear();
        wantedRequests_.clear();
    }
    opening_.searchFolder = searchFolder;
    wantedRequests_.insert(wantedRequests_.end(), requests.begin(), requests.end());
    reassemble(tr("Opening"));
}

void Document::closeFiles(const QStringList& paths) {
    std::erase_if(wantedSources_, [&](const Source& source) { return paths.contains(source.path); });
    reassemble(tr("Closing"));
}

void Document::closeAll() {
    cancel();
    wantedSources_.clear();
    reassemble(tr("Closing"));
}

void Document::change(const QString& path, const QString& undoText, const std::function<void(SourceRequest&)>& edit) {
    const auto source = std::ranges::find(wantedSources_, path, &Source::path);
    if (source == wantedSources_.end())
        return;
    try {
        edit(*source);
        emit edited();
        reassemble(undoText);
    } catch (const FileError& error) {
        emit problemsFound({error.message()});
    }
}

void Document::changeEach(const QString& undoText, const std::function<void(SourceRequest&)>& edit) {
    std::ranges::for_each(wantedSources_, edit);
    emit edited();
    reassemble(undoText);
}

void Document::relocate(const QString& oldPath, const QString& newPath) {
    if (const auto source = std::ranges::find(wantedSources_, oldPath, &Source::path); source != wantedSources_.end()) {
        source->path = newPath;
        open({{newPath, source->role}});
    }
}

const Source* Document::sourceAt(const QString& path) const {
    const auto source = std::ranges::find(sources_, path, &Source::path);
    return source == sources_.end() ? nullptr : &*source;
}

void Document::setSettings(const ModelSettings& settings, UndoStep step) {
    if (settings == settings_)
        return;
    const DocumentState before{sources_, settings_};
    useSettings(settings);
    if (!sources_.empty())
        remember(undoTextFor(before.settings, settings), before, step);
    emit entriesReplaced(-1);
}

void Document::changeSettings(const std::function<void(ModelSettings&)>& edit, UndoStep step) {
    ModelSettings settings = settings_;
    edit(settings);
    setSettings(settings, step);
}

void Document::useSettings(const ModelSettings& settings) {
    if (std::exchange(settings_, settings) == settings)
        return;
    analyser_.cancel();
    for (Entry& entry : entries_)
        entry = waitingAfter(entry, entry.recording);
}

QStringList Document::paths() const {
    QStringList all;
    for (const Source& source : sources_)
        all.push_back(source.path);
    return all;
}

QStringList Document::openingPaths() const {
    QStringList all;
    if (opener_.isBusy())
        std::ranges::transform(wantedRequests_, std::back_inserter(all), &SourceRequest::path);
    return all;
}

void Document::cancel() {
    wantedSources_ = sources_;
    wantedRequests_.clear();
    wantedProject_.clear();
    opener_.cancel();
    analyser_.cancel();
}

void Document::restore(const DocumentState& state) {
    cancel();
    useSettings(state.settings);
    wantedSources_ = state.sources;
    reassemble({});
}

void Document::remember(const QString& undoText, DocumentState before, UndoStep step) {
    if (DocumentState after{sources_, settings_}; after != before)
        history_.push(new StateChange(
            undoText, std::move(before), std::move(after), [this](const DocumentState& state) { restore(state); },
            step));
}

void Document::reassemble(const QString& undoText) {
    opener_.start(
        [this, undoText, requests = wantedRequests_, sources = wantedSources_, opening = opening_](const Job& job) {
            job.finish([this, undoText, collection = listed(openFiles(requests, sources, job.monitor(), opening))] {
                adopt(collection, undoText);
            });
        });
}

bool Document::isAskedFor(const QString& path) const {
    return std::ranges::any_of(wantedRequests_,
                               [&](const SourceRequest& request) { return isSameFile(request.path, path); });
}

bool Document::isChanged(const QString& path) const {
    const SourceRequest* before = sourceAt(path);
    const auto wanted = std::ranges::find(wantedSources_, path, &Source::path);
    return isAskedFor(path) || !wantedProject_.isEmpty() ||
           (before != nullptr && wanted != wantedSources_.end() &&
            *before != static_cast<const SourceRequest&>(*wanted));
}

bool Document::losesWork(Collection& collection, QStringList& problems) const {
    bool loses = false;
    for (const Skipped& skipped : collection.skipped) {
        const auto usesIt = [&](const RecordingPtr& recording) { return recording->files().contains(skipped.path); };
        const bool isDropped = std::ranges::any_of(entries_, usesIt, &Entry::recording) &&
                               std::ranges::none_of(collection.recordings, usesIt);
        const auto source = std::ranges::find(collection.sources, skipped.path, &Source::path);
        const bool isKept = source != collection.sources.end();
        // The window has notices of its own for a missing file, and for a score that waits for a take.
        if (isKept && (source->isMissing() ? !isAskedFor(skipped.path)
                                           : source->isScore() && collection.recordings.empty() && !isDropped))
            continue;
        if (isChanged(skipped.path)) {
            problems.push_back(skipped.message);
            loses = loses || isDropped || (isKept && source->isMissing());
        } else if (isDropped && isKept) {
            // What it went with has been closed, or has found a better companion.
            collection.sources.erase(source);
        }
    }
    return wantedProject_.isEmpty() ? loses : !collection.settings;
}

void Document::adopt(Collection collection, const QString& undoText) {
    QStringList problems;
    // A file that was open may have been spoilt since, and then the reading that we have is the better one.
    if (undoText.isEmpty() || !losesWork(collection, problems)) {
        DocumentState before{std::exchange(sources_, collection.sources), settings_};
        wantedSources_ = sources_;
        skipped_ = collection.skipped;
        opening_.cache = collection.cache;
        analyser_.cancel();
        if (collection.settings) {
            useSettings(collection.settings->models);
            history_.clear();
        } else if (!undoText.isEmpty()) {
            remember(undoText, std::move(before));
        }
        announce(collection, replaceEntries(collection.recordings));
    }
    wantedSources_ = sources_;
    wantedRequests_.clear();
    wantedProject_.clear();
    emit problemsFound(problems);
}

void Document::announce(const Collection& collection, int firstNewRow) {
    emit entriesReplaced(firstNewRow);
    if (collection.settings) {
        emit projectOpened(wantedProject_, *collection.settings);
        return;
    }
    QStringList opened = paths();
    opened.removeIf([this](const QString& path) { return !isAskedFor(path); });
    QStringList used = withCompanions(opened, collection);
    opened.removeIf([&](const QString& path) { return !used.contains(path); });
    if (!opened.isEmpty() && firstNewRow < 0)
        emit fileAdded(opened.back());
    // A file inside a project cannot be opened by itself.
    used.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    if (!used.isEmpty())
        emit filesOpened(used);
}

int Document::replaceEntries(const std::vector<RecordingPtr>& recordings) {
    const std::vector<Entry> old = std::exchange(entries_, {});
    int firstNew = -1;
    for (const RecordingPtr& recording : recordings) {
        const auto before =
            std::ranges::find_if(old, [&](const Entry& entry) { return entry.recording->isSameTake(*recording); });
        if (firstNew < 0 && (before == old.end() || isAskedFor(recording->beatsPath)))
            firstNew = static_cast<int>(entries_.size());
        if (before == old.end())
            entries_.push_back({recording});
        else
            entries_.push_back(*before->recording == *recording ? *before : waitingAfter(*before, recording));
    }
    return firstNew;
}

void Document::analyseWaiting(const std::vector<int>& urgentRows) {
    std::vector<std::pair<int, Entry>> waiting;
    for (std::size_t row = 0; row < entries_.size(); ++row) {
        if (entries_[row].isWaiting())
            waiting.emplace_back(static_cast<int>(row), entries_[row]);
    }
    const auto isUrgent = [&](const auto& item) { return std::ranges::count(urgentRows, item.first) > 0; };
    if (waiting.empty() || (analyser_.isBusy() && std::ranges::none_of(waiting, isUrgent)))
        return;
    std::stable_partition(waiting.begin(), waiting.end(), isUrgent);
    analyser_.start([this, waiting, settings = settings_](const Job& job) {
        forEachInParallel(waiting.size(), 0, job.monitor(), [&](std::size_t index, const Monitor& monitor) {
            const Entry& entry = waiting[index].second;
            Entry result{entry.recording};
            try {
                result.analysis = analyse(entry.recording, settings, monitor, entry.earlier.get());
            } catch (const FileError& error) {
                result.error = error.message();
            }
            job.deliver([this, row = waiting[index].first, result] {
                entries_[static_cast<std::size_t>(row)] = result;
                emit entryAnalysed(row);
            });
        });
    });
}

} // namespace agogic
