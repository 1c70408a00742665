#include "app/window/practice/practice_page.h"

#include "app/window/controls/page_parts.h"
#include "app/window/export/export_menu.h"
#include "app/window/practice/practice_view.h"
#include "core/base/messages/sentences.h"
#include "core/feedback/practice/practice_words.h"
#include "core/reports/practice_report.h"
#include "core/versions/excerpt.h"
#include "widgets/plain_text.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>

#include <algorithm>

namespace agogic::app {

PracticePage::PracticePage(Workspace& workspace, ExportMenu& exports)
    : workspace_(workspace), overview_(makeExplanation({})), map_(new PracticeView(workspace.view)),
      caption_(makeExplanation({})), table_(makeReadOnlyTable("passages", tr("Passages that were practised"))),
      story_(makeExplanation({})), sides_{makeButton(tr("A: First"), [this] { playFirstOrBest(false); }),
                                          makeButton(tr("B: Best"), [this] { playFirstOrBest(true); })},
      passagePart_(makePassagePart()), export_(makeExport(exports)) {
    setProperty("page", true);
    overview_->setObjectName("practiceOverview");
    caption_->setObjectName("place");
    story_->setObjectName("passageStory");
    auto* heading = new QHBoxLayout;
    heading->addWidget(makeTitle(tr("Practice")), 1);
    heading->addWidget(export_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(20, 12, 20, 12);
    layout->setSpacing(6);
    layout->addLayout(heading);
    layout->addWidget(overview_);
    layout->addWidget(map_, 1);
    layout->addWidget(caption_);
    layout->addWidget(passagePart_);
    layout->addStretch();

    for (QWidget* control : QList<QWidget*>{map_, table_, sides_[0], sides_[1], export_})
        control->installEventFilter(this);
    connect(map_, &PracticeView::attemptClicked, this, [this](std::size_t attempt) {
        markAttempt(attempt, practice_->attempts[attempt]);
        playMarked();
    });
    connect(map_, &PracticeView::barClicked, this, &PracticePage::choosePassageAt);
    connect(table_, &QTableWidget::currentCellChanged, this, &PracticePage::showChosenPassage);
    connect(table_, &QTableWidget::cellActivated, this, [this] { playFirstOrBest(false); });
    connect(&workspace.view, &widgets::ViewState::sceneChanged, this, &PracticePage::gather);
}

QWidget* PracticePage::makePassagePart() {
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setColumnCount(static_cast<int>(feedback::passageHeadings().size()));
    table_->setHorizontalHeaderLabels(feedback::passageHeadings());
    table_->horizontalHeaderItem(0)->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table_->horizontalHeader()->setStretchLastSection(true);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    table_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    story_->setAlignment(Qt::AlignTop);
    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : sides_)
        buttons->addWidget(button);
    buttons->addStretch();
    auto* side = new QVBoxLayout;
    side->addLayout(buttons);
    side->addWidget(story_, 1);
    auto* part = new QWidget;
    part->setMinimumHeight(10 * fontMetrics().height());
    auto* layout = new QHBoxLayout(part);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->setSpacing(20);
    layout->addWidget(table_, 3);
    layout->addLayout(side, 2);
    return part;
}

QPushButton* PracticePage::makeExport(ExportMenu& exports) {
    auto* menu = new QMenu(this);
    for (const QString suffix : {"pdf", "svg", "png"}) {
        const QString text = tr("Map as %1…").arg(suffix.toUpper());
        menu->addAction(text, this, [this, &exports, text, suffix] {
            exports.askAndSave(text, recording_->title, tr(" practice") + u'.' + suffix,
                               [&exports, recording = recording_, practice = practice_](const QString& path) {
                                   exports.saveInBackground(path, [=](const Monitor&) {
                                       widgets::savePracticeMap(path, *recording, *practice);
                                   });
                               });
        });
    }
    const QString text = tr("Attempts as CSV…");
    menu->addAction(text, this, [this, &exports, text] {
        exports.saveTable(text, tr("attempts"), reports::practiceReport(*recording_, *practice_).table);
    });
    QPushButton* button = makeButton(tr("Export the Map"), [] {});
    button->setMenu(menu);
    return button;
}

void PracticePage::showEvent(QShowEvent* /*event*/) {
    gather();
    if (map_->isVisibleTo(this))
        map_->setFocus();
}

std::function<void()> PracticePage::actionFor(const QObject* watched, const QKeyEvent& key) {
    constexpr double zoomStep = 1.5;
    if (key.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier) || practice_->attempts.empty())
        return {};
    const int code = key.key();
    if ((code == Qt::Key_A || code == Qt::Key_B) && sides_[0]->isEnabled())
        return [this, code] { playFirstOrBest(code == Qt::Key_B); };
    if (code == Qt::Key_Plus || code == Qt::Key_Equal || code == Qt::Key_Minus)
        return [this, code] { map_->zoom(code == Qt::Key_Minus ? 1 / zoomStep : zoomStep); };
    if (code == Qt::Key_0)
        return [this] { map_->zoom(1e-9); };
    if (watched != map_)
        return {};
    if (code == Qt::Key_Left || code == Qt::Key_Right)
        return [this, code] { stepAttempt(code == Qt::Key_Left ? -1 : 1); };
    if ((code == Qt::Key_Up || code == Qt::Key_Down) && table_->rowCount() > 0)
        return [this, row = table_->currentRow() + (code == Qt::Key_Up ? -1 : 1)] {
            table_->setCurrentCell(std::clamp(row, 0, table_->rowCount() - 1), 0);
        };
    if (code == Qt::Key_Return || code == Qt::Key_Enter)
        return [this] { playMarked(); };
    return {};
}

