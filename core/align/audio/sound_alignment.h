#pragma once

#include "core/align/search/piece_search.h"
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

/// Finds a score's music in what was heard and aligns it, through the user's pins.
[[nodiscard]] SearchResult<SoundAlignment> alignSound(const Notation& notation, ScoreOrigin origin,
                                                      std::span<const HeardOnset> heard, const TimingPins& pins,
                                                      const Monitor& monitor = {});

} // namespace agogic::align
