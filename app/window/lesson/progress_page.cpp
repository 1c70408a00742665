#include "app/window/lesson/progress_page.h"

#include "app/handout/handouts.h"
#include "app/window/controls/page_parts.h"
#include "app/window/controls/preferences.h"
#include "app/window/export/export_menu.h"
#include "app/window/lesson/lesson_menu.h"
#include "core/document/correspondence.h"
#include "core/document/wording.h"
#include "core/feedback/lessons/progress_words.h"
#include "core/reports/lesson_tables.h"
#include "core/versions/excerpt.h"
#include "widgets/plain_text.h"
#include "widgets/print/progress_figure.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QMenu>
#include <QPainter>
#include <QScrollBar>
#include <QShortcut>

namespace agogic::app {
namespace {

/// The first columns are the bars, what happens there, the trend, and the button that plays it then and now.
constexpr int wordsColumn = 1;
constexpr int trendColumn = 2;
constexpr int thenAndNowColumn = 3;
constexpr int firstTakeColumn = 4;
/// In pixels. Unless there is room to spare, longer texts wrap, so that the takes stay in sight.
constexpr int roomForBars = 120;
constexpr int roomForWords = 250;

class ProgressFigure : public QWidget {
public:
    ProgressFigure(const feedback::TakeHistory& history, const widgets::ViewState& view)
        : history_(history), view_(view) {
        setObjectName("progressFigure");
        setAccessibleName(ProgressPage::tr("Tempo, right notes and stops in each take"));
        setFixedHeight(static_cast<int>(widgets::progressFigureHeight) + 6);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        widgets::paintProgressFigure(painter, rect(), history_, view_.theme());
    }

private:
    const feedback::TakeHistory& history_;
    const widgets::ViewState& view_;
};

/// "Tempo: 96, Right notes: 98%" and so on, after the take's label.
QStringList measureLines(const feedback::TakeHistory& history) {
    const QList<QStringList> rows = feedback::measureRows(history);
    QStringList lines;
    for (const QStringList& row : rows.mid(1)) {
        QStringList parts{row.front()};
        for (qsizetype column = 1; column < row.size(); ++column)
            parts << Text::tr("%1: %2").arg(rows.front()[column], row[column]);
        lines << parts.join(u"  ·  ");
    }
    return lines;
}

/// Narrow, so that many weeks fit.
QString headingOf(const feedback::TakeHistory& history, const Recording& take, const QFontMetrics& metrics) {
    const QString date = take.date.isValid() ? dateText(take.date) : ProgressPage::tr("no date");
    if (!take.title.contains(date))
        return date + u'\n' + metrics.elidedText(take.title, Qt::ElideMiddle, 130);
    // The library names a take by its date, which need not stand twice.
    return feedback::takeLabel(history, take).replace(date, feedback::shortDateText(take.date));
}

QString signOf(feedback::TroubleSpot::Trend trend) {
    return QStringList{"✓ ", "↘ ", "→ ", "↗ ", "+ ", ""}[static_cast<int>(trend)];
}

} // namespace

ProgressPage::ProgressPage(Workspace& workspace, LessonMenu& lesson, ExportMenu& exports)
    : workspace_(workspace), summary_(makeExplanation({})), figure_(new ProgressFigure(history_, workspace.view)),
      explanation_(makeExplanation({})), table_(makeReadOnlyTable("progressTable", tr("Trouble spots in each take"))),
      export_(makeButton(
          tr("Export as CSV…"),
          [this, &exports] { exports.saveTable(export_->text(), tr("progress"), reports::historyTable(history_)); })),
      forParent_(new QPushButton(tr("Summary for a Parent"))),
      pause_(workspace.clock.makeTimer([this] { playNext(); })) {
    setProperty("page", true);
    summary_->setObjectName("termSummary");
    table_->setWordWrap(true);
    auto* forms = new QMenu(this);
    forms->addAction(tr("For a Phone, with Sound…"), this,
                     [this, &exports] { askSummary(exports, tr(" summary.html")); });
    forms->addAction(tr("As PDF…"), this, [this, &exports] { askSummary(exports, tr(" summary.pdf")); });
    forParent_->setMenu(forms);
    forParent_->setFocusPolicy(Qt::TabFocus);
    auto* heading = new QHBoxLayout;
    heading->addWidget(makeTitle(tr("Progress over the weeks")), 1);
    heading->addWidget(forParent_);
    heading->addWidget(export_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(20, 16, 20, 16);
    layout->setSpacing(10);
    layout->addLayout(heading);
    layout->addWidget(summary_);
    layout->addWidget(figure_);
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
    connect(&workspace.transport, &Transport::changed, this, [this] {
        constexpr std::chrono::milliseconds betweenTakes(800);
        if (!heardRow_ || workspace_.transport.isAuditioning())
            return;
        if (queued_.empty() || workspace_.transport.isPlaying())
            stopThenAndNow();
        else
            pause_->start(betweenTakes);
    });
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

void ProgressPage::hideEvent(QHideEvent* /*event*/) {
    stopThenAndNow();
}

void ProgressPage::gather() {
    const widgets::ScenePtr& scene = workspace_.view.scene();
    if (!isVisible() || !scene || workspace_.document.hasWaiting())
        return;
    std::vector<analysis::AnalysisPtr> takes;
    for (const Entry& entry : workspace_.document.entries()) {
        const Recording& take = *entry.recording;
        if (entry.analysis && !take.isExcluded && areComparable(take, *scene->recording))
            takes.push_back(entry.analysis);
    }
    if (std::ranges::is_permutation(takes, gathered_))
        return;
    gathered_ = takes;
    history_ = feedback::historyOf(std::move(takes));
    showHistory();
}

void ProgressPage::showHistory() {
    stopThenAndNow();
    const bool hasWeeks = history_.takes.size() > 1;
    QStringList sentences = hasWeeks ? feedback::termSummary(history_) : QStringList();
    for (const analysis::AnalysisPtr& take : gathered_) {
        // The library's model take says so by its name.
        if (std::ranges::count(history_.takes, take) == 0 && take->recording->title != Text::tr("Teacher"))
            sentences << tr("“%1” is the teacher’s take, and is not counted.").arg(take->recording->title);
    }
    summary_->setText(sentences.join(u' '));
    summary_->setVisible(!sentences.isEmpty());
    figure_->setVisible(hasWeeks);
    figure_->setAccessibleDescription(measureLines(history_).join(u'\n'));
    figure_->setToolTip(widgets::plainToolTip(figure_->accessibleDescription()));
    figure_->update();
    forParent_->setEnabled(hasWeeks);
    const bool hasSpots = hasWeeks && !history_.spots.empty();
    if (!hasWeeks)
        explanation_->setText(tr("Open two or more takes of one piece to see whether each trouble spot has improved. "
                                 "With the score, takes of a part of the piece count too."));
    else if (!hasSpots)
        explanation_->setText(tr("None of these takes has a trouble spot."));
    else
        explanation_->setText(
            tr("Each row is a trouble spot. The darker a cell, the worse it was on that day. Click a cell "
               "to hear those bars, or a heading to change its date."));
    export_->setEnabled(hasSpots);
    table_->clear();
    table_->setRowCount(hasSpots ? static_cast<int>(history_.spots.size()) : 0);
    table_->setColumnCount(hasSpots ? firstTakeColumn + static_cast<int>(history_.takes.size()) : 0);
    if (!hasSpots)
        return;
    table_->setHorizontalHeaderLabels({tr("Where"), tr("What"), tr("By now"), tr("Then and now")});
    for (int column = 0; column < firstTakeColumn; ++column)
        table_->horizontalHeaderItem(column)->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    for (int column = firstTakeColumn; const analysis::AnalysisPtr& take : history_.takes) {
        const Recording& recording = *take->recording;
        auto* heading = new QTableWidgetItem(headingOf(history_, recording, fontMetrics()));
        heading->setToolTip(widgets::plainToolTip(recording.title));
        table_->setHorizontalHeaderItem(column++, heading);
    }
    for (int row = 0; const feedback::TroubleSpot& spot : history_.spots)
        showSpot(row++, spot);
    fitTable();
}

void ProgressPage::resizeEvent(QResizeEvent* /*event*/) {
    fitTable();
}

void ProgressPage::fitTable() {
    constexpr int padding = 14;
    if (table_->columnCount() == 0)
        return;
    table_->resizeColumnsToContents();
    int spare = table_->width() - table_->verticalScrollBar()->sizeHint().width() - 2 * table_->frameWidth();
    for (int column = wordsColumn + 1; column < table_->columnCount(); ++column) {
        table_->setColumnWidth(column, table_->columnWidth(column) + padding);
        spare -= table_->columnWidth(column);
    }
    table_->setColumnWidth(0, std::min(table_->columnWidth(0) + padding, std::max(roomForBars, spare / 4)));
    table_->setColumnWidth(wordsColumn, std::min(table_->columnWidth(wordsColumn) + padding,
                                                 std::max(roomForWords, spare - table_->columnWidth(0))));
    table_->resizeRowsToContents();
    for (int row = 0; row < table_->rowCount(); ++row)
        table_->setRowHeight(row, table_->rowHeight(row) + 8);
}

void ProgressPage::showSpot(int row, const feedback::TroubleSpot& spot) {
    const widgets::Theme& theme = workspace_.view.theme();
    for (int column = 0;
         const QString& text :
         {history_.barsOf(spot), (spot.text.isEmpty() ? analysis::titleOf(spot.kind) : spot.text).shown(),
          signOf(spot.trend) + feedback::trendText(spot.trend).shown(),
          feedback::thenAndNow(history_, spot).empty() ? QString() : tr("▶ Play")})
        table_->setItem(row, column++, new QTableWidgetItem(text));
    table_->item(row, thenAndNowColumn)->setForeground(theme.accent);
    if (spot.trend == feedback::TroubleSpot::Trend::Gone || spot.trend == feedback::TroubleSpot::Trend::Less)
        table_->item(row, trendColumn)->setForeground(theme.accent);
    const double greatest = std::ranges::max(spot.takes, {}, &feedback::TroubleSpot::InTake::size).size;
    for (std::size_t take = 0; take < spot.takes.size(); ++take) {
        const QString absence = spot.takes[take].isUnknown ? tr("not known") : tr("not played");
        auto* cell = new QTableWidgetItem(spot.takes[take].beats ? feedback::cellText(spot, take) : absence);
        cell->setTextAlignment(Qt::AlignCenter);
        cell->setBackground(
            widgets::mix(theme.paper, theme.warning, greatest > 0 ? 0.3 * spot.takes[take].size / greatest : 0));
        cell->setForeground(spot.takes[take].size > 0 ? theme.ink : theme.mutedInk);
        table_->setItem(row, firstTakeColumn + static_cast<int>(take), cell);
    }
}

void ProgressPage::play(int row, int column) {
    const bool stopsIt = heardRow_ == row && column == thenAndNowColumn;
    stopThenAndNow();
    if (row < 0 || stopsIt)
        return;
    if (column == thenAndNowColumn) {
        playThenAndNow(row);
        return;
    }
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

void ProgressPage::playThenAndNow(int row) {
    queued_ = feedback::thenAndNow(history_, history_.spots[static_cast<std::size_t>(row)]);
    if (queued_.empty())
        return;
    heardRow_ = row;
    table_->item(row, thenAndNowColumn)->setText(tr("■ Then"));
    playNext();
}

void ProgressPage::playNext() {
    pause_->stop();
    const feedback::TakePassage passage = queued_.front();
    queued_.erase(queued_.begin());
    if (queued_.empty())
        table_->item(*heardRow_, thenAndNowColumn)->setText(tr("■ Now"));
    workspace_.transport.audition(
        std::make_shared<const versions::PlaybackSequence>(versions::sequenceOf(*passage.take->recording, {})),
        {passage.seconds.from - versions::earlySeconds, passage.seconds.to - versions::earlySeconds});
}

void ProgressPage::stopThenAndNow() {
    const std::optional<int> row = std::exchange(heardRow_, std::nullopt);
    if (!row)
        return;
    pause_->stop();
    table_->item(*row, thenAndNowColumn)->setText(tr("▶ Play"));
    if (workspace_.transport.isAuditioning())
        workspace_.transport.audition(nullptr);
}

void ProgressPage::askSummary(ExportMenu& exports, const QString& ending) {
    const feedback::TakeHistory history = history_;
    const QString name = (feedback::studentOf(history) + u' ' + feedback::pieceTitle(history)).trimmed();
    exports.askAndSave(forParent_->text() + u'…', name, ending, [&](const QString& path) {
        exports.saveInBackground(path, [path, history, paper = preferences::paper()](const Monitor& monitor) {
            saveTermSummary(path, {}, {&history, 1}, paper, monitor);
        });
    });
}

} // namespace agogic::app
