#pragma once

#include "app/session/workspace.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;
class QSlider;
class QSpinBox;

namespace agogic::app {

/// What a blind test is of: two versions, the excerpts, the question and the listener.
class ListenSetup : public QWidget {
    Q_OBJECT

public:
    explicit ListenSetup(Workspace& workspace);

private:
    [[nodiscard]] QLayout* makeSmoothing();
    [[nodiscard]] QLayout* makeExcerpts();
    /// Null if a version of the recording in view is chosen.
    [[nodiscard]] RecordingPtr takeIn(const QComboBox* box) const;
    void addExcerpt();
    void changeExcerpts(const std::function<void(std::vector<TimeRange>&)>& edit);
    void showScene();
    void showTakes();
    void showExcerpts();
    void showMovements();
    void showBars();
    void showReadiness();

    Workspace& workspace_;
    /// The other takes of the piece, which follow the versions in each box.
    std::vector<RecordingPtr> takes_;
    std::vector<TimeRange> shownExcerpts_;
    QSlider* smoothing_;
    QComboBox* baseline_;
    QComboBox* version_;
    QListWidget* excerpts_;
    QComboBox* movement_;
    QSpinBox* firstBar_;
    QSpinBox* lastBar_;
    QComboBox* question_;
    QSpinBox* rounds_;
    QLineEdit* listener_;
    QPushButton* start_;
    QLabel* readiness_;
};

} // namespace agogic::app
