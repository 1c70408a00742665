#pragma once

#include "core/align/beats/adaptive_cues.h"
#include "core/align/beats/beat_steps.h"
#include "core/base/monitor.h"

namespace agogic::align::beats {

/// The likeliest beats in bars of one length, by a beam search over chord, tempo and place in the bar. It weighs more
/// evidence than `trackBeats`, and learns the take's habits from beats found earlier, of which it needs two.
[[nodiscard]] CountedBeats trackBars(std::span<const Chord> chords, const Pulse& pulse, int beatsPerBar,
                                     std::span<const double> earlierBeats, const Monitor& monitor);

} // namespace agogic::align::beats
