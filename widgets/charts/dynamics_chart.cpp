#include "core/analysis/dynamics_report.h"
#include "core/analysis/wording.h"
#include "widgets/charts/chart.h"
#include "widgets/charts/marking_strip.h"
#include "widgets/charts/shading.h"

namespace agogic {
namespace {

/// The band holds the fitted level with 95% credence.
constexpr double bandDeviations = 1.96;

const DynamicsAnalysis& dynamicsOf(const Scene& scene) {
    return *scene.analysis->dynamics;
}

QColor bandColour(const Theme& theme) {
    return mix(theme.paper, theme.accent, 0.22);
}

void paintBand(const Canvas& canvas) {
    const std::vector<std::pair<double, Estimate>>& curve = dynamicsOf(canvas.scene()).fit.curve;
    Mosaic mosaic(canvas);
    const QRgb colour = bandColour(canvas.theme()).rgb();
    for (std::size_t index = 0; index + 1 < curve.size(); ++index) {
        const auto& [beat, level] = curve[index];
        if (canvas.shows({beat, curve[index + 1].first}))
            mosaic.add({canvas.point(beat, level.mean + bandDeviations * level.deviation),
                        canvas.point(curve[index + 1].first, level.mean - bandDeviations * level.deviation)},
                       colour);
    }
}

void paintSamples(const Canvas& canvas) {
    constexpr double side = 2;
    Mosaic mosaic(canvas);
    const QRgb colour = canvas.theme().faintInk.rgb();
    for (const LoudnessSample& sample : dynamicsOf(canvas.scene()).samples) {
        if (canvas.shows({sample.beat, sample.beat}))
            mosaic.add({canvas.point(sample.beat, sample.value) - QPointF(side, side) / 2, QSizeF(side, side)}, colour);
    }
}

/// Each level holds until the next note, as the band does.
void paintCurve(const Canvas& canvas) {
    const std::vector<std::pair<double, Estimate>>& curve = dynamicsOf(canvas.scene()).fit.curve;
    QPolygonF points;
    for (std::size_t index = 0; index < curve.size(); ++index) {
        const BeatRange held{curve[index].first, curve[std::min(index + 1, curve.size() - 1)].first};
        if (canvas.shows(held))
            points << canvas.point(held.from, curve[index].second.mean)
                   << canvas.point(held.to, curve[index].second.mean);
    }
    canvas.line(points, QPen(canvas.theme().accent, 1.6));
}

class DynamicsChart : public Chart {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Dynamics"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("The dots are how loudly it was played, and the line is what the score's markings account for; "
                        "point at a marking to read how much was made of it.");
    }

    [[nodiscard]] QString absence(const ViewState& view) const override {
        const AnalysisPtr& analysis = view.scene()->analysis;
        return analysis && !analysis->dynamics
                   ? Text::tr("This needs a take, and a MusicXML score with dynamic markings.")
                   : Chart::absence(view);
    }

    [[nodiscard]] Caption caption(const ViewState& view) const override {
        const DynamicsAnalysis& dynamics = dynamicsOf(*view.scene());
        const QColor dots = view.theme().faintInk;
        const QColor band = bandColour(view.theme());
        const LegendEntry line = lineLegend(Text::tr("from the markings"), QPen(view.theme().accent, 1.6));
        return {(dynamics.isOfNotes ? Text::tr("velocity; %1") : Text::tr("% of the loudest; %1"))
                    .arg(sharesText(dynamics)),
                {{Text::tr("as played"),
                  [dots](QPainter& painter, const QRectF& box) {
                      painter.fillRect(QRectF(box.center(), QSizeF(3, 3)).translated(-1, -1), dots);
                  },
                  6},
                 {line.label, [band, line](QPainter& painter, const QRectF& box) {
                      painter.fillRect(box, band);
                      line.draw(painter, box);
                  }}}};
    }

    [[nodiscard]] ValueAxis valueAxis(const ViewState& view, double pixels) const override {
        const auto [lowest, highest] =
            std::ranges::minmax(dynamicsOf(*view.scene()).samples, {}, &LoudnessSample::value);
        const double room = std::max(pixels - markingStripPixels - 4, 8.0);
        const double perPixel = (highest.value - lowest.value) / room;
        std::vector<Tick> ticks = roundTicks(lowest.value, highest.value, room);
        if (ticks.size() < 2)
            ticks = {{lowest.value, QString::number(lowest.value, 'f', 0)},
                     {highest.value, QString::number(highest.value, 'f', 0)}};
        return {lowest.value - (markingStripPixels + 2) * perPixel, highest.value + 2 * perPixel, std::move(ticks)};
    }

    void paint(const Canvas& canvas) const override {
        shadeUnsure(canvas);
        shadeBreaks(canvas);
        paintBand(canvas);
        paintSamples(canvas);
        paintCurve(canvas);
        paintMarkings(canvas, true);
    }

    [[nodiscard]] Hit hitAt(const Frame& frame, QPointF point) const override {
        constexpr double reachPixels = 14;
        const DynamicsAnalysis& dynamics = dynamicsOf(frame.scene());
        const BarGrid& bars = frame.scene().timeline.bars();
        QStringList lines;
        for (const BasisFit::Effect& effect : dynamics.fit.effects) {
            const BeatRange beats = dynamics.signs[effect.sign].beats;
            if (point.x() > frame.x(beats.from) - reachPixels / 2 &&
                point.x() < std::max(frame.x(beats.to), frame.x(beats.from) + reachPixels))
                lines.push_back(Text::tr("%1: %2").arg(barsText(bars, namedBeatsOf(dynamics.signs[effect.sign])),
                                                       effectText(dynamics, effect)));
        }
        return {lines.isEmpty() ? shadingText(frame.scene(), frame.beatAt(point.x())) : lines.join(u'\n'), {}};
    }
};

} // namespace

const Chart& dynamicsChart() {
    static const DynamicsChart chart;
    return chart;
}

} // namespace agogic
