#pragma once

#include "core/align/audio/chord_timing.h"
#include "core/music/alignment.h"
#include "core/music/performance.h"

// Hearing misses notes and makes some up, so only what is plain is called a slip.
namespace agogic::align {

/// Relabels notes whose `played` are indices into `onsets`. Gives the notes that they then refer to, together with
/// the written notes that were not heard. Each lasts as long as it was heard to, or else as it is written.
[[nodiscard]] Performance settleHeardLabels(Alignment& alignment, std::span<const NoteOnset> onsets);

/// Where several chords in a row were hardly heard, or much was heard that is not written. `chords` is in order of
/// time.
[[nodiscard]] std::vector<TimeRange> unsureOfHearing(std::span<const TimedChord> chords, const Alignment& alignment,
                                                     std::span<const NoteOnset> onsets);

} // namespace agogic::align
