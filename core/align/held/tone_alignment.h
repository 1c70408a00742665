#pragma once

#include "core/align/audio/sound_alignment.h"

namespace agogic::align {

/// By its pitch or its harmony. Gives nothing if the recording is of other music.
[[nodiscard]] std::optional<SoundAlignment> alignTones(const Notation& notation, const HeardSound& sound,
                                                       const TimingPins& pins, const Monitor& monitor = {});

/// Aligns a recording to a written score by its onsets, its pitch or its harmony, whichever suits the two.
[[nodiscard]] SearchResult<SoundAlignment> alignAnySound(const Notation& notation, const HeardSound& sound,
                                                         const TimingPins& pins, const Monitor& monitor = {});

} // namespace agogic::align
