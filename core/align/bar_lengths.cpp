#include "core/align/bar_lengths.h"

#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

namespace agogic::align {
namespace {

/// For each row, the beats to the next row as the clock suggests them: its seconds over those of a beat nearby.
/// The median over performers keeps one player's rubato from deciding. NaN where the table has no times.
std::vector<double> beatsByTheClock(const formats::OnsetTable& table) {
    constexpr std::size_t rowsEachSide = 8;
    const std::size_t steps = table.rows.size() - 1;
    std::vector<double> seconds(steps, NAN);
    std::vector<double> secondsPerBeat(steps, NAN);
    for (std::size_t row = 0; row < steps && !table.timesAreTempi; ++row) {
        std::vector<double> gaps;
        for (const formats::TableSeries& times : table.times) {
            // A break has no tempo.
            if (times.values.empty() || !times.ownRows.empty() || table.rows[row + 1].resumes)
                continue;
            if (const double gap = times.values[row + 1] - times.values[row]; gap > 0)
                gaps.push_back(gap);
        }
        seconds[row] = gaps.empty() ? NAN : median(gaps);
        const double beats = table.rows[row + 1].beat - table.rows[row].beat;
        if (table.rows[row + 1].bar == table.rows[row].bar && beats > 0)
            secondsPerBeat[row] = seconds[row] / beats;
    }
    for (std::size_t row = 0; row < steps; ++row) {
        std::vector<double> nearby;
        for (std::size_t k = row - std::min(row, rowsEachSide); k < std::min(steps, row + rowsEachSide); ++k) {
            if (!std::isnan(secondsPerBeat[k]))
                nearby.push_back(secondsPerBeat[k]);
        }
        seconds[row] = nearby.empty() ? NAN : seconds[row] / median(nearby);
    }
    return seconds;
}

/// How badly a written distance fits the clock's. Players stretch far more often than they halve, so that costs less.
double misfit(double writtenBeats, double clockBeats) {
    if (std::isnan(clockBeats))
        return 0;
    const double stretch = std::log(clockBeats / writtenBeats);
    return stretch > 0 ? stretch : -1.5 * stretch;
}

/// A bar may follow itself, after a restart or a repeat. Two endings may also share a number, but a beat that was only
/// mistyped is neither counted on from nor held.
bool startsBar(const std::vector<formats::TableRow>& rows, std::size_t index, const std::vector<double>& clock) {
    constexpr double heldBeats = 1.5;
    const formats::TableRow& before = rows[index - 1];
    const formats::TableRow& row = rows[index];
    if (row.bar != before.bar || row.resumes == Break::Kind::Restart ||
        (row.pass != before.pass && row.beat <= before.beat))
        return true;
    if (row.beat >= before.beat || row.beat >= 2 || index + 1 == rows.size())
        return false;
    const formats::TableRow& next = rows[index + 1];
    return next.bar == row.bar ? next.beat > row.beat && next.beat <= before.beat : clock[index] > heldBeats;
}

std::vector<WrittenBar> groupRows(const formats::OnsetTable& table, const std::vector<double>& clock) {
    std::vector<WrittenBar> bars;
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        if (bars.empty() || startsBar(table.rows, row, clock))
            bars.push_back({table.rows[row].bar, row, row, 1});
        bars.back().endRow = row + 1;
        bars.back().beats = std::max(bars.back().beats, static_cast<int>(table.rows[row].beat));
    }
    return bars;
}

/// The beats from a bar's last row to the next row, if it and the empty bars after it have this length.
double beatsAcross(const formats::OnsetTable& table, const WrittenBar& bar, double length, int emptyBars) {
    return length * (1.0 + emptyBars) - table.rows[bar.endRow - 1].beat + table.rows[bar.endRow].beat;
}

/// The Viterbi path through the candidate lengths, with a cost on each change of metre.
void chooseLengths(const formats::OnsetTable& table, const std::vector<double>& clock, std::vector<WrittenBar>& bars) {
    constexpr double changeCost = 0.35;
    constexpr double silentBeatCost = 0.02;
    constexpr double unseenLengthCost = 0.15;
    std::set<int> seen;
    for (const WrittenBar& bar : bars)
        seen.insert(bar.beats);
    std::vector<int> lengths(seen.begin(), seen.end());
    if (!listsEveryBeat(table))
        lengths.push_back(lengths.back() + 1);

    std::vector<double> costs(lengths.size(), 0);
    std::vector<std::vector<std::size_t>> cameFrom;
    const auto cheapest = [&] { return static_cast<std::size_t>(std::ranges::min_element(costs) - costs.begin()); };
    for (std::size_t i = 0; i < bars.size(); ++i) {
        const std::size_t best = cheapest();
        const double afterChange = costs[best] + changeCost;
        cameFrom.emplace_back();
        for (std::size_t k = 0; k < lengths.size(); ++k) {
            cameFrom.back().push_back(costs[k] <= afterChange ? k : best);
            costs[k] = std::min(costs[k], afterChange) + (seen.contains(lengths[k]) ? 0 : unseenLengthCost);
            if (lengths[k] < bars[i].beats)
                costs[k] = std::numeric_limits<double>::infinity();
            else if (i + 1 < bars.size() && bars[i + 1].number == bars[i].number + 1)
                costs[k] += (lengths[k] > bars[i].beats ? silentBeatCost : 0) +
                            misfit(beatsAcross(table, bars[i], lengths[k], 0), clock[bars[i].endRow - 1]);
        }
    }
    std::size_t k = cheapest();
    for (std::size_t i = bars.size(); i-- > 0; k = cameFrom[i][k])
        bars[i].beats = lengths[k];
}

/// A first bar that starts at beat 1 and is over early is a pickup, and belongs at the end of a whole bar.
void placeCountedPickup(const formats::OnsetTable& table, const std::vector<double>& clock,
                        std::vector<WrittenBar>& bars) {
    // A bar numbered 0 is a pickup unless the clock is clearly against it.
    constexpr double barZeroAllowance = 0.35;
    if (bars.size() < 3 || table.rows.front().beat != 1 || bars[1].number != bars[0].number + 1)
        return;
    WrittenBar& first = bars.front();
    const double lastBeat = table.rows[first.endRow - 1].beat;
    const auto misfitOf = [&](double length) {
        return misfit(beatsAcross(table, first, length, 0), clock[first.endRow - 1]);
    };
    double length = first.beats;
    if (first.number == 0 && misfitOf(std::floor(lastBeat)) < misfitOf(length) + barZeroAllowance)
        length = std::floor(lastBeat);
    // Where onsets lie between the beats, the pickup may be of half a beat, or of one and a half.
    const bool hasOffbeats =
        std::ranges::any_of(table.rows, [](const formats::TableRow& row) { return row.beat != std::floor(row.beat); });
    if (hasOffbeats && length < bars[1].beats && lastBeat < length + 0.5 && misfitOf(length - 0.5) < misfitOf(length))
        length -= 0.5;
    if (length < bars[1].beats) {
        first.beats = bars[1].beats;
        first.pickupShift = first.beats - length;
    }
}

} // namespace

