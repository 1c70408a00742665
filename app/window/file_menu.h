#pragma once

#include "app/document/workspace.h"

#include <QMenu>

namespace agogic {

class FileMenu : public QMenu {
    Q_OBJECT

public:
    FileMenu(Workspace& workspace, QMenu* exportMenu, QWidget* window);

    [[nodiscard]] QAction* openAction() const { return open_; }
    [[nodiscard]] QAction* exampleAction() const { return example_; }
    void openPaths(const QStringList& paths, SourceRole role = SourceRole::Detect);
    void askAndOpen(SourceRole role);

private:
    Workspace& workspace_;
    QAction* open_;
    QAction* example_;
};

} // namespace agogic
