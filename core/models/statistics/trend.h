#pragma once

#include <cstddef>
#include <optional>
#include <span>

namespace agogic::models {

struct TrendPoint {
    double x = 0;
    double y = 0;
    /// Points of one cluster, such as one pianist's recordings, need not be independent.
    std::size_t cluster = 0;
    /// Each stratum, such as a piece, has its own level, so only differences within one count.
    std::size_t stratum = 0;
};

/// A least-squares line. Its errors come from leaving out one cluster at a time (the cluster jackknife).
struct Trend {
    static constexpr std::size_t fewestClusters = 5;

    double slope = 0;
    /// The line passes through the means of all points.
    double meanX = 0;
    double meanY = 0;
    double slopeVariance = 0;
    double levelVariance = 0;
    double covariance = 0;
    std::size_t clusterCount = 0;

    [[nodiscard]] double at(double x) const { return meanY + slope * (x - meanX); }
    /// Half the width of the 95% intervals of the slope, and of the line at one place.
    [[nodiscard]] double slopeMargin() const;
    [[nodiscard]] double marginAt(double x) const;
};

/// None if there are too few clusters, or if one of them alone gives the points a spread in x.
[[nodiscard]] std::optional<Trend> fitTrend(std::span<const TrendPoint> points);

} // namespace agogic::models
