#include "app/window/shell/recording_list_model.h"

#include "app/session/corrections.h"
#include "widgets/plain_text.h"
#include <QFileInfo>
#include <QIcon>
#include <QPainter>

namespace agogic::app {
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

} // namespace

RecordingListModel::RecordingListModel(Workspace& workspace, QObject* parent)
    : QAbstractListModel(parent), workspace_(workspace) {
    connect(&workspace.document, &DocumentStore::entryAnalysed, this, &RecordingListModel::showAnalysed);
    connect(&workspace.focus, &Focus::changed, this, &RecordingListModel::refresh);
}

void RecordingListModel::refresh() {
    const std::vector<PieceGroup>& pieces = workspace_.document.pieces();
    std::vector<Row> rows;
    int entry = 0;
    for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
        rows.push_back({true, entry, piece});
        for (const RecordingPtr& recording : pieces[piece].recordings)
            rows.push_back({false, entry++, piece, recording->id});
    }
    const bool hasSameRows = rows == rows_;
    if (!hasSameRows)
        beginResetModel();
    rows_ = std::move(rows);
    pieces_ = pieces;
    entries_ = workspace_.document.entries();
    shownEntry_ = workspace_.focus.row();
    partnerEntry_ = workspace_.focus.partnerRow();
    if (!hasSameRows)
        endResetModel();
    else if (!rows_.empty())
        emit dataChanged(index(0), index(rowCount({}) - 1));
}

void RecordingListModel::showAnalysed(int entry) {
    entries_[static_cast<std::size_t>(entry)] = workspace_.document.entries()[static_cast<std::size_t>(entry)];
    const QModelIndex changed = indexOfEntry(entry);
    emit dataChanged(changed, changed, {Qt::ForegroundRole, Qt::ToolTipRole});
}

const QIcon& RecordingListModel::dotOf(const QColor& colour, bool isFilled) const {
    QIcon& icon = dots_[{colour.rgba(), isFilled}];
    if (icon.isNull())
        icon = dot(colour, isFilled);
    return icon;
}

int RecordingListModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

Qt::ItemFlags RecordingListModel::flags(const QModelIndex& index) const {
    return data(index, IsHeadingRole).toBool() ? Qt::ItemNeverHasChildren : QAbstractListModel::flags(index);
}

QModelIndex RecordingListModel::indexOfEntry(int entry) const {
    const auto found =
        std::ranges::find_if(rows_, [entry](const Row& row) { return !row.isHeading && row.entry == entry; });
    return found == rows_.end() ? QModelIndex() : index(static_cast<int>(found - rows_.begin()));
}

QVariant RecordingListModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Row& row = rows_[static_cast<std::size_t>(index.row())];
    if (role == IsHeadingRole)
        return row.isHeading;
    return row.isHeading ? headingData(pieces_[row.piece], role) : entryData(row.entry, role);
}

QVariant RecordingListModel::headingData(const PieceGroup& piece, int role) const {
    QStringList scores;
    for (const QString& path : piece.scorePaths())
        scores << QFileInfo(path).fileName();
    scores.removeDuplicates();
    const QString score = scores.isEmpty() ? tr("No score") : scores.join(u", ");
    switch (role) {
    case Qt::DisplayRole:
        return piece.title;
    case DetailRole:
        return piece.warnings.isEmpty() ? score : tr("Kept apart in doubt");
    case IsDoubtfulRole:
        return !piece.warnings.isEmpty();
    case Qt::ToolTipRole:
        return widgets::plainToolTip(
            (QStringList{piece.title, score} + shownTexts(piece.warnings) +
             QStringList{tr("Click to rename, merge or split the piece, or to choose its score.")})
                .join(u'\n'));
    default:
        return {};
    }
}

QVariant RecordingListModel::entryData(int row, int role) const {
    const Entry& entry = entries_[static_cast<std::size_t>(row)];
    const widgets::Theme& theme = workspace_.view.theme();
    const int colour = workspace_.focus.colourOf(*entry.recording);
    const bool isInView = colour >= 0 && (row == shownEntry_ || row == partnerEntry_);
    switch (role) {
    case Qt::DisplayRole:
        if (entry.recording->isExcluded)
            return tr("%1 (left out)").arg(entry.recording->title);
        if (!entry.recording->standsIn)
            return entry.recording->title;
        return (entry.recording->sound || entry.recording->writtenScore ||
                        !isChosenAsScore(workspace_.document, *entry.recording)
                    ? tr("%1 (reference)")
                    : tr("%1 (score)"))
            .arg(entry.recording->title);
    case Qt::DecorationRole:
        return dotOf(isInView ? theme.recordingColour(colour) : theme.faintInk, isInView);
    case Qt::ForegroundRole:
        return entry.error.isEmpty() ? (entry.isWaiting() ? theme.faintInk : theme.ink) : theme.warning;
    case Qt::ToolTipRole:
        return widgets::plainToolTip(entry.error.isEmpty()
                                         ? tr("%1\n%2\nCtrl+click to match it with the recording shown.")
                                               .arg(entry.recording->title, entry.recording->path)
                                         : entry.error);
    default:
        return {};
    }
}

} // namespace agogic::app
