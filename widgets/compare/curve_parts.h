#pragma once

#include "widgets/compare/board_parts.h"

namespace agogic::widgets {

// What the boards that draw the chosen dimension along the piece share. All but the first need it to be there.

/// Empty if some recording has the dimension.
[[nodiscard]] QString dimensionAbsence(const CompareState& state);

/// By bar where the beats are too close together to be told apart.
[[nodiscard]] const comparison::Curves& curvesIn(const CompareState& state);
/// "beats a minute, by bar"
[[nodiscard]] QString curveUnitText(const CompareState& state);
/// A value as people read it, without its unit.
[[nodiscard]] QString valueText(const CompareState& state, double value);
/// One of those curves, at the overall level of them all.
[[nodiscard]] std::vector<double> evenedValuesOf(const CompareState& state, std::size_t row);

/// A value for each cell, or NaN, as the parts of a line between the gaps. What is off the scale lies at its edge.
/// A line goes on across a gap of up to `bridged` cells.
[[nodiscard]] std::vector<QPolygonF> linesOf(const Frame& frame, std::span<const double> edges,
                                             std::span<const double> values, std::size_t bridged = 0);
/// A note or a chord of a kind need not come in every cell, so the curves of touch bridge short gaps.
[[nodiscard]] std::size_t bridgedCellsOf(const CompareState& state);

void paintSpread(const Canvas& canvas, std::span<const double> edges, const comparison::Spread& spread);
[[nodiscard]] QColor spreadColour(const Theme& theme);

/// With some room about them, as far as the dimension goes.
[[nodiscard]] std::pair<double, double> paddedRange(const CompareState& state, double low, double high, double share);
/// The range that holds the spread, and most of the single curves.
[[nodiscard]] std::pair<double, double> rangeOfSpread(const CompareState& state, const comparison::Spread& spread);

} // namespace agogic::widgets
