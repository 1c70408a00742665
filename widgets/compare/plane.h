#pragma once

#include "widgets/compare/board.h"

// For boards that are a plane, and not along the piece.
namespace agogic::widgets {

/// Where values lie in an area, with room around the outermost.
class Plane {
public:
    /// `isSquare` gives both axes one scale, so that lengths can be compared.
    Plane(const QRectF& area, std::span<const double> xs, std::span<const double> ys, bool isSquare = false);

    [[nodiscard]] const QRectF& area() const { return area_; }
    [[nodiscard]] QPointF point(double x, double y) const {
        return area_.center() + QPointF((x - centre_.x()) * scale_.x(), (centre_.y() - y) * scale_.y());
    }
    [[nodiscard]] std::vector<QPointF> points(std::span<const double> xs, std::span<const double> ys) const;
    /// The least and the greatest value in the area.
    [[nodiscard]] std::pair<double, double> xRange() const;
    [[nodiscard]] std::pair<double, double> yRange() const;

    struct Axis {
        QString name;
        /// With none, it has round numbers.
        std::vector<Tick> ticks;
    };
    /// Ticks and names, in the margins that `withinAxes` leaves.
    void paintAxes(QPainter& painter, const Theme& theme, const Axis& across, const Axis& up) const;
    [[nodiscard]] static QRectF withinAxes(const QRectF& box) { return box.adjusted(48, 6, 0, -34); }

private:
    QRectF area_;
    QPointF centre_;
    QPointF scale_;
};

/// A place for each label near its point, in the order given, so that none covers another or a point. The first
/// `urgentCount` may lie far off. One that finds no place gets an empty one. Points past the last size have no label.
[[nodiscard]] std::vector<QRectF> placeLabels(std::span<const QPointF> points, std::span<const QSizeF> sizes,
                                              const QRectF& area, std::size_t urgentCount = 0);

/// A point for each recording, with as many names as there is room for. Groups, or else clusters, differ in colour and
/// shape.
void paintRecordings(const Viewport& viewport, QPainter& painter, const QRectF& area, std::span<const QPointF> points);
[[nodiscard]] std::vector<LegendEntry> recordingsLegend(const CompareState& state);
/// Names some of the points, which are those of these rows, and rings the highlighted ones. The others have names only
/// if `namesAll`, and where there is room. No name covers one of the `avoided` places.
void paintPointNames(const Viewport& viewport, QPainter& painter, const QRectF& area, std::span<const QPointF> points,
                     std::span<const std::size_t> rows, bool namesAll, std::span<const QPointF> avoided = {});
/// The nearest of the points, if one is within reach of the pointer.
[[nodiscard]] std::optional<std::size_t> pointNear(std::span<const QPointF> points, QPointF pointer);
[[nodiscard]] BoardHit hitOfRecordings(const Viewport& viewport, std::span<const QPointF> points, QPointF pointer);

} // namespace agogic::widgets
