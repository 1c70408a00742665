#pragma once

#include "core/align/beats/beat_steps.h"
#include "core/base/monitor.h"

namespace agogic::align::beats {

struct Track {
    /// Strictly rising. The first and last are on onsets.
    std::vector<double> seconds;
    double score = 0;
};

/// Whether the first and last onsets must be beats.
struct FixedEnds {
    bool first = false;
    bool last = false;
};

/// The likeliest beats near one tempo, by a quick beam search over onset and tempo. Needs an onset.
[[nodiscard]] Track trackBeats(std::span<const Onset> onsets, const Pulse& pulse, FixedEnds fixed,
                               const Monitor& monitor);

} // namespace agogic::align::beats
