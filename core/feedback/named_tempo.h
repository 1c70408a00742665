#pragma once

#include "core/music/timeline.h"

#include <cmath>

namespace agogic::feedback {

/// The figure to give for a tempo that was measured over a take. Medians over bars, beats and onsets differ slightly,
/// so it is the take's usual tempo, which also heads its report, unless the two are clearly different.
[[nodiscard]] inline long namedTempo(const Timeline& take, double measured) {
    constexpr double slightShare = 0.04;
    const double usual = take.usualTempo();
    return std::lround(std::abs(usual / measured - 1) < slightShare ? usual : measured);
}

} // namespace agogic::feedback
