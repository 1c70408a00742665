#pragma once

#include "app/document/workspace.h"

#include <QFrame>

class QComboBox;
class QLabel;

namespace agogic {

/// What happened, the choices that shape the lanes, and the details.
class SidePanel : public QFrame {
    Q_OBJECT

public:
    explicit SidePanel(Workspace& workspace, QWidget* parent = nullptr);

private:
    [[nodiscard]] QLayout* makeChoices();
    void showChoices();
    Workspace& workspace_;
    QComboBox* feature_;
    QComboBox* partner_;
};

/// A small capital heading for a part of a panel.
[[nodiscard]] QLabel* makeHeading(const QString& text);

} // namespace agogic
