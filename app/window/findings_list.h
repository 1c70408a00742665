#pragma once

#include "widgets/view_state.h"

#include <QListWidget>

namespace agogic {

/// What happened to the tempo, as cards. A click selects those bars and plays them.
class FindingsList : public QListWidget {
    Q_OBJECT

public:
    explicit FindingsList(ViewState& view, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void showScene();
    void play(int row);

    ViewState& view_;
    AnalysisPtr analysis_;
};

} // namespace agogic
