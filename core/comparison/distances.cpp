#include "core/comparison/distances.h"

#include "core/analysis/phrasing/prepared_phrasing.h"
#include "core/base/parallel.h"
#include "core/base/tolerances.h"
#include "core/models/tempo/style.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace agogic::comparison {
namespace {

using Sums = PairDistances::Sums;
using PairMeasurer = std::function<void(std::size_t row, std::size_t column, std::span<Sums> parts)>;

constexpr int noBlock = -1;

/// For each cell of the table, its block. Blocks are long enough to hold a phrase, since neighbouring beats are alike.
std::vector<int> blocksOf(const TimingTable& table, std::span<const std::size_t> cells) {
    constexpr double leastBars = 4;
    constexpr double mostBlocks = 24;
    double beats = 0;
    for (const std::size_t cell : cells)
        beats += table.beatsOf(cell).length();
    const double count =
        std::clamp(std::floor(beats / (leastBars * table.guide()->timeline->openingBar().beats)), 1.0, mostBlocks);
    std::vector<int> blocks(table.cellCount(), noBlock);
    for (double before = 0; const std::size_t cell : cells) {
        blocks[cell] = static_cast<int>(count * before / beats);
        before += table.beatsOf(cell).length();
    }
    return blocks;
}

/// Log tempi, none further from the others than a true fermata would be; under the published priors, the tempi as
/// given.
models::Rows comparedCurvesOf(const PerformanceSet& performances, Dimension dimension) {
    constexpr double wildRatio = 3;
    const DimensionCurves* const own = performances.curvesOf(dimension);
    if (own == nullptr)
        return {performances.size(), std::vector<double>(performances.table.cellCount(), NAN)};
    models::Rows curves = own->cells.values;
    const bool areLogs = dimension == Dimension::Tempo && performances.settings.priors == Priors::Adaptive;
    for (std::size_t row = 0; row < curves.size() && areLogs; ++row) {
        for (std::size_t cell = 0; double& tempo : curves[row]) {
            const double usual = own->levels[row] * own->cells.evenedSpread.median[cell++];
            tempo = std::isnan(tempo) ? tempo : std::log(std::clamp(tempo, usual / wildRatio, usual * wildRatio));
        }
    }
    return curves;
}

PairMeasurer curveMeasurer(models::Rows curves, std::vector<int> blocks) {
    return [curves = std::move(curves), blocks = std::move(blocks)](std::size_t row, std::size_t column,
                                                                    std::span<Sums> parts) {
        const std::vector<double>& xs = curves[row];
        const std::vector<double>& ys = curves[column];
        for (std::size_t cell = 0; cell < blocks.size();) {
            const int block = blocks[cell];
            Sums sums = block == noBlock ? Sums{} : parts[static_cast<std::size_t>(block)];
            for (; cell < blocks.size() && blocks[cell] == block; ++cell) {
                const double x = xs[cell];
                const double y = ys[cell];
                if (!std::isnan(x + y))
                    sums = {sums[0] + 1, sums[1] + x, sums[2] + y, sums[3] + x * x, sums[4] + y * y, sums[5] + x * y};
            }
            if (block != noBlock)
                parts[static_cast<std::size_t>(block)] = sums;
        }
    };
}

/// For each recording, its own beat wherever it comes to another block, and that block, in its own order.
using OwnBlocks = std::vector<std::vector<std::pair<double, int>>>;

OwnBlocks ownBlocksOf(const TimingTable& table, std::span<const int> blocks) {
    OwnBlocks all;
    for (const TimingRow& row : table.rows()) {
        auto& own = all.emplace_back();
        for (std::size_t cell = 0; cell < blocks.size(); ++cell) {
            if (row.qualities[cell] != CellQuality::Absent)
                own.emplace_back(row.starts[cell], blocks[cell]);
        }
        std::ranges::sort(own);
        own.erase(
            std::unique(own.begin(), own.end(), [](const auto& a, const auto& b) { return a.second == b.second; }),
            own.end());
        if (own.empty())
            own.emplace_back(0, noBlock);
    }
    return all;
}

/// A peak counts for the block in which its phrase ends.
PairMeasurer phrasingMeasurer(std::span<const PerformanceFeaturesPtr> featureSets, OwnBlocks ownBlocks, Priors priors) {
    std::vector<analysis::PreparedPhrasing> prepared;
    for (const PerformanceFeaturesPtr& features : featureSets)
        prepared.emplace_back(*features->recording, *features->phrases);
    return [prepared = std::move(prepared), priors,
            ownBlocks = std::move(ownBlocks)](std::size_t row, std::size_t column, std::span<Sums> parts) {
        const analysis::PreparedPhrasing::Matched pair = prepared[column].matchWith(prepared[row]);
        const auto areaOf = [](const models::PeakLink& link) {
            return (link.first ? link.first->area : 0) + (link.second ? link.second->area : 0);
        };
        double area = 0;
        for (const models::PeakLink& link : pair.matching.links)
            area += areaOf(link);
        const auto& own = ownBlocks[column];
        for (std::size_t index = 0; const models::PeakLink& link : pair.matching.links) {
            const auto after =
                std::lower_bound(own.begin() + 1, own.end(), std::pair(pair.endBeats[index++] - beatInset, noBlock));
            if (const int block = (after - 1)->second; block != noBlock) {
                parts[static_cast<std::size_t>(block)][0] += link.cost * (priors == Priors::Paper ? 1 : area);
                parts[static_cast<std::size_t>(block)][1] += areaOf(link);
            }
        }
    };
}

/// A recording with no fit in these bars has no point.
models::Rows stylePointsOf(const Styles& styles, const ModelSettings& settings) {
    std::vector<models::TempoParameters> fits;
    for (const std::optional<models::TempoParameters>& style : styles) {
        if (style)
            fits.push_back(*style);
    }
    const bool isOfIntervals = settings.tempoModel() == models::TempoModel::Intervals;
    const models::Rows known =
        models::stylePoints(fits, isOfIntervals ? Priors::Adaptive : settings.priors,
                            isOfIntervals ? models::StateGraph::Intervals : models::StateGraph::Decisions);
    models::Rows points(styles.size(), std::vector<double>(known.empty() ? 1 : known.front().size(), NAN));
    for (std::size_t row = 0, next = 0; row < points.size(); ++row) {
        if (styles[row])
            points[row] = known[next++];
    }
    return points;
}

Sums weightedSumOf(std::span<const Sums> parts, std::span<const double> weights) {
    Sums total{};
    for (std::size_t part = 0; part < parts.size(); ++part) {
        const double weight = weights[part];
        const Sums& own = parts[part];
        total = {total[0] + weight * own[0], total[1] + weight * own[1], total[2] + weight * own[2],
                 total[3] + weight * own[3], total[4] + weight * own[4], total[5] + weight * own[5]};
    }
    return total;
}

} // namespace

