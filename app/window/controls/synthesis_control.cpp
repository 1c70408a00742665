#include "app/window/controls/synthesis_control.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QSlider>
#include <QSpinBox>

namespace agogic::app {
namespace {

constexpr int stepsInOne = 10;
constexpr std::size_t mostShares = 6;

QWidget* rowOf(const QList<QWidget*>& parts, const QWidget* stretching) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    for (QWidget* part : parts)
        layout->addWidget(part, part == stretching ? 1 : 0);
    return row;
}

} // namespace

SynthesisControl::SynthesisControl(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), choice_(new QComboBox), mode_(new QSpinBox),
      amount_(new QSlider(Qt::Horizontal)), amountText_(new QLabel), sharesLayout_(new QVBoxLayout),
      addShare_(new QPushButton(tr("Add a Performer"))) {
    choice_->setObjectName("synthesis");
    choice_->setAccessibleName(tr("Version B"));
    choice_->addItems({tr("This performer, smoothed"), tr("The average of all"), tr("This performer, more or less so"),
                       tr("Another's timing"), tr("A mix of performers"), tr("Along a mode")});
    choice_->setToolTip(tr("<p>A synthetic timing, on the notes or the sound of the recording in view. A and B switch, "
                           "and Export saves it."));
    mode_->setObjectName("mode");
    mode_->setPrefix(tr("Mode "));
    mode_->setAccessibleName(mode_->prefix().trimmed());
    mode_->setMinimum(1);
    amount_->setObjectName("amount");
    amount_->setAccessibleName(tr("Amount"));
    amountText_->setFixedWidth(fontMetrics().horizontalAdvance("−0.0 σ") + 4);
    amountRow_ = rowOf({mode_, amount_, amountText_}, amount_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(choice_);
    layout->addWidget(amountRow_);
    layout->addLayout(sharesLayout_);
    layout->addWidget(addShare_);
    addShare();
    addShare();

    connect(choice_, &QComboBox::activated, this, &SynthesisControl::choose);
    connect(amount_, &QSlider::valueChanged, this, &SynthesisControl::apply);
    connect(mode_, &QSpinBox::valueChanged, this, &SynthesisControl::apply);
    connect(addShare_, &QPushButton::clicked, this, [this] {
        addShare();
        listPianists();
        apply();
    });
    connect(&workspace.comparer.state(), &widgets::CompareState::contentChanged, this, &SynthesisControl::listPianists);
    connect(&workspace.view, &widgets::ViewState::sceneChanged, this, [this] {
        if (workspace_.focus.versionKind() != versions::VersionKind::Synthesis)
            choice_->setCurrentIndex(NoSynthesis);
        showControls();
    });
    showControls();
}

void SynthesisControl::addShare() {
    auto* pianist = new QComboBox;
    auto* weight = new QSpinBox;
    pianist->setObjectName("mixed");
    pianist->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    pianist->setMaxVisibleItems(20);
    weight->setToolTip(tr("Its weight in the mix"));
    weight->setAccessibleName(weight->toolTip());
    pianist->setAccessibleName(tr("Performer"));
    weight->setPrefix("× ");
    weight->setRange(0, 10);
    weight->setValue(1);
    sharesLayout_->addWidget(shares_.emplace_back(Share{rowOf({pianist, weight}, pianist), pianist, weight}).row);
    connect(pianist, &QComboBox::activated, this, &SynthesisControl::apply);
    connect(weight, &QSpinBox::valueChanged, this, &SynthesisControl::apply);
}

void SynthesisControl::listPianists() {
    const comparison::ComparisonPtr& comparison = workspace_.comparer.state().comparison();
    setEnabled(comparison && comparison->performances->size() > 1);
    if (!comparison)
        return;
    const bool isNew = std::exchange(listed_, comparison->performances) != listed_;
    mode_->setMaximum(std::max(1, static_cast<int>(comparison->variation.components.axes.size())));
    for (int place = 1; const Share& share : shares_) {
        if (isNew || share.pianist->count() == 0) {
            const QVariant chosen = share.pianist->currentData();
            share.pianist->clear();
            for (const comparison::TimingRow& row : listed_->table.rows())
                share.pianist->addItem(row.recording->title, row.recording->name);
            const int kept = share.pianist->findData(chosen);
            share.pianist->setCurrentIndex(kept >= 0 ? kept : place % share.pianist->count());
        }
        ++place;
    }
    if (isNew)
        apply();
}

void SynthesisControl::choose() {
    const bool isMode = choice_->currentIndex() == Mode;
    const QSignalBlocker quiet(amount_);
    amount_->setRange(isMode ? -3 * stepsInOne : 0, 3 * stepsInOne);
    amount_->setValue(2 * stepsInOne);
    amount_->setToolTip(isMode ? tr("From the average, in deviations of the mode")
                               : tr("0 is the average, and 1 as it was played"));
    if (choice_->currentIndex() == NoSynthesis)
        workspace_.focus.setVersionKind(versions::VersionKind::Timing);
    apply();
    workspace_.transport.setVersion(versions::Version::Smoothed);
}

void SynthesisControl::showControls() {
    const int choice = choice_->currentIndex();
    const QString amount = locale().toString(static_cast<double>(amount_->value()) / stepsInOne, 'f', 1);
    amountRow_->setVisible(choice == Exaggerated || choice == Mode);
    mode_->setVisible(choice == Mode);
    amountText_->setText(choice == Mode ? tr("%1 σ").arg(amount) : tr("× %1").arg(amount));
    for (const Share& share : shares_) {
        share.row->setVisible(choice == Mix || (choice == TimingOf && &share == &shares_.front()));
        share.weight->setVisible(choice == Mix);
    }
    addShare_->setVisible(choice == Mix && shares_.size() < mostShares);
}

void SynthesisControl::apply() {
    using Kind = versions::Recipe::Kind;
    constexpr std::array kinds{Kind::Average, Kind::Average, Kind::Exaggerated, Kind::Mix, Kind::Mix, Kind::Mode};
    showControls();
    const int choice = choice_->currentIndex();
    if (choice == NoSynthesis)
        return;
    versions::Recipe recipe{kinds[static_cast<std::size_t>(choice)], static_cast<double>(amount_->value()) / stepsInOne,
                            static_cast<std::size_t>(mode_->value() - 1)};
    for (const Share& share : std::span(shares_).first(choice == Mix ? shares_.size() : 1))
        recipe.weights.emplace_back(share.pianist->currentData().toString(), choice == Mix ? share.weight->value() : 1);
    workspace_.comparer.setRecipe(recipe);
}

} // namespace agogic::app
