#include "core/formats/tables/table_columns.h"

#include "core/base/messages/limits.h"
#include "core/formats/tables/table_body.h"
#include "core/formats/text/cell_values.h"

#include <algorithm>
#include <cmath>

namespace agogic::formats {
namespace {

/// The share of steps from one number of the column to the next for which `test` holds.
template <class Test>
double shareOfSteps(const std::vector<double>& numbers, const Test& test) {
    double steps = 0;
    double passed = 0;
    double last = NAN;
    for (const double number : numbers) {
        if (std::isnan(number))
            continue;
        if (!std::isnan(last)) {
            ++steps;
            passed += test(last, number) ? 1 : 0;
        }
        last = number;
    }
    return steps > 0 ? passed / steps : 1;
}

bool isWhole(double number) {
    return number == std::floor(number);
}

class Classifier {
public:
    Classifier(ClassifiedTable& table, TableKind kind) : table_(table), kind_(kind) {}

    void run() {
        for (TextColumn& column : table_.columns) {
            column.role = column.heading.role;
            if (column.heading.countsSamples && (countsUp(column) || hasClockTimes()))
                column.role = ColumnRole::Ignored;
            // "Beats" over times, and the French "temps", which is both.
            if (column.role == ColumnRole::Beat && rises(column) && !countsUp(column) && !hasOtherTimes(column))
                column.role = ColumnRole::Time;
            // And the Italian "tempo": no piece gets faster and faster from end to end, to three times its speed.
            if (column.role == ColumnRole::Tempo && rises(column) &&
                column.numbers.back() > 3 * column.numbers.front() && !hasOtherTimes(column))
                column.role = ColumnRole::Time;
        }
        claimLabels();
        claimIndices();
        claimBarAndBeat();
        claimValues();
    }

private:
    static bool hasNumbers(const TextColumn& column) {
        return std::ranges::any_of(column.numbers, [](double number) { return !std::isnan(number); });
    }
    /// Times may repeat, for the notes of a chord, and a faulty row must not disguise them.
    static bool rises(const TextColumn& column) {
        const double up = shareOfSteps(column.numbers, std::less());
        const double down = shareOfSteps(column.numbers, std::greater());
        const auto isNumber = [](double number) { return !std::isnan(number); };
        const auto first = std::ranges::find_if(column.numbers, isNumber);
        if (first == column.numbers.end())
            return false;
        const bool tooShortToTell = std::ranges::count_if(column.numbers, isNumber) < 2;
        const double lowest = *first;
        const double returns = shareOfSteps(column.numbers, [&](double a, double b) { return b < a && b <= lowest; });
        const bool cycles = returns * static_cast<double>(column.numbers.size()) > 1.5;
        return tooShortToTell || (up > 0.15 && down < 0.15 * up && !cycles);
    }
    static bool countsUp(const TextColumn& column) {
        return column.numbers.size() > 1 &&
               shareOfSteps(column.numbers, [](double a, double b) { return isWhole(a) && b == a + 1; }) > 0.9;
    }
    static bool looksLikeBars(const TextColumn& column) {
        return hasNumbers(column) && shareOfSteps(column.numbers, std::equal_to()) > 0.2 &&
               shareOfSteps(column.numbers, [](double a, double b) { return b == a + 1; }) > 0 &&
               shareOfSteps(column.numbers, [](double a, double b) { return isWhole(a) && (b == a || b == a + 1); }) >
                   0.9;
    }
    static bool looksLikeBeats(const TextColumn& column) {
        const auto restarts = [](double a, double b) { return b < a && (b == 0 || b == 1); };
        const auto goesOn = [&](double a, double b) {
            return (b > a && b <= a + 4 && b < 65) || restarts(a, b) || (a == 1 && b == 1);
        };
        return hasNumbers(column) && shareOfSteps(column.numbers, restarts) > 0 &&
               shareOfSteps(column.numbers, goesOn) > 0.85;
    }

    [[nodiscard]] bool hasClockTimes() const {
        return std::ranges::any_of(table_.columns, [](const TextColumn& column) {
            return column.heading.role == ColumnRole::Time && !column.heading.countsSamples;
        });
    }

