#include "app/window/lesson/progress_page.h"

#include "app/window/controls/page_parts.h"
#include "app/window/export/export_menu.h"
#include "app/window/lesson/lesson_menu.h"
#include "core/document/correspondence.h"
#include "core/document/wording.h"
#include "core/reports/lesson_tables.h"
#include "widgets/plain_text.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QShortcut>

namespace agogic::app {
namespace {

/// Before those of the takes: the bars, what happens there, and the trend.
constexpr int firstTakeColumn = 3;

QString signOf(feedback::TroubleSpot::Trend trend) {
    return QStringList{"✓ ", "↘ ", "→ ", "↗ ", "+ ", ""}[static_cast<int>(trend)];
}

} // namespace

ProgressPage::ProgressPage(Workspace& workspace, LessonMenu& lesson, ExportMenu& exports)
    : workspace_(workspace), explanation_(makeExplanation({})),
      table_(makeReadOnlyTable("progressTable", tr("Trouble spots in each take"))),
      export_(makeButton(tr("Export as CSV…"), [this, &exports] {
          exports.saveTable(export_->text(), tr("progress"), reports::historyTable(history_));
      })) {
    setProperty("page", true);
    auto* heading = new QHBoxLayout;
    heading->addWidget(makeTitle(tr("Progress over the weeks")), 1);
    heading->addWidget(export_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(20, 16, 20, 16);
    layout->setSpacing(10);
    layout->addLayout(heading);
    layout->addWidget(explanation_);
    layout->addWidget(table_, 1);

    connect(table_, &QTableWidget::cellClicked, this, &ProgressPage::play);
    new QShortcut(
        Qt::Key_Return, table_, this, [this] { play(table_->currentRow(), table_->currentColumn()); },
        Qt::WidgetShortcut);
    connect(table_->horizontalHeader(), &QHeaderView::sectionClicked, this, [this, &lesson](int column) {
        if (column >= firstTakeColumn)
            lesson.askDate(RecordingPtr(history_.takes[static_cast<std::size_t>(column - firstTakeColumn)]->recording));
    });
    connect(&workspace.document, &DocumentStore::entryAnalysed, this, &ProgressPage::gather);
    connect(&workspace.view, &widgets::ViewState::themeChanged, this, &ProgressPage::showHistory);
    connect(
        &workspace.view, &widgets::ViewState::sceneChanged, this,
        [this] {
            gather();
            const widgets::ScenePtr& scene = workspace_.view.scene();
            if (const auto wanted = std::exchange(wanted_, std::nullopt);
                wanted && scene && scene->recording == wanted->first)
                workspace_.view.selectAndLoop(wanted->second);
        },
        Qt::QueuedConnection);
}

void ProgressPage::showEvent(QShowEvent* /*event*/) {
    gather();
    showHistory();
}

void ProgressPage::gather() {
    const widgets::ScenePtr& scene = workspace_.view.scene();
    if (!isVisible() || !scene || workspace_.document.hasWaiting())
        return;
    std::vector<analysis::AnalysisPtr> takes;
    for (const Entry& entry : workspace_.document.entries()) {
        const Recording& take = *entry.recording;
        if (entry.analysis && !take.isModel && !take.isExcluded && areComparable(take, *scene->recording))
            takes.push_back(entry.analysis);
    }
    if (std::ranges::is_permutation(takes, history_.takes))
        return;
    history_ = feedback::historyOf(std::move(takes));
    showHistory();
}

void ProgressPage::showHistory() {
    const bool hasSpots = history_.takes.size() > 1 && !history_.spots.empty();
    if (history_.takes.size() < 2)
        explanation_->setText(tr("Open two or more takes of one piece to see whether each trouble spot has improved. "
                                 "With the score, takes of a part of the piece count too."));
    else if (!hasSpots)
        explanation_->setText(tr("None of these takes has a trouble spot."));
    else
        explanation_->setText(tr("Each row came up in at least one take; the numbers say how much. Click one to "
                                 "hear those bars in that take, or a take's heading to change its date."));
    export_->setEnabled(hasSpots);
    table_->clear();
    table_->setRowCount(hasSpots ? static_cast<int>(history_.spots.size()) : 0);
    table_->setColumnCount(hasSpots ? firstTakeColumn + static_cast<int>(history_.takes.size()) : 0);
    if (!hasSpots)
        return;
    table_->setHorizontalHeaderLabels({tr("Where"), tr("What"), tr("By now")});
    for (int column = 0; column < firstTakeColumn; ++column)
        table_->horizontalHeaderItem(column)->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    for (int column = firstTakeColumn; const analysis::AnalysisPtr& take : history_.takes) {
        const Recording& recording = *take->recording;
        auto* heading = new QTableWidgetItem((recording.date.isValid() ? dateText(recording.date) : tr("no date")) +
                                             u'\n' + fontMetrics().elidedText(recording.title, Qt::ElideMiddle, 130));
        heading->setToolTip(widgets::plainToolTip(recording.title));
        table_->setHorizontalHeaderItem(column++, heading);
    }
    for (int row = 0; const feedback::TroubleSpot& spot : history_.spots)
        showSpot(row++, spot);
    table_->resizeColumnsToContents();
    for (int column = 0; column < firstTakeColumn; ++column)
        table_->setColumnWidth(column, table_->columnWidth(column) + 14);
}

void ProgressPage::showSpot(int row, const feedback::TroubleSpot& spot) {
    const widgets::Theme& theme = workspace_.view.theme();
    for (int column = 0; const QString& text : {history_.barsOf(spot), analysis::titleOf(spot.kind).shown(),
                                                signOf(spot.trend) + feedback::trendText(spot.trend).shown()})
        table_->setItem(row, column++, new QTableWidgetItem(text));
    if (spot.trend == feedback::TroubleSpot::Trend::Gone || spot.trend == feedback::TroubleSpot::Trend::Less)
        table_->item(row, firstTakeColumn - 1)->setForeground(theme.accent);
    const double greatest = std::ranges::max(spot.takes, {}, &feedback::TroubleSpot::InTake::size).size;
    for (std::size_t take = 0; take < spot.takes.size(); ++take) {
        auto* cell = new QTableWidgetItem(spot.takes[take].beats ? feedback::cellText(spot, take) : tr("not played"));
        cell->setTextAlignment(Qt::AlignCenter);
        cell->setBackground(
            widgets::mix(theme.paper, theme.warning, greatest > 0 ? 0.3 * spot.takes[take].size / greatest : 0));
        cell->setForeground(spot.takes[take].size > 0 ? theme.ink : theme.mutedInk);
        table_->setItem(row, firstTakeColumn + static_cast<int>(take), cell);
    }
}

void ProgressPage::play(int row, int column) {
    if (row < 0)
        return;
    const feedback::TroubleSpot& spot = history_.spots[static_cast<std::size_t>(row)];
    const std::size_t take =
        column < firstTakeColumn ? spot.firstTake : static_cast<std::size_t>(column - firstTakeColumn);
    const RecordingPtr recording = history_.takes[take]->recording;
    const int entry = workspace_.focus.rowOf(recording);
    if (!spot.takes[take].beats || entry < 0)
        return;
    const BeatRange passage = analysis::passageAround(recording->knownTimeline(), *spot.takes[take].beats);
    if (entry == workspace_.focus.row()) {
        workspace_.view.selectAndLoop(passage);
        return;
    }
    wanted_ = {recording, passage};
    workspace_.focus.setRow(entry);
}

} // namespace agogic::app
