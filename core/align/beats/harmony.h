#pragma once

#include "core/align/beats/chords.h"

// What the pitches say of where a harmony begins.
namespace agogic::align::beats {

/// Needs a chord.
[[nodiscard]] double lowestPitchOf(std::span<const Chord> chords);

/// Whether its lowest note is of another pitch class than the lowest of those before it.
[[nodiscard]] bool isNewBass(const Chord& chord, std::span<const Chord> before);

/// Whether two of its pitch classes are a step apart.
[[nodiscard]] bool isDissonant(const Chord& chord);

/// Adds its pitch classes. Long notes count for more, up to the length of the span.
void addToProfile(PitchClassProfile& profile, const Chord& chord, double spanSeconds);

/// The share of a profile that lies outside the triad or seventh chord that fits it best.
[[nodiscard]] double foreignShare(const PitchClassProfile& profile);

/// How unlike the pitch classes in the span before a chord are to those from it on; 0 where that is not known.
[[nodiscard]] double harmonyChange(std::span<const Chord> chords, std::size_t index, double spanSeconds);

/// What share of the notes around a chord is gained if one triad ends and another begins there.
[[nodiscard]] double triadChange(std::span<const Chord> chords, std::size_t index, double spanSeconds);

} // namespace agogic::align::beats
