#pragma once

#include "core/music/performance.h"
#include "tests/studio/chance.h"
#include "tests/support/layers.h"

namespace agogic::testing {

/// Made-up playing with the textures of piano music: tunes, chords, octaves, runs, broken chords, repeated notes and
/// trills, with or without pedal.
[[nodiscard]] Performance improvise(double seconds, Chance& chance);

} // namespace agogic::testing
