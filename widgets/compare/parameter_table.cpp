#include "widgets/compare/parameter_table.h"

#include "core/models/tempo/style.h"

#include "widgets/plain_text.h"
#include <QLocale>

namespace agogic::widgets {
namespace {

constexpr int sizeColumns = 5;

} // namespace

void ParameterTable::setContent(std::vector<RecordingPtr> recordings, comparison::ComparisonPtr comparison) {
    const auto isSameTake = [](const RecordingPtr& a, const RecordingPtr& b) { return a->isSameTake(*b); };
    const bool hasSameRows = std::ranges::equal(recordings, recordings_, isSameTake);
    if (!hasSameRows)
        beginResetModel();
    recordings_ = std::move(recordings);
    comparison_ = std::move(comparison);
    rows_.clear();
    for (const RecordingPtr& recording : recordings_)
        rows_.push_back(comparison_ ? comparison_->performances->table.rowOf(*recording) : std::nullopt);
    if (!hasSameRows)
        endResetModel();
    else if (!recordings_.empty())
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
}

int ParameterTable::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(recordings_.size());
}

int ParameterTable::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : FirstParameter + static_cast<int>(comparison::parameterNames().size());
}

QVariant ParameterTable::valueAt(const QModelIndex& index) const {
    const formats::Credit& credit = recordingAt(index.row())->credit;
    const std::optional<std::size_t> row = rows_[static_cast<std::size_t>(index.row())];
    if (index.column() == Pianist)
        return credit.pianist;
    if (index.column() == Year)
        return credit.year ? QVariant(*credit.year) : QVariant();
    if (!row)
        return {};
    if (index.column() == Cluster)
        return comparison_->clustering ? QVariant(static_cast<int>(comparison_->clustering->labels[*row]) + 1)
                                       : QVariant();
    const comparison::TimingRow& timing = comparison_->performances->table.rows()[*row];
    if (index.column() == Faults)
        return static_cast<int>(timing.count(comparison::CellQuality::Impossible) +
                                timing.count(comparison::CellQuality::Missing));
    const std::optional<models::TempoParameters>& style = comparison_->styles[*row];
    if (!style)
        return {};
    const int parameter = index.column() - FirstParameter;
    const double value = models::freeParameters(*style)[static_cast<std::size_t>(parameter)];
    // Deviations are in beats a minute, as the rest are.
    return comparison::parameterNames()[parameter].endsWith(u"variance") ? std::sqrt(value) : value;
}

QVariant ParameterTable::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const QVariant value = valueAt(index);
    switch (role) {
    case Qt::DisplayRole:
        if (value.typeId() == QMetaType::Double)
            return QLocale().toString(value.toDouble(), 'f', index.column() < FirstParameter + sizeColumns ? 1 : 2);
        return value.toString();
    case Qt::EditRole:
        return value.toString();
    case sortRole:
        return value;
    case Qt::CheckStateRole:
        return index.column() == Pianist ? QVariant(recordingAt(index.row())->isExcluded ? Qt::Unchecked : Qt::Checked)
                                         : QVariant();
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignVCenter | (index.column() == Pianist ? Qt::AlignLeft : Qt::AlignRight));
    case Qt::ToolTipRole:
        return plainToolTip(tr("%1\nDouble-click the name or the year to edit it. Untick it to leave it out.")
                                .arg(recordingAt(index.row())->name));
    default:
        return {};
    }
}

QVariant ParameterTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount({}))
        return {};
    if (role == Qt::ToolTipRole && section >= FirstParameter)
        return section < FirstParameter + sizeColumns ? tr("In beats a minute") : tr("The chance of this move");
    QString name = (QStringList{tr("Performer"), tr("Year"), tr("Cluster"), tr("Bad beats")} +
                    comparison::parameterTexts())[section];
    name[0] = name[0].toUpper();
    return role == Qt::DisplayRole ? name : QVariant();
}

Qt::ItemFlags ParameterTable::flags(const QModelIndex& index) const {
    Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    flags.setFlag(Qt::ItemIsEditable, index.isValid() && index.column() <= Year);
    flags.setFlag(Qt::ItemIsUserCheckable, index.isValid() && index.column() == Pianist);
    return flags;
}

bool ParameterTable::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid())
        return false;
    const RecordingPtr recording = recordingAt(index.row());
    if (role == Qt::CheckStateRole) {
        emit exclusionRequested(recording, value.toInt() == Qt::Unchecked);
        return true;
    }
    const QString text = value.toString().simplified();
    formats::Credit credit = recording->credit;
    if (index.column() == Pianist && !text.isEmpty())
        credit.pianist = text;
    else if (index.column() == Year && (text.isEmpty() || formats::parseYear(text)))
        credit.year = formats::parseYear(text);
    if (credit == recording->credit)
        return false;
    emit creditRequested(recording, credit);
    return true;
}

} // namespace agogic::widgets
