#pragma once

#include "core/music/bar_grid.h"

#include <algorithm>
#include <span>
#include <vector>

namespace agogic {
inline namespace music {

/// A stretch of the piece, in running beats.
struct BeatRange {
    Beats from;
    Beats to;

    [[nodiscard]] double length() const { return to - from; }
    [[nodiscard]] bool contains(Beats beat) const { return beat >= from && beat < to; }
    bool operator==(const BeatRange&) const = default;
};

/// From one onset to the next, where the playing broke off. It has no tempo.
struct Break {
    enum class Kind { Stop, Restart, Skip };

    Kind kind = Kind::Stop;
    BeatRange beats;

    bool operator==(const Break&) const = default;
};

/// A measure of the score, at one of the times that it was played. All but `startBeat` are in quarter notes.
struct PlayedMeasure {
    double startBeat = 0;
    double position = 0;
    /// As `position`, but with no repeat unfolded.
    double writtenPlace = 0;
    double quarters = 0;
    int pass = 1;

    bool operator==(const PlayedMeasure&) const = default;
};

struct ScoreMap {
    /// The same for all takes of one score.
    std::size_t scoreKey = 0;
    /// In the order played, and empty if there is no score.
    std::vector<PlayedMeasure> measures;
    /// The score has repeats or jumps, whether or not they were taken.
    bool hasRepeats = false;

    bool operator==(const ScoreMap&) const = default;
};

/// Onsets, each with a time and a place in the score. Every kind of input becomes one. Its running beats
/// always rise: bars that are played again come again.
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

    [[nodiscard]] double originBeat() const { return originBeat_; }
    [[nodiscard]] const ScoreMap& scoreMap() const { return scoreMap_; }
    /// The nearest, or null if there is no score.
    [[nodiscard]] const PlayedMeasure* measureAt(Beats beat) const;

    /// In order.
    [[nodiscard]] const std::vector<Break>& breaks() const { return breaks_; }
    [[nodiscard]] const Break* breakAt(Beats beat) const;
    /// Between this onset and the next.
    [[nodiscard]] const Break* breakAfter(std::size_t onset) const;
    /// Whether a stop is only the pause between two movements, and so no fault.
    [[nodiscard]] bool partsMovements(const Break& gap) const;

    struct PlayedMovement {
        Movement movement;
        /// From its first onset to its last.
        BeatRange beats;
    };
    /// In the order played, once for each time that one is taken up. Empty unless the score has several.
    [[nodiscard]] std::vector<PlayedMovement> movements() const;
    /// The last onset before the next pause between movements, or else the last of all.
    [[nodiscard]] Beats closeAfter(Beats beat) const;

    /// Between onsets the tempo is even; beyond the ends it stays as it was there.
    [[nodiscard]] Seconds secondsAt(Beats beat) const;
    [[nodiscard]] Beats beatAt(Seconds seconds) const;

    /// Position is in quarter notes from the piece's first note: the one measure that all files of a piece share.
    [[nodiscard]] Quarters positionAt(Beats beat) const;
    /// As if there were no restart or skip.
    [[nodiscard]] Beats beatAtPosition(Quarters quarters) const;

    /// Beats a minute from each onset to the next.
    [[nodiscard]] std::vector<double> tempi() const;
    /// Their median.
    [[nodiscard]] double usualTempo() const;
    /// Every multiple of `stepBeats` that the onsets span.
    [[nodiscard]] std::vector<double> beatGrid(double stepBeats) const;
    /// The beats from the first note to the first downbeat.
    [[nodiscard]] double pickupBeats() const;
    /// The first whole bar.
    [[nodiscard]] Bar openingBar() const;

    [[nodiscard]] Timeline withSeconds(std::vector<double> seconds) const;
    [[nodiscard]] Timeline withOnly(std::span<const std::size_t> onsets) const;

    [[nodiscard]] Timeline withOnsets(std::vector<double> seconds, std::vector<double> beats) const;
    [[nodiscard]] Timeline withBreaks(std::vector<Break> breaks) const;
    [[nodiscard]] Timeline withScoreMap(ScoreMap map) const;
    /// As if each break had passed at the tempo around it.
    [[nodiscard]] Timeline withBreaksEvened() const;

    bool operator==(const Timeline&) const = default;

private:
    std::vector<double> seconds_;
    std::vector<double> beats_;
    BarGrid bars_;
    double originBeat_;
    std::vector<Break> breaks_;
    ScoreMap scoreMap_;
};

} // namespace music
} // namespace agogic
