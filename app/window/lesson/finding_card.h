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

    [[nodiscard]] static QRect tickSpotIn(const QRect& row);

    /// In a lesson a card has a tick and its advice.
    [[nodiscard]] bool isInLesson() const { return isInLesson_; }
    void setInLesson(bool isInLesson) { isInLesson_ = isInLesson; }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    /// Where its bars, its words and its advice stand, in a row of that width at the origin.
    struct Parts {
        QRect heading;
        QRect words;
        QRect advice;
    };

    [[nodiscard]] Parts partsOf(const widgets::ReviewItem& item, const QFont& font, int width) const;

    const widgets::ViewState& view_;
    const std::vector<widgets::ReviewItem>& items_;
    const QAbstractItemView* list_;
    bool isInLesson_ = false;
};

} // namespace agogic::app
