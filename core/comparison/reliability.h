#pragma once

#include "core/comparison/clustering.h"

#include <vector>

namespace agogic::comparison {

// How far a distance, and what follows from it, can be trusted.

/// How well a distance finds a pianist's own other recording. Two that may be one recording do not count as such.
struct Retrieval {
    /// The recordings whose pianist made another, and those of them to which such a one is the nearest.
    std::size_t asked = 0;
    std::size_t found = 0;
    /// How many a blind choice would find.
    double byChance = 0;

    Retrieval& operator+=(const Retrieval& more) {
        return *this = {asked + more.asked, found + more.found, byChance + more.byChance};
    }
};

[[nodiscard]] Retrieval testRetrieval(const PerformanceSet& performances, const models::Rows& distances);

/// Whether neighbours and clusters survive a change of the evidence. A list is empty where it was not tested.
struct Stability {
    static constexpr int resamples = 100;
    /// From here up a cluster counts as found again, as Hennig advises.
    static constexpr double leastOverlap = 0.75;

    /// For each recording, the share of the resamples in which its nearest is the same.
    std::vector<double> neighbourSupport;
    /// For each cluster, if there are several: its mean Jaccard overlap with the most similar one of a resample.
    std::vector<double> clusterSupport;
    /// Under the other priors: each recording's nearest, and each cluster's overlap.
    std::vector<std::size_t> otherNeighbours;
    std::vector<double> otherOverlaps;

    bool operator==(const Stability&) const = default;
};

/// By the bootstrap over the parts of the distances. `underOtherPriors` is empty if the priors have no say in them.
[[nodiscard]] Stability testStability(const Clustering& clustering, const PairDistances& distances,
                                      const models::Rows& underOtherPriors, const Monitor& monitor = {});

} // namespace agogic::comparison
