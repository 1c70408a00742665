#include "core/formats/tables/table_body.h"

#include "core/formats/text/cell_values.h"

#include <algorithm>
#include <cmath>

namespace agogic::formats {
namespace {

/// A spreadsheet may group the thousands of a large number, as in "1,234,567".
bool holdsNumber(QStringView cell) {
    return parseNumber(cell) || !std::isnan(parseNumbers({cell}, true).front());
}

qsizetype numberCount(const TextRow& row) {
    return std::ranges::count_if(row.cells, [](const QString& cell) { return holdsNumber(cell); });
}

bool namesColumns(const TextRow& row) {
    return std::ranges::any_of(row.cells, [](const QString& cell) {
        const ColumnRole role = parseBeatMark(cell) ? ColumnRole::Unknown : readHeading(cell).role;
        return role != ColumnRole::Unknown && role != ColumnRole::Ignored;
    });
}

/// A performer may be named by a year, but not by a time or a beat mark.
bool holdsData(const TextRow& row) {
    return std::ranges::any_of(row.cells, [](const QString& cell) {
        const double number = parseNumber(cell).value_or(0);
        return number != std::floor(number) || (parseBeatMark(cell) && cell.contains(u'/'));
    });
}

} // namespace

QStringList takeBody(std::vector<TextRow> rows, ClassifiedTable& table) {
    const auto isNumeric = [](const TextRow& row) { return !row.isComment && numberCount(row) > 0; };
    const auto sample = std::find_if(rows.begin() + std::ssize(rows) / 2, rows.end(), isNumeric);
    const TextRow typical = sample != rows.end() ? *sample : TextRow{};
    const auto isData = [&](const TextRow& row) {
        for (qsizetype column = 0; column < typical.cells.size(); ++column) {
            if (holdsNumber(typical.cell(column)) && !holdsNumber(row.cell(column)) && !isMissing(row.cell(column)))
                return false;
        }
        return isNumeric(row);
    };
    auto body = std::ranges::find_if(rows, isData);

    // The header is the row above that looks most like one: by known words, then by width, then by nearness.
    auto header = rows.end();
    const auto rank = [&](const TextRow& row) {
        return std::pair(namesColumns(row), std::min(row.cells.size(), typical.cells.size()));
    };
    for (auto row = rows.begin(); row != body; ++row) {
        const bool fits = row->isComment
                              ? namesColumns(*row) && row->cells.size() == typical.cells.size()
                              : namesColumns(*row) || (!holdsData(*row) && row->cells.size() >= numberCount(typical) &&
                                                       2 * numberCount(*row) < row->cells.size());
        if (fits && (header == rows.end() || rank(*row) >= rank(*header)))
            header = row;
    }
    // A faulty first row is data all the same, so that its fault is reported.
    body = std::find_if(header == rows.end() ? rows.begin() : header + 1, body, [&](const TextRow& row) {
        return isNumeric(row) && (header != rows.end() || row.cells.size() >= typical.cells.size());
    });

    const QStringList names = header == rows.end() ? QStringList() : header->cells;
    for (auto row = rows.begin(); row != rows.end(); ++row) {
        if (row >= body && !row->isComment && row->cells != names)
            table.rows.push_back(std::move(*row));
        else if (row < body && !row->isComment && row->cells.size() == 1 && row->cells[0][0].isDigit())
            table.doubtfulLines.push_back(row->line);
    }
    return names;
}

} // namespace agogic::formats
