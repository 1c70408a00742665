#pragma once

#include "widgets/view_state.h"

#include <QWidget>

class QLabel;
class QListWidget;

namespace agogic::app {

/// What was asked for at the last lesson, and whether the take in view has done it. A click loops those bars. It is
/// hidden while there is nothing.
class AssignmentList : public QWidget {
    Q_OBJECT

public:
    explicit AssignmentList(widgets::ViewState& view);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showScene();
    /// Leaves the findings all the height that the cards do not need.
    void fitHeight();
    void play(int row);

    widgets::ViewState& view_;
    QLabel* heading_;
    QListWidget* list_;
};

} // namespace agogic::app