const QStringList& metricNames() {
    static const QStringList names = QStringList{"phrasing", "style", "curve"} + analysis::dimensionNames().mid(1);
    return names;
}

PairDistances::PairDistances(const PerformanceSet& performances, std::span<const PerformanceFeaturesPtr> featureSets,
                             const Styles& styles, DistanceMetric by, std::span<const std::size_t> cells,
                             unsigned threads, const Monitor& monitor)
    : by_(by), priors_(performances.settings.priors),
      whole_(performances.size(), std::vector<double>(performances.size())) {
    constexpr std::size_t mostKept = 250;
    const std::vector<int> blocks = blocksOf(performances.table, cells);
    partCount_ = static_cast<std::size_t>(std::max(std::ranges::max(blocks), 0)) + 1;
    PairMeasurer measure;
    if (by == DistanceMetric::Phrasing) {
        measure = phrasingMeasurer(featureSets, ownBlocksOf(performances.table, blocks), priors_);
    } else if (by == DistanceMetric::Style) {
        models::Rows points = stylePointsOf(styles, performances.settings);
        partCount_ = points.front().size();
        measure = [points = std::move(points)](std::size_t row, std::size_t column, std::span<Sums> parts) {
            for (std::size_t part = 0; part < parts.size(); ++part)
                parts[part][0] = std::pow(points[row][part] - points[column][part], 2);
        };
    } else {
        measure = curveMeasurer(comparedCurvesOf(performances, *dimensionOf(by)), blocks);
    }

    const std::size_t count = performances.size();
    sums_.resize(count <= mostKept ? count * (count - 1) / 2 * partCount_ : 0);
    const std::vector<double> once(partCount_, 1);
    forEachInParallel(count, threads, monitor, [&](std::size_t row, const Monitor&) {
        std::vector<Sums> scratch;
        for (std::size_t column = 0; column < row; ++column) {
            scratch.assign(sums_.empty() ? partCount_ : 0, {});
            const std::span<Sums> parts =
                sums_.empty() ? std::span(scratch)
                              : std::span(sums_).subspan((row * (row - 1) / 2 + column) * partCount_, partCount_);
            measure(row, column, parts);
            whole_[row][column] = whole_[column][row] = distanceOf(weightedSumOf(parts, once));
        }
    });
}

double PairDistances::distanceOf(const Sums& sums) const {
    constexpr double relativeRounding = 1e-12;
    if (by_ == DistanceMetric::Style)
        return std::sqrt(sums[0]);
    if (by_ == DistanceMetric::Phrasing)
        return priors_ == Priors::Paper ? sums[0] : sums[0] / std::max(sums[1], leastDivisor);
    const auto& [count, xs, ys, xx, yy, xy] = sums;
    const double xSpread = xx - xs * xs / count;
    const double ySpread = yy - ys * ys / count;
    if (count < 3 || xSpread <= relativeRounding * xx || ySpread <= relativeRounding * yy)
        return 1;
    return 1 - std::clamp((xy - xs * ys / count) / std::sqrt(xSpread * ySpread), -1.0, 1.0);
}

models::Rows PairDistances::weighted(std::span<const double> weights) const {
    models::Rows distances = whole_;
    std::span<const Sums> rest = sums_;
    for (std::size_t row = 0; row < distances.size(); ++row) {
        for (std::size_t column = 0; column < row; ++column, rest = rest.subspan(partCount_))
            distances[row][column] = distances[column][row] =
                distanceOf(weightedSumOf(rest.first(partCount_), weights));
    }
    return distances;
}

} // namespace agogic::comparison
