#pragma once

#include "app/window/live/following.h"

#include <QFrame>

class QComboBox;
class QLabel;
class QSpinBox;

namespace agogic::app {

/// The score while a take of it is recorded, with the metronome and, in a practice, what was said of each attempt.
class LivePage : public QFrame {
    Q_OBJECT

public:
    /// `record` starts a take.
    LivePage(Workspace& workspace, QAction* record, QWidget* parent = nullptr);

    /// The count-in, the metronome and the marking of wrong notes, which can be chosen before a take.
    [[nodiscard]] QList<QAction*> aids() const { return {countIn_, metronome_, wrongNotes_}; }
    /// Whether it is to stand in the place of the lanes.
    [[nodiscard]] bool isWanted() const;

    /// Starts a take in which that place of a finding of the take in view is practised.
    void practise(const analysis::Finding& finding, BeatRange place);

signals:
    void wantedChanged();

private:
    [[nodiscard]] QLayout* makeTools();
    void startOrEnd();
    void listAims();
    void showStatus();

    Workspace& workspace_;
    QAction* record_;
    Following* following_;
    widgets::LiveScoreView* score_;
    QAction* countIn_;
    QAction* metronome_;
    QAction* wrongNotes_;
    QSpinBox* tempo_;
    QComboBox* aim_;
    QLabel* status_;
};

} // namespace agogic::app
