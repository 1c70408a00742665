#include "app/window/compare/compare_panel.h"

#include "app/window/controls/page_parts.h"
#include "app/window/controls/phrase_length_control.h"
#include "app/window/controls/synthesis_control.h"
#include "core/document/wording.h"
#include "core/reports/comparison_report.h"

#include "core/base/messages/number_text.h"
#include "widgets/plain_text.h"
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>

namespace agogic::app {

ComparePanel::ComparePanel(Workspace& workspace, QWidget* parent)
    : QFrame(parent), workspace_(workspace), state_(workspace.comparer.state()), name_(new QLabel),
      list_(new QListWidget) {
    setObjectName("comparePanel");
    name_->setObjectName("pianist");
    name_->setTextFormat(Qt::PlainText);
    name_->setWordWrap(true);
    name_->setMinimumWidth(1);
    list_->setObjectName("standing");
    list_->setAccessibleName(tr("Against the others"));
    list_->setWordWrap(true);
    list_->setSelectionMode(QAbstractItemView::NoSelection);
    list_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 12, 10, 10);
    layout->setSpacing(8);
    layout->addWidget(name_);
    layout->addWidget(list_, 1);
    layout->addLayout(makeChoices());
    layout->addSpacing(4);
    layout->addWidget(makeHeading(tr("Make version B")));
    layout->addWidget(new SynthesisControl(workspace));

    const auto follow = [this](const QModelIndex& index) {
        // A copy, since following it may fill the list anew.
        const widgets::BoardHit hit = hits_[static_cast<std::size_t>(index.row())];
        emit state_.clicked(hit, false);
    };
    connect(list_, &QListWidget::clicked, this, follow);
    connect(list_, &QListWidget::activated, this, follow);
    connect(&state_, &widgets::CompareState::contentChanged, this, &ComparePanel::showPianist);
    connect(&workspace.view, &widgets::ViewState::themeChanged, this, &ComparePanel::showPianist);
}

QLayout* ComparePanel::makeChoices() {
    auto* by = new QComboBox;
    by->setObjectName("yardstick");
    by->setAccessibleName(tr("Distance by"));
    by->addItems({tr("Phrasing"), tr("Style"), tr("Tempo curve")});
    for (int dimension = 1; dimension < analysis::dimensionNames().size(); ++dimension)
        by->addItem(analysis::dimensionTitle(static_cast<analysis::Dimension>(dimension)));
    by->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    by->view()->setMinimumWidth(by->view()->sizeHintForColumn(0) + 24);
    by->setToolTip(
        tr("<p>Phrasing: where their phrases end. Style: the fitted parameters, wherever in the piece they "
           "show. Tempo curve: how their tempi rise and fall together. The rest: the same for that measure."));
    connect(by, &QComboBox::activated, this, [this](int index) {
        Comparer::Options options = workspace_.comparer.options();
        options.by = static_cast<comparison::DistanceMetric>(index);
        workspace_.comparer.setOptions(options);
    });
    connect(&state_, &widgets::CompareState::contentChanged, by,
            [this, by] { by->setCurrentIndex(static_cast<int>(workspace_.comparer.options().by)); });
    auto* form = new QFormLayout;
    form->addRow(tr("Distance by"), by);
    form->addRow(tr("Phrase length"), new PhraseLengthControl(workspace_.document));
    return form;
}

void ComparePanel::addHeading(const QString& text) {
    auto* item = new QListWidgetItem(text.toUpper(), list_);
    item->setFlags(Qt::NoItemFlags);
    item->setFont(widgets::chartFont(11, true));
    item->setForeground(workspace_.view.theme().mutedInk);
    item->setTextAlignment(Qt::AlignBottom);
    item->setSizeHint({0, list_->count() == 1 ? 20 : 30});
    hits_.emplace_back();
}

void ComparePanel::addLine(const QString& text, const widgets::BoardHit& hit) {
    auto* item = new QListWidgetItem(text, list_);
    item->setToolTip(widgets::plainToolTip(hit.text));
    if (!hit.recording && !hit.beats)
        item->setFlags(Qt::NoItemFlags);
    hits_.push_back(hit);
}

