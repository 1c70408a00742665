#include "app/document/document.h"

#include "core/support/parallel.h"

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
        job.finish([this, collection = openFiles(requests, sources, job.monitor())] { adopt(collection); });
    });
}

void Document::adopt(Collection collection) {
    const auto wasAskedFor = [&](const QString& path) {
        return std::ranges::count(wantedRequests_, path, &SourceRequest::path) > 0;
    };
    const auto isUsedBy = [](const QString& path, const RecordingPtr& recording) {
        return recording->path == path || recording->beatsPath == path;
    };
    QStringList problems;
    bool losesWork = false;
    for (const Skipped& skipped : collection.skipped) {
        if (!wasAskedFor(skipped.path) && std::ranges::count(skipped_, skipped) > 0)
            continue;
        problems.push_back(skipped.message);
        const auto usesIt = std::bind_front(isUsedBy, skipped.path);
        losesWork = losesWork || (std::ranges::any_of(entries_, usesIt, &Entry::recording) &&
                                  std::ranges::none_of(collection.recordings, usesIt));
    }
    QStringList opened;
    for (const Source& source : collection.sources) {
        if (wasAskedFor(source.path) && std::ranges::count(collection.skipped, source.path, &Skipped::path) == 0)
            opened.push_back(source.path);
    }
    // A file that was open may have been spoilt since, and then the reading that we have is the better one.
    if (!losesWork) {
        const bool closedLast = collection.recordings.empty() && wantedRequests_.empty();
        sources_ = closedLast ? std::vector<Source>() : std::move(collection.sources);
        skipped_ = std::move(collection.skipped);
        if (closedLast)
            problems.clear();
        analyser_.cancel();
        emit entriesReplaced(replaceEntries(collection.recordings));
        emit filesOpened(opened);
    }
    wantedSources_ = sources_;
    wantedRequests_.clear();
    emit problemsFound(problems);
}

int Document::replaceEntries(const std::vector<RecordingPtr>& recordings) {
    const std::vector<Entry> old = std::exchange(entries_, {});
    coloursUsed_ = old.empty() ? 0 : coloursUsed_;
    int firstNew = -1;
    for (const RecordingPtr& recording : recordings) {
        const auto before =
            std::ranges::find_if(old, [&](const Entry& entry) { return entry.recording->isSameTake(*recording); });
        const bool isAskedFor = std::ranges::count(wantedRequests_, recording->beatsPath, &SourceRequest::path) > 0;
        if (firstNew < 0 && (before == old.end() || isAskedFor))
            firstNew = static_cast<int>(entries_.size());
        if (before != old.end() && *before->recording == *recording)
            entries_.push_back(*before);
        else
            entries_.push_back({recording, nullptr, {}, before != old.end() ? before->colourNumber : coloursUsed_++});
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
