#pragma once

#include "core/music/bar_grid.h"

#include <span>
#include <vector>

namespace agogic {

/// A stretch of the piece, in running beats.
struct BeatRange {
    double from = 0;
    double to = 0;

    [[nodiscard]] double length() const { return to - from; }
    [[nodiscard]] bool contains(double beat) const { return beat >= from && beat < to; }
    bool operator==(const BeatRange&) const = default;
};

/// Onsets, each with a time and a place in the score. Every kind of input becomes one.
class Timeline {
public:
    /// Work and memory grow with the beats, however few the onsets, so readers refuse more.
    static constexpr double mostBeats = 1e6;

    /// Both series rise strictly and are equally long. `originBeat` is where the piece's first note lies, which is
    /// before the first onset if this recording lacks that note.
    Timeline(std::vector<double> seconds, std::vector<double> beats, BarGrid bars, double originBeat);

    [[nodiscard]] std::size_t size() const { return seconds_.size(); }
    [[nodiscard]] std::span<const double> seconds() const { return seconds_; }
    [[nodiscard]] std::span<const double> beats() const { return beats_; }
    [[nodiscard]] const BarGrid& bars() const { return bars_; }
    [[nodiscard]] BeatRange span() const { return {beats_.front(), beats_.back()}; }

    /// Between onsets the tempo is even; beyond the ends it stays as it was there.
    [[nodiscard]] double secondsAt(double beat) const;
    [[nodiscard]] double beatAt(double seconds) const;

    /// Position is in quarter notes from the piece's first note: the one measure that all files of a piece share.
    [[nodiscard]] double positionAt(double beat) const;
    [[nodiscard]] double beatAtPosition(double quarters) const;

    /// Beats a minute from each onset to the next.
    [[nodiscard]] std::vector<double> tempi() const;
    /// Every multiple of `stepBeats` that the onsets span.
    [[nodiscard]] std::vector<double> beatGrid(double stepBeats) const;
    /// The beats from the first note to the first downbeat.
    [[nodiscard]] double pickupBeats() const;
    /// The first whole bar.
    [[nodiscard]] Bar openingBar() const;

    [[nodiscard]] Timeline withSeconds(std::vector<double> seconds) const;
    [[nodiscard]] Timeline withOnly(std::span<const std::size_t> onsets) const;

    bool operator==(const Timeline&) const = default;

private:
    std::vector<double> seconds_;
    std::vector<double> beats_;
    BarGrid bars_;
    double originBeat_;
};

} // namespace agogic
