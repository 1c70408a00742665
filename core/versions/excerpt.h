#pragma once

#include "core/versions/versions.h"

namespace agogic::versions {

// Parts of a sequence's second version. Times are on the recording's own clock.

/// A note that belongs to a beat may be played this much before it.
constexpr double earlySeconds = 0.035;

/// In decibels, from no fixed zero: measured in a sound, and reckoned from the velocities of notes.
[[nodiscard]] double levelOf(const PlaybackSequence& sequence, TimeRange seconds);

/// The same, but notes are played on the built-in piano and measured, so that they compare with a sound. Throws
/// `FileError`.
[[nodiscard]] double soundingLevelOf(const PlaybackSequence& sequence, TimeRange seconds);

/// The root mean square of the built-in piano while it plays these notes. It is reckoned, and right to about 2 dB.
[[nodiscard]] double pianoLevelOf(const Performance& performance);

[[nodiscard]] PlaybackSequence louderBy(PlaybackSequence sequence, double decibels);

/// As loud there as `model` is.
[[nodiscard]] PlaybackSequence matchedInLevel(PlaybackSequence sequence, const PlaybackSequence& model,
                                              TimeRange seconds);

/// When a moment of the recording sounds in an excerpt of those times.
[[nodiscard]] double secondsIntoExcerpt(const PlaybackSequence& sequence, TimeRange excerpt, double seconds);

/// In mono, with its last notes faded out. Throws `FileError`.
[[nodiscard]] std::vector<float> renderExcerpt(const PlaybackSequence& sequence, TimeRange seconds, int sampleRate);

/// As WAV. Throws `FileError`.
void saveExcerpt(const QString& path, const PlaybackSequence& sequence, TimeRange seconds);

} // namespace agogic::versions
