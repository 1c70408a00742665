#pragma once

#include "app/session/workspace.h"

#include <QStackedWidget>

namespace agogic::app {

class ExportMenu;

/// Blind listening: the choices and the results, and in their place the trials while a test runs.
class ListenPage : public QStackedWidget {
    Q_OBJECT

public:
    ListenPage(Workspace& workspace, ExportMenu& exports);

protected:
    void showEvent(QShowEvent* event) override;

private:
    BlindSession& session_;
};

} // namespace agogic::app
