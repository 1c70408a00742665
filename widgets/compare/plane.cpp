#include "widgets/compare/plane.h"

#include "widgets/compare/board_parts.h"

#include "core/base/tolerances.h"
#include "widgets/charts/markers.h"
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

/// The first two of the recordings' colours are those of the ones in view.
QColor clusterColour(std::size_t cluster, std::size_t count, const Theme& theme) {
    return count == 1 ? theme.mutedInk : theme.recordingColour(static_cast<int>(cluster % 6) + 2);
}

/// Into the points: the highlighted first, and then from the outside in, where there is least room.
std::vector<std::size_t> labellingOrder(const Viewport& viewport, std::span<const QPointF> points,
                                        std::span<const std::size_t> rows) {
    const QPointF centre =
        std::accumulate(points.begin(), points.end(), QPointF()) / static_cast<double>(points.size());
    std::vector<std::size_t> order(points.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t index) {
        return std::pair(viewport.state.colourOf(rows[index]).has_value(), QLineF(points[index], centre).length());
    });
    return order;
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
            if (isFree(box, leader) && !passesAnotherPoint(leaderOf(point, box))) {
                points_.insert(points_.end(), leader.begin(), leader.end());
                return labels_.emplace_back(box);
            }
        }
        return {};
    }

private:
    /// The label would then seem to be that one's.
    [[nodiscard]] bool passesAnotherPoint(const QLineF& leader) const {
        return std::ranges::any_of(points_, [&](QPointF point) {
            const double along = QPointF::dotProduct(point - leader.p1(), leader.p2() - leader.p1()) / leader.length();
            return along > markPixels && along < leader.length() &&
                   QLineF(point, leader.pointAt(along / leader.length())).length() < markPixels;
        });
    }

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

std::pair<double, double> Plane::xRange() const {
    const double reach = area_.width() / 2 / scale_.x();
    return {centre_.x() - reach, centre_.x() + reach};
}

std::pair<double, double> Plane::yRange() const {
    const double reach = area_.height() / 2 / scale_.y();
    return {centre_.y() - reach, centre_.y() + reach};
}

void Plane::paintAxes(QPainter& painter, const Theme& theme, const Axis& across, const Axis& up) const {
    for (const Tick& tick :
         across.ticks.empty() ? roundTicks(xRange().first, xRange().second, area_.width() / 2) : across.ticks) {
        const double x = std::round(point(tick.value, 0).x());
        painter.fillRect(QRectF(x, area_.top(), 1, area_.height()), theme.grid);
        if (x + textWidth(tick.label) / 2 < area_.right() + 4)
            writeIn(painter, {x - 40, area_.bottom() + 2, 80, 14}, Qt::AlignHCenter, tick.label, theme.mutedInk);
    }
    for (const Tick& tick :
         up.ticks.empty() ? roundTicks(yRange().first, yRange().second, area_.height() / 1.1) : up.ticks) {
        const double y = std::round(point(0, tick.value).y());
        painter.fillRect(QRectF(area_.left(), y, area_.width(), 1), theme.grid);
        writeIn(painter, {area_.left() - 63, y - 7, 60, 14}, Qt::AlignRight, tick.label, theme.mutedInk);
    }
    painter.setPen(QPen(theme.faintInk, 1));
    painter.drawPolyline(QPolygonF({area_.topLeft(), area_.bottomLeft(), area_.bottomRight()}));
    writeIn(painter, {area_.left(), area_.bottom() + 18, area_.width(), 16}, Qt::AlignHCenter, across.name,
            theme.mutedInk);
    painter.save();
    painter.translate(area_.left() - 48, area_.bottom());
    painter.rotate(-90);
    writeIn(painter, {-8, 0, area_.height() + 16, 13}, Qt::AlignHCenter, up.name, theme.mutedInk);
    painter.restore();
}

std::vector<QRectF> placeLabels(std::span<const QPointF> points, std::span<const QSizeF> sizes, const QRectF& area,
                                std::size_t urgentCount) {
    constexpr std::array distances{7.0, 18.0, 34.0, 55.0, 80.0, 110.0};
    LabelRoom room(points, area);
    std::vector<QRectF> places(sizes.size());
    const auto tryAt = [&](std::size_t i, double distance) {
        if (places[i].isEmpty())
            places[i] = room.take(points[i], sizes[i], distance);
    };
    for (std::size_t i = 0; i < urgentCount; ++i) {
        for (const double distance : distances)
            tryAt(i, distance);
    }
    for (const double distance : std::span(distances).first(4)) {
        for (std::size_t i = urgentCount; i < sizes.size(); ++i)
            tryAt(i, distance);
    }
    return places;
}

