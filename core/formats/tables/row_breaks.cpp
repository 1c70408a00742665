#include "core/formats/tables/row_breaks.h"

#include "core/base/statistics.h"
#include "core/formats/text/cell_values.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace agogic::formats {
namespace {

std::optional<qsizetype> columnNamed(const ClassifiedTable& text, QStringView name) {
    const auto found = std::ranges::find_if(
        text.columns, [&](const TextColumn& column) { return column.name.compare(name, Qt::CaseInsensitive) == 0; });
    return found == text.columns.end() ? std::nullopt : std::optional(found - text.columns.begin());
}

/// A spreadsheet writes it in its own language.
bool isTrue(QStringView cell) {
    static const QStringList words{"true", "1", "wahr", "vrai", "verdadero", "vero", "waar", "prawda", "истина"};
    return words.contains(cell, Qt::CaseInsensitive);
}

bool goesBack(const TableRow& from, const TableRow& to) {
    return std::pair(to.bar, to.beat) < std::pair(from.bar, from.beat);
}

void readFlaggedBreaks(const ClassifiedTable& text, qsizetype flags, std::vector<TableRow>& rows) {
    const std::optional<qsizetype> merged = columnNamed(text, u"merged");
    for (std::size_t i = 1; i < rows.size(); ++i) {
        if (!isTrue(text.rows[i - 1].cell(flags)) || (merged && isTrue(text.rows[i].cell(*merged))))
            continue;
        const bool staysPut = rows[i].bar == rows[i - 1].bar && rows[i].beat == rows[i - 1].beat;
        if (goesBack(rows[i - 1], rows[i]) || staysPut)
            rows[i].resumes = Break::Kind::Restart;
        else
            rows[i].resumes = rows[i].bar > rows[i - 1].bar + 1 ? Break::Kind::Skip : Break::Kind::Stop;
    }
}

/// The position counts on through repeats, and so goes back only at a restart.
void findRestartsByPosition(const std::vector<double>& positions, std::vector<TableRow>& rows) {
    for (std::size_t i = 1; i < rows.size(); ++i) {
        if (positions[i] < positions[i - 1] && goesBack(rows[i - 1], rows[i]))
            rows[i].resumes = Break::Kind::Restart;
    }
}

/// The export of a table that counted no passes has its repeats in the first pass too. They show in that every return
/// goes on in time, from the end of a bar.
void findRestarts(const std::vector<double>& seconds, std::vector<TableRow>& rows) {
    constexpr double slowestRatio = 1.5;
    std::vector<double> beatSeconds;
    std::vector<double> barBeats;
    for (std::size_t i = 1; i < rows.size(); ++i) {
        if (rows[i].bar == rows[i - 1].bar && rows[i].beat > rows[i - 1].beat && seconds[i] > seconds[i - 1])
            beatSeconds.push_back((seconds[i] - seconds[i - 1]) / (rows[i].beat - rows[i - 1].beat));
        else if (rows[i].bar == rows[i - 1].bar + 1)
            barBeats.push_back(std::floor(rows[i - 1].beat));
    }
    if (beatSeconds.empty() || barBeats.empty())
        return;
    const double usualSeconds = median(beatSeconds);
    const double usualBeats = median(barBeats);
    std::map<int, int> lastPassOfBar;
    std::vector<std::size_t> returns;
    bool areRepeats = std::ranges::all_of(rows, [](const TableRow& row) { return row.pass == 1; });
    for (std::size_t i = 1; i < rows.size(); ++i) {
        const TableRow& before = rows[i - 1];
        const TableRow& row = rows[i];
        lastPassOfBar[before.bar] = before.pass;
        if (!goesBack(before, row) || row.pass > std::max(1, lastPassOfBar[row.bar]))
            continue;
        const double toBarLine = std::max(usualBeats, std::floor(before.beat)) + 1 - before.beat;
        const double dueBeats = row.beat > before.beat ? row.beat - before.beat : toBarLine + row.beat - 1;
        const bool isInTime = seconds[i] - seconds[i - 1] < slowestRatio * dueBeats * usualSeconds;
        areRepeats = areRepeats && isInTime && dueBeats <= slowestRatio;
        returns.push_back(i);
    }
    for (const std::size_t row : areRepeats ? std::vector<std::size_t>() : returns)
        rows[row].resumes = Break::Kind::Restart;
}

void readMovements(const std::vector<double>& numbers, std::vector<TableRow>& rows) {
    constexpr double mostMovements = 1000;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        rows[i].movement = numbers[i] >= 1 && numbers[i] <= mostMovements ? static_cast<int>(numbers[i]) : 0;
        // A later movement counts its bars from 1 again, which is no going back.
        if (i > 0 && rows[i].movement > rows[i - 1].movement && rows[i].resumes != Break::Kind::Skip)
            rows[i].resumes = Break::Kind::Stop;
    }
}

} // namespace

void readRowBreaks(const ClassifiedTable& text, OnsetTable& table) {
    constexpr double mostPasses = 1000;
    if (table.placing != Placing::BarAndBeat)
        return;
    std::vector<TableRow>& rows = table.rows;
    const std::optional<qsizetype> passes = columnNamed(text, u"pass");
    for (std::size_t i = 0; passes && i < rows.size(); ++i) {
        const double pass = text.column(*passes).numbers[i];
        rows[i].pass = pass >= 1 && pass <= mostPasses ? static_cast<int>(pass) : 1;
    }
    if (const std::optional<qsizetype> names = columnNamed(text, u"resumes")) {
        for (std::size_t i = 1; i < rows.size(); ++i)
            rows[i].resumes = parseBreak(text.rows[i].cell(*names));
    } else if (const std::optional<qsizetype> flags = columnNamed(text, u"break")) {
        readFlaggedBreaks(text, *flags, rows);
    } else if (const std::optional<qsizetype> positions = columnNamed(text, u"position"); positions && passes) {
        findRestartsByPosition(text.column(*positions).numbers, rows);
    } else if (passes && table.times.size() == 1 && !table.timesAreTempi) {
        findRestarts(table.times.front().values, rows);
    }
    if (const std::optional<qsizetype> movements = columnNamed(text, u"movement"))
        readMovements(text.column(*movements).numbers, rows);
}

} // namespace agogic::formats
