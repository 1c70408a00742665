#pragma once

#include "core/music/timeline.h"
#include "core/tempo/tempo_fit.h"

namespace agogic {

/// The time of each onset at the smoothed tempi. A mean of rates is not the rate of the mean, so each stretch of the
/// fit is scaled back to the time that it took.
[[nodiscard]] std::vector<double> smoothedSeconds(const Timeline& played, const TempoFit& fit);

} // namespace agogic
