#pragma once

#include "core/comparison/performance_set.h"
#include "core/models/statistics/components.h"

namespace agogic::comparison {

struct VariationChoice {
    enum class Against { StrictTime, Recording, AllPairs };

    Against against = Against::StrictTime;
    /// The row of the reference.
    std::size_t reference = 0;
    /// Whether each path is read through a spline. If unset, they are when one of them comes from audio.
    std::optional<bool> bySpline;

    bool operator==(const VariationChoice&) const = default;
};

/// The mean relative tempo variation and its principal modes. Scores are for each recording, but not over all pairs.
struct Variation {
    static constexpr std::size_t mostModes = 10;

    VariationChoice choice;
    /// Value `i` lasts from `edges[i]` to `edges[i + 1]`, on the axis.
    std::vector<double> edges;
    models::Components components;
};

[[nodiscard]] Variation analyseVariation(const PerformanceSet& performances, VariationChoice choice = {});
/// Of some cells alone, which are in order. A value that comes before a gap in them lasts over that gap.
[[nodiscard]] Variation analyseVariation(const PerformanceSet& performances, VariationChoice choice,
                                         std::span<const std::size_t> cells);

} // namespace agogic::comparison
