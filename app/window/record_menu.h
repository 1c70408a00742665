#pragma once

#include "app/document/workspace.h"

#include <QMenu>

namespace agogic {

/// Starts and stops a take, and chooses the instrument and the folder.
class RecordMenu : public QMenu {
    Q_OBJECT

public:
    RecordMenu(Workspace& workspace, QWidget* parent);

    [[nodiscard]] QAction* record() const { return record_; }

private:
    void startOrStop();
    /// The one chosen before, else the only one, else the user's choice. Empty if there is none.
    [[nodiscard]] QString chooseInstrument();
    void listInstruments();
    void showState();

    Workspace& workspace_;
    QAction* record_;
    QMenu* instruments_;
};

} // namespace agogic
