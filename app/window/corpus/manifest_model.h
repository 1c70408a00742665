#pragma once

#include "app/session/manifest_editing.h"

#include <QAbstractTableModel>

#include <vector>

namespace agogic::app {

/// A row for each open recording. Rows keep their places when they are edited, until they are sorted again.
class ManifestModel : public QAbstractTableModel {
    Q_OBJECT

public:
    ManifestModel(DocumentStore& document, QObject* parent);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// It only emits `typed`, since the text may be meant for more cells.
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    void sort(int column, Qt::SortOrder order) override;

    [[nodiscard]] const ManifestColumn& columnAt(int column) const {
        return columns_[static_cast<std::size_t>(column)];
    }
    /// What may be typed in a column: the open scores, or else the texts that it has already.
    [[nodiscard]] QStringList choicesIn(int column) const;

    // These give why nothing was changed, or nothing.
    [[nodiscard]] QString setTexts(const std::vector<std::pair<QModelIndex, QString>>& texts);
    /// A column of -1 is a new one, which the document has only once it holds a value.
    [[nodiscard]] QString setHeading(int column, const QString& heading);
    void removeFurtherColumn(int column);

signals:
    void typed(const QModelIndex& index, const QString& text);

private:
    void refresh();
    [[nodiscard]] std::vector<ManifestColumn> columnsFor(const std::vector<ManifestRow>& rows) const;

    DocumentStore& document_;
    std::vector<ManifestRow> rows_;
    std::vector<ManifestColumn> columns_;
    /// The further columns that are shown even while they are empty.
    QStringList keptHeadings_;
};

} // namespace agogic::app
