#include "app/document/document.h"

#include "app/document/listing.h"
#include "core/support/parallel.h"

#include <QFileInfo>

namespace agogic {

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

void Document::open(const std::vector<SourceRequest>& requests) {
    wantedRequests_.insert(wantedRequests_.end(), requests.begin(), requests.end());
    reassemble();
}

void Document::closeFilesOf(const Recording& recording) {
    std::erase_if(wantedSources_, [&](const Source& source) {
        return source.path == recording.path || source.path == recording.beatsPath;
    });
    reassemble();
}

void Document::closeAll() {
    wantedSources_.clear();
    wantedRequests_.clear();
    reassemble();
}

void Document::setMeter(const Recording& recording, const MeterChoice& choice) {
    for (Source& source : wantedSources_) {
        if (source.path == recording.beatsPath)
            source.meter = choice;
    }
    reassemble();
}

MeterChoice Document::meterChoiceOf(const Recording& recording) const {
    const auto source = std::ranges::find(wantedSources_, recording.beatsPath, &Source::path);
    return source == wantedSources_.end() ? MeterChoice{} : source->meter;
}

void Document::setPriors(Priors priors) {
    if (std::exchange(priors_, priors) == priors)
        return;
    analyser_.cancel();
    for (Entry& entry : entries_)
        entry.analysis = nullptr;
    emit entriesReplaced(-1);
}

QStringList Document::paths() const {
    QStringList all;
    for (const Source& source : sources_)
        all.push_back(source.path);
    return all;
}

void Document::cancel() {
    wantedSources_ = sources_;
    wantedRequests_.clear();
    opener_.cancel();
    analyser_.cancel();
}

void Document::reassemble() {
    opener_.start([this, requests = wantedRequests_, sources = wantedSources_](const Job& job) {
        job.finish([this, collection = listed(openFiles(requests, sources, job.monitor()))] { adopt(collection); });
    });
}

bool Document::isAskedFor(const QString& path) const {
    return std::ranges::any_of(
        wantedRequests_, [&](const SourceRequest& request) { return QFileInfo(request.path) == QFileInfo(path); });
}

bool Document::isChanged(const QString& path) const {
    const auto before = std::ranges::find(sources_, path, &Source::path);
    const auto wanted = std::ranges::find(wantedSources_, path, &Source::path);
    return isAskedFor(path) ||
           (before != sources_.end() && wanted != wantedSources_.end() && before->meter != wanted->meter);
}

void Document::adopt(Collection collection) {
    QStringList problems;
    bool losesWork = false;
    for (const Skipped& skipped : collection.skipped) {
        const auto usesIt = [&](const RecordingPtr& recording) { return recording->files().contains(skipped.path); };
        const bool isDropped = std::ranges::any_of(entries_, usesIt, &Entry::recording) &&
                               std::ranges::none_of(collection.recordings, usesIt);
        if (isChanged(skipped.path)) {
            problems.push_back(skipped.message);
            losesWork = losesWork || isDropped;
        } else if (isDropped) {
            // What it went with has been closed, or has found a better companion.
            std::erase_if(collection.sources, [&](const Source& source) { return source.path == skipped.path; });
        }
    }
    // A file that was open may have been spoilt since, and then the reading that we have is the better one.
    if (!losesWork) {
        sources_ = collection.sources;
        skipped_ = collection.skipped;
        QStringList opened = paths();
        opened.removeIf([this](const QString& path) { return !isAskedFor(path); });
        analyser_.cancel();
        const int firstNewRow = replaceEntries(collection.recordings);
        emit entriesReplaced(firstNewRow);
        if (const QStringList used = withCompanions(opened, collection); !used.isEmpty())
            emit filesOpened(used, firstNewRow < 0);
    }
    wantedSources_ = sources_;
    wantedRequests_.clear();
    emit problemsFound(problems);
}

int Document::replaceEntries(const std::vector<RecordingPtr>& recordings) {
    const std::vector<Entry> old = std::exchange(entries_, {});
    int firstNew = -1;
    for (const RecordingPtr& recording : recordings) {
        const auto before =
            std::ranges::find_if(old, [&](const Entry& entry) { return entry.recording->isSameTake(*recording); });
        if (firstNew < 0 && (before == old.end() || isAskedFor(recording->beatsPath)))
            firstNew = static_cast<int>(entries_.size());
        entries_.push_back(before != old.end() && *before->recording == *recording ? *before : Entry{recording});
    }
    return firstNew;
}

void Document::analyseWaiting(const std::vector<int>& urgentRows) {
    std::vector<std::pair<int, RecordingPtr>> waiting;
    for (std::size_t row = 0; row < entries_.size(); ++row) {
        if (entries_[row].isWaiting())
            waiting.emplace_back(static_cast<int>(row), entries_[row].recording);
    }
    const auto isUrgent = [&](const auto& item) { return std::ranges::count(urgentRows, item.first) > 0; };
    if (waiting.empty() || (analyser_.isBusy() && std::ranges::none_of(waiting, isUrgent)))
        return;
    std::stable_partition(waiting.begin(), waiting.end(), isUrgent);
    analyser_.start([this, waiting, priors = priors_](const Job& job) {
        forEachInParallel(waiting.size(), 0, job.monitor(), [&](std::size_t index, const Monitor& monitor) {
            Entry result;
            try {
                result.analysis = analyse(waiting[index].second, priors, monitor);
            } catch (const FileError& error) {
                result.error = error.message();
            }
            job.deliver([this, row = waiting[index].first, result] {
                entries_[static_cast<std::size_t>(row)].analysis = result.analysis;
                entries_[static_cast<std::size_t>(row)].error = result.error;
                emit entryAnalysed(row);
            });
        });
    });
}

} // namespace agogic
