#include "core/formats/text/result_table.h"

#include <QJsonObject>
#include <QLocale>
#include <QRegularExpression>

namespace agogic::formats {
namespace {

bool startsFormula(const QString& text) {
    static const QRegularExpression formula(QStringLiteral(R"(^\s*[=+@-](?![\d.]*$)|^\s*[=@]|^[\t\r])"));
    return text.contains(formula);
}

QString csvCell(const QJsonValue& value) {
    if (value.isDouble())
        return QString::number(value.toDouble(), 'g', QLocale::FloatingPointShortest);
    QString text = value.toVariant().toString();
    if (startsFormula(text))
        text.prepend(u'\'');
    // A spreadsheet may split at a semicolon or a tab too, and what follows it could be a formula.
    static const QRegularExpression needsQuotes(QStringLiteral(R"([,;"\t\n\r])"));
    return text.contains(needsQuotes) ? u'"' + text.replace(u'"', QStringLiteral("\"\"")) + u'"' : text;
}

QByteArray csvLine(const Cells& values) {
    QStringList cells;
    for (const auto& value : values)
        cells.push_back(csvCell(value));
    return cells.join(u',').toUtf8() + '\n';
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
    QByteArray text = csvLine(Cells(columns.begin(), columns.end()));
    for (const Cells& row : rows)
        text += csvLine(row);
    return text;
}

} // namespace agogic::formats