void ComparePanel::addNeighbours(const comparison::Comparison& comparison, std::size_t row) {
    constexpr std::size_t mostListed = 5;
    const comparison::PerformanceSet& performances = *comparison.performances;
    const auto pairWith = [&](std::size_t other) {
        return widgets::BoardHit{tr("Click to see how their phrase ends match."),
                                 performances.table.rows()[row].recording, std::nullopt,
                                 performances.table.rows()[other].recording};
    };
    if (comparison.clustering) {
        const std::vector<std::size_t> others = comparison.clustering->neighboursOf(row);
        addHeading(tr("Nearest, by %1").arg(reports::metricText(comparison.clustering->by)));
        for (const std::size_t other : std::span(others).first(std::min(others.size(), mostListed)))
            addLine(tr("%1  ·  %2")
                        .arg(decimalText(comparison.clustering->distances[row][other], 2),
                             performances.recording(other).title),
                    pairWith(other));
        for (const QString& text :
             {reports::neighbourStabilityText(comparison, row), reports::retrievalText(comparison.retrieval)}) {
            if (!text.isEmpty())
                addLine(text, {});
        }
    }
    if (!performances.duplicates.empty())
        addHeading(tr("Possibly the same recording"));
    for (const comparison::DuplicatePair& duplicates :
         std::span(performances.duplicates).first(std::min<std::size_t>(performances.duplicates.size(), 50))) {
        const std::vector<comparison::TimingRow>& rows = performances.table.rows();
        addLine(tr("%1 and %2").arg(rows[duplicates.first].recording->title, rows[duplicates.second].recording->title),
                {tr("Their small irregularities correlate by %1.").arg(decimalText(duplicates.correlation, 2)),
                 rows[duplicates.first].recording, std::nullopt, rows[duplicates.second].recording});
    }
}

QString ComparePanel::whyLeftOut(const Recording& recording) const {
    const Comparer::Options& options = workspace_.comparer.options();
    if (recording.isExcluded)
        return tr("It is left out. Right-click it in the list to take it in again.");
    if (!std::ranges::all_of(options.filters,
                             [&](const comparison::Filter& filter) { return filter.admits(recording); }))
        return tr("It does not pass the filter.");
    const QString reason =
        recording.isAnalysable() ? comparison::whyNotComparable(recording, options.scope, options.by) : QString();
    return reason.isEmpty() ? QString() : tr("%1: %2").arg(recording.title, reason);
}

void ComparePanel::showPianist() {
    list_->clear();
    hits_.clear();
    name_->setText(state_.shown().recording ? state_.shown().recording->title : QString());
    const std::optional<std::size_t> row = state_.shownRow();
    if (!row) {
        if (state_.comparison() && state_.shown().recording)
            addLine(whyLeftOut(*state_.shown().recording), {});
        return;
    }
    const comparison::Comparison& comparison = *state_.comparison();
    const comparison::TimingTable& table = comparison.performances->table;
    addHeading(tr("Departs most"));
    for (const comparison::BarDeparture& departure : comparison.departures[*row])
        addLine(tr("%1: %2").arg(barsText(table.bars(), departure.beats), reports::briefDepartureText(departure)),
                {tr("%1, once overall speeds are evened out. Click to hear.").arg(reports::departureText(departure)),
                 nullptr, departure.beats});
    if (comparison.departures[*row].empty())
        addLine(comparison.performances->size() > 1 ? tr("No bar stands out.")
                                                    : tr("Open more recordings of this piece."),
                {});
    if (const std::size_t count = table.rows()[*row].count(comparison::CellQuality::Impossible); count > 0) {
        addHeading(tr("Doubtful data"));
        addLine(tr("Impossible beats: %1. Right-click it in the list to leave it out.").arg(count), {});
    }
    addNeighbours(comparison, *row);
}

} // namespace agogic::app
