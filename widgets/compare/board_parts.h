#pragma once

#include "widgets/compare/board.h"

// What several boards draw.
namespace agogic::widgets {

/// Left of the axis, for names and tick labels.
constexpr double nameColumnPixels = 138;
constexpr double rulerPixels = 18;

/// The part of the box that is right of the names and below the bar numbers.
[[nodiscard]] QRectF areaOfAxis(const Viewport& viewport);
/// Bar numbers above the area, and a faint line down from each.
void paintBarRuler(const Viewport& viewport, QPainter& painter, const QRectF& area);
/// Left of a frame's area.
void paintValueTicks(const Canvas& canvas, const std::vector<Tick>& ticks);

/// Shortened if it must be.
void writeIn(QPainter& painter, const QRectF& box, Qt::Alignment alignment, const QString& text, const QColor& colour,
             const QFont& font = chartFont(11));

/// By bar where the beats are too close together to be told apart.
[[nodiscard]] const comparison::Curves& curvesIn(const CompareState& state);

/// A value for each cell, or NaN, as the parts of a line between the gaps. What is off the scale lies at its edge.
[[nodiscard]] std::vector<QPolygonF> linesOf(const Frame& frame, std::span<const double> edges,
                                             std::span<const double> values, double factor = 1);
void paintSpread(const Canvas& canvas, std::span<const double> edges, const comparison::Spread& spread);
[[nodiscard]] QColor spreadColour(const Theme& theme);
/// The range of tempi that holds the spread, and most of the single curves.
[[nodiscard]] std::pair<double, double> tempoRangeOf(const comparison::Spread& spread);

/// From the bar that holds a beat to the end.
[[nodiscard]] BeatRange fromBarAt(const comparison::TimingTable& table, double beat);
/// Shows a recording, and plays the bars in which it is most its own.
[[nodiscard]] BoardHit hitOfRecording(const Viewport& viewport, std::size_t row);

/// A list of equal rows under a head that does not scroll.
class RowLayout {
public:
    RowLayout(const Viewport& viewport, double headBottom, std::size_t count, double leastPixels, double mostPixels);

    [[nodiscard]] QRectF body() const { return body_; }
    [[nodiscard]] QRectF rectOf(std::size_t place) const;
    [[nodiscard]] std::pair<std::size_t, std::size_t> inSight() const;
    [[nodiscard]] std::optional<std::size_t> placeAt(QPointF point) const;
    [[nodiscard]] std::optional<double> scrollToReveal(const CompareState& state, std::size_t row) const;

private:
    QRectF body_;
    std::size_t count_;
    double height_;
    double scroll_;
};

/// In the name column of a row, and in its own colour if it is highlighted.
void paintRowName(const Viewport& viewport, QPainter& painter, const QRectF& rect, std::size_t row);

} // namespace agogic::widgets
