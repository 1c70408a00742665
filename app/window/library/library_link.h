#pragma once

#include "app/session/workspace.h"
#include "core/library/folder_watch.h"

#include <deque>

namespace agogic::app {

using CataloguePtr = std::shared_ptr<const library::Catalogue>;

/// Joins a window to the library: it opens a student's takes, stores each edit of them, and does the library's long
/// work in turn, off the UI thread. For the UI thread only.
class LibraryLink : public QObject {
    Q_OBJECT

public:
    /// Gives what to tell the user. It runs on another thread.
    using Work = std::function<QString(const library::Location&, const Job&)>;

    /// `mayLetGo` asks about unsaved work.
    LibraryLink(Workspace& workspace, std::function<bool()> mayLetGo, QObject* parent);

    /// Until this is called, no library is read or written. Nor is one made until something is put into it.
    void use(const library::Location& location);
    [[nodiscard]] bool isInUse() const { return !location_.folder.isEmpty(); }

    [[nodiscard]] const CataloguePtr& catalogue() const { return catalogue_; }
    [[nodiscard]] const QString& watchedFolder() const { return watchedFolder_; }
    /// Reads what other programs may have changed.
    void refresh();

    /// They take the place of what is open.
    void open(const std::vector<TakeId>& takes, TakeId shown);
    [[nodiscard]] bool hasOpen(const std::vector<TakeId>& takes) const;
    /// Closes the library's takes, if any are open. False if the user would rather keep them.
    bool closeTakes();

    /// Makes a short change at once. A fault is reported.
    void change(const std::function<void(library::Library&)>& change);
    /// After the work that is under way.
    void start(const QString& doing, Work work);
    void file(const QStringList& paths);

    /// What is being done, or empty.
    [[nodiscard]] QString doing() const { return tasks_.empty() ? QString() : tasks_.front().first; }
    [[nodiscard]] bool isBusy() const { return !tasks_.empty() || opener_.isBusy() || watcher_.isBusy(); }
    void cancel();

signals:
    void changed();
    void busyChanged();
    void progressed(double fractionDone);
    void said(const QString& message);
    void failed(const QString& message);
    void opened();

private:
    [[nodiscard]] bool isOpen(const Source& source) const;
    /// Of the takes that were last opened; null for model takes.
    [[nodiscard]] PersonId student() const;
    void show(const Document& document, TakeId shown);
    void save();
    void fileRecorded();
    void fileRecording(const Source& source);
    void credit(const std::vector<Take>& takes, QDate day);
    void startNext();
    void endTask();
    void watch();
    /// On the job's thread.
    [[nodiscard]] QString report(const std::vector<library::Filed>& filed, const Job& job);

    Workspace& workspace_;
    std::function<bool()> mayLetGo_;
    library::Location location_;
    CataloguePtr catalogue_ = std::make_shared<const library::Catalogue>();
    QString watchedFolder_;
    /// The takes that were last opened, as they were last stored.
    Document saved_;
    QString saveFault_;
    TakeId toShow_;
    /// Takes that were recorded with a student's piece open, and that are still being read.
    QStringList recorded_;
    std::deque<std::pair<QString, Work>> tasks_;
    library::FolderWatch folderWatch_;
    /// A fault of the watch is told once, and not at each look.
    QString watchFault_;
    std::unique_ptr<Timer> watchTimer_;
    JobRunner opener_;
    JobRunner worker_;
    JobRunner watcher_;
};

} // namespace agogic::app
