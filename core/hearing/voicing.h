#pragma once

#include "core/music/tones.h"

namespace agogic::hearing {

// Where a recording sounds, and where it has one pitch. The lists have a value from 0 to 1 for each pitch step.

/// It is 0 from so many decibels below the music's level.
[[nodiscard]] std::vector<float> audibilityOf(const Tones& tones, float decibelsDown = 40);
/// How surely one voice sounds.
[[nodiscard]] std::vector<float> voicingOf(const Tones& tones);
/// How much like the start of a sung or bowed note each step is: the sound rises out of a dip, as after a consonant or
/// a change of bow. `presence` is one of the lists above.
[[nodiscard]] std::vector<float> risesOf(const Tones& tones, std::span<const float> presence);

/// Of the share below. That of one instrument in a hall is about a half, and that of a quartet a fifth.
constexpr double leastPitchedOfOneVoice = 0.75;
/// The share of the sound that has one clear pitch.
[[nodiscard]] double pitchedShareOf(const Tones& tones);

/// How far that pitch usually moves in a twentieth of a second. A piano's does not.
[[nodiscard]] double waverCentsOf(const Tones& tones);

} // namespace agogic::hearing
