#include "widgets/compare/plane.h"

#include "widgets/compare/board_parts.h"

#include "core/base/tolerances.h"
#include <numbers>
#include <numeric>

namespace agogic::widgets {
namespace {

/// An axis spans at least this share of its values.
constexpr double leastRangeShare = 1e-3;

constexpr double markPixels = 4;

std::size_t clusterCountOf(const CompareState& state) {
    return state.comparison()->clustering ? state.comparison()->clustering->clusters.count : 1;
}

void drawMark(QPainter& painter, QPointF centre, std::size_t cluster, std::size_t count, const Theme& theme) {
    // The first two of the recordings' colours are those of the ones in view.
    const QColor colour = count == 1 ? theme.mutedInk : theme.recordingColour(static_cast<int>(cluster % 6) + 2);
    const std::array<QPolygonF, 3> shapes{QPolygonF({{-3.3, -3.3}, {3.3, -3.3}, {3.3, 3.3}, {-3.3, 3.3}}),
                                          QPolygonF({{0, -4.5}, {4.3, 3.3}, {-4.3, 3.3}}),
                                          QPolygonF({{0, -4.6}, {4.6, 0}, {0, 4.6}, {-4.6, 0}})};
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    if (cluster % 4 == 0)
        painter.drawEllipse(centre, 3.5, 3.5);
    else
        painter.drawPolygon(shapes[cluster % 4 - 1].translated(centre));
    painter.setBrush(Qt::NoBrush);
}

/// The highlighted first, and then from the outside in, where there is least room.
std::vector<std::size_t> labellingOrder(const Viewport& viewport, std::span<const QPointF> points) {
    const QPointF centre =
        std::accumulate(points.begin(), points.end(), QPointF()) / static_cast<double>(points.size());
    std::vector<std::size_t> rows(points.size());
    std::iota(rows.begin(), rows.end(), 0);
    std::ranges::stable_sort(rows, std::greater(), [&](std::size_t row) {
        return std::pair(viewport.state.colourOf(row).has_value(), QLineF(points[row], centre).length());
    });
    return rows;
}

QLineF leaderOf(QPointF point, const QRectF& label) {
    return {point,
            {std::clamp(point.x(), label.left(), label.right()), std::clamp(point.y(), label.top(), label.bottom())}};
}

/// What is still free for labels, and for the lines that lead to them.
class LabelRoom {
public:
    LabelRoom(std::span<const QPointF> points, const QRectF& area)
        : area_(area), points_(points.begin(), points.end()) {}

    /// Empty if there is no place at that distance.
    QRectF take(QPointF point, QSizeF size, double distance) {
        // Right, left, above and below come first, as shares of a full turn.
        for (const double turn : {0.0, 0.5, 0.75, 0.25, 0.875, 0.125, 0.625, 0.375}) {
            const QPointF way(std::cos(2 * std::numbers::pi * turn), std::sin(2 * std::numbers::pi * turn));
            QRectF box({}, size);
            box.moveCenter(point + distance * way +
                           QPointF(std::round(way.x()) * size.width(), std::round(way.y()) * size.height()) / 2);
            std::vector<QPointF> leader;
            for (int step = 2; step * 6 < distance; ++step)
                leader.push_back(leaderOf(point, box).pointAt(step * 6 / distance));
            if (isFree(box, leader)) {
                points_.insert(points_.end(), leader.begin(), leader.end());
                return labels_.emplace_back(box);
            }
        }
        return {};
    }

private:
    [[nodiscard]] bool isFree(const QRectF& box, const std::vector<QPointF>& leader) const {
        const auto covers = [](const QRectF& label, const std::vector<QPointF>& points) {
            const QRectF reach = label.adjusted(-markPixels, -markPixels, markPixels, markPixels);
            return std::ranges::any_of(points, [&](QPointF point) { return reach.contains(point); });
        };
        return area_.contains(box) &&
               std::ranges::none_of(
                   labels_, [&](const QRectF& other) { return other.intersects(box) || covers(other, leader); }) &&
               !covers(box, points_);
    }

