#pragma once

#include "core/base/monitor.h"
#include "core/music/alignment.h"
#include "core/music/heard_sound.h"
#include "core/music/timing_pins.h"

namespace agogic::align {

struct SoundAlignment {
    Alignment alignment;
    /// What the alignment's played notes are indices into, at the score's pitch.
    Performance notes;
    /// How far above the score it sounds.
    int semitones = 0;
};

/// Whether a score's notes are certain, or were themselves heard in a recording.
enum class ScoreOrigin { Written, Heard };

/// Aligns what was heard to a score, through the user's pins. Gives nothing if it is of another piece.
[[nodiscard]] std::optional<SoundAlignment> alignSound(const Notation& notation, ScoreOrigin origin,
                                                       std::span<const HeardOnset> heard, const TimingPins& pins,
                                                       const Monitor& monitor = {});

} // namespace agogic::align
