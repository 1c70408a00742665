#include "app/window/lesson/findings_list.h"

#include "app/window/lesson/finding_card.h"
#include "app/window/lesson/lesson_menu.h"

#include "core/base/tolerances.h"
#include "core/document/wording.h"
#include "core/feedback/drill/point_practice.h"
#include <QKeyEvent>
#include <QPainter>

namespace agogic::app {
namespace {

/// Places in one bar, or in neighbouring bars, are practised together.
std::vector<BeatRange> placesToPractise(const analysis::Finding& finding, const BarGrid& bars) {
    std::vector<BeatRange> joined;
    for (const BeatRange place : finding.allPlaces()) {
        const int last = bars.indexAt(std::max<double>(place.from, place.to - 2 * beatInset) + beatInset);
        const bool isBeside = !joined.empty() &&
                              bars.indexAt(place.from + beatInset) <= bars.indexAt(joined.back().to - beatInset) + 1 &&
                              last - bars.indexAt(joined.back().from + beatInset) <
                                  static_cast<int>(feedback::PointPractice::mostMeasures);
        if (isBeside)
            joined.back().to = std::max(joined.back().to, place.to);
        else
            joined.push_back(place);
    }
    return joined;
}

/// A finding at several places has an entry for each of the first few.
void addPractice(QMenu& menu, const analysis::Finding& finding, const Recording& take, LessonMenu& lesson) {
    constexpr std::size_t mostPlaces = 12;
    const std::vector<BeatRange> places = placesToPractise(finding, take.knownTimeline().bars());
    const auto add = [&](QMenu& into, const QString& text, BeatRange place) {
        return into.addAction(text, &lesson,
                              [&lesson, finding, place] { emit lesson.practiceRequested(finding, place); });
    };
    const QString title = FindingsList::tr("Practise These Bars");
    if (!take.writtenScore || !take.alignment) {
        menu.addAction(FindingsList::tr("Practise These Bars (Needs a Written Score)"))->setEnabled(false);
    } else if (places.size() == 1) {
        add(menu, title, places.front());
    } else {
        QMenu* choice = menu.addMenu(title);
        for (const BeatRange& place : std::span(places).first(std::min(places.size(), mostPlaces)))
            add(*choice, passageText(take, place).shown(), place);
    }
    menu.addSeparator();
}

} // namespace

FindingsList::FindingsList(widgets::ViewState& view, LessonMenu& lesson, QWidget* parent)
    : QListWidget(parent), view_(view), lesson_(lesson), cards_(new FindingCard(view, items_, this)) {
    setObjectName("findings");
    setAccessibleName(tr("What happened"));
    setAccessibleDescription(tr("Enter loops the bars, F2 rewords, Delete dismisses, Insert ticks or unticks, and Ctrl "
                                "with Up or Down moves a point."));
    setItemDelegate(cards_);
    setMouseTracking(true);
    setWordWrap(true);
    setResizeMode(Adjust);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&view, &widgets::ViewState::sceneChanged, this, &FindingsList::showScene);
    connect(&view, &widgets::ViewState::selectionChanged, this, [this] {
        clearSelection();
        played_.reset();
    });
}

void FindingsList::setShowsAll(bool showsAll) {
    showsAll_ = showsAll;
    showScene();
}

void FindingsList::setInLesson(bool isInLesson) {
    cards_->setInLesson(isInLesson);
    showScene();
}

// The rows are kept and only their texts change, so that the list stays where it was scrolled to.
void FindingsList::showScene() {
    std::vector<widgets::ReviewItem> items =
        view_.scene() && view_.scene()->analysis
            ? widgets::reviewItemsOf(*view_.scene(), showsAll_ || cards_->isInLesson())
            : std::vector<widgets::ReviewItem>();
    std::erase_if(items, [&](const widgets::ReviewItem& each) {
        return !showsAll_ && each.number == 0 && each.finding && !each.finding->isDismissed;
    });
    const auto commentCount = [](const std::vector<widgets::ReviewItem>& all) {
        return std::ranges::count_if(all, [](const widgets::ReviewItem& each) { return !each.finding; });
    };
    const bool hasNewComment = !items_.empty() && commentCount(items) == commentCount(items_) + 1;
    while (count() > std::ssize(items))
        delete takeItem(count() - 1);
    items_ = std::move(items);
    for (int row = 0; const widgets::ReviewItem& each : items_) {
        if (row == count())
            addItem(QString());
        item(row)->setText(each.bars + u'\n' + each.text);
        item(row)->setData(Qt::AccessibleDescriptionRole, each.number > 0 ? each.advice : tr("Not ticked"));
        if (item(row)->text() == followed_)
            setCurrentRow(row);
        ++row;
    }
    followed_.reset();
    doItemsLayout();
    const TakeId take = view_.scene() ? view_.scene()->recording->id : TakeId();
    if (std::exchange(shownTake_, take) != take)
        scrollToTop();
    else if (hasNewComment)
        scrollToBottom();
}

