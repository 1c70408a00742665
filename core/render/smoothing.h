#pragma once

#include "core/music/timeline.h"

namespace agogic {

/// From one onset to the next.
struct SmoothedEvent {
    double tempo = 0;
    /// A new tempo begins with it.
    bool startsStretch = false;
    /// Else the time that it took was not meant, and is no measure for its stretch.
    bool tookItsTime = true;
};

/// The time of each onset at the smoothed tempi. A mean of rates is not the rate of the mean, so each stretch of the
/// fit is scaled back to the time that it took.
[[nodiscard]] std::vector<double> smoothedSeconds(const Timeline& played, std::span<const SmoothedEvent> events);

} // namespace agogic
