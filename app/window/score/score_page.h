#pragma once

#include "app/session/workspace.h"

#include <QFrame>

namespace agogic::app {

class ScoreMenu;

/// The pages of the score, under the buttons that choose what is drawn on them.
class ScorePage : public QFrame {
    Q_OBJECT

public:
    ScorePage(Workspace& workspace, const ScoreMenu& menu, QWidget* parent = nullptr);
};

} // namespace agogic::app
