#include "core/models/statistics/trend.h"

#include "core/base/statistics.h"
#include "core/base/tolerances.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <vector>

namespace agogic::models {
namespace {

/// The 97.5% point of Student's t, by the Cornish-Fisher series. From four degrees on it is right to 0.01.
double studentBound(double degrees) {
    const double z = deviationsFor95;
    return z + (std::pow(z, 3) + z) / (4 * degrees) +
           (5 * std::pow(z, 5) + 16 * std::pow(z, 3) + 3 * z) / (96 * std::pow(degrees, 2)) +
           (3 * std::pow(z, 7) + 19 * std::pow(z, 5) + 17 * std::pow(z, 3) - 15 * z) / (384 * std::pow(degrees, 3));
}

struct StratumSums {
    double count = 0;
    double x = 0;
    double y = 0;
};

std::optional<Trend> lineWithout(std::span<const TrendPoint> points, std::optional<std::size_t> leftOut) {
    std::map<std::size_t, StratumSums> strata;
    StratumSums all;
    for (const TrendPoint& point : points) {
        for (StratumSums* sums : {&strata[point.stratum], &all}) {
            if (point.cluster != leftOut)
                *sums = {sums->count + 1, sums->x + point.x, sums->y + point.y};
        }
    }
    double squares = 0;
    double products = 0;
    for (const TrendPoint& point : points) {
        if (point.cluster == leftOut)
            continue;
        const StratumSums& own = strata[point.stratum];
        const double x = point.x - own.x / own.count;
        squares += x * x;
        products += x * (point.y - own.y / own.count);
    }
    return squares > roundingError ? std::optional(Trend{products / squares, all.x / all.count, all.y / all.count})
                                   : std::nullopt;
}

} // namespace

double Trend::slopeMargin() const {
    return studentBound(static_cast<double>(clusterCount - 1)) * std::sqrt(slopeVariance);
}

double Trend::marginAt(double x) const {
    const double away = x - meanX;
    return studentBound(static_cast<double>(clusterCount - 1)) *
           std::sqrt(std::max(0.0, levelVariance + 2 * away * covariance + away * away * slopeVariance));
}

std::optional<Trend> fitTrend(std::span<const TrendPoint> points) {
    std::set<std::size_t> clusters;
    for (const TrendPoint& point : points)
        clusters.insert(point.cluster);
    std::optional<Trend> trend =
        clusters.size() < Trend::fewestClusters ? std::nullopt : lineWithout(points, std::nullopt);
    if (!trend)
        return std::nullopt;
    std::vector<double> slopes;
    std::vector<double> levels;
    for (const std::size_t cluster : clusters) {
        const std::optional<Trend> line = lineWithout(points, cluster);
        if (!line)
            return std::nullopt;
        slopes.push_back(line->slope);
        levels.push_back(line->at(trend->meanX));
    }
    const auto inflation = static_cast<double>(clusters.size() - 1);
    trend->slopeVariance = inflation * covariance(slopes, slopes);
    trend->levelVariance = inflation * covariance(levels, levels);
    trend->covariance = inflation * covariance(slopes, levels);
    trend->clusterCount = clusters.size();
    return trend;
}

} // namespace agogic::models
