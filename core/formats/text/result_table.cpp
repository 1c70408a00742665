#include "core/formats/text/result_table.h"
#include "core/formats/text/json_text.h"

#include <QJsonObject>
#include <QRegularExpression>
#include <cmath>

namespace agogic::formats {
namespace {

bool startsFormula(const QString& text) {
    static const QRegularExpression formula(QStringLiteral(R"(^\s*[=+@-](?![\d.]*$)|^\s*[=@]|^[\t\r])"));
    return text.contains(formula);
}

QString csvText(QString text) {
    if (startsFormula(text))
        text.prepend(u'\'');
    // A spreadsheet may split at a semicolon or a tab too, and what follows it could be a formula.
    static const QRegularExpression needsQuotes(QStringLiteral(R"([,;"\t\n\r])"));
    return text.contains(needsQuotes) ? u'"' + text.replace(u'"', QStringLiteral("\"\"")) + u'"' : text;
}

} // namespace

QString unguarded(const QString& cell) {
    return cell.startsWith(u'\'') && startsFormula(cell.mid(1)) ? cell.mid(1) : cell;
}

void ResultTable::append(const QString& performer, const ResultTable& other, const QString& heading) {
    // One of them may end with a column that the others lack.
    if (rows.empty() || other.columns.size() >= columns.size()) {
        const bool grows = other.columns.size() >= columns.size();
        columns = QStringList{heading} + other.columns;
        for (std::size_t row = 0; grows && row < rows.size(); ++row)
            rows[row].resize(columns.size());
    }
    for (Cells row : other.rows) {
        row.prepend(performer);
        row.resize(columns.size());
        rows.push_back(std::move(row));
    }
}

QJsonArray ResultTable::toJson() const {
    QJsonArray objects;
    for (const Cells& row : rows) {
        QJsonObject object;
        for (qsizetype column = 0; column < columns.size(); ++column)
            object.insert(columns[column], row[column]);
        objects.push_back(object);
    }
    return objects;
}

QByteArray ResultTable::toCsv() const {
    CsvWriter csv;
    csv.add(Cells(columns.begin(), columns.end()));
    csv.endRow();
    for (const Cells& row : rows) {
        csv.add(row);
        csv.endRow();
    }
    return csv.bytes();
}

void CsvWriter::add(double number) {
    if (std::isfinite(number))
        appendNumber(text_, number);
    text_ += ',';
}

void CsvWriter::add(const QString& text) {
    // Most texts of a long table are a few names over and over.
    auto known = cells_.constFind(text);
    if (known == cells_.cend())
        known = cells_.insert(text, csvText(text).toStdString());
    text_.append(*known) += ',';
}

void CsvWriter::add(const Cells& cells) {
    for (const QJsonValue& cell : cells) {
        if (cell.isDouble() || cell.isNull())
            add(cell.toDouble(NAN));
        else
            add(cell.isString() ? cell.toString() : cell.toVariant().toString());
    }
}

void CsvWriter::endRow() {
    if (text_.ends_with(','))
        text_.pop_back();
    text_ += '\n';
}

} // namespace agogic::formats
