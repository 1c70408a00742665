#pragma once

#include "core/formats/text/column_headings.h"
#include "core/formats/text/text_rows.h"

namespace agogic::formats {

struct TextColumn {
    QString name;
    Heading heading;
    ColumnRole role = ColumnRole::Unknown;
    /// One for each row; NaN where the cell is not a number.
    std::vector<double> numbers;
};

/// The body of a table, with titles and comments gone and the meaning of each column decided.
struct ClassifiedTable {
    std::vector<TextRow> rows;
    std::vector<TextColumn> columns;
    /// Lines above the body that began with a digit, and so may have been meant as data.
    std::vector<int> doubtfulLines;

    [[nodiscard]] std::optional<qsizetype> find(ColumnRole role) const;
    [[nodiscard]] QList<QStringView> cellsOf(qsizetype column) const;
    [[nodiscard]] const TextColumn& column(qsizetype index) const { return columns[static_cast<std::size_t>(index)]; }
};

enum class TableKind { Any, Loudness };

/// Judges each column by its heading and by its values. With no numbers at all, the result has no rows.
/// Throws `FileError` if it is too large.
[[nodiscard]] ClassifiedTable classifyTable(const QString& path, std::vector<TextRow> rows, TableKind kind);

} // namespace agogic::formats
