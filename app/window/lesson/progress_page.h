#pragma once

#include "app/session/workspace.h"
#include "core/feedback/progress.h"

#include <QFrame>

class QLabel;
class QPushButton;
class QTableWidget;

namespace agogic::app {

class ExportMenu;
class LessonMenu;

/// The takes of the piece in view over the weeks: a row for each trouble spot, and a column for each take.
class ProgressPage : public QFrame {
    Q_OBJECT

public:
    ProgressPage(Workspace& workspace, LessonMenu& lesson, ExportMenu& exports);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void gather();
    void showHistory();
    void showSpot(int row, const feedback::TroubleSpot& spot);
    void play(int row, int column);

    Workspace& workspace_;
    QLabel* explanation_;
    QTableWidget* table_;
    QPushButton* export_;
    feedback::TakeHistory history_;
    /// To be looped once the take that they are in is in view.
    std::optional<std::pair<RecordingPtr, BeatRange>> wanted_;
};

} // namespace agogic::app
