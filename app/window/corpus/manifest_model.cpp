#include "app/window/corpus/manifest_model.h"

#include "core/base/messages/number_text.h"
#include "core/formats/tables/manifest.h"
#include "core/formats/text/names.h"
#include "widgets/plain_text.h"

#include <QCollator>
#include <QDir>
#include <QRect>

#include <map>
#include <set>

namespace agogic::app {

ManifestModel::ManifestModel(DocumentStore& document, QObject* parent)
    : QAbstractTableModel(parent), document_(document) {
    connect(&document, &DocumentStore::entriesReplaced, this, &ManifestModel::refresh);
    connect(&document.history(), &QUndoStack::indexChanged, this, &ManifestModel::refresh);
    refresh();
}

std::vector<ManifestColumn> ManifestModel::columnsFor(const std::vector<ManifestRow>& rows) const {
    std::vector<ManifestColumn> columns{{ManifestColumn::File},       {ManifestColumn::ColumnOfFile},
                                        {ManifestColumn::PieceTitle}, {ManifestColumn::Score},
                                        {ManifestColumn::Performer},  {ManifestColumn::Year}};
    if (std::ranges::all_of(rows,
                            [](const ManifestRow& row) { return row.texts[ManifestColumn::ColumnOfFile].isEmpty(); }))
        columns.erase(columns.begin() + ManifestColumn::ColumnOfFile);
    std::set<QString> headings(keptHeadings_.begin(), keptHeadings_.end());
    for (const ManifestRow& row : rows) {
        for (const auto& field : row.fields)
            headings.insert(field.first);
    }
    for (const ManifestColumn& shown : columns_) {
        if (shown.kind == ManifestColumn::Further && headings.erase(shown.heading) > 0)
            columns.push_back(shown);
    }
    for (const QString& heading : headings)
        columns.push_back({ManifestColumn::Further, heading});
    return columns;
}

void ManifestModel::refresh() {
    std::map<TakeId, std::size_t> places;
    for (const ManifestRow& row : rows_)
        places.emplace(row.take, places.size());
    std::vector<ManifestRow> rows = manifestRowsOf(document_);
    for (const ManifestRow& row : rows)
        places.emplace(row.take, places.size());
    std::ranges::sort(rows, {}, [&](const ManifestRow& row) { return places[row.take]; });
    std::vector<ManifestColumn> columns = columnsFor(rows);
    if (columns != columns_ || !std::ranges::equal(rows, rows_, {}, &ManifestRow::take, &ManifestRow::take)) {
        beginResetModel();
        rows_ = std::move(rows);
        columns_ = std::move(columns);
        endResetModel();
        return;
    }
    // A view would take back what is being typed in any cell that is said to have changed.
    std::swap(rows_, rows);
    for (int column = 0; column < columnCount({}); ++column) {
        QRect changed;
        for (std::size_t row = 0; row < rows.size(); ++row) {
            if (rows[row].textIn(columnAt(column)) != rows_[row].textIn(columnAt(column)))
                changed |= QRect(column, static_cast<int>(row), 1, 1);
        }
        if (!changed.isNull())
            emit dataChanged(index(changed.top(), column), index(changed.bottom(), column));
    }
}

int ManifestModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int ManifestModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

QVariant ManifestModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const ManifestRow& row = rows_[static_cast<std::size_t>(index.row())];
    const ManifestColumn& column = columnAt(index.column());
    if (role == Qt::ToolTipRole)
        return widgets::plainToolTip(column.kind == ManifestColumn::File ? QDir::toNativeSeparators(row.path)
                                                                         : row.textIn(column));
    return role == Qt::DisplayRole || role == Qt::EditRole ? QVariant(row.textIn(column)) : QVariant();
}

QVariant ManifestModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole || section < 0 || section >= columnCount({}))
        return QAbstractTableModel::headerData(section, orientation, role);
    const ManifestColumn& column = columnAt(section);
    return QStringList{
        tr("File"), tr("Column"), tr("Piece"), tr("Score"), tr("Performer"), tr("Year"), column.heading}[column.kind];
}

Qt::ItemFlags ManifestModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable,
                                                     index.isValid() && columnAt(index.column()).canBeEdited());
}

bool ManifestModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid() || role != Qt::EditRole)
        return false;
    emit typed(index, value.toString());
    return true;
}

void ManifestModel::sort(int column, Qt::SortOrder order) {
    if (column < 0 || column >= columnCount({}))
        return;
    const QCollator collator = naturalCollator();
    beginResetModel();
    std::ranges::stable_sort(
        rows_,
        [&](const QString& first, const QString& second) {
            return order == Qt::AscendingOrder ? collator(first, second) : collator(second, first);
        },
        [&](const ManifestRow& row) { return row.textIn(columnAt(column)); });
    endResetModel();
}

QStringList ManifestModel::choicesIn(int column) const {
    if (columnAt(column).kind == ManifestColumn::Score)
        return scoreNamesIn(document_.state());
    std::set<QString> texts;
    for (const ManifestRow& row : rows_)
        texts.insert(row.textIn(columnAt(column)));
    texts.erase(QString());
    return {texts.begin(), texts.end()};
}

QString ManifestModel::setTexts(const std::vector<std::pair<QModelIndex, QString>>& texts) {
    std::vector<ManifestCell> cells;
    for (const auto& [place, text] : texts) {
        const ManifestColumn& column = columnAt(place.column());
        cells.push_back({&rows_[static_cast<std::size_t>(place.row())], column, text});
        if (column.kind == ManifestColumn::Further && !keptHeadings_.contains(column.heading))
            keptHeadings_ << column.heading;
    }
    return changeManifest(document_, cells);
}

QString ManifestModel::setHeading(int column, const QString& heading) {
    const QString name = formats::tidyName(heading);
    if (name.isEmpty())
        return tr("A column needs a name.");
    if (formats::isManifestHeading(name))
        return tr("A manifest uses “%1” for a column of its own. Choose another name.").arg(name);
    for (int other = 0; other < columnCount({}); ++other) {
        if (other != column &&
            headerData(other, Qt::Horizontal, Qt::DisplayRole).toString().compare(name, Qt::CaseInsensitive) == 0)
            return tr("There is a column “%1” already.").arg(name);
    }
    const QString former =
        column < 0 ? QString() : std::exchange(columns_[static_cast<std::size_t>(column)].heading, name);
    keptHeadings_.removeAll(former);
    if (std::ranges::none_of(rows_, [&](const ManifestRow& row) { return row.fields.contains(former); }))
        keptHeadings_ << name;
    else
        renameField(document_, former, name);
    refresh();
    emit headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
    return {};
}

void ManifestModel::removeFurtherColumn(int column) {
    const QString heading = columnAt(column).heading;
    keptHeadings_.removeAll(heading);
    renameField(document_, heading, {});
    refresh();
}

} // namespace agogic::app
