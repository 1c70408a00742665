#include "core/io/result_table.h"

#include <QJsonObject>
#include <QLocale>

namespace agogic {
namespace {

QString csvCell(const QJsonValue& value) {
    if (value.isDouble())
        return QString::number(value.toDouble(), 'g', QLocale::FloatingPointShortest);
    QString text = value.toVariant().toString();
    const bool needsQuotes = text.contains(u',') || text.contains(u'"') || text.contains(u'\n');
    return needsQuotes ? u'"' + text.replace(u'"', QStringLiteral("\"\"")) + u'"' : text;
}

QByteArray csvLine(const QJsonArray& values) {
    QStringList cells;
    for (const auto& value : values)
        cells.push_back(csvCell(value));
    return cells.join(u',').toUtf8() + '\n';
}

} // namespace

void ResultTable::append(const QString& performer, const ResultTable& other, const QString& heading) {
    columns = QStringList{heading} + other.columns;
    for (QJsonArray row : other.rows) {
        row.prepend(performer);
        rows.push_back(std::move(row));
    }
}

QJsonArray ResultTable::toJson() const {
    QJsonArray objects;
    for (const QJsonArray& row : rows) {
        QJsonObject object;
        for (qsizetype column = 0; column < columns.size(); ++column)
            object.insert(columns[column], row[column]);
        objects.push_back(object);
    }
    return objects;
}

QByteArray ResultTable::toCsv() const {
    QByteArray text = csvLine(QJsonArray::fromStringList(columns));
    for (const QJsonArray& row : rows)
        text += csvLine(row);
    return text;
}

} // namespace agogic