bool PracticePage::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
        return false;
    const std::function<void()> act = actionFor(watched, dynamic_cast<const QKeyEvent&>(*event));
    if (!act)
        return false;
    event->accept();
    if (event->type() == QEvent::KeyPress)
        act();
    return true;
}

void PracticePage::gather() {
    const widgets::ScenePtr& scene = workspace_.view.scene();
    if (!isVisible() || !scene || scene->recording == recording_)
        return;
    const RecordingPtr old = std::exchange(recording_, scene->recording);
    // A comment makes a new recording of the same attempts, and must not cost the user their place.
    if (old && old->alignment && old->alignment == recording_->alignment && old->timeline == recording_->timeline &&
        old->areBarsUnsure == recording_->areBarsUnsure)
        return;
    table_->setRowCount(0);
    practice_ = std::make_shared<const feedback::PracticeLog>(feedback::practiceOf(*recording_));
    const bool hasAttempts = !practice_->attempts.empty();
    overview_->setText((hasAttempts
                            ? sentencesOf({feedback::overviewText(*practice_), feedback::untouchedText(*practice_)})
                            : feedback::noAttemptsText(*recording_))
                           .shown());
    map_->setPractice(hasAttempts ? practice_ : nullptr);
    caption_->setText(tr("Each stroke is an attempt. Click one to hear it, or choose with ← and → and press Enter."));
    for (QWidget* part : QList<QWidget*>{map_, caption_, export_})
        part->setVisible(hasAttempts);
    showPassages();
}

void PracticePage::showPassages() {
    passagePart_->setVisible(!practice_->passages.empty());
    table_->setRowCount(static_cast<int>(practice_->passages.size()));
    for (int row = 0; const feedback::PractisedPassage& passage : practice_->passages) {
        for (int column = 0; const QString& text : feedback::passageCells(*practice_, passage)) {
            auto* cell = new QTableWidgetItem(text);
            cell->setTextAlignment(column == 0 ? Qt::AlignLeft | Qt::AlignVCenter : Qt::Alignment(Qt::AlignCenter));
            table_->setItem(row, column++, cell);
        }
        ++row;
    }
    table_->setCurrentCell(0, 0);
    showChosenPassage();
}

const feedback::PractisedPassage* PracticePage::chosenPassage() const {
    const int row = table_->currentRow();
    return row >= 0 && row < std::ssize(practice_->passages) ? &practice_->passages[static_cast<std::size_t>(row)]
                                                             : nullptr;
}

void PracticePage::showChosenPassage() {
    const feedback::PractisedPassage* passage = chosenPassage();
    const bool canCompare = passage != nullptr && passage->progress;
    widgets::PracticeMap::Marks marks = map_->marks();
    marks.passage = passage != nullptr ? std::optional(static_cast<std::size_t>(table_->currentRow())) : std::nullopt;
    map_->setMarks(marks);
    story_->setText(passage != nullptr ? feedback::passageStory(*practice_, *passage).shown() : QString());
    sides_[1]->setText(canCompare && passage->progress->isFirstBetter ? tr("B: Best of the Rest") : tr("B: Best"));
    for (QPushButton* button : sides_) {
        button->setEnabled(canCompare);
        if (!canCompare) {
            button->setToolTip(tr("No two attempts hold most of this passage with the same hands."));
            continue;
        }
        const feedback::PassageTry& each =
            passage->tries[button == sides_[0] ? passage->progress->first : passage->progress->best];
        button->setToolTip(widgets::plainToolTip(feedback::attemptText(*practice_, each.attempt, each)));
    }
}

void PracticePage::choosePassageAt(std::size_t bar) {
    for (int row = 0; const feedback::PractisedPassage& passage : practice_->passages) {
        if (passage.bars.contains(bar))
            table_->setCurrentCell(row, 0);
        ++row;
    }
}

void PracticePage::markAttempt(std::size_t attempt, const feedback::BarsPlayed& playing) {
    map_->setMarks({map_->marks().passage, attempt, playing.seconds});
    caption_->setText(feedback::attemptText(*practice_, attempt, playing));
    map_->setAccessibleDescription(caption_->text());
}

void PracticePage::stepAttempt(int steps) {
    const std::optional<std::size_t> marked = map_->marks().attempt;
    const auto attempt = static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(
        marked ? static_cast<std::ptrdiff_t>(*marked) + steps : 0, 0, std::ssize(practice_->attempts) - 1));
    markAttempt(attempt, practice_->attempts[attempt]);
    if (workspace_.transport.isPlaying())
        playMarked();
    else
        workspace_.transport.seek(
            recording_->knownTimeline().beatAt(map_->marks().seconds.from - versions::earlySeconds));
}

void PracticePage::playMarked() {
    if (!map_->marks().attempt)
        stepAttempt(0);
    const TimeRange seconds = map_->marks().seconds;
    const Timeline& timeline = recording_->knownTimeline();
    workspace_.transport.setVersion(versions::Version::Original);
    workspace_.view.selectAndPlay(
        {timeline.beatAt(seconds.from - versions::earlySeconds), timeline.beatAt(seconds.to)});
}

void PracticePage::playFirstOrBest(bool isBest) {
    const feedback::PractisedPassage* passage = chosenPassage();
    if (passage == nullptr)
        return;
    const std::optional<feedback::PassageProgress>& progress = passage->progress;
    const feedback::PassageTry& each = passage->tries[!progress ? 0 : isBest ? progress->best : progress->first];
    markAttempt(each.attempt, each);
    playMarked();
}

} // namespace agogic::app
