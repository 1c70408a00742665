#pragma once

#include "core/music/timeline.h"

#include <functional>
#include <map>

namespace agogic::feedback {

/// Measurements, by the index of the bar that they were made in.
using ByBar = std::map<int, std::vector<double>>;

struct BarRun {
    BeatRange beats;
    int barCount = 0;
    std::vector<double> values;
};

/// The runs of bars whose measurements pass a test. One bar that does not, between two that do, belongs to the run.
[[nodiscard]] std::vector<BarRun> runsOf(const ByBar& measured, const BarGrid& bars,
                                         const std::function<bool(std::span<const double>)>& passes);

} // namespace agogic::feedback