bool listsEveryBeat(const formats::OnsetTable& table) {
    const auto skips = [](const formats::TableRow& a, const formats::TableRow& b) {
        return !b.resumes && (a.bar == b.bar ? b.beat > std::floor(a.beat) + 1 : b.beat > 1);
    };
    return std::ranges::adjacent_find(table.rows, skips) == table.rows.end();
}

std::vector<WrittenBar> findWrittenBars(const formats::OnsetTable& table) {
    const std::vector<double> clock = beatsByTheClock(table);
    std::vector<WrittenBar> bars = groupRows(table, clock);
    if (table.placing == formats::Placing::CountedBeats) {
        if (bars.size() > 1 && !table.rows[bars.back().firstRow].meter)
            bars.back().beats = std::max(bars.back().beats, bars[bars.size() - 2].beats);
        return bars;
    }

    chooseLengths(table, clock, bars);
    placeCountedPickup(table, clock, bars);
    constexpr int mostEmptyBars = 500;
    std::vector<WrittenBar> all;
    for (std::size_t i = 0; i < bars.size(); ++i) {
        const WrittenBar& bar = bars[i];
        all.push_back(bar);
        const bool goesOn = i + 1 < bars.size() && table.rows[bar.endRow].resumes != Break::Kind::Skip;
        const int passedOver = goesOn ? bars[i + 1].number - bar.number - 1 : 0;
        const auto misfitWith = [&](int emptyBars) {
            return misfit(beatsAcross(table, bar, bar.beats, emptyBars), clock[bar.endRow - 1]);
        };
        if (passedOver > 0 && passedOver <= mostEmptyBars && misfitWith(passedOver) <= misfitWith(0)) {
            for (int empty = 1; empty <= passedOver; ++empty)
                all.push_back({bar.number + empty, bar.endRow, bar.endRow, bar.beats});
        }
    }
    return all;
}

} // namespace agogic::align
