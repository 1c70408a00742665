#pragma once

#include "app/session/workspace.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QLabel;

namespace agogic::app {

/// The choice of models and priors, the fitted parameters, and how the onsets were prepared.
class DetailsPanel : public QWidget {
    Q_OBJECT

public:
    explicit DetailsPanel(Workspace& workspace, QWidget* parent = nullptr);

private:
    /// `choose` is given the index of the item.
    QComboBox* addChoice(const QString& name, const QString& label, const QStringList& items, const QString& help,
                         const std::function<void(ModelSettings&, int)>& choose);
    void showSettings();
    void showScene();
    /// Null if there is no analysis.
    [[nodiscard]] const analysis::TempoSection* shownSection() const;
    void showNumbers();

    Workspace& workspace_;
    QFormLayout* form_;
    QComboBox* model_;
    QComboBox* priors_;
    QComboBox* sections_;
    QComboBox* basis_;
    QComboBox* section_;
    QLabel* parameters_;
};

} // namespace agogic::app
