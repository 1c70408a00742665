#pragma once

#include "core/base/monitor.h"
#include "core/models/statistics/rows.h"

namespace agogic::models {

/// Of n items, nodes below n are the items, and node n + i is the i-th merge.
struct Merge {
    std::size_t left = 0;
    std::size_t right = 0;
    double height = 0;
};

struct Dendrogram {
    /// The lowest first.
    std::vector<Merge> merges;
    /// The items from left to right.
    std::vector<std::size_t> order;

    /// For each item, its cluster when there are so many, counted from 0 at the left.
    [[nodiscard]] std::vector<std::size_t> cut(std::size_t clusterCount) const;
};

/// By Ward's method: each merge adds the least to the sum of squares, which is half its height squared.
[[nodiscard]] Dendrogram clusterByWard(const Rows& distances);

/// The gap statistic of Tibshirani, Walther and Hastie, for one number of clusters.
struct Gap {
    double value = 0;
    double error = 0;
};

struct ClusterCount {
    /// The smallest that the next does not beat by more than its error.
    std::size_t count = 1;
    /// From one cluster up. Empty if there are too few points to tell.
    std::vector<Gap> gaps;
};

/// The points must be on their principal axes, along which the reference points are drawn.
[[nodiscard]] ClusterCount countClusters(const Rows& points, const Monitor& monitor = {});

} // namespace agogic::models
