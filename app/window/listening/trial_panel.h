#pragma once

#include "app/session/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace agogic::app {

/// One trial of a blind test. It knows nothing of the versions, so it cannot give them away.
class TrialPanel : public QWidget {
    Q_OBJECT

public:
    explicit TrialPanel(Workspace& workspace);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showTrial();

    BlindSession& session_;
    const Transport& transport_;
    QLabel* count_;
    QLabel* question_;
    QLabel* hint_;
    QList<QPushButton*> sounds_;
    /// In the order of `Choice`.
    QList<QPushButton*> answers_;
};

} // namespace agogic::app
