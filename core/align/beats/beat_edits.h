#pragma once

#include "core/align/beats/beat_finder.h"

#include <span>

// What each of the user's edits makes of the corrections, given the beats that were on show.
namespace agogic::align {

/// `factor` is 2, 3, 1/2 or 1/3.
[[nodiscard]] BeatCorrections withRate(BeatCorrections corrections, const FoundBeats& shown, double factor);
/// Forgets the size and places of the old metre's beats, so that the new one's are looked for afresh. They are kept if
/// they were tapped, or if both metres are simple and count the same note.
[[nodiscard]] BeatCorrections withMeter(BeatCorrections corrections, Meter old, Meter chosen);
/// By so many beats; later if positive.
[[nodiscard]] BeatCorrections withDownbeatMoved(BeatCorrections corrections, const FoundBeats& shown, int beats);
[[nodiscard]] BeatCorrections withBeatMoved(BeatCorrections corrections, const FoundBeats& shown, std::size_t beat,
                                            double seconds);
[[nodiscard]] BeatCorrections withBeatAdded(BeatCorrections corrections, const FoundBeats& shown, double seconds);
[[nodiscard]] BeatCorrections withBeatRemoved(BeatCorrections corrections, const FoundBeats& shown, std::size_t beat);
/// One run of taps, in order and already snapped. They become beats in a row, and a few of them set the tempo for the
/// rest of the take.
[[nodiscard]] BeatCorrections withTaps(BeatCorrections corrections, const FoundBeats& shown,
                                       std::span<const double> taps);

/// The time of the likeliest note or chord within reach, or else the time given.
[[nodiscard]] double snappedToNote(const Performance& performance, double seconds, double reachSeconds);

} // namespace agogic::align
