#include "app/window/controls/phrase_length_control.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>

namespace agogic::app {
namespace {

/// In bars. The first leaves it to the model.
constexpr std::array<double, 11> stops{0, 1, 2, 3, 4, 6, 8, 12, 16, 24, ModelSettings::mostPhraseBars};

std::optional<double> barsAt(int stop) {
    return stop == 0 ? std::nullopt : std::optional(stops[static_cast<std::size_t>(stop)]);
}

} // namespace

PhraseLengthControl::PhraseLengthControl(DocumentStore& document, QWidget* parent)
    : QWidget(parent), document_(document), slider_(new QSlider(Qt::Horizontal)), length_(new QLabel) {
    setToolTip(tr("Look for short groups or for long spans. At the far left, the model decides."));
    slider_->setObjectName("phraseLength");
    slider_->setAccessibleName(tr("Phrase length"));
    slider_->setRange(0, stops.size() - 1);
    slider_->setPageStep(1);
    slider_->setMinimumWidth(50);
    length_->setFixedWidth(fontMetrics().horizontalAdvance(tr("%1 bars").arg(88)) + 2);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(slider_);
    layout->addWidget(length_);

    connect(slider_, &QSlider::sliderPressed, this, [this] { hasMoved_ = false; });
    connect(slider_, &QSlider::valueChanged, this, [this](int stop) {
        const bool goesOn = slider_->isSliderDown() && std::exchange(hasMoved_, true);
        document_.changeSettings([stop](ModelSettings& settings) { settings.phraseBars = barsAt(stop); },
                                 goesOn ? UndoStep::Continued : UndoStep::Begun);
    });
    connect(&document, &DocumentStore::entriesReplaced, this, &PhraseLengthControl::showSettings);
    showSettings();
}

void PhraseLengthControl::showLength(std::optional<double> bars) {
    if (!bars)
        length_->setText(tr("Any"));
    else
        length_->setText(bars == 1 ? tr("1 bar") : tr("%1 bars").arg(*bars));
}

void PhraseLengthControl::showSettings() {
    const std::optional<double> bars = document_.settings().phraseBars;
    const QSignalBlocker quiet(slider_);
    slider_->setValue(static_cast<int>(std::ranges::lower_bound(stops, bars.value_or(0)) - stops.begin()));
    showLength(bars);
}

} // namespace agogic::app
