#include "app/window/lesson/findings_list.h"

#include "app/window/lesson/finding_card.h"
#include "app/window/lesson/lesson_menu.h"

#include "core/base/tolerances.h"
#include <QKeyEvent>
#include <QPainter>

namespace agogic::app {

FindingsList::FindingsList(widgets::ViewState& view, LessonMenu& lesson, QWidget* parent)
    : QListWidget(parent), view_(view), lesson_(lesson) {
    setObjectName("findings");
    setAccessibleName(tr("What happened"));
    setAccessibleDescription(tr("Enter loops the bars, F2 rewords, and Delete dismisses."));
    setItemDelegate(new FindingCard(view, items_, this));
    setMouseTracking(true);
    setWordWrap(true);
    setResizeMode(Adjust);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&view, &widgets::ViewState::sceneChanged, this, &FindingsList::showScene);
    connect(&view, &widgets::ViewState::selectionChanged, this, &QListWidget::clearSelection);
}

void FindingsList::setShowsAll(bool showsAll) {
    showsAll_ = showsAll;
    showScene();
}

// The rows are kept and only their texts change, so that the list stays where it was scrolled to.
void FindingsList::showScene() {
    std::vector<widgets::ReviewItem> items = view_.scene() && view_.scene()->analysis
                                                 ? widgets::reviewItemsOf(*view_.scene(), showsAll_)
                                                 : std::vector<widgets::ReviewItem>();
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
        item(row++)->setText(each.bars + u'\n' + each.text);
    }
    doItemsLayout();
    if (hasNewComment)
        scrollToBottom();
}

void FindingsList::play(int row) {
    const widgets::ReviewItem chosen = itemIn(row);
    view_.selectAndLoop(chosen.finding ? analysis::passageAround(view_.scene()->timeline, chosen.beats)
                                       : BeatRange{chosen.beats.from - beatTolerance, chosen.beats.to});
    item(row)->setSelected(true);
}

void FindingsList::popUpFor(int row, QPoint globalPoint) {
    const widgets::ReviewItem chosen = itemIn(row);
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Reword…"), Qt::Key_F2, this, [this, chosen] { lesson_.reword(chosen); });
    const QString dismissal = chosen.finding && chosen.finding->isDismissed ? tr("Bring Back") : tr("Dismiss");
    menu->addAction(chosen.finding ? dismissal : tr("Delete"), Qt::Key_Delete, this,
                    [this, chosen] { lesson_.dismiss(chosen); });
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

void FindingsList::mouseReleaseEvent(QMouseEvent* event) {
    QListWidget::mouseReleaseEvent(event);
    const QModelIndex index = indexAt(event->pos());
    if (!index.isValid() || event->button() != Qt::LeftButton)
        return;
    if (FindingCard::menuSpotIn(visualRect(index)).contains(event->pos()))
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
    else
        QListWidget::keyPressEvent(event);
}

void FindingsList::paintEvent(QPaintEvent* event) {
    QListWidget::paintEvent(event);
    if (count() > 0 || !view_.scene() || !view_.scene()->analysis)
        return;
    QPainter painter(viewport());
    painter.setPen(view_.theme().mutedInk);
    painter.drawText(viewport()->rect(), Qt::TextWordWrap, widgets::nothingFoundText(*view_.scene()->recording));
}

} // namespace agogic::app
