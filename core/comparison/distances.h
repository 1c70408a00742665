#pragma once

#include "core/base/monitor.h"
#include "core/comparison/performance_features.h"
#include "core/comparison/performance_set.h"

#include <QStringList>

#include <array>
#include <optional>
#include <span>
#include <vector>

namespace agogic::comparison {

/// `Curve` is that of the tempo. The curves of the other dimensions follow it, in their order.
enum class DistanceMetric { Phrasing, Style, Curve };

/// In the order of the metrics.
[[nodiscard]] const QStringList& metricNames();
[[nodiscard]] inline DistanceMetric metricOf(Dimension dimension) {
    return static_cast<DistanceMetric>(static_cast<int>(DistanceMetric::Curve) + static_cast<int>(dimension));
}
/// None unless it goes by a curve.
[[nodiscard]] inline std::optional<Dimension> dimensionOf(DistanceMetric by) {
    const int past = static_cast<int>(by) - static_cast<int>(DistanceMetric::Curve);
    return past < 0 ? std::nullopt : std::optional(static_cast<Dimension>(past));
}

/// For each recording, the parameters of a fit in one section; none where there is none.
using Styles = std::vector<std::optional<models::TempoParameters>>;

/// The distance between each two recordings, as a sum over parts, so that it can be resampled. The parts are blocks of
/// bars, or for style the parameters.
class PairDistances {
public:
    /// Only the cells count, which are in order. The features or the styles must have what the metric needs.
    PairDistances(const PerformanceSet& performances, std::span<const PerformanceFeaturesPtr> featureSets,
                  const Styles& styles, DistanceMetric by, std::span<const std::size_t> cells, unsigned threads = 0,
                  const Monitor& monitor = {});

    [[nodiscard]] const models::Rows& whole() const { return whole_; }
    /// 0 if there are too many recordings to keep the parts of every pair.
    [[nodiscard]] std::size_t partCount() const { return sums_.empty() ? 0 : partCount_; }
    /// With each part counted so many times.
    [[nodiscard]] models::Rows weighted(std::span<const double> weights) const;

    /// For a curve: the count, the sums of both, of their squares, and of their products. Otherwise a cost and an area.
    using Sums = std::array<double, 6>;

private:
    [[nodiscard]] double distanceOf(const Sums& sums) const;

    DistanceMetric by_;
    Priors priors_;
    std::size_t partCount_ = 0;
    /// The parts of each pair in turn, as the lower triangle has them.
    std::vector<Sums> sums_;
    models::Rows whole_;
};

} // namespace agogic::comparison
