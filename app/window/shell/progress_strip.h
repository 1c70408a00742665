#pragma once

#include "app/session/workspace.h"

#include "app/jobs/clock.h"
#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;

namespace agogic::app {

/// Shows work that is under way and lets it be cancelled, or taken up again.
class ProgressStrip : public QWidget {
    Q_OBJECT

public:
    ProgressStrip(Workspace& workspace, JobRunner& exports, QWidget* parent = nullptr);

    /// Shows a few words for a few seconds.
    void say(const QString& text);

private:
    void showState();
    void cancelOrResume();

    DocumentStore& document_;
    Comparer& comparer_;
    ResultRecord& results_;
    JobRunner& exports_;
    QLabel* label_;
    QProgressBar* bar_;
    QPushButton* button_;
    QString message_;
    std::unique_ptr<Timer> messageTimer_;
};

} // namespace agogic::app