    [[nodiscard]] bool hasOtherTimes(const TextColumn& besides) const {
        return std::ranges::any_of(table_.columns, [&](const TextColumn& other) {
            const ColumnRole role = other.role == ColumnRole::Unknown ? other.heading.role : other.role;
            const bool mayBeTimes = role == ColumnRole::Unknown && rises(other) && !looksLikeBars(other);
            return &other != &besides && (role == ColumnRole::Time || role == ColumnRole::Tempo || mayBeTimes);
        });
    }

    [[nodiscard]] bool holdsBarBeatLabels(qsizetype index) const {
        double steps = 0;
        double orderly = 0;
        std::optional<BarBeatLabel> last;
        for (const std::optional<BarBeatLabel>& label : parseBarBeatLabels(table_.cellsOf(index).mid(0, 300))) {
            if (label && last) {
                const bool nextBeat =
                    label->bar == last->bar && label->beat > last->beat && label->beat <= last->beat + 2;
                orderly += nextBeat || (label->bar == last->bar + 1 && label->beat <= 1 && last->beat > 0) ? 1 : 0;
            }
            if (++steps > 20 && orderly == 0)
                return false;
            last = label ? label : last;
        }
        return orderly > 0.7 * (steps - 1);
    }

    void claimLabels() {
        for (qsizetype index = std::ssize(table_.columns); index-- > 0;) {
            TextColumn& column = table_.columns[static_cast<std::size_t>(index)];
            const auto isMark = [&](const TextRow& row) { return parseBeatMark(row.cell(index)).has_value(); };
            if (column.role == ColumnRole::Time || table_.find(ColumnRole::BarBeatLabel))
                continue;
            if (!hasNumbers(column) && 2 * std::ranges::count_if(table_.rows, isMark) > std::ssize(table_.rows))
                column.role = ColumnRole::BeatMark;
            else if (!hasBarAndBeat() && holdsBarBeatLabels(index) &&
                     (kind_ == TableKind::Loudness || hasOtherTimes(column)))
                column.role = ColumnRole::BarBeatLabel;
        }
    }

    [[nodiscard]] bool hasBarAndBeat() const { return table_.find(ColumnRole::Bar) && table_.find(ColumnRole::Beat); }

    void claimIndices() {
        for (TextColumn& column : table_.columns) {
            if (column.role == ColumnRole::Unknown && countsUp(column) &&
                (hasOtherTimes(column) ||
                 (table_.columns.size() > 1 && column.numbers[0] <= 1 && kind_ == TableKind::Loudness) ||
                 (column.name.isEmpty() && hasBarAndBeat() && &column == &table_.columns.front())))
                column.role = ColumnRole::Ignored;
        }
    }

    void claimBarAndBeat() {
        if (table_.columns.size() < 2 || table_.find(ColumnRole::BarBeatLabel) || table_.find(ColumnRole::BeatMark))
            return;
        for (TextColumn& column : table_.columns) {
            if (column.role != ColumnRole::Unknown)
                continue;
            if (!table_.find(ColumnRole::Bar) && looksLikeBars(column))
                column.role = ColumnRole::Bar;
            else if (!table_.find(ColumnRole::Beat) && looksLikeBeats(column))
                column.role = ColumnRole::Beat;
        }
    }

    /// Audacity and others give each label's end beside its start. A few odd ones do not make it a second performer.
    /// A region may reach into the next by `overlap` of that one's length.
    static bool endsEach(const TextColumn& ends, const TextColumn& starts, double overlap) {
        constexpr double roundingSeconds = 0.002;
        const std::vector<double>& times = starts.numbers;
        std::size_t odd = 0;
        for (std::size_t row = 0; row < times.size(); ++row) {
            const bool orderly = row + 2 < times.size() && times[row + 1] > times[row];
            if (ends.numbers[row] < times[row] ||
                (orderly &&
                 ends.numbers[row] > times[row + 1] + overlap * (times[row + 2] - times[row + 1]) + roundingSeconds))
                ++odd;
        }
        return 10 * odd <= times.size();
    }

