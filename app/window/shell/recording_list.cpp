#include "app/window/shell/recording_list.h"

#include "app/session/corrections.h"

#include "app/window/shell/piece_menu.h"
#include "widgets/plain_text.h"
#include <QContextMenuEvent>
#include <QHash>
#include <QMenu>
#include <QPainter>
#include <QStyledItemDelegate>

namespace agogic::app {
namespace {

/// Draws a piece's heading: its title, its score below that, and the sign of a menu.
class HeadingDelegate : public QStyledItemDelegate {
public:
    HeadingDelegate(const widgets::ViewState& view, QObject* parent) : QStyledItemDelegate(parent), view_(view) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        if (!index.data(RecordingListModel::IsHeadingRole).toBool())
            return entrySize(option, index);
        return {0, 2 * option.fontMetrics.height() + (index.row() == 0 ? 1 : 2) * margin};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        if (!index.data(RecordingListModel::IsHeadingRole).toBool()) {
            QStyledItemDelegate::paint(painter, option, index);
            return;
        }
        const widgets::Theme& theme = view_.theme();
        const int height = option.fontMetrics.height();
        const QRect line(option.rect.left() + margin, option.rect.bottom() - 2 * height - 2,
                         option.rect.width() - 2 * margin, height);
        const auto draw = [&](const QRect& room, const QString& text, const QColor& colour) {
            painter->setPen(colour);
            painter->drawText(room, Qt::AlignVCenter,
                              painter->fontMetrics().elidedText(text, Qt::ElideMiddle, room.width()));
        };
        painter->save();
        QFont font = option.font;
        painter->setFont(font);
        draw(line.translated(0, height), index.data(RecordingListModel::DetailRole).toString(),
             index.data(RecordingListModel::IsDoubtfulRole).toBool() ? theme.warning : theme.mutedInk);
        painter->setPen(theme.mutedInk);
        painter->drawText(line, Qt::AlignRight | Qt::AlignVCenter, "▾");
        font.setWeight(QFont::DemiBold);
        painter->setFont(font);
        draw(line.adjusted(0, 0, -height, 0), index.data().toString(), theme.ink);
        painter->restore();
    }

private:
    static constexpr int margin = 8;

    /// The style takes a tenth of a millisecond for a row, and the list asks for all its thousands at every change.
    [[nodiscard]] QSize entrySize(const QStyleOptionViewItem& option, const QModelIndex& index) const {
        constexpr int roomBesideText = 60;
        if (const std::pair grounds(option.rect.width(), option.font); std::exchange(sizesGrounds_, grounds) != grounds)
            sizes_.clear();
        const QString text = index.data().toString();
        if (!sizes_.contains(text)) {
            const QString like =
                option.fontMetrics.horizontalAdvance(text) + roomBesideText < option.rect.width() ? QString() : text;
            if (!sizes_.contains(like))
                sizes_.insert(like, {0, QStyledItemDelegate::sizeHint(option, index).height()});
            sizes_.insert(text, sizes_.value(like));
        }
        return sizes_.value(text);
    }

    const widgets::ViewState& view_;
    /// By the text of a row. An empty one stands for all that fit on one line.
    mutable QHash<QString, QSize> sizes_;
    /// The width and the font that they are for.
    mutable std::pair<int, QFont> sizesGrounds_;
};

} // namespace

RecordingList::RecordingList(Workspace& workspace, QWidget* parent)
    : QListView(parent), workspace_(workspace), model_(new RecordingListModel(workspace, this)) {
    setObjectName("recordings");
    setAccessibleName(tr("Recordings"));
    setModel(model_);
    setItemDelegate(new HeadingDelegate(workspace.view, this));
    setIconSize({14, 14});
    setWordWrap(true);
    setResizeMode(Adjust);
    setTextElideMode(Qt::ElideMiddle);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& current) {
        if (current.isValid())
            workspace_.focus.setRow(model_->entryAt(current));
    });
    connect(&workspace.focus, &Focus::changed, this,
            [this] { setCurrentIndex(model_->indexOfEntry(workspace_.focus.row())); });
}

RecordingPtr RecordingList::recordingAt(const QModelIndex& index) const {
    const RecordingPtr& own = workspace_.document.entries()[static_cast<std::size_t>(model_->entryAt(index))].recording;
    const widgets::ScenePtr& scene = workspace_.view.scene();
    const bool isOfShownPiece =
        index.data(RecordingListModel::IsHeadingRole).toBool() && scene && scene->recording->piece == own->piece;
    return isOfShownPiece ? scene->recording : own;
}

void RecordingList::mousePressEvent(QMouseEvent* event) {
    const QModelIndex index = indexAt(event->position().toPoint());
    if (event->button() != Qt::LeftButton || !index.isValid())
        return;
    if (index.data(RecordingListModel::IsHeadingRole).toBool())
        PieceMenu(workspace_, recordingAt(index), this).exec(viewport()->mapToGlobal(visualRect(index).bottomLeft()));
    else if (!event->modifiers().testFlag(Qt::ControlModifier))
        QListView::mousePressEvent(event);
    else if (index != currentIndex())
        workspace_.focus.setPartner(widgets::Partner::Kind::Recording, model_->entryAt(index));
}

// A hand that moves during a Ctrl+click or a right click must not show another recording.
void RecordingList::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() == Qt::NoButton)
        QListView::mouseMoveEvent(event);
}

void RecordingList::contextMenuEvent(QContextMenuEvent* event) {
    const QModelIndex index = event->reason() == QContextMenuEvent::Keyboard ? currentIndex() : indexAt(event->pos());
    if (!index.isValid())
        return;
    const int row = model_->entryAt(index);
    const RecordingPtr recording = recordingAt(index);
    PieceMenu ofPiece(workspace_, recording, this);
    if (index.data(RecordingListModel::IsHeadingRole).toBool()) {
        ofPiece.exec(event->globalPos());
        return;
    }
    QMenu menu;
    const QAction* match =
        row == workspace_.focus.row() ? nullptr : menu.addAction(tr("Match with the Recording Shown"));
    if (canStandIn(workspace_.document, *recording)) {
        QAction* standIn =
            menu.addAction(tr("Use as the Score for Other Takes"), this, [this, recording](bool isChecked) {
                setStandsIn(workspace_.document, *recording, isChecked);
            });
        standIn->setCheckable(true);
        standIn->setChecked(isChosenAsScore(workspace_.document, *recording));
    }
    QAction* leaveOut = menu.addAction(tr("Leave Out of Comparisons"), this, [this, recording](bool isChecked) {
        setExcluded(workspace_.document, *recording, isChecked);
    });
    leaveOut->setCheckable(true);
    leaveOut->setChecked(recording->isExcluded);
    menu.addMenu(&ofPiece);
    const QAction* close = menu.addAction(tr("Close Its File"));
    const QAction* chosen = menu.exec(event->globalPos());
    if (chosen == close)
        workspace_.document.closeFiles({recording->file, recording->beatsFile});
    else if (chosen != nullptr && chosen == match && workspace_.focus.rowOf(recording) >= 0)
        workspace_.focus.setPartner(widgets::Partner::Kind::Recording, workspace_.focus.rowOf(recording));
}

} // namespace agogic::app
