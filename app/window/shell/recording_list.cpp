#include "app/window/shell/recording_list.h"

#include "app/session/corrections.h"

#include "widgets/plain_text.h"
#include <QContextMenuEvent>
#include <QMenu>
#include <QPainter>

namespace agogic {
namespace {

QIcon dot(const QColor& colour, bool isFilled) {
    QPixmap pixmap(48, 48);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, 5));
    painter.setBrush(isFilled ? QBrush(colour) : QBrush());
    painter.drawEllipse(QPointF(24, 24), 14, 14);
    QIcon icon(pixmap);
    icon.addPixmap(pixmap, QIcon::Selected);
    return icon;
}

bool isChosenAsScore(const Document& document, const Recording& recording) {
    const Source* source = document.sourceAt(recording.path);
    return source != nullptr && source->isScore();
}

} // namespace

RecordingListModel::RecordingListModel(Workspace& workspace, QObject* parent)
    : QAbstractListModel(parent), workspace_(workspace) {
    connect(&workspace.document, &Document::entryAnalysed, this, &RecordingListModel::refresh);
    connect(&workspace.focus, &Focus::changed, this, &RecordingListModel::refresh);
}

void RecordingListModel::refresh() {
    const auto titleOf = [](const Entry& entry) { return entry.recording->title; };
    const bool sameRows = std::ranges::equal(entries_, workspace_.document.entries(), {}, titleOf, titleOf);
    if (!sameRows)
        beginResetModel();
    entries_ = workspace_.document.entries();
    shownRow_ = workspace_.focus.row();
    partnerRow_ = workspace_.focus.partnerRow();
    if (!sameRows)
        endResetModel();
    else if (!entries_.empty())
        emit dataChanged(index(0), index(rowCount({}) - 1));
}

int RecordingListModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(entries_.size());
}

QVariant RecordingListModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Entry& entry = entries_[static_cast<std::size_t>(index.row())];
    const Theme& theme = workspace_.view.theme();
    const int colour = workspace_.focus.colourOf(*entry.recording);
    const bool isInView = colour >= 0 && (index.row() == shownRow_ || index.row() == partnerRow_);
    switch (role) {
    case Qt::DisplayRole:
        if (entry.recording->isExcluded)
            return tr("%1 (left out)").arg(entry.recording->title);
        if (!entry.recording->standsIn)
            return entry.recording->title;
        return (entry.recording->sound || !isChosenAsScore(workspace_.document, *entry.recording) ? tr("%1 (reference)")
                                                                                                  : tr("%1 (score)"))
            .arg(entry.recording->title);
    case Qt::DecorationRole:
        return dot(isInView ? theme.recordingColour(colour) : theme.faintInk, isInView);
    case Qt::ForegroundRole:
        return entry.error.isEmpty() ? (entry.analysis ? theme.ink : theme.faintInk) : theme.warning;
    case Qt::ToolTipRole:
        return plainToolTip(entry.error.isEmpty() ? tr("%1\n%2\nCtrl+click to match it with the recording shown.")
                                                        .arg(entry.recording->title, entry.recording->path)
                                                  : entry.error);
    default:
        return {};
    }
}

RecordingList::RecordingList(Workspace& workspace, QWidget* parent) : QListView(parent), workspace_(workspace) {
    setObjectName("recordings");
    setAccessibleName(tr("Recordings"));
    setModel(new RecordingListModel(workspace, this));
    setIconSize({14, 14});
    setWordWrap(true);
    setResizeMode(Adjust);
    setTextElideMode(Qt::ElideMiddle);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& current) {
        if (current.isValid())
            workspace_.focus.setRow(current.row());
    });
    connect(&workspace.focus, &Focus::changed, this,
            [this] { setCurrentIndex(model()->index(workspace_.focus.row(), 0)); });
}

void RecordingList::mousePressEvent(QMouseEvent* event) {
    const QModelIndex index = indexAt(event->position().toPoint());
    if (event->button() != Qt::LeftButton || !index.isValid())
        return;
    if (!event->modifiers().testFlag(Qt::ControlModifier))
        QListView::mousePressEvent(event);
    else if (index != currentIndex())
        workspace_.focus.setPartner(Partner::Kind::Recording, index.row());
}

// A hand that moves during a Ctrl+click or a right click must not show another recording.
void RecordingList::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() == Qt::NoButton)
        QListView::mouseMoveEvent(event);
}

void RecordingList::contextMenuEvent(QContextMenuEvent* event) {
    const int row = indexAt(event->pos()).row();
    if (row < 0)
        return;
    const RecordingPtr recording = workspace_.document.entries()[static_cast<std::size_t>(row)].recording;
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
    const QAction* close = menu.addAction(tr("Close Its File"));
    const QAction* chosen = menu.exec(event->globalPos());
    if (chosen == close)
        workspace_.document.closeFiles({recording->path, recording->beatsPath});
    else if (chosen != nullptr && chosen == match && row < model()->rowCount())
        workspace_.focus.setPartner(Partner::Kind::Recording, row);
}

} // namespace agogic
