#pragma once

#include "core/comparison/curves.h"
#include "core/comparison/duplicates.h"
#include "core/document/model_settings.h"

namespace agogic::comparison {

/// What the recordings of a piece show side by side, before any model is fitted. It never changes.
struct PerformanceSet {
    /// `TempoOnly` leaves out the other dimensions, the sections and the duplicates.
    enum class Extent { All, TempoOnly };

    PerformanceSet(QString pieceTitle, std::span<const RecordingPtr> recordings, const ModelSettings& chosen,
                   Extent extent = Extent::All);

    [[nodiscard]] std::size_t size() const { return table.rows().size(); }
    [[nodiscard]] const Recording& recording(std::size_t row) const { return *table.rows()[row].recording; }
    /// The time that each cell took. Where that is not known, it is what the median would take at this one's speed.
    [[nodiscard]] std::vector<double> filledSeconds(std::size_t row) const;

    /// Null if no recording has that dimension.
    [[nodiscard]] const DimensionCurves* curvesOf(Dimension dimension) const;

    QString title;
    ModelSettings settings;
    TimingTable table;
    DimensionCurves tempo;
    std::vector<DimensionCurves> others;
    /// On the axis.
    std::vector<PlacedSection> form;
    /// They follow one another: the outermost of the form, or else those that the user has drawn in one of the
    /// recordings, or else those of the median tempo. Only those of the form have names.
    std::vector<PlacedSection> sections;
    std::vector<DuplicatePair> duplicates;
};

using PerformanceSetPtr = std::shared_ptr<const PerformanceSet>;

} // namespace agogic::comparison
