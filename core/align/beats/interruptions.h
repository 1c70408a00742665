#pragma once

#include "core/align/beats/beat_finder.h"
#include "core/align/beats/chords.h"

namespace agogic::align::beats {

/// The stops and restarts, in order. They need no beats, so no wrong beat can cause or hide one.
[[nodiscard]] std::vector<Interruption> findInterruptions(std::span<const Chord> chords, const Monitor& monitor);

} // namespace agogic::align::beats
