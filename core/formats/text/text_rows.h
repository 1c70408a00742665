#pragma once

#include <QStringList>

#include <vector>

namespace agogic::formats {

struct TextRow {
    int line = 0;
    QStringList cells;
    /// It began with `#`, which has been taken off. Some programs write their header that way.
    bool isComment = false;

    /// Empty beyond the end of a short row.
    [[nodiscard]] QStringView cell(qsizetype column) const {
        return column < cells.size() ? QStringView(cells[column]) : QStringView();
    }
};

/// Cuts text into trimmed, unquoted cells at whichever separator it uses, leaving out empty rows.
/// Throws `FileError` if there are too many.
[[nodiscard]] std::vector<TextRow> splitIntoRows(const QString& path, const QString& text);

} // namespace agogic::formats
