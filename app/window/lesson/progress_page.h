#pragma once

#include "app/session/workspace.h"
#include "core/feedback/lessons/passages.h"

#include <QFrame>

class QLabel;
class QPushButton;
class QTableWidget;

namespace agogic::app {

class ExportMenu;
class LessonMenu;

/// The takes of the piece in view over the weeks: their tempo, right notes and stops, and then a row for each trouble
/// spot, and a column for each take.
class ProgressPage : public QFrame {
    Q_OBJECT

public:
    ProgressPage(Workspace& workspace, LessonMenu& lesson, ExportMenu& exports);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void gather();
    void showHistory();
    void showSpot(int row, const feedback::TroubleSpot& spot);
    void fitTable();
    void play(int row, int column);
    void playThenAndNow(int row);
    /// Goes on to the next of the passages that are queued.
    void playNext();
    void stopThenAndNow();
    void askSummary(ExportMenu& exports, const QString& ending);

    Workspace& workspace_;
    QLabel* summary_;
    QWidget* figure_;
    QLabel* explanation_;
    QTableWidget* table_;
    QPushButton* export_;
    QPushButton* forParent_;
    /// The takes that the history was made from, with the teacher's.
    std::vector<analysis::AnalysisPtr> gathered_;
    feedback::TakeHistory history_;
    /// The row that is being heard then and now, and what is still to come of it.
    std::optional<int> heardRow_;
    std::vector<feedback::TakePassage> queued_;
    std::unique_ptr<Timer> pause_;
    /// To be looped once the take that they are in is in view.
    std::optional<std::pair<RecordingPtr, BeatRange>> wanted_;
};

} // namespace agogic::app
