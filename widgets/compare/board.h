#pragma once

#include "widgets/charts/chart.h"
#include "widgets/compare/compare_state.h"

namespace agogic::widgets {

/// Where a board is drawn: below its header, and scrolled by so many pixels.
struct Viewport {
    const CompareState& state;
    QRectF box;
    double scroll = 0;

    [[nodiscard]] const comparison::Comparison& comparison() const { return *state.comparison(); }
    [[nodiscard]] const comparison::PerformanceSet& performances() const { return *comparison().performances; }
    [[nodiscard]] const comparison::TimingTable& table() const { return performances().table; }
    [[nodiscard]] const Theme& theme() const { return state.axis().theme(); }
    [[nodiscard]] const RecordingPtr& recording(std::size_t row) const { return table().rows()[row].recording; }
};

/// One picture of a comparison. Like a chart it keeps no state, so the window and a figure can share it. Only `title`
/// and `help` are called while there is no comparison, and only `absence` besides while that has something to say.
class Board {
public:
    virtual ~Board() = default;

    [[nodiscard]] virtual QString title() const = 0;
    /// One sentence.
    [[nodiscard]] virtual QString help() const = 0;
    /// Why there is nothing to draw, or empty.
    [[nodiscard]] virtual QString absence(const CompareState& /*state*/) const { return {}; }
    [[nodiscard]] virtual Caption caption(const CompareState& state) const = 0;
    /// In a lower box it scrolls.
    [[nodiscard]] virtual double leastHeight(const CompareState& /*state*/) const { return 0; }
    /// The scroll that brings a recording's row into sight, if it has one that is not.
    [[nodiscard]] virtual std::optional<double> scrollToReveal(const Viewport& /*viewport*/,
                                                               std::size_t /*row*/) const {
        return std::nullopt;
    }
    /// Where the shared axis runs, if it has that.
    [[nodiscard]] virtual std::optional<QRectF> axisArea(const Viewport& /*viewport*/) const { return std::nullopt; }

    virtual void paint(const Viewport& viewport, QPainter& painter, bool isVector) const = 0;
    /// What moves with playback.
    virtual void paintCursors(const Viewport& viewport, QPainter& painter) const;
    [[nodiscard]] virtual BoardHit hitAt(const Viewport& viewport, QPointF point) const = 0;

    [[nodiscard]] bool hasContent(const CompareState& state) const {
        return state.comparison() && absence(state).isEmpty();
    }
    /// For a board that fills `whole`, header and all.
    [[nodiscard]] static Viewport viewportIn(const CompareState& state, const QRectF& whole, double scroll = 0);
    void paintWhole(const Viewport& viewport, QPainter& painter, bool isVector) const;
};

[[nodiscard]] const Board& curvesBoard();
[[nodiscard]] const Board& rowsBoard();
[[nodiscard]] const Board& beatLengthsBoard();
[[nodiscard]] const Board& wormBoard();
[[nodiscard]] const Board& heatBoard();
[[nodiscard]] const Board& mapBoard();
[[nodiscard]] const Board& componentsBoard();
[[nodiscard]] const Board& loadingsBoard();
[[nodiscard]] const Board& variationBoard();
[[nodiscard]] const Board& pianistsBoard();
[[nodiscard]] const Board& mantelBoard();

} // namespace agogic::widgets
