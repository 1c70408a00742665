#pragma once

#include "app/window/library/library_link.h"

#include <QMenu>

namespace agogic::app {

class LibraryWindow;

/// The Library menu, which owns the library's window and its link. It does nothing until `use` is called, so tests and
/// pictures cannot touch the user's library.
class LibraryMenu : public QMenu {
    Q_OBJECT

public:
    /// `mayLetGo` asks about unsaved work.
    LibraryMenu(Workspace& workspace, std::function<bool()> mayLetGo, QWidget* window);

    void use(const library::Location& location);
    [[nodiscard]] LibraryLink& link() const { return *link_; }
    [[nodiscard]] QAction* showAction() const { return show_; }

private:
    void showState();
    /// Gives it, as the parent for a dialog.
    QWidget* showWindow();
    void addFiles();
    void addFolder();
    void addStudent();
    void watchFolder();
    void backUp();
    void restore();

    LibraryLink* link_;
    QAction* show_;
    QAction* unwatch_;
    LibraryWindow* window_;
};

} // namespace agogic::app
