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

std::vector<BarCells> barsOf(const TimingTable& table, std::span<const BeatRange> within) {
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
    std::erase_if(bars, [&](const BarCells& bar) {
        return std::ranges::none_of(
            within, [&](BeatRange range) { return range.contains((bar.beats.from + bar.beats.to) / 2); });
    });
    return bars;
}

/// The log of a recording's tempo in a bar against the median's, or NaN if less than half of it is known.
double barTempo(const PerformanceSet& performances, std::size_t row, const BarCells& bar) {
    double known = 0;
    double own = 0;
    double usual = 0;
    for (std::size_t cell = bar.first; cell < bar.end; ++cell) {
        const double length = performances.table.beatsOf(cell).length();
        if (!std::isnan(performances.tempo.cells.values[row][cell])) {
            known += length;
            own += length * performances.tempo.levels[row] / performances.tempo.cells.values[row][cell];
            usual += length / performances.tempo.cells.evenedSpread.median[cell];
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

/// The whole bars of a section, by their numbers of beats. A metre of only a stray bar or two is left out.
std::vector<std::vector<BarCells>> barsByMeter(const BarGrid& grid, std::span<const BarCells> all, BeatRange section) {
    constexpr std::size_t fewestBars = 4;
    std::map<double, std::vector<BarCells>> byBeats;
    for (const BarCells& bar : all) {
        const double beats = grid.barAt(bar.beats.from).beats;
        if (bar.isWhole && section.contains(bar.beats.from) && beats == std::round(beats) && beats >= 2)
            byBeats[beats].push_back(bar);
    }
    std::size_t most = 0;
    for (const auto& each : byBeats)
        most = std::max(most, each.second.size());
    std::vector<std::vector<BarCells>> meters;
    for (auto& each : byBeats) {
        if (each.second.size() >= std::min(most, fewestBars))
            meters.push_back(std::move(each.second));
    }
    std::ranges::sort(meters, {}, [](const std::vector<BarCells>& bars) { return bars.front().first; });
    return meters;
}

} // namespace

std::vector<std::vector<BarDeparture>> findDepartures(const PerformanceSet& performances,
                                                      std::span<const BeatRange> within) {
    std::vector<std::vector<BarDeparture>> departures(performances.size());
    std::vector<double> column(performances.size());
    for (const BarCells& bar : barsOf(performances.table, within)) {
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

BeatLengths measureBeatLengths(const PerformanceSet& performances, std::span<const BeatRange> within) {
    const BarGrid& grid = performances.table.bars();
    const std::vector<BarCells> all = barsOf(performances.table, within);
    BeatLengths lengths{{}, std::vector<models::Rows>(performances.size()), {}};
    for (const PlacedSection& section : performances.sections) {
        const std::vector<std::vector<BarCells>> meters = barsByMeter(grid, all, section.beats);
        for (const std::vector<BarCells>& bars : meters) {
            const double beats = grid.barAt(bars.front().beats.from).beats;
            models::Rows typical;
            for (std::size_t row = 0; row < performances.size(); ++row) {
                models::Rows shares(bars.size());
                std::ranges::transform(bars, shares.begin(), [&](const BarCells& bar) {
                    return beatSharesIn(performances, performances.table.rows()[row], bar, beats);
                });
                lengths.ofRecordings[row].push_back(typical.emplace_back(typicalOf(std::move(shares))));
            }
            lengths.usual.push_back(typicalOf(std::move(typical)));
            const bool isAll = meters.size() == 1 && within.size() == 1 && within[0].from <= section.beats.from &&
                               within[0].to >= section.beats.to - beatTolerance;
            lengths.sections.emplace_back(section).beats =
                isAll ? section.beats : BeatRange{bars.front().beats.from, bars.back().beats.to};
        }
    }
    return lengths;
}

} // namespace agogic::comparison
