#include "app/window/lesson/finding_card.h"

#include <QAbstractItemView>
#include <QPainter>

namespace agogic::app {
namespace {

constexpr QMargins textMargins(19, 7, 9, 13);
constexpr int numberRoom = 20;

QFont headingFont(QFont font) {
    font.setWeight(QFont::DemiBold);
    return font;
}

QFont adviceFont(QFont font) {
    font.setPointSizeF(0.92 * QFontInfo(font).pointSizeF());
    font.setItalic(true);
    return font;
}

void paintTick(QPainter& painter, const QRect& spot, bool isTicked, const widgets::Theme& theme) {
    QRectF box(0, 0, 14, 14);
    box.moveCenter(QRectF(spot).center());
    painter.setPen(isTicked ? theme.accent : theme.mutedInk);
    painter.setBrush(isTicked ? theme.accent : theme.paper);
    painter.drawRoundedRect(box, 3, 3);
    painter.setPen(QPen(theme.paper, 1.8));
    if (isTicked)
        painter.drawPolyline(QPolygonF({{3.2, 7.3}, {6, 10.2}, {11, 4.2}}).translated(box.topLeft()));
}

} // namespace

FindingCard::FindingCard(const widgets::ViewState& view, const std::vector<widgets::ReviewItem>& items,
                         QAbstractItemView* list)
    : QStyledItemDelegate(list), view_(view), items_(items), list_(list) {}

QRect FindingCard::menuSpotIn(const QRect& row) {
    return {row.right() - 30, row.top() + 2, 26, 24};
}

QRect FindingCard::tickSpotIn(const QRect& row) {
    return {row.right() - 52, row.top() + 2, 22, 24};
}

FindingCard::Parts FindingCard::partsOf(const widgets::ReviewItem& item, const QFont& font, int width) const {
    const QRect row(0, 0, width, 10000);
    const auto fitted = [](QRect room, int top, const QFont& face, const QString& text) {
        room.setTop(top);
        room.setHeight(text.isEmpty() ? 0 : QFontMetrics(face).boundingRect(room, Qt::TextWordWrap, text).height());
        return room;
    };
    const QRect room = row.marginsRemoved(textMargins);
    QRect beside = room.adjusted(item.number > 0 ? numberRoom : 0, 0, 0, 0);
    beside.setRight((isInLesson_ ? tickSpotIn(row) : menuSpotIn(row)).left());
    Parts parts{fitted(beside, room.top(), headingFont(font), item.bars)};
    parts.words = fitted(room, parts.heading.bottom() + 2, font, item.text);
    const bool advises = isInLesson_ && item.number > 0 && !item.advice.isEmpty();
    parts.advice =
        fitted(room, parts.words.bottom() + (advises ? 5 : 1), adviceFont(font), advises ? item.advice : QString());
    return parts;
}

QSize FindingCard::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const Parts parts = partsOf(items_[static_cast<std::size_t>(index.row())], option.font, list_->viewport()->width());
    return {textMargins.left() + textMargins.right(), parts.advice.bottom() + 1 + textMargins.bottom()};
}

void FindingCard::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const widgets::Theme& theme = view_.theme();
    const widgets::ReviewItem& item = items_[static_cast<std::size_t>(index.row())];
    const QRectF card = QRectF(option.rect).adjusted(0.5, 0.5, -2.5, -5.5);
    const bool isMarked =
        option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_MouseOver | QStyle::State_HasFocus);
    const bool isDismissed = item.finding ? item.finding->isDismissed : item.number == 0;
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
    if (isInLesson_)
        paintTick(*painter, tickSpotIn(option.rect), item.number > 0, theme);

    painter->translate(option.rect.topLeft());
    const Parts parts = partsOf(item, option.font, list_->viewport()->width());
    const auto write = [&](const QRect& box, QFont font, const QColor& colour, const QString& text) {
        font.setStrikeOut(isDismissed && !isInLesson_);
        painter->setFont(font);
        painter->setPen(colour);
        if (!box.isEmpty())
            painter->drawText(box, Qt::TextWordWrap | Qt::TextDontClip, text);
    };
    write(parts.heading, headingFont(option.font), item.number > 0 ? theme.ink : theme.mutedInk, item.bars);
    write(parts.words, option.font, item.number > 0 ? theme.ink : theme.mutedInk, item.text);
    write(parts.advice, adviceFont(option.font), theme.mutedInk, item.advice);
    if (item.number > 0)
        widgets::paintBadge(*painter,
                            QPointF(textMargins.left() + 7.5, parts.heading.top() + option.fontMetrics.height() / 2.0),
                            item.number, item.colourIn(theme));
    painter->restore();
}

} // namespace agogic::app
