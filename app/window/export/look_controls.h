#pragma once

#include "widgets/figures/panel_figure.h"

#include <QObject>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLineEdit;

namespace agogic::app {

/// The rows of a form that say how a figure looks. The size, the type and the colours are kept for the next figure.
class LookControls : public QObject {
    Q_OBJECT

public:
    LookControls(QFormLayout& form, QObject* parent);

    [[nodiscard]] widgets::FigureLook look() const;
    void setUsualTitle(const QString& title);
    void remember() const;

signals:
    void changed();

private:
    void presentPreset();

    QComboBox* preset_;
    QDoubleSpinBox* width_;
    QDoubleSpinBox* height_;
    QDoubleSpinBox* points_;
    QCheckBox* isGrey_;
    QCheckBox* hasTitle_;
    QLineEdit* title_;
    QCheckBox* hasLegend_;
};

} // namespace agogic::app
