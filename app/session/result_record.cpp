#include "app/session/result_record.h"

#include "core/base/parallel.h"
#include "core/document/relabelling.h"

#include <mutex>

namespace agogic::app {
namespace {

KeyResults keyResultsIn(const analysis::AnalysisPtr& found) {
    return found ? analysis::resultsToSave({&found, 1}).ofTakes.begin()->second : KeyResults();
}

} // namespace

ResultRecord::ResultRecord(DocumentStore& document) : document_(document) {
    connect(&document, &DocumentStore::projectOpened, this, &ResultRecord::projectOpened);
    connect(&document, &DocumentStore::busyChanged, this, &ResultRecord::startCheckIfIdle);
    connect(&document, &DocumentStore::entriesReplaced, this, [this] {
        if (document_.entries().empty())
            projectOpened({}, {}, true);
    });
    for (const JobRunner* runner : {&completer_, &checker_}) {
        connect(runner, &JobRunner::busyChanged, this, &ResultRecord::busyChanged);
        connect(runner, &JobRunner::progressed, this, &ResultRecord::progressed);
        connect(runner, &JobRunner::failed, this, [this](const QString& message) {
            cancel();
            emit document_.problemsFound({message});
        });
    }
}

const KeyResults* ResultRecord::resultsOf(const Recording& recording) const {
    const auto found = known_.find(recording.id);
    const bool holds = found != known_.end() && *found->second.settings == document_.settings() &&
                       areSameButForLabels(*found->second.recording, recording);
    return holds ? &found->second.results : nullptr;
}

SavedResults ResultRecord::known() {
    SavedResults all = analysis::resultsToSave({});
    const auto settings = std::make_shared<const ModelSettings>(document_.settings());
    for (const Entry& entry : document_.entries()) {
        if (entry.analysis || !entry.error.isEmpty())
            known_[entry.recording->id] = {entry.recording, settings, keyResultsIn(entry.analysis)};
        if (const KeyResults* results = resultsOf(*entry.recording); results != nullptr && !results->empty())
            all.ofTakes[entry.recording->id] = *results;
    }
    return all;
}

void ResultRecord::findMissing(const std::function<void(const SavedResults&)>& use) {
    Order order{document_.entries(), std::make_shared<const ModelSettings>(document_.settings())};
    std::erase_if(order.entries, [this](const Entry& entry) { return resultsOf(*entry.recording) != nullptr; });
    if (order.entries.empty()) {
        completer_.cancel();
        return;
    }
    work(completer_, std::move(order), [use](const Found& found) {
        if (!found.results.ofTakes.empty())
            use(found.results);
    });
}

void ResultRecord::projectOpened(const ProjectOrigin& origin, const ProjectSettings& settings, bool isAsSaved) {
    known_.clear();
    check_.reset();
    isAsSaved_ = isAsSaved;
    wasCancelled_ = false;
    checker_.cancel();
    Order order{{}, std::make_shared<const ModelSettings>(settings.models), origin.results};
    for (const Entry& entry : document_.entries()) {
        if (order.saved.ofTakes.contains(entry.recording->id))
            order.entries.push_back({entry.recording});
    }
    if (analysis::areOfOtherMethods(order.saved)) {
        check_ = std::move(order);
        goOn();
        return;
    }
    for (std::size_t index = 0; isAsSaved && index < order.entries.size(); ++index) {
        const RecordingPtr& recording = order.entries[index].recording;
        known_[recording->id] = {recording, order.settings, order.saved.ofTakes.at(recording->id)};
    }
    say(std::nullopt);
}

void ResultRecord::cancel() {
    wasCancelled_ = check_.has_value();
    completer_.cancel();
    checker_.cancel();
    if (check_)
        say(Verdict{tr("Another version of Agogic saved this project. The check of its results was cancelled.")});
}

void ResultRecord::goOn() {
    wasCancelled_ = false;
    if (check_)
        say(Verdict{tr("Another version of Agogic saved this project. Checking whether its results have moved…")});
    startCheckIfIdle();
}

// What is in view comes first, and its analyses then serve the check too.
void ResultRecord::startCheckIfIdle() {
    if (!check_ || wasCancelled_ || checker_.isBusy() || document_.isBusy())
        return;
    std::map<RecordingPtr, analysis::AnalysisPtr> ready;
    for (const Entry& entry : document_.entries()) {
        if (entry.analysis && entry.analysis->settings == *check_->settings)
            ready[entry.recording] = entry.analysis;
    }
    Order order = *check_;
    for (Entry& entry : order.entries)
        entry.analysis = ready[entry.recording];
    work(checker_, std::move(order), [this](const Found& found) { conclude(found.moved); });
}

void ResultRecord::conclude(const std::vector<analysis::MovedResult>& moved) {
    const Order check = *std::exchange(check_, std::nullopt);
    QStringList sentences{analysis::movedSummary(check.saved, moved)};
    if (const std::size_t unchecked = check.saved.ofTakes.size() - check.entries.size(); unchecked > 0)
        sentences << tr("Recordings that could not be opened, and so were not checked: %1.").arg(unchecked);
    if (!moved.empty() && !isAsSaved_)
        sentences << tr("Its files or options differ from those that were saved, which may be the cause.");
    Verdict verdict{sentences.join(u' ')};
    // One pianist may have played many of the pieces.
    std::map<PieceId, QString> titles;
    for (const PieceGroup& piece : document_.pieces())
        titles[piece.id] = document_.pieces().size() > 1 ? QString(piece.title + " · ") : QString();
    for (const analysis::MovedResult& each : moved)
        verdict.lines << titles[each.recording->piece] + analysis::movedText(each);
    say(std::move(verdict));
}

void ResultRecord::say(std::optional<Verdict> verdict) {
    verdict_ = std::move(verdict);
    emit verdictChanged();
    emit busyChanged();
}

void ResultRecord::work(JobRunner& runner, Order order, const std::function<void(const Found&)>& use) {
    runner.start([this, order = std::move(order), use, cache = document_.cache()](const Job& job) {
        Found found;
        std::mutex mutex;
        std::vector<std::vector<analysis::MovedResult>> moved(order.entries.size());
        forEachInParallel(moved.size(), 0, job.monitor(), [&](std::size_t index, const Monitor& monitor) {
            const Entry& entry = order.entries[index];
            const analysis::AnalysisPtr analysed =
                entry.analysis ? entry.analysis : analysedEntry(entry, *order.settings, cache, monitor).analysis;
            moved[index] = analysis::movedResultsOf(entry.recording, analysed.get(), order.saved);
            const Known own{entry.recording, order.settings, keyResultsIn(analysed)};
            job.deliver([this, own] { known_[own.recording->id] = own; });
            const std::scoped_lock lock(mutex);
            if (analysed)
                found.results.ofTakes[entry.recording->id] = own.results;
        });
        for (const std::vector<analysis::MovedResult>& ofTake : moved)
            found.moved.insert(found.moved.end(), ofTake.begin(), ofTake.end());
        job.finish([use, found] { use(found); });
    });
}

} // namespace agogic::app
