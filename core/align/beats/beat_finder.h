#pragma once

#include "core/music/meter.h"
#include "core/music/performance.h"
#include "core/support/monitor.h"

#include <optional>

namespace agogic {

/// A beat that the user has placed.
struct PinnedBeat {
    double seconds = 0;
    /// No beat lies between this pin and the next.
    bool joinsNext = false;

    bool operator==(const PinnedBeat&) const = default;
};

/// What the user has said about the beats of a take that has no score. Projects store it.
struct BeatCorrections {
    std::optional<double> beatsAMinute;
    /// Beats wanted for each one that would be found: a product of twos, threes and their inverses.
    double rate = 1;
    /// In order of time.
    std::vector<PinnedBeat> pins;
    /// The beat nearest to this time begins a bar.
    std::optional<double> downbeatSeconds;

    bool operator==(const BeatCorrections&) const = default;
};

struct FoundBeats {
    /// Strictly rising, and empty if there are too few notes to find a beat in.
    std::vector<double> seconds;
    Meter meter;
    /// The index of the first beat that begins a bar.
    std::size_t firstDownbeat = 0;
};

/// Estimates beats and bars from the notes alone, in time and memory linear in their number.
[[nodiscard]] FoundBeats findBeats(const Performance& performance, const std::optional<Meter>& meter,
                                   const BeatCorrections& corrections, const Monitor& monitor = {});

} // namespace agogic
