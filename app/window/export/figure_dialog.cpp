#include "app/window/export/figure_dialog.h"

#include "app/session/figure_provenance.h"
#include "app/window/compare/choice_boxes.h"
#include "app/window/controls/page_parts.h"
#include "app/window/export/figure_preview.h"
#include "app/window/export/look_controls.h"
#include "core/formats/files/file_access.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>

namespace agogic::app {

FigureDialog::FigureDialog(Workspace& workspace, const QString& firstPanel, QWidget* parent)
    : QDialog(parent), workspace_(workspace), panels_(widgets::figurePanels()),
      options_(workspace.comparer.state().options()), panel_(makeChoiceBox("panel", tr("Panel"))),
      measure_(makeChoiceBox("measure", tr("Measure"))), part_(new ScopeBox),
      group_(makeChoiceBox("groupBy", tr("Group by"))), pianists_(new QListWidget),
      savesNumbers_(new QCheckBox(tr("Save its numbers beside it, as CSV"))),
      isTrueToSize_(new QCheckBox(tr("At its printed size"))), scroll_(new QScrollArea), preview_(new FigurePreview),
      status_(makeExplanation({})) {
    setObjectName("figureDialog");
    setWindowTitle(tr("Figure for Print"));
    if (workspace.comparer.isShown() && workspace.comparer.state().comparison()) {
        comparison_ = workspace.comparer.state().comparison();
        scope_ = comparison_->scope;
        for (const std::size_t row : workspace.comparer.state().order())
            listed_.push_back(comparison_->performances->table.rows()[row].recording);
    } else {
        std::erase_if(panels_, [](const widgets::FigurePanel& each) { return each.board != nullptr; });
    }

    auto* form = new QFormLayout;
    addContentRows(*form);
    look_ = new LookControls(*form, this);
    savesNumbers_->setObjectName("savesNumbers");
    form->addRow(savesNumbers_);
    auto* choices = new QWidget;
    choices->setLayout(form);
    choices->setFixedWidth(fontMetrics().averageCharWidth() * 52);
    form->setContentsMargins({});
    auto* row = new QHBoxLayout(this);
    row->setSpacing(14);
    row->addWidget(choices);
    row->addLayout(makePreviewColumn(), 1);
    resize(QSize(1060, 640).boundedTo(parent->window()->size()));

    connect(look_, &LookControls::changed, this, &FigureDialog::redraw);
    connect(&jobs_, &JobRunner::failed, this, [this](const QString& message) {
        absence_ = message;
        redraw();
    });
    // The window may still be fitting the recordings, or comparing the other pieces.
    connect(&workspace.comparer.state(), &widgets::CompareState::pictureChanged, this, [this] {
        const comparison::ComparisonPtr& latest = workspace_.comparer.state().comparison();
        if (latest && !listed_.empty() && latest->scope == scope_)
            comparison_ = latest;
        redraw();
    });
    panel_->setCurrentIndex(std::max(0, panel_->findData(firstPanel)));
    presentPanel();
}

void FigureDialog::addContentRows(QFormLayout& form) {
    for (const widgets::FigurePanel& each : panels_)
        panel_->addItem(each.board != nullptr ? each.title : tr("Lane: %1").arg(each.title), each.name);
    panel_->setMaxVisibleItems(panel_->count());
    part_->present(workspace_.view.scene()->recording->form, scope_);
    presentColumns(*group_, listed_, options_.groupColumn);
    pianists_->setObjectName("pianists");
    pianists_->setAccessibleName(tr("Performers"));
    pianists_->setToolTip(tr("Those that are ticked are drawn or named, against all the rest."));
    pianists_->setMinimumHeight(70);
    listPianists();
    for (QWidget* field : std::initializer_list<QWidget*>{panel_, measure_, part_, group_, pianists_})
        form.addRow(field->accessibleName(), field);

    connect(panel_, &QComboBox::currentIndexChanged, this, [this] {
        if (saveButton_ != nullptr)
            presentPanel();
    });
    connect(measure_, &QComboBox::activated, this, &FigureDialog::redraw);
    connect(group_, &QComboBox::activated, this, &FigureDialog::redraw);
    connect(part_, &ScopeBox::chosen, this, &FigureDialog::setScope);
    connect(pianists_, &QListWidget::itemChanged, this,
            [this](const QListWidgetItem* item) { choosePianist(pianists_->row(item)); });
}

QLayout* FigureDialog::makePreviewColumn() {
    scroll_->setWidget(preview_);
    scroll_->setAlignment(Qt::AlignCenter);
    scroll_->setAccessibleName(preview_->accessibleName());
    scroll_->setBackgroundRole(QPalette::Mid);
    status_->setObjectName("figureStatus");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    saveButton_ = buttons->addButton(tr("Save…"), QDialogButtonBox::ActionRole);
    saveButton_->setObjectName("saveFigure");
    // Return ends the typing of a number or of bars, and must not do more.
    for (QPushButton* button : buttons->findChildren<QPushButton*>())
        button->setAutoDefault(false);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(saveButton_, &QPushButton::clicked, this, [this] {
        const QString subject =
            panel().board != nullptr ? comparison_->performances->title : workspace_.view.scene()->recording->title;
        emit saveRequested(panel().subject == widgets::FigurePanel::Subject::Corpus
                               ? panel().name
                               : QString(subject + u' ' + panel().name));
    });
    connect(isTrueToSize_, &QCheckBox::toggled, this, &FigureDialog::presentPreview);
    auto* foot = new QHBoxLayout;
    foot->addWidget(isTrueToSize_);
    foot->addWidget(buttons);
    auto* column = new QVBoxLayout;
    column->addWidget(scroll_, 1);
    column->addWidget(status_);
    column->addLayout(foot);
    return column;
}

const widgets::FigurePanel& FigureDialog::panel() const {
    return panels_[static_cast<std::size_t>(panel_->currentIndex())];
}

void FigureDialog::listPianists() {
    for (const RecordingPtr& recording : listed_)
        (new QListWidgetItem(recording->title, pianists_))->setCheckState(Qt::Unchecked);
}

// They keep the order in which they were ticked, since the first is the one that a scape is of.
void FigureDialog::choosePianist(int row) {
    const RecordingPtr& recording = listed_[static_cast<std::size_t>(row)];
    std::erase(options_.chosen, recording);
    if (pianists_->item(row)->checkState() == Qt::Checked)
        options_.chosen.push_back(recording);
    redraw();
}

void FigureDialog::presentPanel() {
    using Panel = widgets::FigurePanel;
    const bool isOfTouch = panel().chart == &widgets::touchChart();
    std::vector<comparison::Descriptor> listed = descriptorsOf(
        workspace_.comparer.state().comparison() ? workspace_.comparer.state().comparison()->performances.get()
                                                 : nullptr,
        options_.descriptor, panel().measures == Panel::Measures::Descriptors);
    if (isOfTouch) {
        listed.clear();
        for (const analysis::Dimension dimension : analysis::touchDimensions)
            listed.push_back({.dimension = dimension});
    }
    const comparison::Descriptor ofLane{.dimension = widgets::dimensionsOf(workspace_.view.options().touch).front()};
    presentDescriptors(*measure_, listed,
                       isOfTouch && !widgets::touchViewOf(options_.descriptor.dimension) ? ofLane
                                                                                         : options_.descriptor);
    measure_->setEnabled(panel().measures != Panel::Measures::None);
    part_->setEnabled(panel().subject != Panel::Subject::Corpus);
    group_->setEnabled(panel().board != nullptr);
    pianists_->setEnabled(panel().board != nullptr);
    if (Comparer::Options wanted = workspace_.comparer.options();
        panel().subject == Panel::Subject::Corpus && !std::exchange(wanted.acrossPieces, true))
        workspace_.comparer.setOptions(wanted);
    redraw();
}

void FigureDialog::setScope(const comparison::Scope& scope) {
    scope_ = scope;
    if (!listed_.empty() && workspace_.comparer.state().comparison())
        compareAnew();
    redraw();
}

void FigureDialog::compareAnew() {
    const comparison::ComparisonPtr earlier = workspace_.comparer.state().comparison();
    comparison_ = nullptr;
    absence_.clear();
    jobs_.start([this, earlier, request = workspace_.comparer.requestWithin(scope_)](const Job& job) {
        const comparison::ComparisonRequest wanted = request();
        job.finish([this, made = wanted.recordings.empty()
                                     ? nullptr
                                     : comparison::compare(wanted, job.monitor(), earlier.get())] {
            comparison_ = made;
            absence_ = made ? QString() : tr("No recording plays enough of “%1”.").arg(scope_.text());
            redraw();
        });
    });
}

void FigureDialog::redraw() {
    if (measure_->isEnabled() && measure_->currentIndex() >= 0)
        options_.descriptor = *comparison::descriptorNamed(measure_->currentData().toString());
    options_.groupColumn = group_->currentData().toString();
    preview_->present(nullptr, false, 0);
    figure_.reset();
    if (panel().board == nullptr || comparison_) {
        widgets::CompareState compare;
        compare.copyFrom(workspace_.comparer.state());
        compare.setComparison(comparison_);
        compare.setOptions(options_);
        widgets::ViewState view;
        widgets::ViewOptions shown = workspace_.view.options();
        shown.touch = widgets::touchViewOf(options_.descriptor.dimension).value_or(shown.touch);
        view.setScene(workspace_.view.scene());
        view.setOptions(shown);
        figure_ = std::make_unique<widgets::PanelFigure>(panel(), widgets::FigureSource{&compare, &view, scope_},
                                                         look_->look());
        look_->setUsualTitle(figure_->usualTitle());
    }
    const bool isReady =
        figure_ && figure_->fault().isEmpty() && (panel().board == nullptr || comparison_->hasAllFeatures());
    saveButton_->setEnabled(isReady);
    const QString fault = figure_ ? figure_->fault() : absence_;
    if (isReady)
        status_->setText(tr("%1 × %2 mm.")
                             .arg(std::lround(figure_->millimetres().width()))
                             .arg(std::lround(figure_->millimetres().height())) +
                         u' ' + figure_->warning());
    else
        status_->setText(fault.isEmpty() ? tr("Analysing…") : fault);
    presentPreview();
}

void FigureDialog::presentPreview() {
    preview_->present(figure_.get(), isTrueToSize_->isChecked(),
                      scroll_->width() - scroll_->verticalScrollBar()->sizeHint().width() - 8);
}

void FigureDialog::resizeEvent(QResizeEvent* /*event*/) {
    presentPreview();
}

void FigureDialog::save(const QString& path) const {
    const QString numbersPath = path.left(path.lastIndexOf(u'.')) + ".numbers.csv";
    if (savesNumbers_->isChecked())
        formats::refuseToOverwrite(numbersPath, workspace_.document.paths());
    figure_->save(path, panel().board != nullptr
                            ? provenanceOfBoards(workspace_, panel().subject == widgets::FigurePanel::Subject::Corpus)
                            : provenanceOfLanes(workspace_));
    if (savesNumbers_->isChecked())
        formats::writeFile(numbersPath, figure_->numbers());
    look_->remember();
}

} // namespace agogic::app