    /// Three columns with no header, of which the last holds words or whole numbers: start, end and label.
    [[nodiscard]] bool isOfLabelledRegions() const {
        const std::vector<TextColumn>& columns = table_.columns;
        const auto isLabel = [](double number) { return std::isnan(number) || isWhole(number); };
        return columns.size() == 3 && std::ranges::all_of(columns, &QString::isEmpty, &TextColumn::name) &&
               columns[1].role == ColumnRole::Unknown && !std::ranges::all_of(columns[0].numbers, isLabel) &&
               (columns[2].role != ColumnRole::Unknown || std::ranges::all_of(columns[2].numbers, isLabel)) &&
               rises(columns[0]) && endsEach(columns[1], columns[0], 1);
    }

    /// What is left is a column for each performer, unless a heading has already said where the values are.
    void claimValues() {
        // Regions that were drawn by hand, or all made equally long, overlap a little.
        constexpr double usualOverlap = 0.25;
        const bool isOfRegions = kind_ == TableKind::Any && isOfLabelledRegions();
        std::vector<TextColumn*> open;
        for (TextColumn& column : table_.columns) {
            if (column.role == ColumnRole::Unknown && hasNumbers(column) && (!isOfRegions || open.empty()))
                open.push_back(&column);
        }
        const bool timesKnown = table_.find(ColumnRole::Time).has_value();
        const auto rising = std::ranges::count_if(open, [](const TextColumn* column) { return rises(*column); });
        if (kind_ == TableKind::Loudness || (rising == 0 && !timesKnown && !table_.find(ColumnRole::Tempo))) {
            claimLoudness(open);
            return;
        }
        const bool isWide = rising > 1 && 2 * rising > std::ssize(open);
        const TextColumn* previous = nullptr;
        for (TextColumn* column : open) {
            const bool isEnd =
                previous != nullptr && column->name.isEmpty() && endsEach(*column, *previous, usualOverlap);
            if (!timesKnown && !isEnd && (rises(*column) || (isWide && !column->name.isEmpty())))
                column->role = ColumnRole::Time;
            previous = column;
        }
    }

    void claimLoudness(const std::vector<TextColumn*>& open) {
        const bool placed = table_.find(ColumnRole::Bar) || table_.find(ColumnRole::BarBeatLabel);
        const bool bareList = table_.columns.size() == 1 && kind_ == TableKind::Any;
        const bool named = table_.find(ColumnRole::Loudness).has_value();
        for (TextColumn* column : open) {
            const bool leadsWithTimes = !placed && open.size() > 1 && column == open.front() && rises(*column);
            if (bareList || leadsWithTimes)
                column->role = ColumnRole::Time;
            else if (!named)
                column->role = ColumnRole::Loudness;
        }
    }

    ClassifiedTable& table_;
    TableKind kind_;
};

} // namespace

std::optional<qsizetype> ClassifiedTable::find(ColumnRole role) const {
    const auto found = std::ranges::find(columns, role, &TextColumn::role);
    return found == columns.end() ? std::nullopt : std::optional(found - columns.begin());
}

QList<QStringView> ClassifiedTable::cellsOf(qsizetype column) const {
    QList<QStringView> cells;
    for (const TextRow& row : rows)
        cells << row.cell(column);
    return cells;
}

ClassifiedTable classifyTable(const QString& path, std::vector<TextRow> rows, TableKind kind) {
    ClassifiedTable table;
    const QStringList header = takeBody(std::move(rows), table);
    qsizetype width = table.rows.empty() ? 0 : header.size();
    for (const TextRow& row : table.rows)
        width = std::max(width, row.cells.size());
    checkLimit(path, Limit::Columns, width);
    checkLimit(path, Limit::Cells, width * std::ssize(table.rows));
    for (qsizetype index = 0; index < width; ++index) {
        TextColumn column{header.value(index), readHeading(header.value(index)), ColumnRole::Unknown, {}};
        column.numbers = parseNumbers(table.cellsOf(index),
                                      column.heading.countsSamples || column.heading.secondsPerUnit.value_or(1) < 1);
        table.columns.push_back(std::move(column));
    }
    Classifier(table, kind).run();
    return table;
}

} // namespace agogic::formats
