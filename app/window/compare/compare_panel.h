#pragma once

#include "app/session/workspace.h"

#include <QFrame>

class QLabel;
class QListWidget;

namespace agogic::app {

/// Beside the Compare page: how the pianist in view stands to the others, and what version B makes of them all.
class ComparePanel : public QFrame {
    Q_OBJECT

public:
    explicit ComparePanel(Workspace& workspace, QWidget* parent = nullptr);

private:
    [[nodiscard]] QLayout* makeChoices();
    [[nodiscard]] QString whyLeftOut(const Recording& recording) const;
    void showPianist();
    void addHeading(const QString& text);
    void addLine(const QString& text, const widgets::BoardHit& hit);
    void addNeighbours(const comparison::Comparison& comparison, std::size_t row);

    Workspace& workspace_;
    widgets::CompareState& state_;
    QLabel* name_;
    QListWidget* list_;
    /// For each line of the list.
    std::vector<widgets::BoardHit> hits_;
};

} // namespace agogic::app
