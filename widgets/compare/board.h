#pragma once

#include "widgets/charts/chart.h"
#include "widgets/compare/compare_state.h"

namespace agogic::widgets {

/// Where a board is drawn: below its header, and scrolled by so many pixels.
struct Viewport {
    const CompareState& state;
    QRectF box;
    double scroll = 0;
    /// The width of the column at its left.
    double nameColumn = 0;
    bool showsForm = true;
    /// With the header and the note.
    QRectF whole;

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
    /// Whether its sheet has a board above it on the same axis, which shows the form for both.
    [[nodiscard]] virtual bool isUnderAnother() const { return false; }
    /// What is written under it.
    [[nodiscard]] virtual QString note(const CompareState& /*state*/) const { return {}; }
    /// What its left column needs, for names or for the labels of a scale.
    [[nodiscard]] virtual double columnPixels(const CompareState& state) const;
    // These two ask only for the box's width. In a box that is lower than the first, it scrolls.
    [[nodiscard]] virtual double leastHeight(const Viewport& /*viewport*/) const { return 0; }
    [[nodiscard]] virtual double fittingHeight(const Viewport& viewport) const;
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
    [[nodiscard]] Viewport viewportIn(const CompareState& state, const QRectF& whole) const;
    /// For the picture alone.
    [[nodiscard]] Viewport viewportOfBox(const CompareState& state, const QRectF& box) const;
    /// The note, and what the abbreviations of the form stand for.
    [[nodiscard]] QString footOf(const Viewport& viewport) const;
    /// It veils what lies outside the comparison's scope.
    void paintBody(const Viewport& viewport, QPainter& painter, bool isVector) const;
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
[[nodiscard]] const Board& pitchBoard();
[[nodiscard]] const Board& summariesBoard();
[[nodiscard]] const Board& returnsBoard();
[[nodiscard]] const Board& scapeBoard();
[[nodiscard]] const Board& nearestBoard();
[[nodiscard]] const Board& yearsBoard();
[[nodiscard]] const Board& yearsAcrossBoard();
[[nodiscard]] const Board& likenessBoard();
[[nodiscard]] const Board& duplicatesBoard();

} // namespace agogic::widgets
