#pragma once

#include "core/align/beats/chords.h"
#include "core/music/meter.h"
#include "core/support/monitor.h"

namespace agogic::beats {

/// Two beats or more that span the chords, at the level nearest to the tempo given or else at the likeliest.
/// Needs two chords.
[[nodiscard]] std::vector<double> followPulse(std::span<const Chord> chords, const std::optional<Meter>& meter,
                                              std::optional<double> beatsAMinute, const Monitor& monitor);

} // namespace agogic::beats