void FindingsList::play(int row) {
    const widgets::ReviewItem chosen = itemIn(row);
    const std::size_t place =
        played_ && played_->first == chosen.point ? (played_->second + 1) % chosen.places().size() : 0;
    view_.selectAndLoop(chosen.finding ? analysis::passageAround(view_.scene()->timeline, chosen.places()[place])
                                       : BeatRange{chosen.beats.from - beatTolerance, chosen.beats.to});
    played_ = {chosen.point, place};
    item(row)->setSelected(true);
}

void FindingsList::moveRow(int from, int to) {
    if (to < 0 || to >= count())
        return;
    followed_ = item(from)->text();
    lesson_.moveTo(itemIn(from), static_cast<std::size_t>(to));
}

void FindingsList::popUpFor(int row, QPoint globalPoint) {
    const widgets::ReviewItem chosen = itemIn(row);
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (chosen.finding)
        addPractice(*menu, *chosen.finding, *view_.scene()->recording, lesson_);
    menu->addAction(tr("Reword…"), Qt::Key_F2, this, [this, chosen] { lesson_.reword(chosen); });
    const QString dismissal = chosen.finding && chosen.finding->isDismissed ? tr("Bring Back") : tr("Dismiss");
    menu->addAction(chosen.finding ? dismissal : tr("Delete"), Qt::Key_Delete, this,
                    [this, chosen] { lesson_.dismiss(chosen); });
    menu->addSeparator();
    menu->addAction(chosen.number > 0 ? tr("Leave Out of the Report") : tr("Keep for the Report"), Qt::Key_Insert, this,
                    [this, chosen] { lesson_.keep(chosen, chosen.number == 0); });
    menu->addAction(tr("Move Up"), Qt::CTRL | Qt::Key_Up, this, [this, row] { moveRow(row, row - 1); })
        ->setEnabled(row > 0);
    menu->addAction(tr("Move Down"), Qt::CTRL | Qt::Key_Down, this, [this, row] { moveRow(row, row + 1); })
        ->setEnabled(row + 1 < count());
    connect(&view_, &widgets::ViewState::sceneChanged, menu, &QMenu::close);
    menu->popup(globalPoint);
}

bool FindingsList::event(QEvent* event) {
    // Elsewhere, Delete is for beats.
    if (event->type() == QEvent::ShortcutOverride && !view_.isEditing() &&
        dynamic_cast<QKeyEvent*>(event)->key() == Qt::Key_Delete)
        event->accept();
    return QListWidget::event(event);
}

void FindingsList::mousePressEvent(QMouseEvent* event) {
    QListWidget::mousePressEvent(event);
    pressedRow_ = indexAt(event->pos()).row();
}

void FindingsList::mouseReleaseEvent(QMouseEvent* event) {
    QListWidget::mouseReleaseEvent(event);
    const QModelIndex index = indexAt(event->pos());
    if (!index.isValid() || event->button() != Qt::LeftButton)
        return;
    if (pressedRow_ >= 0 && pressedRow_ < count() && pressedRow_ != index.row())
        moveRow(pressedRow_, index.row());
    else if (cards_->isInLesson() && FindingCard::tickSpotIn(visualRect(index)).contains(event->pos()))
        lesson_.keep(itemIn(index.row()), itemIn(index.row()).number == 0);
    else if (FindingCard::menuSpotIn(visualRect(index)).contains(event->pos()))
        popUpFor(index.row(), event->globalPosition().toPoint());
    else
        play(index.row());
}

void FindingsList::contextMenuEvent(QContextMenuEvent* event) {
    if (const int row = event->reason() == QContextMenuEvent::Mouse ? indexAt(event->pos()).row() : currentRow();
        row >= 0)
        popUpFor(row, event->globalPos());
}

void FindingsList::keyPressEvent(QKeyEvent* event) {
    const int key = currentRow() >= 0 ? event->key() : 0;
    if (key == Qt::Key_Return || key == Qt::Key_Enter)
        play(currentRow());
    else if (key == Qt::Key_F2)
        lesson_.reword(itemIn(currentRow()));
    else if (key == Qt::Key_Delete)
        lesson_.dismiss(itemIn(currentRow()));
    else if (key == Qt::Key_Insert)
        lesson_.keep(itemIn(currentRow()), itemIn(currentRow()).number == 0);
    else if ((key == Qt::Key_Up || key == Qt::Key_Down) && event->modifiers().testFlag(Qt::ControlModifier))
        moveRow(currentRow(), currentRow() + (key == Qt::Key_Up ? -1 : 1));
    else
        QListWidget::keyPressEvent(event);
}

void FindingsList::paintEvent(QPaintEvent* event) {
    QListWidget::paintEvent(event);
    if (count() > 0 || !view_.scene() || !view_.scene()->analysis)
        return;
    QPainter painter(viewport());
    painter.setPen(view_.theme().mutedInk);
    painter.drawText(viewport()->rect(), Qt::TextWordWrap, widgets::nothingFoundText(*view_.scene()));
}

} // namespace agogic::app
