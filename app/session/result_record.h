#pragma once

#include "app/session/document_store.h"
#include "core/analysis/key_results.h"

#include <functional>
#include <map>
#include <optional>
#include <vector>

namespace agogic::app {

/// Knows the results that a project is to record, and checks those that another version has recorded. For the UI
/// thread only.
class ResultRecord : public QObject {
    Q_OBJECT

public:
    /// What was found of a project that other methods had analysed.
    struct Verdict {
        QString summary;
        /// One for each result that has moved.
        QStringList lines;
    };

    explicit ResultRecord(DocumentStore& document);

    /// Those that this program has found for the recordings and the settings as they are now.
    [[nodiscard]] SavedResults known();
    /// Works out the rest in the background, for the recordings as they are now. `use` is called only if there were
    /// any.
    void findMissing(const std::function<void(const SavedResults&)>& use);

    /// None unless the open project is of other methods.
    [[nodiscard]] const std::optional<Verdict>& verdict() const { return verdict_; }

    [[nodiscard]] bool isCompleting() const { return completer_.isBusy(); }
    [[nodiscard]] bool isBusy() const { return isCompleting() || (check_ && !wasCancelled_); }
    void cancel();
    [[nodiscard]] bool wasCancelled() const { return wasCancelled_; }
    void goOn();

signals:
    void verdictChanged();
    void busyChanged();
    void progressed(double fractionDone);

private:
    /// The results of a take, and what they hold for. They are empty if it cannot be analysed.
    struct Known {
        RecordingPtr recording;
        std::shared_ptr<const ModelSettings> settings;
        KeyResults results;
    };
    /// Recordings to be analysed, and the results to set theirs against.
    struct Order {
        std::vector<Entry> entries;
        std::shared_ptr<const ModelSettings> settings;
        SavedResults saved;
    };
    struct Found {
        SavedResults results;
        std::vector<analysis::MovedResult> moved;
    };

    [[nodiscard]] const KeyResults* resultsOf(const Recording& recording) const;
    void projectOpened(const ProjectOrigin& origin, const ProjectSettings& settings, bool isAsSaved);
    void startCheckIfIdle();
    void conclude(const std::vector<analysis::MovedResult>& moved);
    void say(std::optional<Verdict> verdict);
    void work(JobRunner& runner, Order order, const std::function<void(const Found&)>& use);

    DocumentStore& document_;
    std::map<TakeId, Known> known_;
    /// Set until the check has ended.
    std::optional<Order> check_;
    bool isAsSaved_ = true;
    bool wasCancelled_ = false;
    std::optional<Verdict> verdict_;
    JobRunner completer_;
    JobRunner checker_;
};

} // namespace agogic::app
