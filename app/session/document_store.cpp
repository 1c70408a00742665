#include "app/session/document_store.h"

#include "core/base/parallel.h"
#include "core/document/relabelling.h"

#include <QScopedValueRollback>

#include <map>
#include <set>

namespace agogic::app {
namespace {

QString undoTextFor(const ModelSettings& before, const ModelSettings& after) {
    if (before.priors != after.priors || before.tempo.edits != after.tempo.edits)
        return DocumentStore::tr("Change of Priors");
    return before.phraseBars != after.phraseBars ? DocumentStore::tr("Change of Phrase Length")
                                                 : DocumentStore::tr("Change of Model");
}

Entry waitingAfter(const Entry& old, const RecordingPtr& recording) {
    return {recording, nullptr, {}, old.analysis ? old.analysis : old.earlier};
}

/// A recording that is as it was keeps its object, by which later results are known to hold.
Entry entryAfter(const Entry& old, const RecordingPtr& recording) {
    if (old.recording == recording || *old.recording == *recording)
        return old;
    if (!old.analysis || !areSameButForLabels(*old.recording, *recording))
        return waitingAfter(old, recording);
    auto carried = std::make_shared<analysis::Analysis>(*old.analysis);
    carried->recording = recording;
    return {recording, std::move(carried)};
}

} // namespace

Entry analysedEntry(const Entry& waiting, const ModelSettings& settings, const importing::ResultCache& cache,
                    const Monitor& monitor) {
    try {
        return {waiting.recording,
                analysis::analyse(waiting.recording, settings, monitor, waiting.earlier.get(), cache)};
    } catch (const FileError& error) {
        return {waiting.recording, nullptr, error.message()};
    }
}

DocumentStore::DocumentStore(QObject* parent) : QObject(parent) {
    for (const JobRunner* runner : {&opener_, &analyser_}) {
        connect(runner, &JobRunner::busyChanged, this, &DocumentStore::busyChanged);
        connect(runner, &JobRunner::progressed, this, &DocumentStore::progressed);
    }
    connect(&analyser_, &JobRunner::failed, this, [this](const QString& message) { emit problemsFound({message}); });
    connect(&opener_, &JobRunner::failed, this, [this](const QString& message) {
        if (!std::exchange(import_, {}).requests.empty()) {
            derive();
        } else if (uncheckedSteps_ > 0) {
            withdrawLastEdit();
        }
        emit problemsFound({message});
    });
}

void DocumentStore::open(const std::vector<SourceRequest>& asked, const QString& searchFolder) {
    std::vector<Skipped> badFolders;
    const std::vector<SourceRequest> requests = importing::withFoldersOpened(asked, badFolders);
    if (!badFolders.empty()) {
        emit problemsFound({badFolders.front().message});
        return;
    }
    if (std::ranges::any_of(requests, isProjectFile, &SourceRequest::path))
        import_ = {.isOfProject = true};
    opening_.searchFolder = searchFolder;
    import_.requests.insert(import_.requests.end(), requests.begin(), requests.end());
    derive();
}

void DocumentStore::relocate(FileId file, const QString& newPath) {
    if (const Source* source = state_.find(file)) {
        import_.relocations[file] = newPath;
        open({{newPath, source->role}});
    }
}

void DocumentStore::closeFiles(const std::vector<FileId>& files) {
    DocumentState next = state_;
    for (const FileId file : files)
        next.close(file);
    commitAndDerive(tr("Closing"), std::move(next));
}

void DocumentStore::closeAll() {
    import_ = {};
    analyser_.cancel();
    commitAndDerive(tr("Closing"), {{}, state_.settings});
}

void DocumentStore::replace(const Document& document) {
    import_ = {};
    analyser_.cancel();
    state_ = {document, state_.settings};
    uncheckedSteps_ = 0;
    derivedFrom_ = {};
    skipped_.clear();
    pieces_.clear();
    entries_.clear();
    history_.clear();
    emit entriesReplaced(-1);
    derive();
}

void DocumentStore::edit(const QString& undoText, const std::function<void(Document&)>& change) {
    DocumentState next = state_;
    try {
        change(next);
    } catch (const FileError& error) {
        emit problemsFound({error.message()});
        return;
    } catch (const NoLongerOpen&) {
        emit problemsFound({tr("That recording has been closed meanwhile.")});
        return;
    }
    emit edited();
    commitAndDerive(undoText, std::move(next));
}

void DocumentStore::setSettings(const ModelSettings& settings, UndoStep step) {
    if (settings == state_.settings)
        return;
    if (state_.sources.empty())
        state_.settings = settings;
    else
        commit(undoTextFor(state_.settings, settings), {state_, settings}, step);
    forgetAnalyses();
    emit entriesReplaced(-1);
}

void DocumentStore::changeSettings(const std::function<void(ModelSettings&)>& change, UndoStep step) {
    ModelSettings settings = state_.settings;
    change(settings);
    setSettings(settings, step);
}

void DocumentStore::commit(const QString& undoText, DocumentState next, UndoStep step) {
    if (next == state_)
        return;
    const int index = history_.index();
    DocumentState before = std::exchange(state_, std::move(next));
    history_.push(new StateChange(
        undoText, std::move(before), state_, [this](DocumentState& other) { return exchangeState(other); }, step));
    uncheckedSteps_ = isDerived() ? 0 : uncheckedSteps_ + history_.index() - index;
}

void DocumentStore::commitAndDerive(const QString& undoText, DocumentState next) {
    commit(undoText, std::move(next));
    derive();
}

bool DocumentStore::exchangeState(DocumentState& other) {
    import_ = {};
    uncheckedSteps_ = isWithdrawing_ ? uncheckedSteps_ - 1 : 0;
    std::swap(state_, other);
    if (state_.settings != other.settings)
        forgetAnalyses();
    derive();
    if (isDerived())
        emit entriesReplaced(-1);
    return !isWithdrawing_;
}

void DocumentStore::withdrawLastEdit() {
    const QScopedValueRollback withdrawing(isWithdrawing_, true);
    history_.undo();
}

void DocumentStore::forgetAnalyses() {
    analyser_.cancel();
    for (Entry& entry : entries_)
        entry = waitingAfter(entry, entry.recording);
}

QStringList DocumentStore::paths() const {
    QStringList all;
    std::ranges::transform(state_.sources, std::back_inserter(all), &Source::path);
    return all;
}

QStringList DocumentStore::openingPaths() const {
    QStringList all;
    std::ranges::transform(import_.requests, std::back_inserter(all), &SourceRequest::path);
    return all;
}

void DocumentStore::cancel() {
    analyser_.cancel();
    if (!std::exchange(import_, {}).requests.empty())
        derive();
}

void DocumentStore::derive() {
    if (import_.requests.empty() && isDerived()) {
        opener_.cancel();
        return;
    }
    if (import_.requests.empty() && differOnlyInLabels(derivedFrom_, state_)) {
        importing::Collection before{static_cast<const Document&>(state_), {}, skipped_};
        before.cache = opening_.cache;
        std::ranges::transform(entries_, std::back_inserter(before.recordings), &Entry::recording);
        opener_.start([this, before = std::move(before)](const Job& job) {
            job.finish([this, collection = relabelled(before)] { adopt(collection, {{}, collection}); });
        });
        return;
    }
    Document document = import_.isOfProject ? Document() : static_cast<const Document&>(state_);
    for (Source& source : document.sources) {
        if (const auto moved = import_.relocations.find(source.id); moved != import_.relocations.end())
            source.path = moved->second;
    }
    opener_.start([this, requests = import_.requests, document = std::move(document),
                   opening = opening_](const Job& job) {
        importing::Collection collection = listed(importing::openFiles(requests, document, job.monitor(), opening));
        AskedFiles asked(requests, collection);
        job.finish([this, collection = std::move(collection), asked = std::move(asked)] { adopt(collection, asked); });
    });
}

bool DocumentStore::isChanged(const Skipped& file, const AskedFiles& asked) const {
    const SourceRequest* const before = derivedFrom_.find(file.file);
    const SourceRequest* const now = state_.find(file.file);
    return import_.isOfProject || asked.holds(file.path) || (before != nullptr && now != nullptr && *before != *now);
}

bool DocumentStore::losesWork(importing::Collection& collection, const AskedFiles& asked, QStringList& problems) const {
    std::set<FileId> dropped;
    for (const Entry& entry : entries_)
        std::ranges::copy(entry.recording->files(), std::inserter(dropped, dropped.end()));
    dropped.erase(FileId());
    for (const RecordingPtr& recording : collection.recordings) {
        for (const FileId file : recording->files())
            dropped.erase(file);
    }
    bool loses = false;
    for (const Skipped& skipped : collection.skipped) {
        const bool isDropped = dropped.contains(skipped.file);
        const auto source = std::ranges::find(collection.sources, skipped.path, &Source::path);
        const bool isKept = source != collection.sources.end();
        // The window has notices of its own for a missing file, and for a score that waits for a take.
        if (isKept && (source->isMissing() ? !asked.holds(skipped.path)
                                           : source->isScore() && collection.recordings.empty() && !isDropped))
            continue;
        if (isChanged(skipped, asked)) {
            problems.push_back(skipped.message);
            loses = loses || isDropped || (isKept && source->isMissing());
        } else if (isDropped && isKept) {
            // What it went with has been closed, or has found a better companion.
            collection.close(skipped.file);
        }
    }
    return import_.isOfProject ? !collection.settings : loses;
}

void DocumentStore::adopt(importing::Collection collection, const AskedFiles& asked) {
    QStringList problems;
    const bool isImport = !import_.requests.empty();
    // A file that was open may have been spoilt since, and then the reading that we have is the better one.
    if ((isImport || uncheckedSteps_ > 0) && losesWork(collection, asked, problems)) {
        if (isImport) {
            import_ = {};
            derive();
        } else {
            withdrawLastEdit();
        }
        emit problemsFound(problems);
        return;
    }
    import_ = {};
    DocumentState next{collection, collection.settings ? collection.settings->models : state_.settings};
    derivedFrom_ = static_cast<const Document&>(next);
    analyser_.cancel();
    if (next.settings != state_.settings)
        forgetAnalyses();
    if (isImport && !collection.settings)
        commit(tr("Opening"), std::move(next));
    else
        state_ = std::move(next);
    if (collection.settings)
        history_.clear();
    uncheckedSteps_ = 0;
    skipped_ = collection.skipped;
    opening_.cache = collection.cache;
    pieces_ = collection.groups();
    announce(collection, asked, replaceEntries(asked));
    emit problemsFound(problems);
}

void DocumentStore::announce(const importing::Collection& collection, const AskedFiles& asked, int firstNewRow) {
    emit entriesReplaced(firstNewRow);
    if (collection.settings) {
        const auto isAltered = [](const Source& source) { return !source.content || source.hasChanged(); };
        emit projectOpened(collection.projects.front(), *collection.settings,
                           asked.isOnePlainFile() && std::ranges::none_of(collection.sources, isAltered));
        return;
    }
    const AskedFiles::Outcome outcome = asked.outcomeIn(collection);
    if (!outcome.lastUsed.isEmpty() && firstNewRow < 0)
        emit fileAdded(outcome.lastUsed);
    if (!outcome.toReopen.isEmpty())
        emit filesOpened(outcome.toReopen);
}

int DocumentStore::replaceEntries(const AskedFiles& asked) {
    std::map<TakeId, Entry> old;
    for (const Entry& entry : std::exchange(entries_, {}))
        old.emplace(entry.recording->id, entry);
    int firstNew = -1;
    for (PieceGroup& piece : pieces_) {
        for (RecordingPtr& recording : piece.recordings) {
            const auto before = old.find(recording->id);
            if (firstNew < 0 && (before == old.end() || asked.holds(recording->beatsPath)))
                firstNew = static_cast<int>(entries_.size());
            entries_.push_back(before == old.end() ? Entry{recording} : entryAfter(before->second, recording));
            recording = entries_.back().recording;
        }
    }
    return firstNew;
}

bool DocumentStore::deferAllButRecent(const std::vector<int>& rowsInView) {
    std::set<PieceId> kept;
    for (const int row : std::vector<int>(rowsInView.rbegin(), rowsInView.rend())) {
        if (row < 0)
            continue;
        const PieceId piece = *kept.insert(entries_[static_cast<std::size_t>(row)].recording->piece).first;
        std::erase(recentPieces_, piece);
        recentPieces_.insert(recentPieces_.begin(), piece);
    }
    std::size_t count = 0;
    for (const PieceId piece : recentPieces_) {
        const auto group = std::ranges::find(pieces_, piece, &PieceGroup::id);
        count += group == pieces_.end() ? 0 : group->recordings.size();
        if (count <= mostAnalysed_)
            kept.insert(piece);
    }
    bool hasChanged = false;
    for (Entry& entry : entries_) {
        const bool defers = entries_.size() > mostAnalysed_ && !kept.contains(entry.recording->piece);
        if (defers != entry.isDeferred) {
            entry = {entry.recording, nullptr, entry.error, nullptr, defers};
            hasChanged = true;
        }
    }
    return hasChanged;
}

void DocumentStore::analyseWaiting(const std::vector<int>& urgentRows) {
    const bool hasOtherWork = !urgentRows.empty() && deferAllButRecent(urgentRows);
    std::vector<std::pair<int, Entry>> waiting;
    for (std::size_t row = 0; row < entries_.size(); ++row) {
        if (entries_[row].isWaiting())
            waiting.emplace_back(static_cast<int>(row), entries_[row]);
    }
    const auto isUrgent = [&](const auto& item) { return std::ranges::count(urgentRows, item.first) > 0; };
    if (waiting.empty() && hasOtherWork)
        analyser_.cancel();
    if (waiting.empty() || (analyser_.isBusy() && !hasOtherWork && std::ranges::none_of(waiting, isUrgent)))
        return;
    std::stable_partition(waiting.begin(), waiting.end(), [this](const auto& item) {
        return !recentPieces_.empty() && item.second.recording->piece == recentPieces_.front();
    });
    std::stable_partition(waiting.begin(), waiting.end(), isUrgent);
    analyser_.start([this, waiting, settings = state_.settings, cache = opening_.disk](const Job& job) {
        forEachInParallel(waiting.size(), 0, job.monitor(), [&](std::size_t index, const Monitor& monitor) {
            const Entry result = analysedEntry(waiting[index].second, settings, cache, monitor);
            job.deliver([this, row = waiting[index].first, result] {
                entries_[static_cast<std::size_t>(row)] = result;
                emit entryAnalysed(row);
            });
        });
    });
}

} // namespace agogic::app
