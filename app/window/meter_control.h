#pragma once

#include "app/document/workspace.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;

namespace agogic {

/// Shows and changes the metre and pickup of the recording in view.
class MeterControl : public QWidget {
    Q_OBJECT

public:
    explicit MeterControl(Workspace& workspace, QWidget* parent = nullptr);

    /// Takes what is shown as the user's choice.
    void confirm();

private:
    void showRecording();
    void choose(const std::function<void(MeterChoice&)>& change);

    Workspace& workspace_;
    RecordingPtr recording_;
    QComboBox* meter_;
    QDoubleSpinBox* pickup_;
};

} // namespace agogic
