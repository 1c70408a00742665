#pragma once

#include "app/session/workspace.h"
#include "core/analysis/tempo/sensitivity.h"

#include <QDialog>

class QCheckBox;
class QDoubleSpinBox;
class QLabel;
class QTableWidget;

namespace agogic::app {

/// Edits the priors of timing, and shows how far the fit in view depends on them. Changes take effect at once.
class PriorsDialog : public QDialog {
    Q_OBJECT

public:
    PriorsDialog(Workspace& workspace, QWidget* parent);

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] QLayout* makeEditors();
    [[nodiscard]] QWidget* makeTable();
    void edit(const std::function<void(models::PriorEdits&)>& change);
    void showEdits();
    void testScene();
    void showRows(const std::vector<analysis::Sensitivity>& rows);

    Workspace& workspace_;
    /// In the order of `priorFactors` and `priorSwitches`.
    std::vector<QDoubleSpinBox*> factors_;
    std::vector<QCheckBox*> switches_;
    QLabel* heading_;
    QTableWidget* table_;
    analysis::AnalysisPtr tested_;
    JobRunner tester_;
};

} // namespace agogic::app
