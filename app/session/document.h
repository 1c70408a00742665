#pragma once

#include "app/jobs/job_runner.h"
#include "app/session/history.h"
#include "core/import/collection.h"
#include "widgets/scene.h"

namespace agogic {

/// A recording in the list.
struct Entry {
    RecordingPtr recording;
    /// Null while it waits, and if it cannot be analysed.
    AnalysisPtr analysis;
    QString error;
    /// While it waits: its analysis from before the last change, of which some may be used again.
    AnalysisPtr earlier;

    [[nodiscard]] bool isWaiting() const { return !analysis && error.isEmpty(); }
};

/// The open files, their recordings and their analyses. All work runs in jobs, and each change can be undone.
/// For the UI thread only.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    /// Adds files or folders to what is open; a project takes its place. A bad file is reported and changes nothing.
    void open(const std::vector<SourceRequest>& asked, const QString& searchFolder = {});
    void closeFiles(const QStringList& paths);
    void closeAll();
    /// Changes what is said about an open file. `edit` may throw `FileError`, which is reported.
    void change(const QString& path, const QString& undoText, const std::function<void(SourceRequest&)>& edit);
    /// Changes every open file, as one step of the history. `edit` must not throw.
    void changeEach(const QString& undoText, const std::function<void(SourceRequest&)>& edit);
    /// Says where a project's missing file is.
    void relocate(const QString& oldPath, const QString& newPath);

    /// With the changes that are still being worked out.
    [[nodiscard]] DocumentState state() const { return {wantedSources_, settings_}; }
    /// Null if no such file is open.
    [[nodiscard]] const Source* sourceAt(const QString& path) const;
    [[nodiscard]] QUndoStack& history() { return history_; }

    [[nodiscard]] const ModelSettings& settings() const { return settings_; }
    void setSettings(const ModelSettings& settings, UndoStep step = UndoStep::Begun);
    /// `edit` is given a copy of the settings.
    void changeSettings(const std::function<void(ModelSettings&)>& edit, UndoStep step = UndoStep::Begun);

    [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
    [[nodiscard]] const std::vector<Skipped>& skipped() const { return skipped_; }
    [[nodiscard]] QStringList paths() const;
    /// Those that have been asked for and are still being read.
    [[nodiscard]] QStringList openingPaths() const;
    [[nodiscard]] bool hasWaiting() const { return std::ranges::any_of(entries_, &Entry::isWaiting); }

    /// Analyses the waiting recordings, these rows first.
    void analyseWaiting(const std::vector<int>& urgentRows = {});
    [[nodiscard]] bool isBusy() const { return opener_.isBusy() || analyser_.isBusy(); }
    void cancel();

signals:
    /// `firstNewRow` is the first recording that the files just opened gave or changed, or -1.
    void entriesReplaced(int firstNewRow);
    void entryAnalysed(int row);
    /// With the files that go with them.
    void filesOpened(const QStringList& paths);
    /// A file gave no recording, but added to those that were open.
    void fileAdded(const QString& path);
    void projectOpened(const QString& path, const agogic::ProjectSettings& settings);
    /// The user has said something about a file.
    void edited();
    void problemsFound(const QStringList& messages);
    void busyChanged();
    void progressed(double fractionDone);

private:
    /// With no text, it is an undo or a redo.
    void reassemble(const QString& undoText);
    void restore(const DocumentState& state);
    void remember(const QString& undoText, DocumentState before, UndoStep step = UndoStep::Begun);
    void useSettings(const ModelSettings& settings);
    [[nodiscard]] bool isAskedFor(const QString& path) const;
    /// Asked for, or given another metre, role or correction.
    [[nodiscard]] bool isChanged(const QString& path) const;
    /// Adds what is worth saying to `problems`, and gives whether adopting it would lose a recording.
    [[nodiscard]] bool losesWork(Collection& collection, QStringList& problems) const;
    void adopt(Collection collection, const QString& undoText);
    void announce(const Collection& collection, int firstNewRow);
    [[nodiscard]] int replaceEntries(const std::vector<RecordingPtr>& recordings);

    std::vector<Source> sources_;
    /// What the job under way was started with. A newer job takes them over.
    std::vector<Source> wantedSources_;
    std::vector<SourceRequest> wantedRequests_;
    /// The project among the requests, if there is one.
    QString wantedProject_;
    OpeningOptions opening_;
    std::vector<Skipped> skipped_;
    std::vector<Entry> entries_;
    ModelSettings settings_;
    QUndoStack history_;
    JobRunner opener_;
    JobRunner analyser_;
};

} // namespace agogic
