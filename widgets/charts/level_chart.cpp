#include "core/base/interpolation.h"
#include "widgets/charts/loudness_charts.h"

#include <algorithm>
#include <cmath>

namespace agogic::widgets {
namespace {

const LoudnessCurve& curveIn(const Scene& scene) {
    return *scene.recording->loudness;
}

/// What a level is multiplied by to be a percentage of the loudest.
double percentScaleOf(const LoudnessCurve& curve) {
    const double loudest = std::ranges::max(curve.levels);
    return loudest > 0 ? 100 / loudest : 0;
}

class LevelChart : public LoudnessChart {
public:
    [[nodiscard]] Caption caption(const ViewState& view) const override {
        return {Text::tr("% of the loudest"), {lineLegend(Text::tr("as played"), QPen(view.theme().ink, 1.2))}};
    }

    [[nodiscard]] ValueAxis valueAxis(const ViewState& /*view*/, double pixels) const override {
        return loudnessAxis(0, 100, pixels);
    }

    void paint(const Canvas& canvas) const override {
        const LoudnessCurve& curve = curveIn(canvas.scene());
        const double scale = percentScaleOf(curve);
        QPolygonF points;
        for (std::size_t index = 0; index < curve.beats.size(); ++index)
            points << canvas.point(curve.beats[index], scale * curve.levels[index]);
        canvas.line(points, QPen(canvas.theme().ink, 1.2));
    }

    [[nodiscard]] Hit hitAt(const Frame& frame, QPointF point) const override {
        const LoudnessCurve& curve = curveIn(frame.scene());
        const double beat = std::clamp(frame.beatAt(point.x()), curve.beats.front(), curve.beats.back());
        const double level = percentScaleOf(curve) * readPolyline(curve.beats, curve.levels, beat);
        return {Text::tr("%1% of the loudest").arg(std::lround(level)), {}};
    }
};

} // namespace

const Chart& levelChart() {
    static const LevelChart chart;
    return chart;
}

} // namespace agogic::widgets
