#pragma once

#include "core/music/timeline.h"

// Between a timeline's running beats and the page. A "written place" is in quarter notes from the first note with no
// repeat unfolded; on a timeline with no score it is in beats from the first note.
namespace agogic {

[[nodiscard]] double writtenPlaceAt(const Timeline& timeline, double beat);

/// Of the times that a written place was passed, the one nearest to `seconds`.
[[nodiscard]] std::optional<double> beatOfWrittenPlace(const Timeline& timeline, double place, double seconds);

[[nodiscard]] bool shareScore(const Timeline& first, const Timeline& second);

/// Where another take of the same score last plays the same place, on the same time through if it took that repeat.
[[nodiscard]] std::optional<double> sameWrittenBeat(const Timeline& from, const Timeline& to, double beat);

} // namespace agogic
