#pragma once

#include "app/session/workspace.h"

#include <QWidget>

class QComboBox;

namespace agogic::app {

/// Shows and changes the metre and pickup of the recording in view. It has no text field, which would keep Space and
/// the letters from the transport.
class MeterControl : public QWidget {
    Q_OBJECT

public:
    explicit MeterControl(Workspace& workspace, QWidget* parent = nullptr);

    /// Takes the metre shown as the user's choice.
    void confirm();

private:
    void showRecording();
    void showPickups(const Timeline& timeline);
    [[nodiscard]] std::optional<Meter> askMeter();

    Workspace& workspace_;
    RecordingPtr recording_;
    QComboBox* meter_;
    QComboBox* pickup_;
};

} // namespace agogic::app
