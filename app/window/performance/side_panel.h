#pragma once

#include "app/session/workspace.h"

#include <QFrame>

class QComboBox;
class QBoxLayout;
class QLabel;

namespace agogic::app {

class LessonMenu;

/// What happened, the choices that shape the lanes, and the details.
class SidePanel : public QFrame {
    Q_OBJECT

public:
    SidePanel(Workspace& workspace, LessonMenu& lesson, QWidget* parent = nullptr);

private:
    [[nodiscard]] QLayout* makeChoices();
    void addReview(QBoxLayout& layout, LessonMenu& lesson);
    void showChoices();

    Workspace& workspace_;
    QComboBox* feature_;
    QComboBox* partner_;
};

} // namespace agogic::app
