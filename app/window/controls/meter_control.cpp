#include "app/window/controls/meter_control.h"

#include "app/session/corrections.h"
#include "core/formats/text/cell_values.h"

#include "core/base/tolerances.h"
#include <QComboBox>
#include <QHBoxLayout>
#include <QInputDialog>
#include <QLabel>

namespace agogic::app {

MeterControl::MeterControl(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), meter_(new QComboBox), pickup_(new QComboBox) {
    meter_->setObjectName("meter");
    pickup_->setObjectName("pickup");
    pickup_->setToolTip(tr("The number of beats before the first bar line."));

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    for (const auto& [text, field] : {std::pair(tr("Metre"), meter_), {tr("Pickup"), pickup_}}) {
        auto* label = new QLabel(text);
        label->setBuddy(field);
        field->setAccessibleName(text);
        field->setFixedWidth(4 * fontMetrics().height());
        field->setMaxVisibleItems(16);
        layout->addWidget(label);
        layout->addWidget(field);
    }
    layout->addStretch();

    connect(meter_, &QComboBox::activated, this, &MeterControl::confirm);
    connect(pickup_, &QComboBox::activated, this, [this] {
        chooseMeter(workspace_.document, *recording_, {.pickupBeats = pickup_->currentData().toDouble()});
    });
    connect(&workspace.view, &widgets::ViewState::sceneChanged, this, [this] {
        const widgets::ScenePtr& scene = workspace_.view.scene();
        if (std::exchange(recording_, scene ? scene->recording : nullptr) != recording_)
            showRecording();
    });
}

void MeterControl::showRecording() {
    meter_->clear();
    pickup_->clear();
    const bool hasBars = recording_ && recording_->timeline;
    setEnabled(hasBars && recording_->meterFile);
    setToolTip(hasBars && !isEnabled() ? tr("The score sets the metre.") : QString());
    if (!hasBars)
        return;
    const QString own = formats::meterText(recording_->knownTimeline().openingBar().meter);
    QStringList meters{"2/2", "3/2", "2/4", "3/4", "4/4", "5/4", "6/4", "3/8", "6/8", "9/8", "12/8", own, tr("Other")};
    meters.removeDuplicates();
    meter_->addItems(meters);
    meter_->setCurrentText(own);
    showPickups(recording_->knownTimeline());
}

void MeterControl::showPickups(const Timeline& timeline) {
    const Bar bar = timeline.openingBar();
    const int parts = recording_->beatOrigin == BeatOrigin::Estimated ? 1 : (bar.quartersPerBeat == 1.5 ? 3 : 4);
    std::vector<double> pickups{timeline.pickupBeats()};
    for (int part = 0; part < bar.beats * parts; ++part) {
        const double beats = static_cast<double>(part) / parts;
        if (std::abs(beats - timeline.pickupBeats()) > pickupTolerance)
            pickups.push_back(beats);
    }
    std::ranges::sort(pickups);
    for (const double beats : pickups)
        pickup_->addItem(locale().toString(std::round(100 * beats) / 100), beats);
    pickup_->setCurrentIndex(pickup_->findData(timeline.pickupBeats()));
}

std::optional<Meter> MeterControl::askMeter() {
    QString prompt = tr("Time signature, such as 7/8:");
    for (bool accepted = true; accepted;) {
        const QString text = QInputDialog::getText(this, tr("Metre"), prompt, QLineEdit::Normal, {}, &accepted);
        if (const std::optional<Meter> meter = formats::parseMeter(text); meter && accepted)
            return meter;
        prompt = tr("“%1” is not a time signature. Type one such as 7/8:").arg(text.left(20));
    }
    return std::nullopt;
}

void MeterControl::confirm() {
    const std::optional<Meter> listed = formats::parseMeter(meter_->currentText());
    if (const std::optional<Meter> meter = listed ? listed : askMeter())
        chooseMeter(workspace_.document, *recording_, {.meter = meter});
    else
        showRecording();
}

} // namespace agogic::app
