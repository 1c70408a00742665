#include "app/window/controls/priors_dialog.h"

#include "core/document/wording.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>

namespace agogic::app {
namespace {

constexpr int rowCount = 5;

} // namespace

PriorsDialog::PriorsDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(workspace), heading_(new QLabel), table_(new QTableWidget(rowCount, 4)) {
    setObjectName("priorsDialog");
    setWindowTitle(tr("Priors of Timing"));
    heading_->setTextFormat(Qt::PlainText);
    heading_->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::RestoreDefaults | QDialogButtonBox::Close);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        new QLabel(tr("What the model expects before it has seen the playing, as factors on the usual:")));
    layout->addLayout(makeEditors());
    layout->addSpacing(10);
    layout->addWidget(heading_);
    layout->addWidget(makeTable());
    layout->addWidget(buttons);
    // Enter ends the editing of a number, and must not press one of them.
    for (QPushButton* button : buttons->findChildren<QPushButton*>())
        button->setAutoDefault(false);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this,
            [this] { edit([](models::PriorEdits& edits) { edits = {}; }); });
    connect(&workspace.document, &DocumentStore::entriesReplaced, this, &PriorsDialog::showEdits);
    connect(&workspace.view, &widgets::ViewState::sceneChanged, this, &PriorsDialog::testScene);
    connect(&tester_, &JobRunner::failed, heading_, &QLabel::setText);
}

QLayout* PriorsDialog::makeEditors() {
    const std::array<QString, priorFactors.size()> factorLabels{tr("Variance of the noise"), tr("Rate of a slowing"),
                                                                tr("Depth of a stress"), tr("Variance of new tempi"),
                                                                tr("Readiness to leave steady")};
    const std::array<QString, priorSwitches.size()> switchLabels{tr("Inverse Gamma in place of Gamma"),
                                                                 tr("Flat priors on the variances"),
                                                                 tr("Uniform priors on the transitions")};
    auto* form = new QFormLayout;
    for (const auto& [name, member] : priorFactors) {
        auto* box = new QDoubleSpinBox;
        box->setObjectName(name);
        box->setAccessibleName(factorLabels[factors_.size()]);
        box->setPrefix("× ");
        box->setRange(models::PriorEdits::leastFactor, models::PriorEdits::mostFactor);
        box->setSingleStep(0.25);
        box->setKeyboardTracking(false);
        form->addRow(factorLabels[factors_.size()], box);
        connect(factors_.emplace_back(box), &QDoubleSpinBox::valueChanged, this, [this, factor = member](double value) {
            edit([&](models::PriorEdits& edits) { edits.*factor = value; });
        });
    }
    auto* column = new QVBoxLayout;
    for (const auto& [name, member] : priorSwitches) {
        auto* box = new QCheckBox(switchLabels[switches_.size()]);
        box->setObjectName(name);
        column->addWidget(box);
        connect(switches_.emplace_back(box), &QCheckBox::clicked, this, [this, isOn = member](bool checked) {
            edit([&](models::PriorEdits& edits) { edits.*isOn = checked; });
        });
    }
    column->addStretch();
    auto* row = new QHBoxLayout;
    row->addLayout(form);
    row->addSpacing(24);
    row->addLayout(column);
    return row;
}

QWidget* PriorsDialog::makeTable() {
    table_->setObjectName("sensitivity");
    table_->setHorizontalHeaderLabels(
        {tr("Priors"), tr("RMSE, beats a minute"), tr("Log likelihood"), tr("States unchanged")});
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setShowGrid(false);
    table_->setWordWrap(false);
    table_->verticalHeader()->hide();
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    table_->setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 80);
    table_->setFixedHeight(table_->horizontalHeader()->sizeHint().height() + table_->verticalHeader()->length() +
                           2 * table_->frameWidth());
    return table_;
}

void PriorsDialog::showEvent(QShowEvent* event) {
    QDialog::showEvent(event);
    showEdits();
    testScene();
}

void PriorsDialog::edit(const std::function<void(models::PriorEdits&)>& change) {
    workspace_.document.changeSettings([&](ModelSettings& settings) { change(settings.tempo.edits); });
}

void PriorsDialog::showEdits() {
    const models::PriorEdits& edits = workspace_.document.settings().tempo.edits;
    for (std::size_t i = 0; i < factors_.size(); ++i) {
        const QSignalBlocker quiet(factors_[i]);
        factors_[i]->setValue(edits.*priorFactors[i].second);
    }
    for (std::size_t i = 0; i < switches_.size(); ++i)
        switches_[i]->setChecked(edits.*priorSwitches[i].second);
}

void PriorsDialog::testScene() {
    const widgets::ScenePtr& scene = workspace_.view.scene();
    if (!isVisible() || (std::exchange(tested_, scene ? scene->analysis : nullptr) == tested_ && tested_))
        return;
    table_->clearContents();
    heading_->setText(tested_ ? tr("Trying other priors…") : tr("Open a recording to try other priors on it."));
    tester_.cancel();
    if (tested_)
        tester_.start([this, analysis = tested_](const Job& job) {
            job.finish([this, rows = analysis::testPriors(*analysis->recording, analysis->settings, job.monitor())] {
                showRows(rows);
            });
        });
}

void PriorsDialog::showRows(const std::vector<analysis::Sensitivity>& rows) {
    heading_->setText(tr("How the fit of %1 would change under other priors:").arg(tested_->recording->title));
    table_->setAccessibleName(heading_->text());
    for (int row = 0; const analysis::Sensitivity& each : rows) {
        const QStringList cells{each.text, locale().toString(each.rootMeanSquareError, 'f', 2),
                                locale().toString(each.logLikelihood, 'f', 1), percentText(each.shareUnchanged)};
        for (int column = 0; column < cells.size(); ++column) {
            auto* cell = new QTableWidgetItem(cells[column]);
            cell->setTextAlignment(Qt::AlignVCenter | (column == 0 ? Qt::AlignLeft : Qt::AlignRight));
            table_->setItem(row, column, cell);
        }
        ++row;
    }
}

} // namespace agogic::app
