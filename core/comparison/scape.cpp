#include "core/comparison/scape.h"

#include "core/base/tolerances.h"
#include "core/comparison/scope.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>

namespace agogic::comparison {
namespace {

/// At each edge: the count, the sums of two curves, of their squares, and of their products, from the start.
using RunningSums = std::vector<std::array<double, 6>>;

RunningSums runningSumsOf(std::span<const double> xs, std::span<const double> ys, std::span<const std::size_t> edges) {
    RunningSums sums(1);
    for (std::size_t step = 0; step + 1 < edges.size(); ++step) {
        std::array<double, 6> next = sums.back();
        for (std::size_t cell = edges[step]; cell < edges[step + 1]; ++cell) {
            const double x = xs[cell];
            const double y = ys[cell];
            if (!std::isnan(x + y))
                next = {next[0] + 1, next[1] + x, next[2] + y, next[3] + x * x, next[4] + y * y, next[5] + x * y};
        }
        sums.push_back(next);
    }
    return sums;
}

/// NaN if fewer than `fewest` places are known, or a curve is flat there.
double correlationBetween(const RunningSums& sums, std::size_t first, std::size_t end, double fewest) {
    const auto part = [&](std::size_t index) { return sums[end][index] - sums[first][index]; };
    const double count = part(0);
    const double spreads = (part(3) - part(1) * part(1) / count) * (part(4) - part(2) * part(2) / count);
    return count >= fewest && spreads > leastDivisor ? (part(5) - part(1) * part(2) / count) / std::sqrt(spreads) : NAN;
}

/// Each at the same overall level, and a tempo as its log. The average of the others comes last.
models::Rows competingCurvesOf(const DimensionCurves& curves, std::size_t own) {
    models::Rows all = curves.cells.values;
    std::vector<double> sums(curves.cells.edges.size() - 1);
    std::vector<double> counts(sums.size());
    for (std::size_t row = 0; row < all.size(); ++row) {
        for (std::size_t cell = 0; cell < sums.size(); ++cell) {
            double& value = all[row][cell];
            value =
                curves.dimension == Dimension::Tempo ? std::log(curves.evened(row, value)) : curves.evened(row, value);
            const bool countsIn = row != own && !std::isnan(value);
            sums[cell] += countsIn ? value : 0;
            counts[cell] += countsIn ? 1 : 0;
        }
    }
    for (std::size_t cell = 0; cell < sums.size(); ++cell)
        sums[cell] = counts[cell] > 1 ? sums[cell] / counts[cell] : NAN;
    all.push_back(std::move(sums));
    return all;
}

/// A mean tempo is beats over time, so its reciprocal is what is averaged.
void addLevels(const DimensionCurves& curves, std::size_t row, std::span<const std::size_t> edges, Scape& scape) {
    const bool isOfTempo = curves.dimension == Dimension::Tempo;
    std::vector<double> values = curves.cells.values[row];
    for (double& value : values)
        value = isOfTempo ? 1 / value : value;
    const RunningSums sums = runningSumsOf(values, values, edges);
    const auto meanOf = [&](std::size_t first, std::size_t end) {
        const double count = sums[end][0] - sums[first][0];
        const double mean = count > 0 ? (sums[end][1] - sums[first][1]) / count : NAN;
        return isOfTempo ? 1 / mean : mean;
    };
    const double whole = meanOf(0, scape.windows.size());
    for (std::size_t length = 1; length <= scape.windows.size(); ++length) {
        for (std::size_t first = 0; Scape::Window & window : scape.windows[length - 1]) {
            const double own = meanOf(first, first + length);
            window.level = analysis::goesByRatio(curves.dimension) ? own / whole : own - whole;
            ++first;
        }
    }
}

void addRival(const RunningSums& sums, const RunningSums& own, std::size_t rival, Scape& scape) {
    constexpr double fewestCells = 4;
    for (std::size_t length = 1; length <= scape.windows.size(); ++length) {
        for (std::size_t first = 0; Scape::Window & window : scape.windows[length - 1]) {
            // A rival must share most of the window, or a few beats could outdo a whole passage.
            const double fewest = std::max(fewestCells, 0.6 * (own[first + length][0] - own[first][0]));
            const double r = correlationBetween(sums, first, first + length, fewest);
            if (!std::isnan(r) && (!window.nearest || r > window.correlation))
                window = {window.level, rival, r};
            ++first;
        }
    }
}

std::vector<Scape::Neighbour> neighboursIn(const Scape& scape, std::size_t rivals) {
    std::vector<Scape::Neighbour> neighbours(rivals);
    double count = 0;
    for (const std::vector<Scape::Window>& level : scape.windows) {
        for (const Scape::Window& window : level) {
            if (!window.nearest)
                continue;
            neighbours[*window.nearest] = {*window.nearest, neighbours[*window.nearest].share + 1};
            ++count;
        }
    }
    std::erase_if(neighbours, [](const Scape::Neighbour& each) { return each.share == 0; });
    for (Scape::Neighbour& each : neighbours)
        each.share /= count;
    std::ranges::stable_sort(neighbours, std::greater(), &Scape::Neighbour::share);
    return neighbours;
}

} // namespace

Scape makeScape(const PerformanceSet& performances, const DimensionCurves& curves, std::size_t row, BeatRange beats) {
    constexpr std::size_t mostSteps = 200;
    const TimingTable& table = performances.table;
    const std::vector<std::size_t> cells = cellsIn(table, {&beats, 1});
    if (cells.size() < 2)
        return {};
    // Steps of whole bars keep the lilt of the bar from striping the foot of the triangle.
    std::size_t stride = 1;
    if (cells.size() > mostSteps) {
        const auto inBar =
            static_cast<std::size_t>(std::max(1L, std::lround(static_cast<double>(table.cellCount()) /
                                                              static_cast<double>(curves.bars.edges.size() - 1))));
        stride = inBar * ((cells.size() + inBar * mostSteps - 1) / (inBar * mostSteps));
    }
    std::vector<std::size_t> edges;
    for (std::size_t index = 0; index < cells.size(); index += stride)
        edges.push_back(cells[index]);
    edges.push_back(cells.back() + 1);

    Scape scape;
    for (const std::size_t edge : edges)
        scape.edges.push_back(table.edges()[edge]);
    for (std::size_t count = edges.size() - 1; count > 0; --count)
        scape.windows.emplace_back(count);
    addLevels(curves, row, edges, scape);
    const models::Rows rivals = competingCurvesOf(curves, row);
    const RunningSums own = runningSumsOf(rivals[row], rivals[row], edges);
    for (std::size_t rival = 0; rival < rivals.size(); ++rival) {
        if (rival != row)
            addRival(runningSumsOf(rivals[row], rivals[rival], edges), own, rival, scape);
    }
    scape.neighbours = neighboursIn(scape, rivals.size());
    return scape;
}

} // namespace agogic::comparison
