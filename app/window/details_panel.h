#pragma once

#include "app/document/workspace.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace agogic {

/// The choice of priors, the fitted parameters, and how the onsets were prepared.
class DetailsPanel : public QWidget {
    Q_OBJECT

public:
    explicit DetailsPanel(Workspace& workspace, QWidget* parent = nullptr);

private:
    void showScene();

    Workspace& workspace_;
    QComboBox* priors_;
    QLabel* parameters_;
};

} // namespace agogic
