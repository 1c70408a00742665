#include "app/window/lesson/finding_card.h"

#include <QAbstractItemView>
#include <QPainter>

namespace agogic::app {
namespace {

constexpr QMargins textMargins(19, 7, 9, 13);

/// From 1, or 0 for a finding that is not on the short list.
std::size_t numberOnScore(const widgets::Scene& scene, const widgets::ReviewItem& item) {
    const std::vector<feedback::ReviewedFinding> listed = scene.review.shortList();
    if (!item.finding)
        return listed.size() + item.comment + 1;
    const auto found = std::ranges::find_if(listed, [&](const feedback::ReviewedFinding& each) {
        return each.beats == item.beats && each.text == item.finding->text;
    });
    return found == listed.end() ? 0 : static_cast<std::size_t>(found - listed.begin()) + 1;
}

} // namespace

FindingCard::FindingCard(const widgets::ViewState& view, const std::vector<widgets::ReviewItem>& items,
                         QAbstractItemView* list)
    : QStyledItemDelegate(list), view_(view), items_(items), list_(list) {}

QRect FindingCard::menuSpotIn(const QRect& row) {
    return {row.right() - 30, row.top() + 2, 26, 24};
}

QSize FindingCard::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const QRect room = QRect(0, 0, list_->viewport()->width(), 10000).marginsRemoved(textMargins);
    const QRect text =
        option.fontMetrics.boundingRect(room, Qt::TextWordWrap, items_[static_cast<std::size_t>(index.row())].text);
    return QSize(0, option.fontMetrics.height() + 1 + text.height()).grownBy(textMargins);
}

void FindingCard::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const widgets::Theme& theme = view_.theme();
    const widgets::ReviewItem& item = items_[static_cast<std::size_t>(index.row())];
    const QRectF card = QRectF(option.rect).adjusted(0.5, 0.5, -2.5, -5.5);
    const bool isMarked =
        option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_MouseOver | QStyle::State_HasFocus);
    const bool isDismissed = item.finding && item.finding->isDismissed;
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(isMarked ? theme.accent : theme.border);
    painter->setBrush(item.finding ? theme.paper : widgets::mix(theme.paper, theme.accent, 0.1));
    painter->drawRoundedRect(card, 5, 5);
    painter->fillRect(QRectF(card.left() + 7.5, card.top() + 7.5, 3, card.height() - 15),
                      isDismissed ? theme.border : item.colourIn(theme));
    painter->setPen(Qt::NoPen);
    painter->setBrush(isMarked ? theme.ink : theme.faintInk);
    for (const int offset : {-5, 0, 5})
        painter->drawEllipse(QRectF(menuSpotIn(option.rect)).center() + QPointF(offset, 0), 1.4, 1.4);

    const QRect text = option.rect.marginsRemoved(textMargins);
    QFont font = option.font;
    font.setStrikeOut(isDismissed);
    painter->setFont(font);
    painter->setPen(item.finding ? theme.mutedInk : theme.ink);
    painter->drawText(text.adjusted(0, option.fontMetrics.height() + 1, 0, 4), Qt::TextWordWrap, item.text);
    font.setWeight(QFont::DemiBold);
    painter->setFont(font);
    painter->setPen(isDismissed ? theme.mutedInk : theme.ink);
    const std::size_t number = numberOnScore(*view_.scene(), item);
    painter->drawText(text.adjusted(number > 0 ? 20 : 0, 0, 0, 0), Qt::AlignTop, item.bars);
    if (number > 0)
        widgets::paintBadge(*painter, QPointF(text.left() + 7.5, text.top() + option.fontMetrics.height() / 2.0),
                            number, item.colourIn(theme));
    painter->restore();
}

} // namespace agogic::app
