#include "core/comparison/clustering.h"

#include "core/analysis/phrasing/phrase_comparison.h"
#include "core/base/parallel.h"
#include "core/models/statistics/correlation.h"
#include "core/models/tempo/style.h"

#include <numeric>

namespace agogic::comparison {
namespace {

models::Rows pairwise(std::size_t count, unsigned threads, const Monitor& monitor,
                      const std::function<double(std::size_t, std::size_t)>& distanceOf) {
    models::Rows distances(count, std::vector<double>(count));
    forEachInParallel(count, threads, monitor, [&](std::size_t row, const Monitor&) {
        for (std::size_t column = row + 1; column < count; ++column)
            distances[row][column] = distances[column][row] = distanceOf(row, column);
    });
    return distances;
}

/// Log tempi, none further from the others than a true fermata would be; under the published priors, the tempi as
/// given.
models::Rows curvesOf(const PerformanceSet& performances) {
    constexpr double wildRatio = 3;
    models::Rows curves = performances.cells.tempi;
    for (std::size_t row = 0; row < curves.size() && performances.settings.priors == Priors::Adaptive; ++row) {
        for (std::size_t cell = 0; double& tempo : curves[row]) {
            const double usual = performances.speeds[row] * performances.cells.evenedSpread.median[cell++];
            tempo = std::isnan(tempo) ? tempo : std::log(std::clamp(tempo, usual / wildRatio, usual * wildRatio));
        }
    }
    return curves;
}

} // namespace

const QStringList& metricNames() {
    static const QStringList names{"phrasing", "style", "curve"};
    return names;
}

models::Rows measureDistances(const PerformanceSet& performances, std::span<const PerformanceFeaturesPtr> featureSets,
                              DistanceMetric by, unsigned threads, const Monitor& monitor) {
    if (by == DistanceMetric::Phrasing)
        return pairwise(performances.size(), threads, monitor, [&](std::size_t row, std::size_t column) {
            const PerformanceFeatures& first = *featureSets[row];
            const PerformanceFeatures& second = *featureSets[column];
            return analysis::comparePhrasing(*first.recording, *first.phrases, *second.recording, *second.phrases)
                .matching.distance;
        });
    if (by == DistanceMetric::Curve)
        return pairwise(performances.size(), threads, monitor,
                        [curves = curvesOf(performances)](std::size_t row, std::size_t column) {
                            return 1 - models::correlation(curves[row], curves[column]).value_or(0);
                        });
    std::vector<models::TempoParameters> fits(featureSets.size());
    std::ranges::transform(featureSets, fits.begin(),
                           [](const PerformanceFeaturesPtr& features) { return *features->style; });
    const bool isOfIntervals = performances.settings.tempoModel() == models::TempoModel::Intervals;
    return models::distancesBetween(
        models::stylePoints(fits, isOfIntervals ? Priors::Adaptive : performances.settings.priors,
                            isOfIntervals ? models::StateGraph::Intervals : models::StateGraph::Decisions));
}

Clustering::Clustering(DistanceMetric metric, models::Rows measured, const Monitor& monitor)
    : by(metric), distances(std::move(measured)), tree(models::clusterByWard(distances)) {
    const models::Rows coordinates = models::principalCoordinates(distances);
    clusters = models::countClusters(coordinates, monitor);
    labels = tree.cut(clusters.count);
    map = models::mapWithLeastStress(distances, coordinates, monitor);
}

std::vector<std::size_t> Clustering::neighboursOf(std::size_t row) const {
    std::vector<std::size_t> others(distances.size());
    std::iota(others.begin(), others.end(), 0);
    std::erase(others, row);
    std::ranges::stable_sort(others, {}, [&](std::size_t other) { return distances[row][other]; });
    return others;
}

} // namespace agogic::comparison
