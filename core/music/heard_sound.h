#pragma once

#include "core/music/performance.h"
#include "core/music/tones.h"

#include <span>

namespace agogic {
inline namespace music {

/// A key that may have been struck.
struct HeardOnset {
    double seconds = 0;
    std::uint8_t pitch = 60;
    /// The probability that it was.
    float confidence = 1;
    /// An estimate, with 64 for the usual note of its recording.
    std::uint8_t velocity = 64;
    /// Until its damper falls, whether the key or the pedal holds it up. It is 0 if that is not known.
    float soundingSeconds = 0;

    bool operator==(const HeardOnset&) const = default;
};

/// Values at even steps of time, from 0.
struct Envelope {
    double stepSeconds = 1;
    std::vector<float> values;

    /// Those from one time to another: at least one, unless both lie outside.
    [[nodiscard]] std::span<const float> between(double fromSeconds, double toSeconds) const {
        const auto indexAt = [&](double steps) {
            return static_cast<std::size_t>(std::clamp(steps, 0.0, static_cast<double>(values.size())));
        };
        const std::size_t first = indexAt(fromSeconds / stepSeconds);
        return std::span(values).subspan(first, std::max(first, indexAt(toSeconds / stepSeconds + 1)) - first);
    }
};

/// What has been heard of a recording while it is being made.
struct LiveSound {
    /// Roughly in order of time.
    std::vector<HeardOnset> onsets;
    Tones tones;

    void append(const LiveSound& later);
    /// On a clock that begins a moment before `fromSeconds`.
    [[nodiscard]] LiveSound between(double fromSeconds, double toSeconds) const;
};

/// What a recording sounds like.
enum class SoundKind : std::uint8_t {
    Struck,   ///< A piano.
    Doubtful, ///< A piano in a poor recording, or with others.
    Held,     ///< Voices, strings or winds.
    OneVoice  ///< One of those, a note at a time.
};

/// All that is kept of an audio recording: some twenty megabytes an hour.
struct HeardSound {
    double seconds = 0;
    /// From A = 440 to the nearest tuning that fits, so at most half a semitone. Pitches are named in that tuning.
    double tuningCents = 0;
    /// In order of time, with the doubtful ones.
    std::vector<HeardOnset> onsets;
    /// The likely ones amid music, each for as long as it sounds. Their velocities are those of their onsets.
    Performance notes;
    /// The largest sample of each step.
    Envelope peaks;
    /// On a scale like sones, in no fixed unit.
    Envelope loudness;
    /// The root mean square of the samples while there is music.
    double level = 0;
    Tones tones;
    SoundKind kind = SoundKind::Struck;
};

} // namespace music
} // namespace agogic
