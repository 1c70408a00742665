#include "core/formats/tables/table_reader.h"

#include "core/base/statistics.h"
#include "core/formats/tables/long_table.h"
#include "core/formats/tables/note_list.h"
#include "core/formats/tables/row_breaks.h"
#include "core/formats/tables/row_places.h"
#include "core/formats/text/cell_values.h"

#include <algorithm>
#include <cmath>

namespace agogic::formats {
namespace {

constexpr double longestUsualSeconds = 40;
/// From one onset to the next, in a unit that the table does not name.
constexpr double longestGuessedSeconds = 8;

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

/// Seconds for each of the column's units, by its heading. Else by the usual step: no onsets of music lie a minute
/// apart as a rule, so numbers that do are milliseconds, and those that are too far apart for that are sample frames.
double unitOf(const Heading& heading, double usualStep, bool areWhole, Messages& warnings) {
    constexpr double usualRate = 44100;
    constexpr double longestFrames = 4 * usualRate;
    constexpr double longestMilliseconds = 1000 * longestGuessedSeconds;
    if (heading.secondsPerUnit)
        return *heading.secondsPerUnit;
    if (heading.countsSamples || (areWhole && usualStep > longestMilliseconds && usualStep < longestFrames)) {
        warnings << Message::tr("The times were read as sample frames at 44,100 Hz. For another rate, give the column "
                                "a heading such as “samples at 48000 Hz”.");
        return 1 / usualRate;
    }
    if (usualStep <= longestUsualSeconds)
        return 1;
    warnings << Message::tr("The times are too far apart for seconds, and were read as milliseconds.");
    return 0.001;
}

void convertToSeconds(TableSeries& times, const Heading& heading, OnsetTable& table) {
    std::vector<double> present;
    std::ranges::copy_if(times.values, std::back_inserter(present), [](double value) { return !std::isnan(value); });
    std::vector<double> steps = differences(present);
    std::erase(steps, 0.0);
    const double usualStep = median(steps);
    const bool areWhole = std::ranges::all_of(present, [](double value) { return value == std::floor(value); });
    const double unit = unitOf(heading, usualStep, areWhole, table.warnings);
    for (double& value : times.values)
        value *= unit;

    // The frames of a video or of a spectrogram would pass for very quick onsets.
    const double shortest = heading.countsSamples && !heading.secondsPerUnit ? 0.04 : 0.01;
    const double longest = heading.secondsPerUnit || unit == 1 ? longestUsualSeconds : longestGuessedSeconds;
    if (!times.fault && usualStep > 0 && (usualStep * unit > longest || usualStep * unit < shortest))
        times.fault = FileError(table.path, Text::tr("the times are usually %1 apart, which does not fit music. Give "
                                                     "them in seconds, in milliseconds under the heading “ms”, or "
                                                     "under a heading such as “samples at 48000 Hz”.")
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

OnsetTable readColumns(const QString& path, std::vector<TextRow> rows, TableKind kind) {
    OnsetTable table;
    table.path = path;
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
    readRowBreaks(text, table);
    dropUnplacedRows(table);
    if (table.rows.empty())
        throw FileError(path, Text::tr("it has too few onsets to analyse: none."));
    for (const int line : text.doubtfulLines)
        table.warnings.push_back(Message::tr("Line %1 is not a number, and was read as a title.").arg(line));
    removeRepeats(table.warnings);
    return table;
}

/// Each is read as a table by itself. The first gives the table its rows, and the others keep their own.
OnsetTable readEachAlone(const QString& path, std::vector<PerformerRows> performers) {
    OnsetTable all{path, Placing::BarAndBeat};
    FileError fault(path, Text::tr("it has too few onsets to analyse: none."));
    for (PerformerRows& performer : performers) {
        TableSeries series;
        try {
            OnsetTable own = readColumns(path, std::move(performer.rows), TableKind::Any);
            if (own.times.empty())
                continue;
            series = std::move(own.times.front());
            (all.rows.empty() ? all.rows : series.ownRows) = std::move(own.rows);
            all.warnings += own.warnings;
        } catch (const FileError& error) {
            series.fault = fault = error;
        }
        series.performer = performer.name;
        all.times.push_back(std::move(series));
    }
    if (all.rows.empty())
        throw fault;
    removeRepeats(all.warnings);
    return all;
}

} // namespace

OnsetTable readOnsetTable(const QString& path, std::vector<TextRow> rows, TableKind kind) {
    std::vector<PerformerRows> performers = splitByPerformer(path, rows);
    if (performers.empty()) {
        gatherChords(rows);
        return readColumns(path, std::move(rows), kind);
    }
    rows = {};
    for (PerformerRows& performer : performers)
        gatherChords(performer.rows);
    if (kind == TableKind::Any && takeOwnWays(performers))
        return readEachAlone(path, std::move(performers));
    return readColumns(path, spreadPerformers(path, performers), kind);
}

} // namespace agogic::formats
