#pragma once

#include "core/align/beats/chords.h"

namespace agogic::align::beats {

/// For each chord, the log odds that it falls on a beat, if beats last about so long.
[[nodiscard]] std::vector<double> beatAccents(std::span<const Chord> chords, double beatSeconds);

/// For each chord, the log odds, up to a constant, that it begins a bar if it falls on a beat.
[[nodiscard]] std::vector<double> barAccents(std::span<const Chord> chords, double barSeconds);

} // namespace agogic::align::beats
