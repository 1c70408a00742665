#pragma once

#include "widgets/review_items.h"
#include "widgets/view_state.h"

#include <QStyledItemDelegate>

namespace agogic::app {

/// Draws the item of each row as a card: its bars, and under them what happens there.
class FindingCard : public QStyledItemDelegate {
public:
    /// The view and the items must outlive it.
    FindingCard(const widgets::ViewState& view, const std::vector<widgets::ReviewItem>& items, QAbstractItemView* list);

    /// Where a click opens the card's menu.
    [[nodiscard]] static QRect menuSpotIn(const QRect& row);

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    const widgets::ViewState& view_;
    const std::vector<widgets::ReviewItem>& items_;
    const QAbstractItemView* list_;
};

} // namespace agogic::app
