#pragma once

#include "core/comparison/distances.h"
#include "core/models/statistics/clustering.h"
#include "core/models/statistics/embedding.h"

namespace agogic::comparison {

/// What follows from the distances.
struct Clustering {
    Clustering(DistanceMetric metric, models::Rows measured, const Monitor& monitor = {});

    /// The others, the nearest first.
    [[nodiscard]] std::vector<std::size_t> neighboursOf(std::size_t row) const;

    DistanceMetric by;
    models::Rows distances;
    models::Dendrogram tree;
    models::ClusterCount clusters;
    /// For each recording, from 0.
    std::vector<std::size_t> labels;
    models::FlatMap map;
};

} // namespace agogic::comparison
