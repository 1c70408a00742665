#include "core/comparison/clustering.h"

#include <algorithm>
#include <numeric>

namespace agogic::comparison {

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
