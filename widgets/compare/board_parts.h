#pragma once

#include "widgets/compare/board.h"

// What several boards draw.
namespace agogic::widgets {

/// Left of an axis that has no names beside it.
constexpr double scaleColumnPixels = 34;
constexpr double rulerPixels = 18;

[[nodiscard]] double textWidth(const QString& text, bool isBold = false);

/// The part of the box that is right of the names, and below the bar numbers and the form.
[[nodiscard]] QRectF areaOfAxis(const Viewport& viewport);
/// From a corner: the ruler's name and those of its labels that have room.
void paintRulerLabels(QPainter& painter, const Frame& frame, QPointF corner, const QString& name,
                      std::span<const Tick> ticks);
/// Bar numbers and the form above the area, and a faint line down from each number.
void paintBarRuler(const Viewport& viewport, QPainter& painter, const QRectF& area);
/// Round numbers left of a frame's area, which are its values times the factor.
void paintValueTicks(const Canvas& canvas, double factor = 1);

/// Shortened if it must be.
void writeIn(QPainter& painter, const QRectF& box, Qt::Alignment alignment, const QString& text, const QColor& colour,
             const QFont& font = chartFont(11));

/// "Trio · beats a minute", if the comparison is of a part.
[[nodiscard]] QString withScope(const CompareState& state, const QString& text);
/// "by phrasing, from tempo". It needs the distances.
[[nodiscard]] QString distanceCaption(const comparison::Comparison& comparison);
/// Why a board about the recording in view has nothing to show, or empty.
[[nodiscard]] QString pianistAbsence(const CompareState& state);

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

/// The height of so many rows in a figure, where a few may have more room than many.
[[nodiscard]] double roomyHeightOf(std::size_t count, double leastPixels, double mostPixels);

/// In the name column of a row, after the marker of its group, and in its own colour if it is highlighted.
void paintRowName(const Viewport& viewport, QPainter& painter, const QRectF& rect, std::size_t row);

} // namespace agogic::widgets
