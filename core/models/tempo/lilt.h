#pragma once

#include "core/music/timeline.h"

#include <array>

// A lilt is timing that comes again bar after bar: the long second beat of a mazurka, or swung eighths. It is neither
// noise nor a change of tempo.
namespace agogic::models {

/// Three places or lengths in beats, rounded so that equal rhythms compare equal.
using RhythmKey = std::array<long, 3>;
[[nodiscard]] RhythmKey rhythmKey(const std::array<double, 3>& beats);

/// For each gap between onsets, the factor by which the lilt lengthens it. The bars keep their lengths.
[[nodiscard]] std::vector<double> liltOfBars(const Timeline& steps);

/// The same within the steps from one of these onsets to the next, which keep their lengths.
[[nodiscard]] std::vector<double> liltOfSteps(const Timeline& timeline, std::span<const std::size_t> stepOnsets);

} // namespace agogic::models
