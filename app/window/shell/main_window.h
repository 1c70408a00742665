#pragma once

#include "app/session/workspace.h"
#include "widgets/compare/sheets.h"

#include <QMainWindow>

class QSplitter;

namespace agogic::widgets {
class LaneStack;
} // namespace agogic::widgets

namespace agogic::app {

class ComparePage;
class FileMenu;
class LibraryMenu;
class LivePage;
class WelcomePage;

/// Lays the parts out and wires them together. The workspace must outlive it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Workspace& workspace);

    [[nodiscard]] LibraryMenu& libraryMenu() const { return *library_; }
    void restoreLayout();
    void showSheet(widgets::Sheet sheet);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    [[nodiscard]] QWidget* makeListPanel(QWidget* pages, QWidget* progress);
    void showPage();
    void showTitle();

    Workspace& workspace_;
    widgets::LaneStack* lanes_;
    ComparePage* compare_;
    QSplitter* panels_;
    FileMenu* files_;
    LibraryMenu* library_;
    WelcomePage* welcome_;
    QWidget* transportBar_;
    LivePage* live_;
    /// Each part with the pages that it is on.
    std::vector<std::pair<QWidget*, QList<PageKind>>> pageParts_;
};

} // namespace agogic::app
