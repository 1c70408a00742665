#pragma once

#include "app/session/workspace.h"

#include "core/listening/tally.h"
#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;
class QTableWidget;

namespace agogic::app {

class ExportMenu;

/// The table of everyone's answers, for one pair of versions at a time.
class ListenResults : public QWidget {
    Q_OBJECT

public:
    ListenResults(Workspace& workspace, ExportMenu& exports);

private:
    void chooseFile();
    void showAnswers();
    void showPair();

    BlindSession& session_;
    QComboBox* pairs_;
    QLabel* conclusion_;
    QTableWidget* table_;
    QLabel* method_;
    QLabel* file_;
    QPushButton* export_;
    std::vector<listening::Tally> tallies_;
};

} // namespace agogic::app
