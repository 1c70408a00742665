#pragma once

#include "core/analysis/pitch/intonation.h"
#include "core/analysis/timing/finding.h"

namespace agogic::feedback {

/// What a teacher of singing or of a melody instrument would say of its pitch: wrong notes, notes that are out of tune,
/// a key that drifts, long notes that sag, and a vibrato that wobbles.
[[nodiscard]] analysis::Findings findPitchFaults(const Recording& recording, const analysis::Intonation& intonation);

/// Nearly all its notes are measured to be in tune.
[[nodiscard]] bool isWellInTune(const analysis::Intonation& intonation);

/// Whether a finding is of single notes that are wrong, flat or sharp in a melody.
[[nodiscard]] bool isOfNotePitches(const analysis::Finding& finding);

} // namespace agogic::feedback
