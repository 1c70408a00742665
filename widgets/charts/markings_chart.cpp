#include "core/base/statistics.h"
#include "core/document/wording.h"
#include "core/reports/dynamics_report.h"
#include "widgets/charts/loudness_charts.h"

namespace agogic::widgets {
namespace {

const analysis::DynamicsAnalysis& dynamicsOf(const Scene& scene) {
    return *scene.analysis->dynamics;
}

void paintBand(const Canvas& canvas) {
    const std::vector<std::pair<double, models::Estimate>>& curve = dynamicsOf(canvas.scene()).fit.curve;
    RectangleBatch batch(canvas);
    const QRgb colour = bandColour(canvas.theme()).rgb();
    for (std::size_t index = 0; index + 1 < curve.size(); ++index) {
        const auto& [beat, level] = curve[index];
        if (canvas.shows({beat, curve[index + 1].first}))
            batch.add({canvas.point(beat, level.mean + deviationsFor95 * level.deviation),
                       canvas.point(curve[index + 1].first, level.mean - deviationsFor95 * level.deviation)},
                      colour);
    }
}

/// Each level holds until the next note, as the band does.
void paintCurve(const Canvas& canvas) {
    const std::vector<std::pair<double, models::Estimate>>& curve = dynamicsOf(canvas.scene()).fit.curve;
    QPolygonF points;
    for (std::size_t index = 0; index < curve.size(); ++index) {
        const BeatRange held{curve[index].first, curve[std::min(index + 1, curve.size() - 1)].first};
        if (canvas.shows(held))
            points << canvas.point(held.from, curve[index].second.mean)
                   << canvas.point(held.to, curve[index].second.mean);
    }
    canvas.line(points, QPen(canvas.theme().accent, 1.6));
}

/// A bar that is the whole variance, with the part of the markings and then that of pitch.
LegendEntry sharesLegend(const analysis::DynamicsAnalysis& dynamics, const Theme& theme) {
    const double markings = std::clamp(dynamics.fit.markingsShare, 0.0, 1.0);
    const double pitch = std::clamp(dynamics.fit.pitchShare, 0.0, 1 - markings);
    return {reports::sharesText(dynamics),
            [=](QPainter& painter, const QRectF& box) {
                painter.fillRect(box, theme.border);
                painter.fillRect(QRectF(box.topLeft(), QSizeF((markings + pitch) * box.width(), box.height())),
                                 theme.mutedInk);
                painter.fillRect(QRectF(box.topLeft(), QSizeF(markings * box.width(), box.height())), theme.accent);
            },
            44};
}

class MarkingsChart : public LoudnessChart {
public:
    [[nodiscard]] QString absence(const ViewState& view) const override {
        return view.scene()->analysis->dynamics
                   ? QString()
                   : Text::tr("This needs a take, and a MusicXML, MEI or kern score with dynamic markings.");
    }

    [[nodiscard]] Caption caption(const ViewState& view) const override {
        const analysis::DynamicsAnalysis& dynamics = dynamicsOf(*view.scene());
        const LegendEntry line = lineLegend(Text::tr("from the markings"), QPen(view.theme().accent, 1.6));
        return {unitText(dynamics),
                {dotLegend(Text::tr("as played"), view.theme().faintInk),
                 {line.label,
                  [band = bandColour(view.theme()), line](QPainter& painter, const QRectF& box) {
                      painter.fillRect(box, band);
                      line.draw(painter, box);
                  }},
                 sharesLegend(dynamics, view.theme())}};
    }

    [[nodiscard]] ValueAxis valueAxis(const ViewState& view, double pixels) const override {
        return loudnessAxis(dynamicsOf(*view.scene()).samples, pixels);
    }

    void paint(const Canvas& canvas) const override {
        paintBand(canvas);
        paintSamples(canvas, dynamicsOf(canvas.scene()).samples);
        paintCurve(canvas);
    }

    [[nodiscard]] Hit hitAt(const Frame& frame, QPointF point) const override {
        constexpr double reachPixels = 14;
        const analysis::DynamicsAnalysis& dynamics = dynamicsOf(frame.scene());
        const BarGrid& bars = frame.scene().timeline.bars();
        QStringList lines;
        for (const models::BasisFit::Effect& effect : dynamics.fit.effects) {
            const BeatRange beats = dynamics.signs[effect.sign].beats;
            if (point.x() > frame.x(beats.from) - reachPixels / 2 &&
                point.x() < std::max(frame.x(beats.to), frame.x(beats.from) + reachPixels))
                lines.push_back(
                    Text::tr("%1: %2").arg(barsText(bars, reports::namedBeatsOf(dynamics.signs[effect.sign])),
                                           reports::effectText(dynamics, effect).shown()));
        }
        return {lines.join(u'\n'), {}};
    }
};

} // namespace

const Chart& markingsChart() {
    static const MarkingsChart chart;
    return chart;
}

} // namespace agogic::widgets
