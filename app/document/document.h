#pragma once

#include "app/jobs/job_runner.h"
#include "core/analysis/collection.h"
#include "widgets/scene.h"

namespace agogic {

/// A recording in the list.
struct Entry {
    RecordingPtr recording;
    /// Null while it waits, and if it cannot be analysed.
    AnalysisPtr analysis;
    QString error;
    [[nodiscard]] bool isWaiting() const { return !analysis && error.isEmpty(); }
};

/// The open files, their recordings and their analyses. All work runs in jobs. For the UI thread only.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    /// Adds to what is open. A bad file is reported and changes nothing.
    void open(const std::vector<SourceRequest>& requests);
    void closeFilesOf(const Recording& recording);
    void closeAll();
    /// For all recordings of the file that this one's beats came from.
    void setMeter(const Recording& recording, const MeterChoice& choice);
    [[nodiscard]] MeterChoice meterChoiceOf(const Recording& recording) const;

    [[nodiscard]] Priors priors() const { return priors_; }
    void setPriors(Priors priors);

    [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
    [[nodiscard]] const std::vector<Skipped>& skipped() const { return skipped_; }
    [[nodiscard]] QStringList paths() const;
    [[nodiscard]] bool hasWaiting() const { return std::ranges::any_of(entries_, &Entry::isWaiting); }

    /// Analyses the waiting recordings, these rows first.
    void analyseWaiting(const std::vector<int>& urgentRows = {});
    [[nodiscard]] bool isBusy() const { return opener_.isBusy() || analyser_.isBusy(); }
    void cancel();

signals:
    /// `firstNewRow` is the first recording that the files just opened gave or changed, or -1.
    void entriesReplaced(int firstNewRow);
    void entryAnalysed(int row);
    /// With the files that go with them. `onlyAdded` if they gave no recording, but added to those that were open.
    void filesOpened(const QStringList& paths, bool onlyAdded);
    void problemsFound(const QStringList& messages);
    void busyChanged();
    void progressed(double fractionDone);

private:
    void reassemble();
    [[nodiscard]] bool isAskedFor(const QString& path) const;
    /// Asked for, or given another metre.
    [[nodiscard]] bool isChanged(const QString& path) const;
    void adopt(Collection collection);
    [[nodiscard]] int replaceEntries(const std::vector<RecordingPtr>& recordings);

    std::vector<Source> sources_;
    /// What the job under way was started with. A newer job takes them over.
    std::vector<Source> wantedSources_;
    std::vector<SourceRequest> wantedRequests_;
    std::vector<Skipped> skipped_;
    std::vector<Entry> entries_;
    Priors priors_ = Priors::Adaptive;
    JobRunner opener_;
    JobRunner analyser_;
};

} // namespace agogic
