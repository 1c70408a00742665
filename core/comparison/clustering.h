#pragma once

#include "core/comparison/performance_features.h"
#include "core/comparison/performance_set.h"
#include "core/models/statistics/clustering.h"
#include "core/models/statistics/embedding.h"

namespace agogic::comparison {

enum class DistanceMetric { Phrasing, Style, Curve };

/// In the order of the enumeration.
[[nodiscard]] const QStringList& metricNames();

/// The distance between each two recordings. The features must have what the metric needs; a curve needs nothing.
[[nodiscard]] models::Rows measureDistances(const PerformanceSet& performances,
                                            std::span<const PerformanceFeaturesPtr> featureSets, DistanceMetric by,
                                            unsigned threads = 0, const Monitor& monitor = {});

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
