#pragma once

#include "core/analysis/rhythm/tempo_marks.h"
#include "core/analysis/timing/finding.h"
#include "core/analysis/timing/pulse.h"

namespace agogic::analysis {

// Findings of timing, in no particular order. The smoothed version needs them as well as the review.

/// What timing is read against.
struct Timing {
    const Recording& recording;
    Pulse pulse;
    std::vector<TempoMark> marks;

    Timing(const Recording& take, const TempoAnalysis& tempo)
        : recording(take), pulse(tempo), marks(tempoMarksOf(take)) {}
    /// A score with no sign at all, such as a MIDI file, cannot say that something is not marked.
    [[nodiscard]] bool hasMarkedScore() const {
        return recording.alignment ? !recording.alignment->markings.empty() : !marks.empty();
    }
};

/// The `cause` of a speeding that is let go again.
inline constexpr QLatin1StringView rushCause("rush");

/// Slowing, speeding, changes of tempo, and drift. They come from the smoothed tempo, and must show in the played.
[[nodiscard]] Findings findTempoChanges(const Timing& timing);
/// Hesitations, fermatas, stops, restarts and skips, one finding for each.
/// A wait that ends one of the `changes` is part of that.
[[nodiscard]] Findings findInterruptions(const Timing& timing, const Findings& changes);

} // namespace agogic::analysis