void paintPointNames(const Viewport& viewport, QPainter& painter, const QRectF& area, std::span<const QPointF> points,
                     std::span<const std::size_t> rows, bool namesAll, std::span<const QPointF> avoided) {
    // More would take long to place, and few of them would find room.
    constexpr std::size_t mostNamed = 150;
    const std::vector<std::size_t> order = labellingOrder(viewport, points, rows);
    const auto isHighlighted = [&](std::size_t row) { return viewport.state.colourOf(row).has_value(); };
    const auto urgentCount = static_cast<std::size_t>(std::ranges::count_if(rows, isHighlighted));
    std::vector<QPointF> ordered;
    std::vector<QSizeF> sizes;
    for (const std::size_t index : order) {
        ordered.push_back(points[index]);
        if (sizes.size() < (namesAll ? mostNamed : urgentCount))
            sizes.emplace_back(textWidth(viewport.recording(rows[index])->title, isHighlighted(rows[index])) + 3, 13);
    }
    ordered.insert(ordered.end(), avoided.begin(), avoided.end());
    const std::vector<QRectF> labels = placeLabels(ordered, sizes, area, std::min(urgentCount, sizes.size()));
    for (std::size_t i = labels.size(); i-- > 0;) {
        const std::size_t row = rows[order[i]];
        const std::optional<QColor> colour =
            viewport.theme().isGrey && isHighlighted(row) ? viewport.theme().ink : viewport.state.colourOf(row);
        if (!labels[i].isEmpty()) {
            const QLineF leader = leaderOf(ordered[i], labels[i]);
            painter.setPen(QPen(colour.value_or(viewport.theme().mutedInk), 0.7));
            if (leader.length() > 10)
                painter.drawLine(leader.pointAt(markPixels / leader.length()), leader.p2());
            writeIn(painter, labels[i], Qt::AlignHCenter, viewport.recording(row)->title,
                    colour.value_or(viewport.theme().ink),
                    chartFont(11, colour && (namesAll || !viewport.theme().isGrey)));
        }
        if (colour) {
            painter.setPen(QPen(*colour, viewport.state.medium() == Medium::Panel ? 1 : 2));
            painter.drawEllipse(ordered[i], 5.5, 5.5);
        }
    }
}

void paintRecordings(const Viewport& viewport, QPainter& painter, const QRectF& area, std::span<const QPointF> points) {
    const comparison::Clustering* clustering = viewport.comparison().clustering.get();
    std::vector<std::size_t> rows(points.size());
    std::iota(rows.begin(), rows.end(), 0);
    for (const std::size_t row : rows) {
        const std::size_t cluster = clustering != nullptr ? clustering->labels[row] : 0;
        if (viewport.state.groups().names().isEmpty())
            drawMarker(painter, points[row], static_cast<int>(cluster),
                       clusterColour(cluster, clusterCountOf(viewport.state), viewport.theme()), viewport.theme());
        else
            viewport.state.groups().paintMarker(painter, points[row], *viewport.recording(row), viewport.theme());
    }
    paintPointNames(viewport, painter, area, points, rows, viewport.state.options().chosen.empty());
}

std::vector<LegendEntry> recordingsLegend(const CompareState& state) {
    const Theme& theme = state.axis().theme();
    if (!state.groups().names().isEmpty())
        return state.groups().markerKey(theme);
    const std::size_t count = clusterCountOf(state);
    std::vector<LegendEntry> legend;
    for (std::size_t cluster = 0; cluster < count && count > 1; ++cluster) {
        legend.push_back(markerLegend(QString::number(cluster + 1), static_cast<int>(cluster),
                                      clusterColour(cluster, count, theme), theme));
        legend.back().prefix = cluster == 0 ? Text::tr("cluster") : QString();
    }
    return legend;
}

std::optional<std::size_t> pointNear(std::span<const QPointF> points, QPointF pointer) {
    constexpr double reachPixels = 12;
    const auto distanceTo = [&](QPointF point) { return QLineF(point, pointer).length(); };
    const auto nearest = std::ranges::min_element(points, {}, distanceTo);
    return distanceTo(*nearest) > reachPixels ? std::nullopt
                                              : std::optional(static_cast<std::size_t>(nearest - points.begin()));
}

BoardHit hitOfRecordings(const Viewport& viewport, std::span<const QPointF> points, QPointF pointer) {
    const std::optional<std::size_t> row = pointNear(points, pointer);
    return row ? hitOfRecording(viewport, *row) : BoardHit{};
}

} // namespace agogic::widgets
