#pragma once

#include "app/cli/invocation.h"
#include "app/options/console.h"
#include "core/import/opening.h"
#include "core/reports/labels.h"
#include "core/reports/recording_report.h"

#include <QElapsedTimer>

namespace agogic::app {

/// What a command found, in each of the forms that can be asked for.
struct Outcome {
    reports::Report report;
    QString summary;
    /// If it is set, `--csv` writes this in place of the report's table.
    QByteArray csv;
};

/// Thrown when nothing is left to work on. The causes are among the session's skipped files.
struct NothingUsable : std::exception {};

/// One run of a command: its recordings, its progress, and what it had to skip.
class Session {
public:
    explicit Session(Invocation invocation);

    [[nodiscard]] const Invocation& invocation() const { return invocation_; }
    [[nodiscard]] const Monitor& monitor() const { return monitor_; }
    void skip(Skipped skipped) { skipped_.push_back(std::move(skipped)); }

    /// Throws `NothingUsable`, also if a file named by an option is bad, since the results would not be those asked
    /// for.
    [[nodiscard]] std::vector<RecordingPtr> openRecordings();

    /// Those that pass the filters, are not excluded, can be compared as the options ask, and on which `check` throws
    /// no `FileError`. Throws `NothingUsable` unless they are two.
    [[nodiscard]] std::vector<RecordingPtr> openForComparing(const std::function<void(const Recording&)>& check = {});
    [[nodiscard]] importing::Collection open(std::span<const SourceRequest> requests) const;

    /// With the pieces that the options arrange.
    [[nodiscard]] importing::Collection arranged(importing::Collection collection) const;

    /// With the exclusions and credits that the options give. It does not check their names.
    [[nodiscard]] importing::Collection labelled(importing::Collection collection) const;

    /// The recordings among the files of `--train`. Throws `NothingUsable` if one of those is bad.
    [[nodiscard]] std::vector<RecordingPtr> loadTrainingSet();

    /// With `--latest`, once the recordings are open: the take that it means. It is null if all are the teacher's.
    [[nodiscard]] TakeId latestTake() const { return latestTake_; }

    /// These four are known once the recordings are open. The first has a take that stands in for the score too.
    [[nodiscard]] const std::vector<RecordingPtr>& allRecordings() const { return open_; }
    [[nodiscard]] const Project& project() const { return project_; }
    [[nodiscard]] const std::vector<ProjectOrigin>& openedProjects() const { return openedProjects_; }
    [[nodiscard]] const ProjectSettings& settings() const { return project_.settings; }

    [[nodiscard]] const std::vector<Skipped>& skipped() const { return skipped_; }

    /// Works on all recordings at once, and gives the indices of those that did not throw `FileError`.
    /// Throws `NothingUsable`.
    std::vector<std::size_t> forEach(const std::vector<RecordingPtr>& recordings,
                                     const std::function<void(std::size_t index, const Monitor&)>& work);

    /// The same, for work that gives an outcome of each. They are joined under `recordings`.
    [[nodiscard]] Outcome reportOnEach(const std::vector<RecordingPtr>& recordings,
                                       const std::function<Outcome(const Recording&, const Monitor&)>& work);

    /// Where -o asks for them.
    void writeLabels(const Recording& recording, std::span<const formats::Label> labels) const;

    /// Prints the outcome and the errors, and gives the exit status.
    [[nodiscard]] int finish(std::optional<Outcome> outcome);

private:
    void showProgress(double fractionDone);
    [[nodiscard]] importing::OpeningOptions openingOptions() const;
    /// Derives the recordings again after the document has been changed.
    [[nodiscard]] importing::Collection reopened(importing::Collection collection) const;
    /// With no score, two takes seldom get the same bars. The one that `--reference` names then serves as the score.
    [[nodiscard]] importing::Collection alignedToReference(importing::Collection collection) const;
    [[nodiscard]] importing::Collection edited(importing::Collection collection) const;
    /// Each wanted recording's intentions and lesson are kept as `change` leaves them. One that it fails on is skipped.
    [[nodiscard]] importing::Collection changed(importing::Collection collection,
                                                const std::function<void(Recording&)>& change);
    [[nodiscard]] importing::Collection marked(importing::Collection collection);
    [[nodiscard]] importing::Collection annotated(importing::Collection collection);
    /// Without a take that is there only as the score.
    [[nodiscard]] std::vector<RecordingPtr> wantedOf(const importing::Collection& collection) const;

    Invocation invocation_;
    Project project_;
    std::vector<ProjectOrigin> openedProjects_;
    std::vector<RecordingPtr> open_;
    TakeId latestTake_;
    Monitor monitor_;
    std::vector<Skipped> skipped_;
    QElapsedTimer sinceProgress_;
    bool progressShown_ = false;
    bool hasManifest_ = false;
};

/// Says on standard error which projects were saved by a program with other methods.
void noteOtherMethods(std::span<const ProjectOrigin> projects);

[[nodiscard]] formats::ResultTable skippedTable(const std::vector<Skipped>& skipped);

} // namespace agogic::app
