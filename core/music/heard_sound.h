#pragma once

#include "core/music/performance.h"

#include <span>

namespace agogic {
inline namespace music {

/// A key that may have been struck.
struct HeardOnset {
    double seconds = 0;
    std::uint8_t pitch = 60;
    /// The probability that it was.
    float confidence = 1;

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

/// All that is kept of an audio recording: a few megabytes an hour.
struct HeardSound {
    double seconds = 0;
    /// From A = 440 to the nearest tuning that fits, so at most half a semitone. Pitches are named in that tuning.
    double tuningCents = 0;
    /// In order of time, with the doubtful ones.
    std::vector<HeardOnset> onsets;
    /// The likely ones amid music, each for as long as it sounds. Their velocities only say which are the louder.
    Performance notes;
    /// The largest sample of each step.
    Envelope peaks;
    /// On a scale like sones, in no fixed unit.
    Envelope loudness;
    /// The root mean square of the samples while there is music.
    double level = 0;
};

} // namespace music
} // namespace agogic
