#pragma once

#include "app/session/workspace.h"

#include <QLabel>

namespace agogic::app {

/// Says why playback may not be what the user expects. It stands beside the menus, where every language leaves room.
class SoundStatus : public QLabel {
    Q_OBJECT

public:
    explicit SoundStatus(Workspace& workspace);

private:
    void showStatus();

    Workspace& workspace_;
};

} // namespace agogic::app
