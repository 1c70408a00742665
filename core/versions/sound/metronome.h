#pragma once

#include "core/music/notation.h"
#include "core/music/performance.h"

namespace agogic::versions {

struct MetronomeChoice {
    /// In beats a minute.
    double tempo = 80;
    /// One bar, and then the beats before a pickup.
    bool countsIn = false;
    bool goesOn = false;
};

/// Clicks for a player who begins at that measure, from time 0. It goes on for an hour at most. Downbeats are marked
/// after the count-in only if the metre never changes.
[[nodiscard]] Performance metronomeClicks(const Notation& notation, std::size_t firstMeasure, MetronomeChoice choice);

} // namespace agogic::versions
