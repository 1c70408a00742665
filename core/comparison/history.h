#pragma once

#include "core/comparison/comparison.h"
#include "core/comparison/descriptors.h"
#include "core/models/statistics/trend.h"

#include <optional>
#include <span>
#include <vector>

namespace agogic::comparison {

/// A descriptor against the year of the recording.
struct YearTrend {
    struct Point {
        /// Into the comparisons that it was made from, and into that one's recordings.
        std::size_t piece = 0;
        std::size_t row = 0;
        RecordingPtr recording;
        double value = 0;
    };

    Descriptor descriptor;
    /// Each value is set against the mean of its piece: as the log of their ratio, or as their difference.
    bool isRelative = false;
    /// Those that have both a year and a value.
    std::vector<Point> points;
    /// Its clusters are the pianists.
    std::optional<models::Trend> trend;
};

[[nodiscard]] YearTrend trendWithin(const Comparison& piece, const Descriptor& descriptor);
[[nodiscard]] YearTrend trendAcross(std::span<const ComparisonPtr> pieces, const Descriptor& descriptor);

} // namespace agogic::comparison
