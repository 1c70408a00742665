#pragma once

#include "core/analysis/dynamics/dynamics_analysis.h"
#include "core/analysis/timing/timing.h"

namespace agogic {

// Each of these looks for findings of a few kinds in one take, and gives them in no particular order.

/// A smaller change of tempo within an uneven passage is part of the unevenness, and a greater one may explain it.
constexpr double plainChange = 0.2;
[[nodiscard]] Findings findUnevenness(const Timing& timing, const Findings& changes);

[[nodiscard]] Findings findUnobservedTempoMarks(const Timing& timing);
[[nodiscard]] Findings findUnobservedDynamics(const Recording& recording, const MarkedLoudness& loudness);

[[nodiscard]] Findings findSlips(const Recording& recording);

// These need a MIDI take, and the first a score too.
[[nodiscard]] Findings findImbalance(const Recording& recording);
[[nodiscard]] Findings findHandsApart(const Recording& recording);
[[nodiscard]] Findings findArticulation(const Recording& recording);
[[nodiscard]] Findings findHeldPedal(const Recording& recording);

} // namespace agogic
