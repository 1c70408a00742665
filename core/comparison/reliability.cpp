#include "core/comparison/reliability.h"

#include "core/base/random.h"

#include <algorithm>
#include <cmath>

namespace agogic::comparison {
namespace {

std::vector<std::size_t> nearestOfEach(const models::Rows& distances) {
    std::vector<std::size_t> nearest;
    for (std::size_t row = 0; row < distances.size(); ++row) {
        std::size_t best = row == 0 ? 1 : 0;
        for (std::size_t other = best; other < distances.size(); ++other)
            best = other != row && distances[row][other] < distances[row][best] ? other : best;
        nearest.push_back(best);
    }
    return nearest;
}

/// For each cluster, its greatest Jaccard overlap with one of as many clusters of other distances.
std::vector<double> overlapsWith(const Clustering& clustering, const models::Rows& distances) {
    const std::size_t count = clustering.clusters.count;
    if (count < 2)
        return {};
    const std::vector<std::size_t> labels = models::clusterByWard(distances).cut(count);
    models::Rows shared(count, std::vector<double>(count));
    for (std::size_t row = 0; row < labels.size(); ++row)
        ++shared[clustering.labels[row]][labels[row]];
    std::vector<double> overlaps(count);
    for (std::size_t own = 0; own < count; ++own) {
        for (std::size_t other = 0; other < count; ++other) {
            const auto both =
                static_cast<double>(std::ranges::count(clustering.labels, own) + std::ranges::count(labels, other));
            overlaps[own] = std::max(overlaps[own], shared[own][other] / (both - shared[own][other]));
        }
    }
    return overlaps;
}

} // namespace

Retrieval testRetrieval(const PerformanceSet& performances, const models::Rows& distances) {
    Retrieval retrieval;
    for (std::size_t row = 0; row < performances.size(); ++row) {
        const auto isOwn = [&](std::size_t other) {
            return performances.recording(other).performer == performances.recording(row).performer;
        };
        std::vector<std::size_t> others;
        for (std::size_t other = 0; other < performances.size(); ++other) {
            const auto areThese = [&](const DuplicatePair& pair) { return pair.are(row, other); };
            if (other != row && std::ranges::none_of(performances.duplicates, areThese))
                others.push_back(other);
        }
        const auto own = std::ranges::count_if(others, isOwn);
        if (own == 0 || own == std::ssize(others))
            continue;
        const std::size_t nearest =
            std::ranges::min(others, {}, [&](std::size_t other) { return distances[row][other]; });
        retrieval += {1, isOwn(nearest) ? 1U : 0U, static_cast<double>(own) / static_cast<double>(others.size())};
    }
    return retrieval;
}

Stability testStability(const Clustering& clustering, const PairDistances& distances,
                        const models::Rows& underOtherPriors, const Monitor& monitor) {
    constexpr std::size_t fewestParts = 4;
    constexpr std::size_t fewestRecordings = 3;
    Stability stability;
    if (clustering.distances.size() < fewestRecordings)
        return stability;
    if (!underOtherPriors.empty()) {
        stability.otherNeighbours = nearestOfEach(underOtherPriors);
        stability.otherOverlaps = overlapsWith(clustering, underOtherPriors);
    }
    const std::size_t parts = distances.partCount();
    if (parts < fewestParts)
        return stability;

    const std::vector<std::size_t> nearest = nearestOfEach(clustering.distances);
    stability.neighbourSupport.resize(nearest.size());
    stability.clusterSupport.resize(clustering.clusters.count > 1 ? clustering.clusters.count : 0);
    Random random;
    for (int resample = 0; resample < Stability::resamples; ++resample) {
        monitor.throwIfCancelled();
        std::vector<double> weights(parts);
        for (std::size_t draw = 0; draw < parts; ++draw)
            ++weights[static_cast<std::size_t>(random.uniform() * static_cast<double>(parts))];
        const models::Rows drawn = distances.weighted(weights);
        for (std::size_t row = 0; const std::size_t other : nearestOfEach(drawn)) {
            stability.neighbourSupport[row] += other == nearest[row] ? 1 : 0;
            ++row;
        }
        for (std::size_t cluster = 0; const double overlap : overlapsWith(clustering, drawn))
            stability.clusterSupport[cluster++] += overlap;
    }
    for (std::vector<double>* sums : {&stability.neighbourSupport, &stability.clusterSupport}) {
        for (double& sum : *sums)
            sum /= Stability::resamples;
    }
    return stability;
}

} // namespace agogic::comparison
