#pragma once

#include "core/models/phrasing/arc_model.h"

namespace agogic::models {

/// Eq. 21, by length in bars: for each value and row, the credence that the value lies in an arc of that length.
class ExpandedMap {
public:
    ExpandedMap() = default;
    /// `bars` gives the place of each cut.
    ExpandedMap(const ArcTable& arcCredence, std::span<const double> bars);

    /// Rows count from 1, and row `r` holds the lengths nearest to `r` times this.
    [[nodiscard]] double barsInRow() const { return barsInRow_; }
    [[nodiscard]] std::size_t rowCount() const { return cells_.longestSpan(); }
    [[nodiscard]] std::size_t rowOf(double lengthInBars) const;
    [[nodiscard]] double at(std::size_t value, std::size_t row) const { return cells_.at(value, row); }
    /// Of the arcs that are likely enough to be seen.
    [[nodiscard]] double longestBars() const { return longestBars_; }

private:
    double barsInRow_ = 1;
    double longestBars_ = 0;
    ArcTable cells_;
};

} // namespace agogic::models
