#pragma once

#include "app/session/workspace.h"

#include <QMenu>

namespace agogic::app {

/// Undo, redo, and the corrections to the beats of the recording in view.
class EditMenu : public QMenu {
    Q_OBJECT

public:
    EditMenu(Workspace& workspace, QWidget* parent);

    [[nodiscard]] QAction* clicks() const { return clicks_; }
    [[nodiscard]] QAction* editing() const { return editing_; }
    /// Those that change the size of an estimated beat, and those that move its downbeat.
    [[nodiscard]] const QList<QAction*>& rateActions() const { return rateActions_; }
    [[nodiscard]] const QList<QAction*>& downbeatActions() const { return downbeatActions_; }

    /// Offers the edits of one point, for the place under the pointer.
    void popUpForPoint(QPoint globalPoint);

private:
    void addEstimateActions();
    void addPointActions();
    void request(const BeatEdit& edit);
    /// Under the pointer, or else at the playhead.
    [[nodiscard]] double pointedSeconds() const;
    void askBar();
    void showState();

    Workspace& workspace_;
    QAction* editing_;
    QAction* tap_;
    QAction* clicks_;
    QAction* pinBar_ = nullptr;
    QAction* clear_;
    QAction* ignoreScore_;
    QList<QAction*> rateActions_;
    QList<QAction*> downbeatActions_;
    QList<QAction*> pointActions_;
    std::optional<double> menuBeat_;
};

} // namespace agogic::app
