#include "app/window/export/look_controls.h"

#include "app/window/compare/choice_boxes.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSettings>

namespace agogic::app {
namespace {

using Look = widgets::FigureLook;

constexpr std::array presetWidths{Look::oneColumn, Look::twoColumns};

QDoubleSpinBox* makeLengthBox(const QString& name, const QString& title, const QString& unit, double least, double most,
                              double usual) {
    auto* box = new QDoubleSpinBox;
    box->setObjectName(name);
    box->setAccessibleName(title);
    box->setDecimals(1);
    box->setRange(least, most);
    box->setSuffix(u' ' + unit);
    box->setKeyboardTracking(false);
    box->setValue(QSettings().value("figure/" + name, usual).toDouble());
    return box;
}

} // namespace

LookControls::LookControls(QFormLayout& form, QObject* parent)
    : QObject(parent), preset_(makeChoiceBox("preset", tr("Size"), {tr("One column"), tr("Two columns"), tr("Other")})),
      width_(makeLengthBox("width", tr("Width"), tr("mm"), Look::leastLength, Look::mostLength, Look::oneColumn)),
      // The step below the least height stands for the one that suits the content.
      height_(makeLengthBox("height", tr("Height"), tr("mm"), Look::leastLength - 1, Look::mostLength, 0)),
      points_(
          makeLengthBox("typeSize", tr("Type size"), tr("pt"), Look::leastPoints, Look::mostPoints, Look::leastPoints)),
      isGrey_(new QCheckBox(tr("Greyscale"))), hasTitle_(new QCheckBox(tr("Title"))), title_(new QLineEdit),
      hasLegend_(new QCheckBox(tr("Legend"))) {
    height_->setSpecialValueText(tr("as it needs"));
    points_->setSingleStep(0.5);
    isGrey_->setChecked(QSettings().value("figure/grey").toBool());
    hasTitle_->setChecked(true);
    hasLegend_->setChecked(true);
    title_->setObjectName("title");
    title_->setAccessibleName(tr("Title"));
    const auto sideBySide = [](QWidget* left, QWidget* right) {
        auto* row = new QHBoxLayout;
        row->addWidget(left, 1);
        row->addWidget(right, 1);
        return row;
    };
    form.addRow(tr("Size"), preset_);
    form.addRow(tr("Width, height"), sideBySide(width_, height_));
    form.addRow(tr("Type size"), points_);
    form.addRow(hasTitle_, title_);
    form.addRow(QString(), sideBySide(hasLegend_, isGrey_));
    presentPreset();

    connect(preset_, &QComboBox::activated, this, [this](int index) {
        if (std::cmp_less(index, presetWidths.size()))
            width_->setValue(presetWidths[static_cast<std::size_t>(index)]);
    });
    connect(width_, &QDoubleSpinBox::valueChanged, this, &LookControls::presentPreset);
    connect(hasTitle_, &QCheckBox::toggled, title_, &QWidget::setEnabled);
    connect(title_, &QLineEdit::textChanged, this, &LookControls::changed);
    for (const QDoubleSpinBox* box : {width_, height_, points_})
        connect(box, &QDoubleSpinBox::valueChanged, this, &LookControls::changed);
    for (const QCheckBox* box : {isGrey_, hasTitle_, hasLegend_})
        connect(box, &QCheckBox::toggled, this, &LookControls::changed);
}

void LookControls::presentPreset() {
    preset_->setCurrentIndex(static_cast<int>(std::ranges::find(presetWidths, width_->value()) - presetWidths.begin()));
}

widgets::FigureLook LookControls::look() const {
    Look look{width_->value(), {}, points_->value(), isGrey_->isChecked(), {}, hasLegend_->isChecked()};
    if (height_->value() >= Look::leastLength)
        look.height = height_->value();
    if (!hasTitle_->isChecked() || !title_->text().isEmpty())
        look.title = hasTitle_->isChecked() ? title_->text() : QString();
    return look;
}

void LookControls::setUsualTitle(const QString& title) {
    title_->setPlaceholderText(title);
}

void LookControls::remember() const {
    QSettings settings;
    for (const QDoubleSpinBox* box : {width_, points_})
        settings.setValue("figure/" + box->objectName(), box->value());
    settings.setValue("figure/grey", isGrey_->isChecked());
}

} // namespace agogic::app
