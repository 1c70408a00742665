#pragma once

#include "core/analysis/dynamics_analysis.h"
#include "core/analysis/review/finding.h"
#include "core/analysis/review/pulse.h"
#include "core/analysis/review/tempo_marks.h"

namespace agogic {

// Each of these looks for findings of a few kinds in one take, and gives them in no particular order.

/// What timing is read against.
struct Timing {
    const Recording& recording;
    Pulse pulse;
    std::vector<TempoMark> marks;

    Timing(const Recording& take, const TempoAnalysis& tempo)
        : recording(take), pulse(tempo), marks(tempoMarksOf(take)) {}
    /// A score with no sign at all, such as a MIDI file, cannot say that something is not marked.
    [[nodiscard]] bool hasMarkedScore() const { return recording.alignment && !recording.alignment->markings.empty(); }
};

/// Slowing, speeding, changes of tempo, and drift. They come from the smoothed tempo, and must show in the played.
[[nodiscard]] Findings findTempoChanges(const Timing& timing);
/// Hesitations, fermatas, stops, restarts and skips. A wait that ends one of the `changes` is part of that.
[[nodiscard]] Findings findInterruptions(const Timing& timing, const Findings& changes);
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
