#pragma once

#include "core/document/recording.h"
#include "core/music/priors.h"

namespace agogic::comparison {

enum class CellQuality : std::uint8_t {
    Good,
    Absent,    ///< Not played, as in a repeat that was not taken.
    Missing,   ///< Played, but its time is not known, or it holds a stop.
    Impossible ///< See `impossibleBeats`.
};

/// How long one recording took over each cell.
struct TimingRow {
    RecordingPtr recording;
    /// Its own running beat at the start of each cell, and how many of those make one of the axis.
    std::vector<double> starts;
    double beatsInAxisBeat = 1;
    std::vector<double> seconds;
    std::vector<CellQuality> qualities;

    [[nodiscard]] std::size_t count(CellQuality quality) const {
        return static_cast<std::size_t>(std::ranges::count(qualities, quality));
    }
};

/// Recordings of one piece on one axis, which is the running beats of the one that covers most of it. A cell is a
/// beat, or a part of a slow one; under the published priors, in a table, it is from one onset to the next.
class TimingTable {
public:
    /// Each recording must have enough onsets to be analysed.
    TimingTable(std::span<const RecordingPtr> recordings, Priors priors);

    [[nodiscard]] const RecordingPtr& guide() const { return guide_; }
    [[nodiscard]] const BarGrid& bars() const { return guide_->timeline->bars(); }
    [[nodiscard]] const std::vector<TimingRow>& rows() const { return rows_; }
    [[nodiscard]] std::optional<std::size_t> rowOf(const Recording& recording) const;

    [[nodiscard]] std::size_t cellCount() const { return edges_.size() - 1; }
    [[nodiscard]] std::span<const double> edges() const { return edges_; }
    [[nodiscard]] BeatRange beatsOf(std::size_t cell) const { return {edges_[cell], edges_[cell + 1]}; }
    [[nodiscard]] BeatRange ownBeatsOf(const TimingRow& row, std::size_t cell) const {
        return {row.starts[cell], row.starts[cell] + beatsOf(cell).length() * row.beatsInAxisBeat};
    }
    /// The nearest, for a beat off the axis.
    [[nodiscard]] std::size_t cellAt(double axisBeat) const;

    /// Only the published priors take impossible beats as given.
    [[nodiscard]] bool isUsable(const TimingRow& row, std::size_t cell) const {
        return row.qualities[cell] == CellQuality::Good ||
               (row.qualities[cell] == CellQuality::Impossible && priors_ == Priors::Paper);
    }
    /// In beats of the axis a minute; NaN where it is not usable.
    [[nodiscard]] std::vector<double> tempiOf(const TimingRow& row) const;

    /// Between the axis and a recording's own beats. Where it did not play the place, the nearest that it did.
    [[nodiscard]] double ownBeatAt(const TimingRow& row, double axisBeat) const;
    [[nodiscard]] double axisBeatAt(const TimingRow& row, double ownBeat) const;

private:
    [[nodiscard]] TimingRow rowFor(const RecordingPtr& recording) const;
    void markMissingCells();

    Priors priors_;
    RecordingPtr guide_;
    std::vector<double> edges_;
    std::vector<TimingRow> rows_;
};

} // namespace agogic::comparison
