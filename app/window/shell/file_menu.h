#pragma once

#include "app/session/workspace.h"

#include <QMenu>

namespace agogic::app {

class FileMenu : public QMenu {
    Q_OBJECT

public:
    FileMenu(Workspace& workspace, QMenu* exportMenu, QWidget* window);

    [[nodiscard]] QAction* openAction() const { return open_; }
    [[nodiscard]] QAction* exampleAction() const { return example_; }
    void openPaths(const QStringList& paths, SourceRole role = SourceRole::Detect);
    void askAndOpen(SourceRole role);
    void askWhereIs(FileId missing);

    /// Asks about unsaved work, if there is any. False if the user would rather stay, or saving failed.
    [[nodiscard]] bool mayLetGo();

signals:
    void saved(const QString& path);
    /// Recordings that may be anybody's are about to be added to what is open.
    void aboutToAddRecordings();

private:
    void addClosingActions(QWidget* window);
    void listScores(QMenu& menu);
    /// Gives whether it is a table of sections. One that names no piece is for the piece in view.
    [[nodiscard]] bool openAsForm(const QString& path);
    /// Gives whether it was saved.
    bool save(bool asksForName);
    [[nodiscard]] QString askProjectPath();
    /// Gives the path to save to after all, or none.
    [[nodiscard]] QString askAboutConflict(const QString& path);
    Workspace& workspace_;
    QAction* open_;
    QAction* example_;
};

} // namespace agogic::app
