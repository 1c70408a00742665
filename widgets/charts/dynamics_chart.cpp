#include "widgets/charts/loudness_charts.h"
#include "widgets/charts/marking_strip.h"
#include "widgets/charts/shading.h"

namespace agogic::widgets {
namespace {

/// A take that has no markings shows its voices, or its level if it is audio, whose voices are only estimates.
const Chart& shownIn(const ViewState& view) {
    const analysis::AnalysisPtr& analysis = view.scene()->analysis;
    if (view.options().dynamics == DynamicsView::Prediction)
        return predictionChart();
    const bool wantsVoices = analysis && analysis->voices && view.options().dynamics == DynamicsView::Voices;
    if (analysis && !analysis->dynamics && !wantsVoices && view.scene()->recording->sound &&
        view.scene()->recording->loudness)
        return levelChart();
    return analysis && analysis->voices && (wantsVoices || !analysis->dynamics) ? voicesChart() : markingsChart();
}

class DynamicsChart : public Chart {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Dynamics"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("The dots are how loudly it was played; as chosen under View, the lines are what the score's "
                        "markings account for, or each voice's smooth runs, or what other pieces would predict.");
    }

    [[nodiscard]] QString absence(const ViewState& view) const override {
        return view.scene()->analysis ? shownIn(view).absence(view) : Chart::absence(view);
    }

    [[nodiscard]] Caption caption(const ViewState& view) const override { return shownIn(view).caption(view); }

    [[nodiscard]] ValueAxis valueAxis(const ViewState& view, double pixels) const override {
        return shownIn(view).valueAxis(view, pixels);
    }

    void paint(const Canvas& canvas) const override {
        shadeUnsure(canvas);
        shadeBreaks(canvas);
        shownIn(canvas.view()).paint(canvas);
        paintMarkings(canvas, true);
    }

    [[nodiscard]] Hit hitAt(const Frame& frame, QPointF point) const override {
        const Hit hit = shownIn(frame.view()).hitAt(frame, point);
        return hit.text.isEmpty() ? Hit{shadingText(frame.scene(), frame.beatAt(point.x())), {}} : hit;
    }
};

} // namespace

const Chart& dynamicsChart() {
    static const DynamicsChart chart;
    return chart;
}

ValueAxis loudnessAxis(double lowest, double highest, double pixels) {
    const double room = std::max(pixels - markingStripPixels - 4, 8.0);
    const double perPixel = (highest - lowest) / room;
    std::vector<Tick> ticks = roundTicks(lowest, highest, room);
    if (ticks.size() < 2)
        ticks = {{lowest, QString::number(lowest, 'f', 0)}, {highest, QString::number(highest, 'f', 0)}};
    return {lowest - (markingStripPixels + 2) * perPixel, highest + 2 * perPixel, std::move(ticks)};
}

ValueAxis loudnessAxis(std::span<const models::LoudnessSample> samples, double pixels) {
    const auto [lowest, highest] = std::ranges::minmax(samples, {}, &models::LoudnessSample::value);
    return loudnessAxis(lowest.value, highest.value, pixels);
}

void addDot(RectangleBatch& batch, const Canvas& canvas, double beat, double value, const QColor& colour) {
    constexpr double side = 2;
    if (canvas.shows({beat, beat}))
        batch.add({canvas.point(beat, value) - QPointF(side, side) / 2, QSizeF(side, side)}, colour.rgb());
}

void paintSamples(const Canvas& canvas, std::span<const models::LoudnessSample> samples) {
    RectangleBatch batch(canvas);
    for (const models::LoudnessSample& sample : samples)
        addDot(batch, canvas, sample.beat, sample.value, canvas.theme().faintInk);
}

LegendEntry dotLegend(const QString& label, const QColor& colour) {
    return {label,
            [colour](QPainter& painter, const QRectF& box) {
                painter.fillRect(QRectF(box.center(), QSizeF(3, 3)).translated(-1, -1), colour);
            },
            6};
}

QString unitText(const analysis::MarkedLoudness& loudness) {
    return loudness.isOfNotes ? Text::tr("velocity") : Text::tr("% of the loudest");
}

} // namespace agogic::widgets
