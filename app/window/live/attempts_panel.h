#pragma once

#include "app/window/live/following.h"

#include <QFrame>

class QLabel;
class QListWidget;

namespace agogic::app {

/// The point that is being practised, and how each attempt at it went. It is hidden at other times.
class AttemptsPanel : public QFrame {
    Q_OBJECT

public:
    AttemptsPanel(const Following& following, const widgets::ViewState& view, QWidget* parent = nullptr);

private:
    void showPoint();
    void showAttempts();

    const Following& following_;
    const widgets::ViewState& view_;
    QLabel* bars_;
    QLabel* point_;
    QLabel* aim_;
    QLabel* count_;
    QLabel* verdict_;
    QLabel* detail_;
    QListWidget* earlier_;
};

} // namespace agogic::app
