#pragma once

#include "app/session/workspace.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;
class QSlider;
class QSpinBox;
class QVBoxLayout;

namespace agogic::app {

/// Makes version B a synthetic timing, played on the notes or the sound of the recording in view.
class SynthesisControl : public QWidget {
    Q_OBJECT

public:
    explicit SynthesisControl(Workspace& workspace, QWidget* parent = nullptr);

private:
    enum Choice : int { NoSynthesis, Average, Exaggerated, TimingOf, Mix, Mode };

    struct Share {
        QWidget* row;
        QComboBox* pianist;
        QSpinBox* weight;
    };

    void addShare();
    void listPianists();
    void choose();
    void showControls();
    void apply();

    Workspace& workspace_;
    QComboBox* choice_;
    QWidget* amountRow_;
    QSpinBox* mode_;
    QSlider* amount_;
    QLabel* amountText_;
    QVBoxLayout* sharesLayout_;
    std::vector<Share> shares_;
    QPushButton* addShare_;
    comparison::PerformanceSetPtr listed_;
};

} // namespace agogic::app
