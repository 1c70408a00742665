#pragma once

#include "app/jobs/clock.h"
#include "app/session/focus.h"
#include "app/session/recovery.h"
#include "app/session/result_record.h"

namespace agogic::app {

/// Knows which project is open and whether it is saved, and keeps a copy of unsaved work. For the UI thread only.
class ProjectKeeper : public QObject {
    Q_OBJECT

public:
    ProjectKeeper(DocumentStore& document, Focus& focus, Clock& clock, QObject* parent = nullptr);

    /// Empty until a project is opened or saved.
    [[nodiscard]] const QString& path() const { return origin_.path; }

    /// Whether saving there would erase what another window has saved since. Throws `FileError`.
    [[nodiscard]] bool conflictsWith(const QString& path) const { return origin_.conflictsWith(path); }
    /// Files that were only opened are no work to lose, unless they were added to a project.
    [[nodiscard]] bool hasUnsavedWork() const;
    /// It writes at once, with the results that are known, and again once the rest have been worked out.
    /// Throws `FileError`.
    void saveAs(const QString& path);
    [[nodiscard]] ResultRecord& results() { return results_; }
    [[nodiscard]] const ResultRecord& results() const { return results_; }
    /// The library holds all that is open, so there is no work to lose and no copy to keep.
    void noteKeptInLibrary();
    /// Closes the project and all files.
    void close();

    /// Until this is called, nothing is written unasked.
    void startAutosaving(const QString& folder);
    /// What a window that died has left behind, or empty.
    [[nodiscard]] QString recoverable() const {
        return abandoned_ && !isRecovering_ ? abandoned_->description() : QString();
    }
    void recover();
    void discardAbandoned();
    /// The take that is being recorded, or empty.
    void noteTake(const QString& path);
    /// The user has saved the work or given it up, and the window is closing.
    void endAutosaving();

signals:
    void changed();

private:
    [[nodiscard]] Project project() const;
    void projectOpened(const ProjectOrigin& origin, const ProjectSettings& settings);
    /// For the project that was last saved, if the recordings are those that it holds.
    void completeResults();
    void addResults(Project saved, const ProjectOrigin& origin, const SavedResults& found);
    void stateChanged();
    void autosave();

    DocumentStore& document_;
    Focus& focus_;
    ProjectOrigin origin_;
    /// None if no file holds what is open.
    std::optional<DocumentState> saved_;
    /// Set if it was saved before the recordings had caught up with its last edit.
    std::optional<Project> incomplete_;
    bool wasEdited_ = false;
    /// The takes are safe in their files, but a lesson's list of them is worth getting back too.
    bool hasRecorded_ = false;
    bool isRecovering_ = false;
    QString recoveryFolder_;
    std::unique_ptr<Recovery> own_;
    std::unique_ptr<Recovery> abandoned_;
    std::unique_ptr<Timer> autosaveTimer_;
    JobRunner autosaver_;
    ResultRecord results_{document_};
};

} // namespace agogic::app
