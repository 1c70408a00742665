#pragma once

#include "app/session/workspace.h"

#include <QMenu>

namespace agogic::app {

/// Starts and stops a take, and chooses the input and the folder.
class RecordMenu : public QMenu {
    Q_OBJECT

public:
    RecordMenu(Workspace& workspace, QWidget* parent);

    [[nodiscard]] QAction* record() const { return record_; }

private:
    void startOrStop();
    /// Asks the user, unless the choice is plain.
    [[nodiscard]] std::optional<Input> chooseInput();
    void listInputs();
    void showState();

    Workspace& workspace_;
    QAction* record_;
    QMenu* inputs_;
};

} // namespace agogic::app
