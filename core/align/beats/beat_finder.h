#pragma once

#include "core/base/monitor.h"
#include "core/music/meter.h"
#include "core/music/performance.h"

#include <optional>

namespace agogic::align {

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
    /// Beats wanted for each one that would be found at that tempo, or else by a listener who knew no metre: a product
    /// of twos, threes and their inverses.
    double rate = 1;
    /// In order of time.
    std::vector<PinnedBeat> pins;
    /// The beat nearest to this time begins a bar.
    std::optional<double> downbeatSeconds;

    /// Whether they rest on the beats being of one size, which a metre must then not change.
    [[nodiscard]] bool needsItsLevel() const { return rate != 1 || !pins.empty(); }
    bool operator==(const BeatCorrections&) const = default;
};

/// A place where the playing broke off, as the notes alone show it. Times are those of chords.
struct Interruption {
    double lastSeconds = 0;
    double resumedSeconds = 0;
    /// For a restart: when the notes that it takes up were played before.
    std::optional<double> backToSeconds;

    bool operator==(const Interruption&) const = default;
};

/// How beats were estimated, and what else the notes showed.
struct BeatEstimate {
    /// The tempo that was followed, before any change of rate.
    double beatsAMinute = 0;
    /// Two searches that weigh different evidence found much the same beats.
    bool isClear = false;
    /// In order.
    std::vector<Interruption> interruptions;

    [[nodiscard]] bool hasRestart() const {
        return std::ranges::any_of(interruptions,
                                   [](const Interruption& each) { return each.backToSeconds.has_value(); });
    }
    bool operator==(const BeatEstimate&) const = default;
};

struct FoundBeats {
    /// Strictly rising, and empty if there are too few notes to find a beat in.
    std::vector<double> seconds;
    Meter meter;
    /// The index of the first beat that begins a bar.
    std::size_t firstDownbeat = 0;
    BeatEstimate estimate{};
};

/// Estimates beats and bars from the notes alone, in time and memory linear in their number.
[[nodiscard]] FoundBeats findBeats(const Performance& performance, const std::optional<Meter>& meter,
                                   const BeatCorrections& corrections, const Monitor& monitor = {});

} // namespace agogic::align
