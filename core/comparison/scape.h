#pragma once

#include "core/comparison/performance_set.h"

#include <optional>
#include <span>
#include <vector>

namespace agogic::comparison {

/// Sapp's scape plots of one recording. Each run of neighbouring steps has a window: single steps are at the foot of
/// a triangle, and the whole is its top.
struct Scape {
    struct Window {
        /// Its level against that of the whole, as a ratio or a difference. NaN where too little is known.
        double level = 0;
        /// The row whose curve correlates best with this one there. The number of recordings stands for the average
        /// of the others, which competes so that nobody wins only for being ordinary.
        std::optional<std::size_t> nearest;
        double correlation = 0;
    };
    struct Neighbour {
        std::size_t row = 0;
        /// Of the windows that have a nearest.
        double share = 0;
    };

    /// Of the steps, on the axis. A step is one cell, or several in a long piece.
    std::vector<double> edges;
    /// By length less one, and then by first step.
    std::vector<std::vector<Window>> windows;
    /// The most frequent first.
    std::vector<Neighbour> neighbours;
};

/// Over the cells from `beats.from` to `beats.to`. It has no windows if those are fewer than two.
[[nodiscard]] Scape makeScape(const PerformanceSet& performances, const DimensionCurves& curves, std::size_t row,
                              BeatRange beats);

} // namespace agogic::comparison
