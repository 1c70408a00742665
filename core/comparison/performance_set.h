#pragma once

#include "core/comparison/duplicates.h"
#include "core/comparison/spread.h"
#include "core/document/model_settings.h"

namespace agogic::comparison {

/// The tempo of each recording over each of the same stretches, in beats of the axis a minute; NaN where it is not
/// known.
struct TempoCurves {
    std::vector<double> edges;
    models::Rows tempi;
    Spread spread;
    /// Once each is brought to the same overall speed.
    Spread evenedSpread;
};

/// What the recordings of a piece show side by side, before any model is fitted. It never changes.
struct PerformanceSet {
    PerformanceSet(QString pieceTitle, std::span<const RecordingPtr> recordings, const ModelSettings& chosen);

    [[nodiscard]] std::size_t size() const { return table.rows().size(); }
    [[nodiscard]] const Recording& recording(std::size_t row) const { return *table.rows()[row].recording; }
    /// The time that each cell took. Where that is not known, it is what the median would take at this one's speed.
    [[nodiscard]] std::vector<double> filledSeconds(std::size_t row) const;

    QString title;
    ModelSettings settings;
    TimingTable table;
    /// By cell, and by bar.
    TempoCurves cells;
    TempoCurves bars;
    /// How many times as fast as the median each recording usually is.
    std::vector<double> speeds;
    /// Those that the user has drawn in one of the recordings, or else those of the median.
    std::vector<BeatRange> sections;
    std::vector<DuplicatePair> duplicates;
};

using PerformanceSetPtr = std::shared_ptr<const PerformanceSet>;

} // namespace agogic::comparison
