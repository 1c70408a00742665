#include "core/formats/tables/table_reader.h"

#include "core/base/statistics.h"
#include "core/formats/tables/long_table.h"
#include "core/formats/tables/row_places.h"
#include "core/formats/text/cell_values.h"

#include <algorithm>
#include <cmath>

namespace agogic::formats {
namespace {

TableSeries readSeries(const QString& path, const ClassifiedTable& text, qsizetype index) {
    constexpr double largestValue = 1e12;
    const TextColumn& column = text.column(index);
    const auto siblings = std::ranges::count(text.columns, column.role, &TextColumn::role);
    TableSeries series{{}, column.numbers, {}};
    if (siblings > 1 || column.heading.role == ColumnRole::Unknown)
        series.performer = column.name;
    if (siblings > 1 && column.name.isEmpty())
        series.performer = QStringLiteral("column %1").arg(index + 1);

    for (std::size_t row = 0; row < text.rows.size() && !series.fault; ++row) {
        const QStringView cell = text.rows[row].cell(index);
        if (!(std::abs(series.values[row]) < largestValue) && !isMissing(cell))
            series.fault = FileError(path, text.rows[row].line,
                                     Message::tr("“%1” is not a number.").arg(cell.left(40).toString()));
    }
    return series;
}

/// No onsets of music lie a minute apart as a rule, so numbers that do are milliseconds.
void convertToSeconds(TableSeries& times, const Heading& heading, OnsetTable& table) {
    constexpr double longestUsualSeconds = 40;
    std::vector<double> present;
    std::ranges::copy_if(times.values, std::back_inserter(present), [](double value) { return !std::isnan(value); });
    std::vector<double> steps = differences(present);
    std::erase(steps, 0.0);
    const double usualStep = median(steps);

    const double unit = heading.secondsPerUnit.value_or(usualStep > longestUsualSeconds ? 0.001 : 1);
    if (unit != 1 && !heading.secondsPerUnit)
        table.warnings.push_back(
            Message::tr("The times are too far apart for seconds, and were read as milliseconds."));
    for (double& value : times.values)
        value *= unit;

    constexpr double shortestUsualSeconds = 0.01;
    const double longest = heading.secondsPerUnit || unit == 1 ? longestUsualSeconds : 8;
    if (!times.fault && usualStep > 0 && (usualStep * unit > longest || usualStep * unit < shortestUsualSeconds))
        times.fault = FileError(table.path, Text::tr("the times are usually %1 apart, which does not fit music. Give "
                                                     "them in seconds, or in milliseconds under the heading “ms”.")
                                                .arg(usualStep));
}

/// Among performers' columns, one with a name and no values is a performer who has gone missing.
void reportEmptyColumns(const ClassifiedTable& text, OnsetTable& table) {
    if (table.times.empty() || table.times.front().performer.isEmpty())
        return;
    for (qsizetype index = 0; index < std::ssize(text.columns); ++index) {
        const TextColumn& column = text.column(index);
        const auto lacksIt = [index](const TextRow& row) { return isMissing(row.cell(index)); };
        if (column.heading.role == ColumnRole::Unknown && !column.name.isEmpty() &&
            std::ranges::all_of(text.rows, lacksIt))
            table.warnings.push_back(Message::tr("The column “%1” is empty, and was left out.").arg(column.name));
    }
}

void dropUnplacedRows(OnsetTable& table) {
    const auto isUnplaced = [](const TableRow& row) { return std::isnan(row.beat); };
    const auto first = std::ranges::find_if(table.rows, isUnplaced);
    if (first == table.rows.end())
        return;
    const auto count = static_cast<int>(std::ranges::count_if(table.rows, isUnplaced));
    table.warnings.push_back(Message::tr("Rows with no bar or beat label were left out: %1, the first on line %2.")
                                 .arg(count)
                                 .arg(first->line));
    for (std::vector<TableSeries>* group : {&table.times, &table.loudness}) {
        for (TableSeries& series : *group) {
            std::vector<double> kept;
            for (std::size_t row = 0; row < table.rows.size(); ++row) {
                if (!isUnplaced(table.rows[row]))
                    kept.push_back(series.values[row]);
            }
            series.values = std::move(kept);
        }
    }
    std::erase_if(table.rows, isUnplaced);
}

/// A row pasted twice would count as a beat of its own in a table that only counts rows.
void dropRepeatedRows(std::vector<TextRow>& rows, Messages& warnings) {
    const auto repeats = [](const TextRow& a, const TextRow& b) { return !a.isComment && a.cells == b.cells; };
    const auto first = std::ranges::adjacent_find(rows, repeats);
    if (first == rows.end())
        return;
    warnings.push_back(Message::tr("Repeated rows were read once, the first on line %1.").arg((first + 1)->line));
    rows.erase(std::unique(first, rows.end(), repeats), rows.end());
}

} // namespace

OnsetTable readOnsetTable(const QString& path, std::vector<TextRow> rows, TableKind kind) {
    OnsetTable table;
    table.path = path;
    spreadPerformers(path, rows);
    ClassifiedTable text = classifyTable(path, rows, kind);
    // In a bare list of tempi or levels, equal neighbours are meant.
    if (text.find(ColumnRole::Time) || text.find(ColumnRole::Beat)) {
        const std::size_t before = rows.size();
        dropRepeatedRows(rows, table.warnings);
        if (rows.size() < before)
            text = classifyTable(path, std::move(rows), kind);
    }

    table.timesAreTempi = !text.find(ColumnRole::Time) && text.find(ColumnRole::Tempo);
    for (qsizetype index = 0; index < std::ssize(text.columns); ++index) {
        const TextColumn& column = text.column(index);
        if (column.role == ColumnRole::Loudness)
            table.loudness.push_back(readSeries(path, text, index));
        if (column.role == (table.timesAreTempi ? ColumnRole::Tempo : ColumnRole::Time))
            table.times.push_back(readSeries(path, text, index));
        if (column.role == ColumnRole::Time)
            convertToSeconds(table.times.back(), column.heading, table);
    }
    std::erase_if(table.loudness, [](const TableSeries& series) {
        return !series.fault && series.performer.isEmpty() &&
               std::ranges::all_of(series.values, [](double value) { return std::isnan(value); });
    });
    if (table.times.empty() && table.loudness.empty())
        throw FileError(path, Text::tr("it holds no onset times. Expected a column of rising times in seconds, "
                                       "perhaps with bar and beat beside it."));

    reportEmptyColumns(text, table);
    readRowPlaces(text, table);
    dropUnplacedRows(table);
    if (table.rows.empty())
        throw FileError(path, Text::tr("it has too few onsets to analyse: none."));
    for (const int line : text.doubtfulLines)
        table.warnings.push_back(Message::tr("Line %1 is not a number, and was read as a title.").arg(line));
    removeRepeats(table.warnings);
    return table;
}

} // namespace agogic::formats
