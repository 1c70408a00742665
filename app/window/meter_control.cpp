#include "app/window/meter_control.h"

#include "core/io/cell_values.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>

namespace agogic {
namespace {

/// Shows "1" and "0.5", not "1.00" and "0.50".
class BeatsBox : public QDoubleSpinBox {
protected:
    [[nodiscard]] QString textFromValue(double value) const override { return locale().toString(value, 'g', 3); }
};

} // namespace

MeterControl::MeterControl(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), meter_(new QComboBox), pickup_(new BeatsBox) {
    meter_->setObjectName("meter");
    meter_->setEditable(true);
    meter_->setInsertPolicy(QComboBox::NoInsert);
    meter_->addItems({"2/2", "3/2", "2/4", "3/4", "4/4", "5/4", "6/4", "3/8", "6/8", "9/8", "12/8"});
    meter_->setToolTip(tr("Choose a time signature, or type one."));
    pickup_->setObjectName("pickup");
    pickup_->setKeyboardTracking(false);
    pickup_->setToolTip(tr("The number of beats before the first bar line."));

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    for (const auto& [text, field] : {std::pair<QString, QWidget*>(tr("Metre"), meter_), {tr("Pickup"), pickup_}}) {
        auto* label = new QLabel(text);
        label->setBuddy(field);
        field->setFixedWidth(4 * fontMetrics().height());
        layout->addWidget(label);
        layout->addWidget(field);
    }
    layout->addStretch();

    connect(meter_, &QComboBox::activated, this, &MeterControl::confirm);
    connect(meter_->lineEdit(), &QLineEdit::editingFinished, this, [this] {
        if (meter_->lineEdit()->isModified())
            confirm();
    });
    connect(pickup_, &QDoubleSpinBox::valueChanged, this,
            [this](double beats) { choose([beats](MeterChoice& choice) { choice.pickupBeats = beats; }); });
    connect(&workspace.view, &ViewState::sceneChanged, this, [this] {
        const ScenePtr& scene = workspace_.view.scene();
        if (std::exchange(recording_, scene ? scene->recording : nullptr) != recording_)
            showRecording();
    });
}

void MeterControl::showRecording() {
    setEnabled(recording_ && recording_->timeline);
    if (!recording_ || !recording_->timeline)
        return;
    const Timeline& timeline = recording_->knownTimeline();
    const QSignalBlocker quiet(pickup_);
    meter_->setCurrentIndex(meter_->findText(meterText(timeline.openingBar().meter)));
    meter_->setEditText(meterText(timeline.openingBar().meter));
    pickup_->setMaximum(std::max(timeline.openingBar().beats - 0.25, timeline.pickupBeats()));
    pickup_->setValue(timeline.pickupBeats());
}

void MeterControl::confirm() {
    if (const std::optional<Meter> meter = parseMeter(meter_->currentText()))
        choose([&](MeterChoice& choice) { choice.meter = meter; });
    else
        showRecording();
    // Space and the letters belong to the transport again.
    meter_->lineEdit()->setModified(false);
    meter_->clearFocus();
}

void MeterControl::choose(const std::function<void(MeterChoice&)>& change) {
    if (!recording_)
        return;
    MeterChoice choice = workspace_.document.meterChoiceOf(*recording_);
    change(choice);
    workspace_.document.setMeter(*recording_, choice);
}

} // namespace agogic
