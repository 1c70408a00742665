#pragma once

#include "core/align/beats/chords.h"
#include "core/align/beats/subdivision.h"
#include "core/support/monitor.h"

namespace agogic::beats {

/// The usual length of the beat that a listener would most likely tap. Needs a chord.
[[nodiscard]] double likeliestBeatSeconds(std::span<const Chord> chords, Division division, const Monitor& monitor);

} // namespace agogic::beats
