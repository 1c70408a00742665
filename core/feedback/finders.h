#pragma once

#include "core/analysis/dynamics/dynamics_analysis.h"
#include "core/analysis/timing/timing.h"

namespace agogic::feedback {

// Each of these looks for findings of a few kinds in one take, and gives them in no particular order.

[[nodiscard]] analysis::Findings findUnobservedDynamics(const Recording& recording,
                                                        const analysis::MarkedLoudness& loudness);

[[nodiscard]] analysis::Findings findSlips(const Recording& recording);
[[nodiscard]] analysis::Findings findOctaveErrors(const Recording& recording);

// These need a MIDI take, and the first a score too.
[[nodiscard]] analysis::Findings findImbalance(const Recording& recording);
[[nodiscard]] analysis::Findings findArticulation(const Recording& recording);
[[nodiscard]] analysis::Findings findHeldPedal(const Recording& recording);

} // namespace agogic::feedback
