#include "core/comparison/performance_set.h"

#include "core/analysis/tempo/sections.h"
#include "core/base/statistics.h"

#include <set>

namespace agogic::comparison {
namespace {

std::vector<double> ratios(std::span<const double> values, std::span<const double> usual) {
    std::vector<double> result(values.size());
    std::ranges::transform(values, usual, result.begin(), std::divides());
    return result;
}

std::set<double> sectionStartsOf(const PerformanceSet& performances) {
    const TimingTable& table = performances.table;
    std::set<double> starts;
    const auto drawn = std::ranges::find_if(
        table.rows(), [](const TimingRow& row) { return row.recording->intentions.sectionStarts.has_value(); });
    if (drawn != table.rows().end()) {
        for (const double seconds : *drawn->recording->intentions.sectionStarts) {
            const double beat = table.axisBeatAt(*drawn, drawn->recording->timeline->beatAt(seconds));
            starts.insert(table.edges()[table.cellAt(beat + 0.01)]);
        }
        return starts;
    }
    models::TempoSeries series{differences(table.edges()), performances.cells.spread.median};
    for (double& length : series.lengths)
        length /= table.guide()->timeline->openingBar().beats;
    // These are only for looking at, so the published priors have no say in them.
    ModelSettings settings = performances.settings;
    settings.priors = Priors::Adaptive;
    Messages warnings;
    for (const analysis::SectionStart& start :
         analysis::chooseSections(*table.guide(), series, table.edges().first(table.cellCount()), settings, warnings))
        starts.insert(table.edges()[start.event]);
    return starts;
}

Spread evenedSpreadOf(models::Rows tempi, std::span<const double> speeds) {
    for (std::size_t row = 0; row < tempi.size(); ++row) {
        for (double& tempo : tempi[row])
            tempo /= speeds[row];
    }
    return spreadOf(tempi);
}

/// A bar has a tempo if more than half of it is known.
TempoCurves barCurvesOf(const PerformanceSet& performances) {
    const TimingTable& table = performances.table;
    TempoCurves bars{{table.edges().front()}, models::Rows(performances.size())};
    for (std::size_t first = 0, end = 0; first < table.cellCount(); first = end) {
        const int bar = table.bars().indexAt(table.edges()[first]);
        while (end < table.cellCount() && table.bars().indexAt(table.edges()[end]) == bar)
            ++end;
        bars.edges.push_back(table.edges()[end]);
        for (std::size_t row = 0; row < performances.size(); ++row) {
            double beats = 0;
            double seconds = 0;
            for (std::size_t cell = first; cell < end; ++cell) {
                const bool isKnown = table.isUsable(table.rows()[row], cell);
                beats += isKnown ? table.beatsOf(cell).length() : 0;
                seconds += isKnown ? table.rows()[row].seconds[cell] : 0;
            }
            bars.tempi[row].push_back(2 * beats > table.edges()[end] - table.edges()[first] ? 60 * beats / seconds
                                                                                            : NAN);
        }
    }
    bars.spread = spreadOf(bars.tempi);
    bars.evenedSpread = evenedSpreadOf(bars.tempi, performances.speeds);
    return bars;
}

} // namespace

PerformanceSet::PerformanceSet(QString pieceTitle, std::span<const RecordingPtr> recordings,
                               const ModelSettings& chosen)
    : title(std::move(pieceTitle)), settings(chosen), table(recordings, chosen.priors) {
    cells.edges.assign(table.edges().begin(), table.edges().end());
    for (const TimingRow& row : table.rows())
        cells.tempi.push_back(table.tempiOf(row));
    cells.spread = spreadOf(cells.tempi);
    for (const std::vector<double>& tempi : cells.tempi) {
        const std::vector<double> known = withoutNan(ratios(tempi, cells.spread.median));
        speeds.push_back(known.empty() ? 1 : median(known));
    }
    cells.evenedSpread = evenedSpreadOf(cells.tempi, speeds);
    bars = barCurvesOf(*this);

    std::set<double> ends = sectionStartsOf(*this);
    ends.erase(table.edges().front());
    ends.insert(table.edges().back());
    for (double from = table.edges().front(); const double end : ends)
        sections.push_back({std::exchange(from, end), end});
    duplicates = findDuplicates(table, cells.tempi, cells.spread.median);
}

std::vector<double> PerformanceSet::filledSeconds(std::size_t row) const {
    std::vector<double> seconds = table.rows()[row].seconds;
    for (std::size_t cell = 0; cell < seconds.size(); ++cell) {
        if (std::isnan(cells.tempi[row][cell]))
            seconds[cell] = 60 * table.beatsOf(cell).length() / (speeds[row] * cells.evenedSpread.median[cell]);
    }
    return seconds;
}

} // namespace agogic::comparison
