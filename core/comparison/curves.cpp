#include "core/comparison/curves.h"

#include "core/analysis/phrasing/phrase_series.h"
#include "core/analysis/touch/touch_analysis.h"
#include "core/base/interpolation.h"
#include "core/base/statistics.h"
#include "core/base/tolerances.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace agogic::comparison {
namespace {

/// A bar has a tempo if more than half of it is known.
double tempoOverCells(const TimingTable& table, const TimingRow& row, std::size_t first, std::size_t end) {
    double beats = 0;
    double seconds = 0;
    for (std::size_t cell = first; cell < end; ++cell) {
        beats += table.isUsable(row, cell) ? table.beatsOf(cell).length() : 0;
        seconds += table.isUsable(row, cell) ? row.seconds[cell] : 0;
    }
    return 2 * beats > table.edges()[end] - table.edges()[first] ? 60 * beats / seconds : NAN;
}

Curves barCurvesOf(const TimingTable& table, const DimensionCurves& curves) {
    Curves bars{{table.edges().front()}, models::Rows(table.rows().size())};
    for (std::size_t first = 0, end = 0; first < table.cellCount(); first = end) {
        const int bar = table.bars().indexAt(table.edges()[first]);
        while (end < table.cellCount() && table.bars().indexAt(table.edges()[end]) == bar)
            ++end;
        bars.edges.push_back(table.edges()[end]);
        for (std::size_t row = 0; row < bars.values.size(); ++row) {
            const auto inBar = std::span(curves.cells.values[row]).subspan(first, end - first);
            bars.values[row].push_back(
                curves.dimension == Dimension::Tempo
                    ? tempoOverCells(table, table.rows()[row], first, end)
                    : analysis::typicalOf(curves.dimension, withoutNan({inBar.begin(), inBar.end()})));
        }
    }
    return bars;
}

DimensionCurves curvesOfValues(const TimingTable& table, Dimension dimension, models::Rows values) {
    DimensionCurves curves{dimension, {{table.edges().begin(), table.edges().end()}, std::move(values)}};
    curves.cells.spread = spreadOf(curves.cells.values);
    const bool byRatio = analysis::goesByRatio(dimension);
    for (std::vector<double> apart : curves.cells.values) {
        for (std::size_t cell = 0; cell < apart.size(); ++cell) {
            const double usual = curves.cells.spread.median[cell];
            apart[cell] = byRatio ? apart[cell] / std::max(usual, leastDivisor) : apart[cell] - usual;
        }
        const double level = median(withoutNan(std::move(apart)));
        curves.levels.push_back(byRatio && level <= 0 ? 1 : level);
    }
    curves.bars = barCurvesOf(table, curves);
    curves.bars.spread = spreadOf(curves.bars.values);
    for (Curves* each : {&curves.cells, &curves.bars}) {
        models::Rows evened = each->values;
        for (std::size_t row = 0; row < evened.size(); ++row) {
            for (double& value : evened[row])
                value = curves.evened(row, value);
        }
        each->evenedSpread = spreadOf(evened);
    }
    return curves;
}

std::vector<double> cellValuesOf(const TimingTable& table, const TimingRow& row, Dimension dimension,
                                 const analysis::PlacedValues& series) {
    std::vector<double> values(table.cellCount(), NAN);
    for (std::size_t cell = 0; cell < values.size(); ++cell) {
        // Loudness that was read off at an impossible beat is that of another place.
        if (row.qualities[cell] == CellQuality::Absent || (row.recording->loudness && !table.isUsable(row, cell)))
            continue;
        const BeatRange own = table.ownBeatsOf(row, cell);
        values[cell] = analysis::typicalIn(dimension, series, own);
        if (dimension == Dimension::Loudness && std::isnan(values[cell]) && series.beats.size() > 1 &&
            own.from > series.beats.front() && own.from < series.beats.back())
            values[cell] = readPolyline(series.beats, series.values, own.from);
    }
    return values;
}

/// As given, or for a MIDI take the highest velocity of each step. Empty if there is none.
analysis::PlacedValues loudnessOf(const Recording& recording, double stepBeats, bool asShare) {
    constexpr double highestVelocity = 127;
    std::optional<analysis::PhraseSeries> series = analysis::loudnessSeries(recording, stepBeats, Priors::Paper);
    if (!series)
        return {};
    series->edges.resize(series->measured.size());
    const auto [lowest, highest] = std::ranges::minmax(series->measured);
    // A table in decibels has its greatest at 0, or below.
    const double zero = std::min(lowest, 0.0);
    for (double& value : series->measured)
        value = asShare ? (value - zero) / (highest - zero) : highestVelocity * value;
    return {std::move(series->edges), std::move(series->measured)};
}

} // namespace

QString DimensionCurves::unit() const {
    if (isEstimated)
        return Text::tr("%1, estimated from the sound").arg(analysis::dimensionUnit(dimension));
    return isShare ? Text::tr("% of the loudest") : analysis::dimensionUnit(dimension);
}

DimensionCurves tempoCurvesOf(const TimingTable& table) {
    models::Rows tempi;
    for (const TimingRow& row : table.rows())
        tempi.push_back(table.tempiOf(row));
    return curvesOfValues(table, Dimension::Tempo, std::move(tempi));
}

std::vector<DimensionCurves> otherCurvesOf(const TimingTable& table) {
    const bool asShares = std::ranges::any_of(
        table.rows(), [](const TimingRow& row) { return row.recording->loudness || row.recording->sound; });
    const double cellBeats = median(differences(table.edges()));
    std::map<Dimension, models::Rows> found;
    std::set<Dimension> estimated;
    for (std::size_t index = 0; index < table.rows().size(); ++index) {
        const TimingRow& row = table.rows()[index];
        Applicable<analysis::TouchAnalysis> touch = analysis::analyseTouch(*row.recording);
        std::map<Dimension, analysis::PlacedValues> all = touch ? std::move(touch->series) : decltype(all)();
        all[Dimension::Loudness] = loudnessOf(*row.recording, cellBeats * row.beatsInAxisBeat, asShares);
        for (const auto& [dimension, series] : all) {
            if (series.beats.empty())
                continue;
            if (!found.contains(dimension))
                found[dimension].assign(table.rows().size(), std::vector<double>(table.cellCount(), NAN));
            if (row.recording->sound && dimension != Dimension::Loudness)
                estimated.insert(dimension);
            found[dimension][index] = cellValuesOf(table, row, dimension, series);
        }
    }
    std::vector<DimensionCurves> curves;
    for (auto& [dimension, values] : found) {
        curves.push_back(curvesOfValues(table, dimension, std::move(values)));
        curves.back().isShare = dimension == Dimension::Loudness && asShares;
        curves.back().isEstimated = estimated.contains(dimension);
    }
    return curves;
}

bool hasDimension(const Recording& recording, Dimension dimension) {
    if (dimension == Dimension::Tempo || dimension == Dimension::Loudness)
        return dimension == Dimension::Tempo || analysis::loudnessSeries(recording, 1, Priors::Paper).has_value();
    const Applicable<analysis::TouchAnalysis> touch = analysis::analyseTouch(recording);
    return touch && touch->series.contains(dimension);
}

} // namespace agogic::comparison
