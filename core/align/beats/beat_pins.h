#pragma once

#include "core/align/beats/beat_finder.h"
#include "core/align/beats/chords.h"

namespace agogic::align::beats {

/// Makes each pin a beat, and finds again only the beats near those pins that were not beats already. Needs two beats.
[[nodiscard]] std::vector<double> pinnedBeats(std::span<const double> beats, std::span<const Chord> chords,
                                              std::span<const PinnedBeat> pins, const Monitor& monitor);

} // namespace agogic::align::beats
