#pragma once

#include "app/window/performance/playback_menu.h"

#include <QFrame>

class QLabel;
class QToolButton;

namespace agogic::app {

/// The row of buttons at the top, with the place in the music.
class TransportBar : public QFrame {
    Q_OBJECT

public:
    struct Actions {
        QAction* open;
        QAction* record;
        QAction* editBeats;
        QMenu* exportMenu;
    };

    TransportBar(Workspace& workspace, const PlaybackMenu& playback, const Actions& actions, QWidget* parent = nullptr);

private:
    void showPlace();
    void showIcons();

    Workspace& workspace_;
    QToolButton* play_;
    QToolButton* record_;
    QLabel* place_;
};

} // namespace agogic::app
