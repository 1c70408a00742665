#include "core/align/beats/beat_times.h"
#include "core/analysis/wording.h"
#include "widgets/compare/board_parts.h"
#include "widgets/compare/plane.h"

namespace agogic {
namespace {

Plane planeOf(const Easel& easel) {
    return {Plane::withinAxes(easel.box), easel.state.trajectory()->tempi, easel.state.trajectory()->levels};
}

QPolygonF pathOf(const Easel& easel) {
    const Trajectory& trajectory = *easel.state.trajectory();
    const std::vector<QPointF> points = planeOf(easel).points(trajectory.tempi, trajectory.levels);
    return QList<QPointF>(points.begin(), points.end());
}

const TimingRow& shownOf(const Easel& easel) {
    return easel.table().rows()[*easel.state.shownRow()];
}

class WormBoard : public Board {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Worm"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("The pianist in view moves right when faster and up when louder, and the worm follows the "
                        "playing; click the path to hear that place.");
    }

    [[nodiscard]] QString absence(const CompareState& state) const override {
        if (!state.shownRow())
            return Text::tr("The recording in view is left out.");
        return state.trajectory() ? QString()
                                  : Text::tr("This needs loudness too: audio, a MIDI take, or a loudness table.");
    }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        return {state.shown().recording->title, {}};
    }

    void paint(const Easel& easel, QPainter& painter, bool /*isVector*/) const override {
        planeOf(easel).paintAxes(painter, easel.theme(), Text::tr("tempo, in beats a minute"), Text::tr("loudness"));
        painter.setPen(QPen(easel.theme().faintInk, 1));
        painter.drawPolyline(pathOf(easel));
    }

    void paintCursors(const Easel& easel, QPainter& painter) const override {
        constexpr double tailBars = 4;
        constexpr double headPixels = 11;
        const Trajectory& trajectory = *easel.state.trajectory();
        const BarGrid& bars = shownOf(easel).recording->timeline->bars();
        const double now = easel.table().ownBeatAt(shownOf(easel), easel.state.axis().playhead());
        const double tailBeats = tailBars * bars.barAt(now).beats;
        const QColor colour = *easel.state.colourOf(*easel.state.shownRow());
        const Plane plane = planeOf(easel);
        const std::size_t head = beats::nearestBeat(trajectory.beats, now);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(easel.theme().paper, 0.6));
        for (std::size_t i = beats::nearestBeat(trajectory.beats, now - tailBeats); i <= head; ++i) {
            const double youth = std::max(0.0, 1 - (trajectory.beats[head] - trajectory.beats[i]) / tailBeats);
            const double radius = i == head ? headPixels : 1.5 + 5.5 * youth;
            painter.setBrush(mix(easel.theme().paper, colour, 0.25 + 0.75 * youth));
            painter.drawEllipse(plane.point(trajectory.tempi[i], trajectory.levels[i]), radius, radius);
        }
        const QPointF centre = plane.point(trajectory.tempi[head], trajectory.levels[head]);
        writeIn(painter, {centre - QPointF(20, 8), QSizeF(40, 16)}, Qt::AlignHCenter, barLabel(bars.barAt(now)),
                easel.theme().paper, chartFont(10, true));
    }

    [[nodiscard]] BoardHit hitAt(const Easel& easel, QPointF point) const override {
        constexpr double reachPixels = 10;
        const QPolygonF path = pathOf(easel);
        const auto distanceTo = [&](QPointF each) { return QLineF(each, point).length(); };
        const auto nearest = std::ranges::min_element(path, {}, distanceTo);
        if (distanceTo(*nearest) > reachPixels)
            return {};
        const auto index = static_cast<std::size_t>(nearest - path.begin());
        const Trajectory& trajectory = *easel.state.trajectory();
        const double beat = easel.table().axisBeatAt(shownOf(easel), trajectory.beats[index]);
        return {Text::tr("%1: tempo %2, loudness %3")
                    .arg(placeText(easel.table().bars(), beat))
                    .arg(std::lround(trajectory.tempi[index]))
                    .arg(trajectory.levels[index], 0, 'g', 2),
                nullptr, fromBarAt(easel.table(), beat)};
    }
};

} // namespace

const Board& wormBoard() {
    static const WormBoard board;
    return board;
}

} // namespace agogic
