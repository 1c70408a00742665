#include "core/align/beats/beat_times.h"
#include "core/base/tolerances.h"
#include "core/document/wording.h"
#include "widgets/charts/markers.h"
#include "widgets/charts/time_ticks.h"
#include "widgets/compare/board_parts.h"
#include "widgets/compare/plane.h"

namespace agogic::widgets {
namespace {

const comparison::TimingRow& shownOf(const Viewport& viewport) {
    return viewport.table().rows()[*viewport.state.shownRow()];
}

std::size_t pointAt(const Viewport& viewport, double axisBeat) {
    return align::beats::nearestBeat(viewport.state.trajectory()->beats,
                                     viewport.table().ownBeatAt(shownOf(viewport), axisBeat));
}

/// The first point that is drawn, and their count. On paper nothing moves, so they are those of the bars in sight.
std::pair<std::size_t, std::size_t> drawnPointsOf(const Viewport& viewport) {
    if (viewport.state.medium() == Medium::Screen)
        return {0, viewport.state.trajectory()->beats.size()};
    const std::size_t first = pointAt(viewport, viewport.state.axis().visible().from);
    return {first, std::max(first, pointAt(viewport, viewport.state.axis().visible().to - beatInset)) - first + 1};
}

Plane planeOf(const Viewport& viewport) {
    const analysis::Trajectory& trajectory = *viewport.state.trajectory();
    const auto [first, count] = drawnPointsOf(viewport);
    return {Plane::withinAxes(viewport.box), std::span(trajectory.tempi).subspan(first, count),
            std::span(trajectory.levels).subspan(first, count)};
}

QPolygonF pathOf(const Viewport& viewport) {
    const analysis::Trajectory& trajectory = *viewport.state.trajectory();
    const std::vector<QPointF> points = planeOf(viewport).points(trajectory.tempi, trajectory.levels);
    return QList<QPointF>(points.begin(), points.end());
}

/// Some of its bars have their numbers.
void paintStillWorm(const Viewport& viewport, QPainter& painter) {
    constexpr double tickRoom = 400;
    const QPolygonF path = pathOf(viewport);
    const auto [first, count] = drawnPointsOf(viewport);
    painter.setPen(QPen(viewport.theme().faintInk, 1));
    painter.drawPolyline(path.mid(static_cast<qsizetype>(first), static_cast<qsizetype>(count)));
    const std::vector<Tick> ticks = barTicks(viewport.state.axis(), tickRoom, 30);
    std::vector<QPointF> points;
    std::vector<QSizeF> sizes;
    for (const Tick& tick : ticks) {
        points.push_back(path[static_cast<qsizetype>(pointAt(viewport, tick.value))]);
        sizes.emplace_back(textWidth(tick.label) + 2, 12);
    }
    const std::vector<QRectF> labels = placeLabels(points, sizes, planeOf(viewport).area());
    for (std::size_t index = 0; index < ticks.size(); ++index) {
        if (labels[index].isEmpty() ||
            QLineF(labels[index].center(), points[index]).length() > sizes[index].width() + 12)
            continue;
        drawMarker(painter, points[index], 0, viewport.theme().ink, viewport.theme(), 2.2);
        writeIn(painter, labels[index], Qt::AlignHCenter, ticks[index].label, viewport.theme().ink);
    }
}

class WormBoard : public Board {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Worm"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("The performer in view moves right when faster and up when louder, and the worm follows the "
                        "playing; click the path to hear that place.");
    }

    [[nodiscard]] QString absence(const CompareState& state) const override {
        if (!state.shownRow())
            return pianistAbsence(state);
        return state.trajectory() ? QString()
                                  : Text::tr("This needs loudness too: audio, a MIDI take, or a loudness table.");
    }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        return {state.comparison()->performances->recording(*state.shownRow()).title, {}};
    }

    void paint(const Viewport& viewport, QPainter& painter, bool /*isVector*/) const override {
        planeOf(viewport).paintAxes(painter, viewport.theme(), {Text::tr("tempo, in beats a minute")},
                                    {Text::tr("loudness")});
        if (viewport.state.medium() == Medium::Screen) {
            painter.setPen(QPen(viewport.theme().faintInk, 1));
            painter.drawPolyline(pathOf(viewport));
        } else {
            paintStillWorm(viewport, painter);
        }
    }

    void paintCursors(const Viewport& viewport, QPainter& painter) const override {
        constexpr double tailBars = 4;
        constexpr double headPixels = 11;
        const analysis::Trajectory& trajectory = *viewport.state.trajectory();
        const BarGrid& bars = shownOf(viewport).recording->timeline->bars();
        const double now = viewport.table().ownBeatAt(shownOf(viewport), viewport.state.axis().playhead());
        const double tailBeats = tailBars * bars.barAt(now).beats;
        const QColor colour = *viewport.state.colourOf(*viewport.state.shownRow());
        const Plane plane = planeOf(viewport);
        const std::size_t head = align::beats::nearestBeat(trajectory.beats, now);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(viewport.theme().paper, 0.6));
        for (std::size_t i = align::beats::nearestBeat(trajectory.beats, now - tailBeats); i <= head; ++i) {
            const double youth = std::max(0.0, 1 - (trajectory.beats[head] - trajectory.beats[i]) / tailBeats);
            const double radius = i == head ? headPixels : 1.5 + 5.5 * youth;
            painter.setBrush(mix(viewport.theme().paper, colour, 0.25 + 0.75 * youth));
            painter.drawEllipse(plane.point(trajectory.tempi[i], trajectory.levels[i]), radius, radius);
        }
        const QPointF centre = plane.point(trajectory.tempi[head], trajectory.levels[head]);
        writeIn(painter, {centre - QPointF(20, 8), QSizeF(40, 16)}, Qt::AlignHCenter, barNumberLabel(bars.barAt(now)),
                viewport.theme().paper, chartFont(11, true));
    }

    [[nodiscard]] BoardHit hitAt(const Viewport& viewport, QPointF point) const override {
        constexpr double reachPixels = 10;
        const QPolygonF path = pathOf(viewport);
        const auto distanceTo = [&](QPointF each) { return QLineF(each, point).length(); };
        const auto nearest = std::ranges::min_element(path, {}, distanceTo);
        if (distanceTo(*nearest) > reachPixels)
            return {};
        const auto index = static_cast<std::size_t>(nearest - path.begin());
        const analysis::Trajectory& trajectory = *viewport.state.trajectory();
        const double beat = viewport.table().axisBeatAt(shownOf(viewport), trajectory.beats[index]);
        return {Text::tr("%1: tempo %2, loudness %3")
                    .arg(placeText(viewport.table().bars(), beat))
                    .arg(std::lround(trajectory.tempi[index]))
                    .arg(trajectory.levels[index], 0, 'g', 2),
                nullptr, fromBarAt(viewport.table(), beat)};
    }
};

} // namespace

const Board& wormBoard() {
    static const WormBoard board;
    return board;
}

} // namespace agogic::widgets
