#pragma once

#include "core/align/beats/adaptive_cues.h"
#include "core/base/monitor.h"
#include "core/music/meter.h"

#include <optional>

namespace agogic::align::beats {

struct FollowedPulse : CountedBeats {
    /// The metre that the bars were counted in.
    Meter meter;
    /// The share of the beats on which the quick search and the full one agree.
    double agreement = 0;
};

/// Two beats or more that span the chords, at the level nearest to the length given. Needs two chords.
[[nodiscard]] FollowedPulse followPulse(std::span<const Chord> chords, const std::optional<Meter>& meter,
                                        double beatSeconds, const Monitor& monitor);

} // namespace agogic::align::beats
