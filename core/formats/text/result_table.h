#pragma once

#include <QJsonArray>
#include <QStringList>

#include <QHash>
#include <cmath>
#include <string>
#include <vector>

namespace agogic::formats {

using Cells = QList<QJsonValue>;

/// Rows of results, which can be written as JSON or as CSV with the same names and digits.
struct ResultTable {
    QStringList columns;
    std::vector<Cells> rows;

    /// Adds another table's rows under a first column that names their performer.
    void append(const QString& performer, const ResultTable& other, const QString& heading = "performer");

    /// One object for each row.
    [[nodiscard]] QJsonArray toJson() const;
    /// RFC 4180 in UTF-8, with line feeds. Text that a spreadsheet would take for a formula gets an apostrophe first.
    [[nodiscard]] QByteArray toCsv() const;
};

/// Writes the same CSV cell by cell, for a table that is too long to be held as rows.
class CsvWriter {
public:
    /// NaN makes an empty cell.
    void add(double number);
    void add(const QString& text);
    void add(const Cells& cells);
    void endRow();
    [[nodiscard]] QByteArray bytes() const { return QByteArray::fromStdString(text_); }

private:
    std::string text_;
    QHash<QString, std::string> cells_;
};

/// Null for NaN, which JSON does not have.
[[nodiscard]] inline QJsonValue numberOrNull(double number) {
    return std::isfinite(number) ? QJsonValue(number) : QJsonValue();
}

/// A cell of such a file, without that apostrophe.
[[nodiscard]] QString unguarded(const QString& cell);

} // namespace agogic::formats
