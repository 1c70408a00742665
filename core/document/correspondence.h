#pragma once

#include "core/document/recording.h"

// How the beats of two recordings correspond.
namespace agogic {
inline namespace document {

/// The beats from the piece's first note to the last onset.
[[nodiscard]] double lengthInBeats(const Timeline& timeline);

/// How many beats of the first one beat of the second makes, if the two are equally long to within a bar. Files may
/// count in different note values, and a table does not say which: so it is what the metres say, or else what fits.
[[nodiscard]] std::optional<double> beatRatio(const Timeline& first, const Timeline& second);

/// The same, or for two of different lengths what their metres say.
[[nodiscard]] double likelyBeatRatio(const Timeline& first, const Timeline& second);

/// Whether their bars can be set side by side: they share a score, or are equally long.
[[nodiscard]] bool haveSameBars(const Recording& first, const Recording& second);

/// Whether they are of one piece, and either have the same bars or were put together by the user.
[[nodiscard]] bool areComparable(const Recording& first, const Recording& second);

/// The same place in the piece, on another timeline; its start if it does not have that place.
[[nodiscard]] double correspondingBeat(const Timeline& from, const Timeline& to, double beat);

} // namespace document
} // namespace agogic
