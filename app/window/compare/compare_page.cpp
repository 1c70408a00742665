#include "app/window/compare/compare_page.h"

#include "app/session/corrections.h"
#include "app/window/compare/choice_boxes.h"
#include "app/window/compare/selection_bar.h"
#include "core/comparison/returns.h"
#include "widgets/compare/board_view.h"
#include "widgets/compare/parameter_table.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QSortFilterProxyModel>
#include <QSplitter>
#include <QTableView>

namespace agogic::app {
namespace {

QSplitter* makeSplitter(Qt::Orientation orientation, const QList<QWidget*>& parts, const QList<int>& shares) {
    auto* splitter = new QSplitter(orientation);
    splitter->setObjectName("boards");
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(3);
    QList<int> sizes;
    for (qsizetype i = 0; i < parts.size(); ++i) {
        splitter->addWidget(parts[i]);
        sizes.push_back(100 * shares[i]);
    }
    splitter->setSizes(sizes);
    return splitter;
}

} // namespace

ComparePage::ComparePage(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), state_(workspace.comparer.state()), tabs_(new QTabWidget) {
    setObjectName("comparePage");
    tabs_->setAccessibleName(tr("Compare"));
    tabs_->setDocumentMode(true);
    tabs_->tabBar()->setDrawBase(false);
    for (const widgets::SheetLayout& layout : widgets::sheetLayouts())
        tabs_->addTab(makeTab(layout), layout.title);
    auto* selection = new SelectionBar(workspace.comparer);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(selection);
    column->addWidget(tabs_, 1);
    connect(tabs_, &QTabWidget::currentChanged, this, [this, selection] {
        selection->setOfSummaries(sheet() == widgets::Sheet::Sections || sheet() == widgets::Sheet::Years);
        // Once asked for, they are kept up, so that a change of tab starts nothing anew.
        if (widgets::needsAllPieces(sheet()))
            changeAnalysis([](Comparer::Options& options) { options.acrossPieces = true; });
    });
}

void ComparePage::changeOptions(const std::function<void(widgets::CompareOptions&)>& change) {
    widgets::CompareOptions options = state_.options();
    change(options);
    state_.setOptions(options);
}

void ComparePage::changeAnalysis(const std::function<void(Comparer::Options&)>& change) {
    Comparer::Options options = workspace_.comparer.options();
    change(options);
    workspace_.comparer.setOptions(options);
}

QWidget* ComparePage::makeTab(const widgets::SheetLayout& layout) {
    QList<QWidget*> views;
    QList<int> shares;
    for (const auto& [board, share] : layout.boards) {
        views.push_back(new widgets::BoardView(state_, *board));
        shares.push_back(share);
    }
    QWidget* boards = makeSplitter(layout.orientation, views, shares);
    if (layout.sheet == widgets::Sheet::Parameters)
        boards = makeSplitter(Qt::Vertical, {boards, makeTable()}, {60, 40});
    auto* tab = new QFrame;
    tab->setObjectName("sheet");
    auto* column = new QVBoxLayout(tab);
    column->setContentsMargins(0, 4, 0, 0);
    column->setSpacing(0);
    if (const QList<QWidget*> choices = makeChoices(layout.sheet); !choices.isEmpty()) {
        auto* row = new QHBoxLayout;
        row->setContentsMargins(12, 2, 12, 0);
        row->setSpacing(8);
        for (QWidget* choice : choices) {
            row->addSpacing(choice != choices.front() && !choice->inherits("QComboBox") ? 10 : 0);
            row->addWidget(choice);
        }
        row->addStretch();
        column->addLayout(row);
    }
    column->addWidget(boards, 1);
    return tab;
}

QList<QWidget*> ComparePage::makeChoices(widgets::Sheet sheet) {
    if (sheet == widgets::Sheet::InsideTheBar)
        return makeOrderChoice();
    if (sheet == widgets::Sheet::Variation)
        return makeVariationChoices();
    if (sheet == widgets::Sheet::Sections)
        return makeReturnChoices();
    if (sheet != widgets::Sheet::SideBySide)
        return {};
    QComboBox* content = makeChoiceBox("rowContent", tr("Rows show"), {tr("States"), tr("Phrase ends"), tr("Curves")});
    connect(content, &QComboBox::currentIndexChanged, this, [this](int index) {
        changeOptions(
            [index](widgets::CompareOptions& options) { options.content = static_cast<widgets::RowContent>(index); });
    });
    auto* evens = new QCheckBox(tr("Even out overall levels"));
    connect(evens, &QCheckBox::toggled, this, [this](bool isOn) {
        changeOptions([isOn](widgets::CompareOptions& options) { options.evensLevels = isOn; });
    });
    return QList<QWidget*>{new QLabel(content->accessibleName()), content} + makeOrderChoice() << evens;
}

QList<QWidget*> ComparePage::makeOrderChoice() {
    QComboBox* order = makeChoiceBox("rowOrder", tr("Sort by"), {tr("Name"), tr("Year"), tr("Cluster"), tr("Group")});
    connect(order, &QComboBox::activated, this, [this](int index) {
        changeOptions(
            [index](widgets::CompareOptions& options) { options.order = static_cast<widgets::RowOrder>(index); });
    });
    connect(&state_, &widgets::CompareState::pictureChanged, order,
            [this, order] { order->setCurrentIndex(static_cast<int>(state_.options().order)); });
    return {new QLabel(order->accessibleName()), order};
}

QList<QWidget*> ComparePage::makeVariationChoices() {
    QComboBox* against = makeChoiceBox(
        "against", tr("Against"), {tr("Strict time"), tr("The recording in view"), tr("Each other, in all pairs")});
    connect(against, &QComboBox::activated, this, [this](int index) {
        changeAnalysis([index](Comparer::Options& options) {
            options.variation.against = static_cast<comparison::VariationChoice::Against>(index);
        });
    });
    auto* spline = new QCheckBox(tr("Through a spline"));
    spline->setToolTip(tr("Evens out the errors of single onsets, as in audio, and with them the shape of the bar."));
    connect(spline, &QCheckBox::clicked, this, [this](bool isOn) {
        changeAnalysis([isOn](Comparer::Options& options) { options.variation.bySpline = isOn; });
    });
    connect(&state_, &widgets::CompareState::contentChanged, spline, [this, spline] {
        spline->setChecked(state_.comparison() && *state_.comparison()->variation.choice.bySpline);
    });
    return {new QLabel(against->accessibleName()), against, spline};
}

QList<QWidget*> ComparePage::makeReturnChoices() {
    QComboBox* theme = makeChoiceBox("theme", tr("Returns of"));
    auto* ofMedian = new QCheckBox(tr("In the median of all"));
    connect(theme, &QComboBox::textActivated, this, [this](const QString& name) {
        changeOptions([&](widgets::CompareOptions& options) { options.theme = name; });
    });
    connect(ofMedian, &QCheckBox::toggled, this, [this](bool isOn) {
        changeOptions([isOn](widgets::CompareOptions& options) { options.returnsOfMedian = isOn; });
    });
    connect(&state_, &widgets::CompareState::contentChanged, theme, [this, theme, ofMedian] {
        theme->clear();
        if (state_.comparison()) {
            theme->addItems(comparison::returningThemesOf(*state_.comparison()->performances));
            theme->setCurrentText(state_.returningTheme());
        }
        theme->setEnabled(theme->count() > 0);
        ofMedian->setEnabled(theme->count() > 0);
    });
    return {new QLabel(theme->accessibleName()), theme, ofMedian};
}

QWidget* ComparePage::makeTable() {
    auto* table = new QTableView;
    auto* model = new widgets::ParameterTable(table);
    auto* sorted = new QSortFilterProxyModel(table);
    sorted->setSourceModel(model);
    sorted->setSortRole(widgets::ParameterTable::sortRole);
    sorted->setSortLocaleAware(true);
    table->setObjectName("parameterTable");
    table->setAccessibleName(tr("Parameters"));
    table->setModel(sorted);
    table->setFrameShape(QFrame::NoFrame);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed);
    table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    table->horizontalHeader()->setSortIndicator(widgets::ParameterTable::Pianist, Qt::AscendingOrder);
    table->setSortingEnabled(true);
    table->resizeColumnsToContents();
    table->setColumnWidth(widgets::ParameterTable::Pianist, fontMetrics().horizontalAdvance(u'0') * 20);

    connect(&state_, &widgets::CompareState::contentChanged, model,
            [this, model] { model->setContent(workspace_.comparer.recordings(), state_.comparison()); });
    connect(table, &QTableView::clicked, this, [this, model, sorted](const QModelIndex& index) {
        emit state_.clicked({{}, model->recordingAt(sorted->mapToSource(index).row())}, false);
    });
    connect(model, &widgets::ParameterTable::creditRequested, this,
            [this](const RecordingPtr& recording, const formats::Credit& credit) {
                setCredit(workspace_.document, *recording, credit);
            });
    connect(model, &widgets::ParameterTable::exclusionRequested, this,
            [this](const RecordingPtr& recording, bool isExcluded) {
                setExcluded(workspace_.document, *recording, isExcluded);
            });
    return table;
}

} // namespace agogic::app
