#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/dynamics/dynamics_analysis.h"
#include "core/analysis/timing/finding.h"
#include "core/feedback/hand_onsets.h"

namespace agogic::feedback {

// Each of these looks for findings of a few kinds in one take, and gives them in no particular order.

[[nodiscard]] analysis::Findings findUnobservedDynamics(const Recording& recording,
                                                        const analysis::MarkedLoudness& loudness);
[[nodiscard]] bool areDynamicsClear(const Recording& recording, const analysis::MarkedLoudness& loudness);

[[nodiscard]] analysis::Findings findSlips(const Recording& recording, std::span<const HandOnset> onsets);
[[nodiscard]] analysis::Findings findOctaveErrors(const Recording& recording);
[[nodiscard]] analysis::Findings findUnfollowed(const Recording& recording);

/// How far the top line rises and falls in loudness.
enum class MelodyShape { Unknown, Level, Slight, Shaped, Wide };

// These need a MIDI take.
[[nodiscard]] MelodyShape melodyShapeOf(const Recording& recording, std::span<const HandOnset> onsets);
[[nodiscard]] analysis::Findings findImbalance(const Recording& recording, std::span<const HandOnset> onsets,
                                               MelodyShape melody);
[[nodiscard]] bool isMelodyClear(const Recording& recording, std::span<const HandOnset> onsets);
[[nodiscard]] analysis::Findings findFlatMelody(const Recording& recording, std::span<const HandOnset> onsets,
                                                MelodyShape melody);
[[nodiscard]] analysis::Findings findArticulation(const Recording& recording, std::span<const HandOnset> onsets);
[[nodiscard]] analysis::Findings findPedalFaults(const Recording& recording, std::span<const HandOnset> onsets);

/// At most one, and none that any of the take's other findings would contradict.
[[nodiscard]] analysis::Findings findWhatWentWell(const analysis::Analysis& analysis, std::span<const HandOnset> onsets,
                                                  const analysis::Findings& findings);

/// A fault that weighs less is true, but not worth a place on the short list.
constexpr double leastListedWeight = 0.6;

} // namespace agogic::feedback
