#pragma once

#include "core/analysis/touch/dimension.h"
#include "core/comparison/spread.h"
#include "core/comparison/timing_table.h"

#include <vector>

namespace agogic::comparison {

using analysis::Dimension;

/// A value of each recording over each of the same stretches; NaN where it is not known.
struct Curves {
    std::vector<double> edges;
    models::Rows values;
    Spread spread;
    /// Once each is brought to the same overall level.
    Spread evenedSpread;
};

/// One expressive dimension of all the recordings of a piece. Tempo is in beats of the axis a minute.
struct DimensionCurves {
    Dimension dimension = Dimension::Tempo;
    /// By cell, and by bar.
    Curves cells;
    Curves bars;
    /// How far above the median each recording usually is: a ratio or a difference, as the dimension goes.
    std::vector<double> levels;
    /// Loudness is in velocity only if all are MIDI takes. Otherwise it is a share of each recording's greatest.
    bool isShare = false;
    /// Some of the touch comes from sound.
    bool isEstimated = false;

    [[nodiscard]] double evened(std::size_t row, double value) const {
        return analysis::goesByRatio(dimension) ? value / levels[row] : value - levels[row];
    }
    /// As people read it.
    [[nodiscard]] QString unit() const;
    [[nodiscard]] double shownFactor() const { return isShare ? 100 : analysis::shownFactorOf(dimension); }
};

[[nodiscard]] DimensionCurves tempoCurvesOf(const TimingTable& table);
/// Those of loudness and touch that some recording has.
[[nodiscard]] std::vector<DimensionCurves> otherCurvesOf(const TimingTable& table);

[[nodiscard]] bool hasDimension(const Recording& recording, Dimension dimension);

} // namespace agogic::comparison