    QRectF area_;
    std::vector<QPointF> points_;
    std::vector<QRectF> labels_;
};

} // namespace

Plane::Plane(const QRectF& area, std::span<const double> xs, std::span<const double> ys, bool isSquare) : area_(area) {
    constexpr double marginPixels = 18;
    const auto [left, right] = std::ranges::minmax(xs);
    const auto [bottom, top] = std::ranges::minmax(ys);
    const auto scaleOf = [](double pixels, double low, double high) {
        return std::max(pixels - 2 * marginPixels, 1.0) /
               std::max(high - low, leastRangeShare * std::abs(high) + roundingError);
    };
    centre_ = {(left + right) / 2, (bottom + top) / 2};
    scale_ = {scaleOf(area.width(), left, right), scaleOf(area.height(), bottom, top)};
    if (isSquare)
        scale_.rx() = scale_.ry() = std::min(scale_.x(), scale_.y());
}

std::vector<QPointF> Plane::points(std::span<const double> xs, std::span<const double> ys) const {
    std::vector<QPointF> all(xs.size());
    std::ranges::transform(xs, ys, all.begin(), [this](double x, double y) { return point(x, y); });
    return all;
}

void Plane::paintAxes(QPainter& painter, const Theme& theme, const QString& xName, const QString& yName) const {
    const QPointF reach(area_.width() / 2 / scale_.x(), area_.height() / 2 / scale_.y());
    for (const Tick& tick : roundTicks(centre_.x() - reach.x(), centre_.x() + reach.x(), area_.width() / 2)) {
        const double x = std::round(point(tick.value, 0).x());
        painter.fillRect(QRectF(x, area_.top(), 1, area_.height()), theme.grid);
        writeIn(painter, {x - 24, area_.bottom() + 2, 48, 14}, Qt::AlignHCenter, tick.label, theme.mutedInk);
    }
    for (const Tick& tick : roundTicks(centre_.y() - reach.y(), centre_.y() + reach.y(), area_.height() / 2)) {
        const double y = std::round(point(0, tick.value).y());
        painter.fillRect(QRectF(area_.left(), y, area_.width(), 1), theme.grid);
        writeIn(painter, {area_.left() - 36, y - 7, 32, 14}, Qt::AlignRight, tick.label, theme.mutedInk);
    }
    writeIn(painter, {area_.left(), area_.bottom() + 18, area_.width(), 16}, Qt::AlignHCenter, xName, theme.mutedInk);
    painter.save();
    painter.translate(area_.left() - 48, area_.bottom());
    painter.rotate(-90);
    writeIn(painter, {0, 0, area_.height(), 12}, Qt::AlignHCenter, yName, theme.mutedInk);
    painter.restore();
}

std::vector<QRectF> placeLabels(std::span<const QPointF> points, std::span<const QSizeF> sizes, const QRectF& area,
                                std::size_t urgentCount) {
    constexpr std::array distances{6.0, 18.0, 34.0, 55.0, 80.0, 110.0};
    LabelRoom room(points, area);
    std::vector<QRectF> places(points.size());
    const auto tryAt = [&](std::size_t i, double distance) {
        if (places[i].isEmpty())
            places[i] = room.take(points[i], sizes[i], distance);
    };
    for (std::size_t i = 0; i < urgentCount; ++i) {
        for (const double distance : distances)
            tryAt(i, distance);
    }
    for (const double distance : std::span(distances).first(4)) {
        for (std::size_t i = urgentCount; i < points.size(); ++i)
            tryAt(i, distance);
    }
    return places;
}

void paintRecordings(const Viewport& viewport, QPainter& painter, const QRectF& area, std::span<const QPointF> points) {
    const std::vector<std::size_t> rows = labellingOrder(viewport, points);
    const auto fontOf = [&](std::size_t row) { return chartFont(11, viewport.state.colourOf(row).has_value()); };
    std::vector<QPointF> ordered(rows.size());
    std::vector<QSizeF> sizes(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
        ordered[i] = points[rows[i]];
        sizes[i] = {
            std::min(QFontMetricsF(fontOf(rows[i])).horizontalAdvance(viewport.recording(rows[i])->title) + 3, 160.0),
            13};
    }
    const std::vector<QRectF> labels = placeLabels(ordered, sizes, area, viewport.state.highlightedRows().size());
    const comparison::Clustering* clustering = viewport.comparison().clustering.get();
    for (std::size_t i = rows.size(); i-- > 0;) {
        const std::optional<QColor> colour = viewport.state.colourOf(rows[i]);
        if (!labels[i].isEmpty()) {
            const QLineF leader = leaderOf(ordered[i], labels[i]);
            painter.setPen(QPen(colour.value_or(viewport.theme().mutedInk), 0.7));
            if (leader.length() > 10)
                painter.drawLine(leader);
            writeIn(painter, labels[i], Qt::AlignHCenter, viewport.recording(rows[i])->title,
                    colour.value_or(viewport.theme().ink), fontOf(rows[i]));
        }
        drawMark(painter, ordered[i], clustering != nullptr ? clustering->labels[rows[i]] : 0,
                 clusterCountOf(viewport.state), viewport.theme());
        if (colour) {
            painter.setPen(QPen(*colour, 2));
            painter.drawEllipse(ordered[i], 5.5, 5.5);
        }
    }
}

std::vector<LegendEntry> clusterLegend(const CompareState& state) {
    const std::size_t count = clusterCountOf(state);
    std::vector<LegendEntry> legend;
    for (std::size_t cluster = 0; cluster < count && count > 1; ++cluster)
        legend.push_back({QString::number(cluster + 1),
                          [=, theme = state.axis().theme()](QPainter& painter, const QRectF& box) {
                              drawMark(painter, box.center(), cluster, count, theme);
                          },
                          8, cluster == 0 ? Text::tr("cluster") : QString()});
    return legend;
}

BoardHit hitOfRecordings(const Viewport& viewport, std::span<const QPointF> points, QPointF pointer) {
    constexpr double reachPixels = 12;
    const auto distanceTo = [&](QPointF point) { return QLineF(point, pointer).length(); };
    const auto nearest = std::ranges::min_element(points, {}, distanceTo);
    return distanceTo(*nearest) > reachPixels
               ? BoardHit{}
               : hitOfRecording(viewport, static_cast<std::size_t>(nearest - points.begin()));
}

} // namespace agogic::widgets
