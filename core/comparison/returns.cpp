#include "core/comparison/returns.h"

#include "core/analysis/touch/touch_analysis.h"
#include "core/base/tolerances.h"
#include "core/comparison/scope.h"
#include "core/formats/text/names.h"
#include "core/models/statistics/correlation.h"

#include <algorithm>
#include <cmath>

namespace agogic::comparison {
namespace {

QString themeNameOf(const PlacedSection& section) {
    return QString::fromStdString(themeOf(section.name));
}

/// Pairs each cell of the first with the one that lies as far into the other, for as long as both last.
std::vector<std::pair<std::size_t, std::size_t>> cellsSideBySide(const TimingTable& table, BeatRange first,
                                                                 BeatRange other) {
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    for (const std::size_t cell : cellsIn(table, {&first, 1})) {
        const double there = other.from + (table.edges()[cell] + table.edges()[cell + 1]) / 2 - first.from;
        if (other.contains(there) && there < table.edges().back())
            pairs.emplace_back(cell, table.cellAt(there));
    }
    return pairs;
}

void compareWithFirst(const TimingTable& table, const DimensionCurves& curves, BeatRange first,
                      Returns::Statement& statement) {
    const auto pairs = cellsSideBySide(table, first, statement.section.beats);
    const bool isOfTempo = curves.dimension == Dimension::Tempo;
    for (const std::vector<double>& values : curves.cells.values) {
        std::vector<double> before;
        std::vector<double> now;
        for (const auto& [early, late] : pairs) {
            if (std::isnan(values[early] + values[late]))
                continue;
            before.push_back(isOfTempo ? std::log(values[early]) : values[early]);
            now.push_back(isOfTempo ? std::log(values[late]) : values[late]);
        }
        // Of a repeat that was not taken, the last bars may still be shared.
        const bool isPlayed = 4 * now.size() >= pairs.size();
        const double was = analysis::typicalOf(curves.dimension, before);
        const double is = analysis::typicalOf(curves.dimension, now);
        const double change = analysis::goesByRatio(curves.dimension) ? is / std::max(was, leastDivisor) : is - was;
        statement.correlations.push_back(isPlayed ? models::correlation(before, now).value_or(NAN) : NAN);
        statement.changes.push_back(isOfTempo ? std::exp(is - was) : change);
        statement.changes.back() = isPlayed ? statement.changes.back() : NAN;
    }
}

} // namespace

QStringList returningThemesOf(const PerformanceSet& performances) {
    QStringList themes;
    for (const PlacedSection& section : performances.form) {
        const auto isReturn = [&](const PlacedSection& other) {
            return other.theme == section.theme && other.time > 1;
        };
        if (section.time == 1 && std::ranges::any_of(performances.form, isReturn))
            themes << themeNameOf(section);
    }
    return themes;
}

Returns findReturns(const PerformanceSet& performances, const DimensionCurves& curves, const QString& theme) {
    Returns returns;
    for (const PlacedSection& section : performances.form) {
        if (formats::nameKey(themeNameOf(section)) != formats::nameKey(theme))
            continue;
        returns.statements.push_back({section, labelOf(section, performances.form)});
        compareWithFirst(performances.table, curves, returns.statements.front().section.beats,
                         returns.statements.back());
    }
    return returns;
}

} // namespace agogic::comparison
