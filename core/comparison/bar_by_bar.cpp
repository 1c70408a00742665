#include "core/comparison/bar_by_bar.h"

#include "core/base/statistics.h"
#include "core/base/tolerances.h"

namespace agogic::comparison {
namespace {

struct BarCells {
    BeatRange beats;
    std::size_t first = 0;
    std::size_t end = 0;
    bool isWhole = false;
};

std::vector<BarCells> barsOf(const TimingTable& table) {
    const BarGrid& grid = table.bars();
    std::vector<BarCells> bars;
    for (std::size_t cell = 0; cell < table.cellCount(); ++cell) {
        const BeatRange beats = table.beatsOf(cell);
        if (bars.empty() || grid.indexAt(beats.from) != grid.indexAt(bars.back().beats.from))
            bars.push_back({beats, cell});
        BarCells& bar = bars.back();
        bar.beats.to = beats.to;
        bar.end = cell + 1;
        bar.isWhole =
            grid.placeOf(bar.beats.from).beat == 1 && bar.beats.length() > grid.barAt(beats.from).beats - beatTolerance;
    }
    return bars;
}

/// The log of a recording's tempo in a bar against the median's, or NaN if less than half of it is known.
double barTempo(const PerformanceSet& performances, std::size_t row, const BarCells& bar) {
    double known = 0;
    double own = 0;
    double usual = 0;
    for (std::size_t cell = bar.first; cell < bar.end; ++cell) {
        const double length = performances.table.beatsOf(cell).length();
        if (!std::isnan(performances.cells.tempi[row][cell])) {
            known += length;
            own += length * performances.speeds[row] / performances.cells.tempi[row][cell];
            usual += length / performances.cells.evenedSpread.median[cell];
        }
    }
    return 2 * known > performances.table.bars().barAt(bar.beats.from).beats ? std::log(usual / own) : NAN;
}

/// `sorted` is the bar's tempi for all recordings that have one.
BarDeparture departureIn(const BarCells& bar, std::span<const double> sorted, double own) {
    constexpr double leastSpread = 0.04;
    constexpr double quartilesInDeviation = 1.349;
    if (std::isnan(own) || sorted.size() < 2)
        return {bar.beats};
    const auto ownRank = static_cast<std::size_t>(std::ranges::lower_bound(sorted, own) - sorted.begin());
    const auto ofOthers = [&](double share) {
        const auto other = [&](std::size_t rank) { return sorted[rank < ownRank ? rank : rank + 1]; };
        const double rank = share * static_cast<double>(sorted.size() - 2);
        return std::lerp(other(static_cast<std::size_t>(rank)), other(static_cast<std::size_t>(std::ceil(rank))),
                         rank - std::floor(rank));
    };
    const double apart = own - ofOthers(0.5);
    const double spread = std::max((ofOthers(0.75) - ofOthers(0.25)) / quartilesInDeviation, leastSpread);
    return {bar.beats, std::exp(apart), std::abs(apart) / spread};
}

/// Joins neighbours that depart the same way, and keeps the greatest.
std::vector<BarDeparture> greatestOf(const std::vector<BarDeparture>& bars) {
    constexpr std::size_t mostKept = 5;
    constexpr double leastLogRatio = 0.08;
    constexpr double leastDeviations = 1.5;
    std::vector<BarDeparture> runs;
    for (const BarDeparture& bar : bars) {
        if (std::abs(std::log(bar.ratio)) < leastLogRatio || bar.deviations < leastDeviations)
            continue;
        if (runs.empty() || runs.back().beats.to != bar.beats.from || (runs.back().ratio < 1) != (bar.ratio < 1)) {
            runs.push_back(bar);
            continue;
        }
        BarDeparture& run = runs.back();
        const double share = bar.beats.length() / (run.beats.length() + bar.beats.length());
        run = {{run.beats.from, bar.beats.to},
               std::pow(run.ratio, 1 - share) * std::pow(bar.ratio, share),
               std::max(run.deviations, bar.deviations)};
    }
    std::ranges::stable_sort(runs, std::greater(), &BarDeparture::deviations);
    runs.resize(std::min(runs.size(), mostKept));
    return runs;
}

/// Empty unless all of the bar is known.
std::vector<double> beatSharesIn(const PerformanceSet& performances, const TimingRow& row, const BarCells& bar,
                                 double beats) {
    for (std::size_t cell = bar.first; cell < bar.end; ++cell) {
        if (!performances.table.isUsable(row, cell))
            return {};
    }
    std::vector<double> times;
    for (int beat = 0; beat <= beats; ++beat)
        times.push_back(row.recording->timeline->secondsAt(row.starts[bar.first] + beat * row.beatsInAxisBeat));
    std::vector<double> shares = differences(times);
    for (double& share : shares)
        share *= beats / (times.back() - times.front());
    return shares;
}

/// The median of each beat, scaled so that they make a bar again.
std::vector<double> typicalOf(models::Rows bars) {
    std::erase(bars, std::vector<double>());
    if (bars.empty())
        return {};
    std::vector<double> shares = spreadOf(bars).median;
    const double usual = mean(shares);
    for (double& share : shares)
        share /= usual;
    return shares;
}

/// The number of beats that most of a section's bars have.
double usualBeatsOf(const BarGrid& grid, std::span<const BarCells> bars) {
    std::map<double, int> counts;
    for (const BarCells& bar : bars)
        ++counts[grid.barAt(bar.beats.from).beats];
    return counts.empty() ? 0 : std::ranges::max_element(counts, {}, &std::pair<const double, int>::second)->first;
}

} // namespace

std::vector<std::vector<BarDeparture>> findDepartures(const PerformanceSet& performances) {
    std::vector<std::vector<BarDeparture>> departures(performances.size());
    std::vector<double> column(performances.size());
    for (const BarCells& bar : barsOf(performances.table)) {
        for (std::size_t row = 0; row < column.size(); ++row)
            column[row] = barTempo(performances, row, bar);
        std::vector<double> sorted = withoutNan(column);
        std::ranges::sort(sorted);
        for (std::size_t row = 0; row < column.size(); ++row)
            departures[row].push_back(departureIn(bar, sorted, column[row]));
    }
    std::ranges::transform(departures, departures.begin(), greatestOf);
    return departures;
}

BeatLengths measureBeatLengths(const PerformanceSet& performances) {
    const BarGrid& grid = performances.table.bars();
    BeatLengths lengths{std::vector<models::Rows>(performances.size()), {}};
    for (const BeatRange& section : performances.sections) {
        std::vector<BarCells> bars = barsOf(performances.table);
        std::erase_if(bars, [&](const BarCells& bar) { return !bar.isWhole || !section.contains(bar.beats.from); });
        const double beats = usualBeatsOf(grid, bars);
        std::erase_if(bars, [&](const BarCells& bar) {
            return grid.barAt(bar.beats.from).beats != beats || beats != std::round(beats) || beats < 2;
        });
        models::Rows typical;
        for (std::size_t row = 0; row < performances.size(); ++row) {
            models::Rows shares(bars.size());
            std::ranges::transform(bars, shares.begin(), [&](const BarCells& bar) {
                return beatSharesIn(performances, performances.table.rows()[row], bar, beats);
            });
            lengths.ofRecordings[row].push_back(typical.emplace_back(typicalOf(std::move(shares))));
        }
        lengths.usual.push_back(typicalOf(std::move(typical)));
    }
    return lengths;
}

} // namespace agogic::comparison
