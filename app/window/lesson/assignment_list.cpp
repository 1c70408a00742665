#include "app/window/lesson/assignment_list.h"

#include "app/window/controls/page_parts.h"
#include "core/base/messages/number_text.h"
#include "widgets/plain_text.h"
#include "widgets/print/progress_report.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QPainter>
#include <QShortcut>
#include <QStyledItemDelegate>

#include <array>

namespace agogic::app {
namespace {

/// Draws the three lines of an item's text: the outcome with the bars, what was asked for, and the evidence.
class AssignmentCard : public QStyledItemDelegate {
public:
    AssignmentCard(const widgets::ViewState& view, QListWidget* list)
        : QStyledItemDelegate(list), view_(view), list_(list) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return {1, layOut(nullptr, option, index)};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const widgets::Theme& theme = view_.theme();
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(option.state.testAnyFlags(QStyle::State_MouseOver | QStyle::State_HasFocus) ? theme.accent
                                                                                                    : theme.border);
        painter->setBrush(theme.paper);
        painter->drawRoundedRect(QRectF(option.rect).adjusted(0.5, 0.5, -2.5, -5.5), 5, 5);
        painter->translate(option.rect.topLeft());
        layOut(painter, option, index);
        painter->restore();
    }

private:
    /// Gives the height. With no painter it only measures.
    int layOut(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
        const widgets::Theme& theme = view_.theme();
        const auto outcome = static_cast<feedback::Assignment::Outcome>(index.data(Qt::UserRole).toInt());
        const std::array colours{widgets::outcomeColour(outcome, theme), theme.ink, theme.mutedInk};
        const QStringList lines = index.data().toString().split(u'\n');
        QRect room(9, 6, list_->viewport()->width() - 20, 10000);
        for (std::size_t line = 0; line < colours.size(); ++line) {
            QFont font = option.font;
            font.setWeight(line == 0 ? QFont::DemiBold : QFont::Normal);
            const QString text = lines.value(static_cast<qsizetype>(line));
            if (painter != nullptr) {
                painter->setFont(font);
                painter->setPen(colours[line]);
                painter->drawText(room, Qt::TextWordWrap, text);
            }
            room.translate(0, QFontMetrics(font).boundingRect(room, Qt::TextWordWrap, text).height() + 1);
        }
        return room.top() + 11;
    }

    const widgets::ViewState& view_;
    QListWidget* list_;
};

} // namespace

AssignmentList::AssignmentList(widgets::ViewState& view)
    : view_(view), heading_(makeHeading({})), list_(new QListWidget) {
    heading_->setWordWrap(true);
    list_->setObjectName("assignments");
    list_->setAccessibleName(tr("Assignments"));
    list_->setItemDelegate(new AssignmentCard(view, list_));
    list_->setMouseTracking(true);
    list_->setWordWrap(true);
    list_->setResizeMode(QListView::Adjust);
    list_->setVerticalScrollMode(QListView::ScrollPerPixel);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setToolTip(widgets::plainToolTip(feedback::assignmentsCaveat()));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(8);
    layout->addWidget(heading_);
    layout->addWidget(list_);
    hide();
    connect(list_, &QListWidget::clicked, this, [this](const QModelIndex& index) { play(index.row()); });
    new QShortcut(
        Qt::Key_Return, list_, this, [this] { play(list_->currentRow()); }, Qt::WidgetShortcut);
    connect(&view, &widgets::ViewState::sceneChanged, this, &AssignmentList::showScene);
}

// The rows are kept and only their texts change, so that the list stays where it was scrolled to.
void AssignmentList::showScene() {
    const std::span<const feedback::Assignment> assignments =
        view_.scene() ? std::span(view_.scene()->assignments) : std::span<const feedback::Assignment>();
    setVisible(!assignments.empty());
    while (list_->count() > std::ssize(assignments))
        delete list_->takeItem(list_->count() - 1);
    if (assignments.empty())
        return;
    // In a low window some of them are out of sight, so the heading counts them.
    const QString day = dateText(assignments.front().origin->recording->date);
    heading_->setText(
        (day.isEmpty() ? tr("Set last time (%1)").arg(assignments.size())
                       : tr("Set on %1 (%2)", "a date, and a count of assignments").arg(day).arg(assignments.size()))
            .toUpper());
    for (int row = 0; const feedback::Assignment& each : assignments) {
        if (row == list_->count())
            list_->addItem(QString());
        QListWidgetItem* item = list_->item(row++);
        item->setText(feedback::outcomeText(each.outcome).shown() + "  ·  " + each.place.shown() + u'\n' +
                      each.text.shown().simplified() + u'\n' + each.evidence.shown());
        item->setData(Qt::UserRole, static_cast<int>(each.outcome));
    }
    fitHeight();
}

void AssignmentList::resizeEvent(QResizeEvent* /*event*/) {
    fitHeight();
}

void AssignmentList::fitHeight() {
    list_->doItemsLayout();
    int needed = heading_->heightForWidth(width()) + layout()->spacing() + 2 * list_->frameWidth();
    for (int row = 0; row < list_->count(); ++row)
        needed += list_->sizeHintForRow(row);
    setMaximumHeight(needed);
}

void AssignmentList::play(int row) {
    if (row < 0)
        return;
    if (const std::optional<BeatRange> beats = view_.scene()->assignments[static_cast<std::size_t>(row)].beats)
        view_.selectAndLoop(analysis::passageAround(view_.scene()->timeline, *beats));
}

} // namespace agogic::app
