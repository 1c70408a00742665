#pragma once

#include "core/music/heard_sound.h"

namespace agogic::hearing {

/// A struck note is at its loudest at once, and a held one swells.
[[nodiscard]] double shareThatFade(std::span<const HeardOnset> onsets, const Tones& tones);
/// Such a sound is no piano, however its notes begin.
[[nodiscard]] bool isOneWaveringVoice(const Tones& tones);

/// Tells a piano from voices, strings and winds, by its onsets and its tones. For one voice or instrument alone, it
/// also replaces the onsets and the notes, which were listened for as a piano's, with those of its pitch.
void settleKind(HeardSound& sound);

} // namespace agogic::hearing
