#include "app/window/corpus/copied_cells.h"

#include <utility>

namespace agogic::app {
namespace {

/// Just past the quote that closes a cell, or -1 if the cell only happens to begin with one.
qsizetype endOfQuotedCell(const QString& text, qsizetype start) {
    qsizetype quote = text[start] == u'"' ? text.indexOf(u'"', start + 1) : -1;
    while (quote >= 0 && text[quote + 1] == u'"')
        quote = text.indexOf(u'"', quote + 2);
    return quote >= 0 && (text[quote + 1] == u'\t' || text[quote + 1] == u'\n') ? quote + 1 : -1;
}

} // namespace

QList<QStringList> cellsOfCopiedText(const QString& text) {
    QString lines = QString(text).replace("\r\n", "\n").replace(u'\r', u'\n');
    if (!lines.isEmpty() && !lines.endsWith(u'\n'))
        lines += u'\n';
    QList<QStringList> rows;
    QStringList row;
    for (qsizetype start = 0; start < lines.size();) {
        qsizetype end = endOfQuotedCell(lines, start);
        if (end >= 0) {
            row << lines.mid(start + 1, end - start - 2).replace("\"\"", "\"");
        } else {
            for (end = start; lines[end] != u'\t' && lines[end] != u'\n';)
                ++end;
            row << lines.mid(start, end - start);
        }
        if (lines[end] == u'\n')
            rows << std::exchange(row, {});
        start = end + 1;
    }
    return rows;
}

QString copiedTextOf(const QList<QStringList>& rows) {
    QString text;
    for (QStringList row : rows) {
        for (QString& cell : row) {
            if (cell.startsWith(u'"') || cell.contains(u'\t') || cell.contains(u'\n'))
                cell = u'"' + cell.replace(u'"', "\"\"") + u'"';
        }
        text += row.join(u'\t') + u'\n';
    }
    return text;
}

} // namespace agogic::app
