#pragma once

#include "core/music/timeline.h"

// Between a timeline's running beats and the page. A "written place" is in quarter notes from the first note with no
// repeat unfolded; on a timeline with no score it is in beats from the first note.
namespace agogic {
inline namespace music {

/// A measure of a notation, at one of the times that it was played.
struct MeasureBeats {
    std::size_t measure = 0;
    BeatRange beats;

    bool operator==(const MeasureBeats&) const = default;
};

[[nodiscard]] double writtenPlaceAt(const Timeline& timeline, double beat);

/// Of the times that a written place was passed, the one nearest to `seconds`.
[[nodiscard]] std::optional<double> beatOfWrittenPlace(const Timeline& timeline, double place, double seconds);

/// Two tables count too, if their bar numbers show that they take different repeats of one piece.
[[nodiscard]] bool shareScore(const Timeline& first, const Timeline& second);

/// Where another take of the same score last plays the same place, on the same time through if it took that repeat.
[[nodiscard]] std::optional<double> sameWrittenBeat(const Timeline& from, const Timeline& to, double beat);

/// The same, but of a passage that was tried again or repeated in only one of them, only one time counts.
[[nodiscard]] std::optional<double> sharedBeat(const Timeline& from, const Timeline& to, double beat);

/// Two takes of one score play the same bars in the same order, so that their running beats are the same.
[[nodiscard]] bool takeSameRoute(const Timeline& first, const Timeline& second);

} // namespace music
} // namespace agogic
