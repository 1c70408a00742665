#pragma once

#include "core/music/timeline.h"

namespace agogic {
inline namespace music {

/// A written place (see score_map.h) and its time.
struct TimingPoint {
    double place = 0;
    double seconds = 0;

    bool operator==(const TimingPoint&) const = default;
};

/// The user's changes to onsets that have a place in the piece. Projects store them.
struct TimingPins {
    /// In order of time.
    std::vector<TimingPoint> pinned;
    std::vector<TimingPoint> removed;

    bool operator==(const TimingPins&) const = default;
};

/// Each pin becomes an onset, and the onsets that it has overtaken are dropped.
[[nodiscard]] Timeline withPins(const Timeline& timeline, const TimingPins& pins);

// What an edit makes of the pins, given the timeline that was on show.

/// Older pins that it would overtake are let go.
[[nodiscard]] TimingPins withBeatPinned(TimingPins pins, const Timeline& shown, double beat, double seconds);
[[nodiscard]] TimingPins withOnsetRemoved(TimingPins pins, const Timeline& shown, std::size_t onset);
/// The first tap is the beat nearest to it, and the rest follow in even steps of about the size tapped.
[[nodiscard]] TimingPins withTapsPinned(TimingPins pins, const Timeline& shown, std::span<const double> taps);

} // namespace music
} // namespace agogic
