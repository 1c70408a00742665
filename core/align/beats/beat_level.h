#pragma once

#include "core/align/beats/chords.h"
#include "core/align/beats/subdivision.h"
#include "core/base/monitor.h"

namespace agogic::align::beats {

/// The usual length of the beat that a listener would most likely tap. Needs a chord.
[[nodiscard]] double likeliestBeatSeconds(std::span<const Chord> chords, Division division, const Monitor& monitor);

/// The same for a listener who knows the metre, and so looks for beats that divide and group as its do.
[[nodiscard]] double beatSecondsIn(Meter meter, std::span<const Chord> chords, const Monitor& monitor);

} // namespace agogic::align::beats
