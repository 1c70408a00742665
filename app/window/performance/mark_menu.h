#pragma once

#include "app/session/workspace.h"

#include <QMenu>

namespace agogic::app {

/// What the user can say that the selected bars were meant to be.
class MarkMenu : public QMenu {
    Q_OBJECT

public:
    MarkMenu(Workspace& workspace, QWidget* parent);

private:
    using Mark = std::function<void(DocumentStore&, const widgets::Scene&, BeatRange)>;

    QAction* addMark(const QString& text, const Mark& mark);
    void nameSelection();
    void showState();

    Workspace& workspace_;
    QList<QAction*> ofSelection_;
    QAction* hint_;
    QAction* forgetSections_;
    QAction* forgetPhrases_;
    QAction* sharePhrases_;
    QAction* forgetAllPhrases_;
    QAction* form_;
};

} // namespace agogic::app
