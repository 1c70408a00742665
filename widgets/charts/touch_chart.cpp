#include "core/base/statistics.h"
#include "core/document/wording.h"
#include "widgets/charts/markers.h"
#include "widgets/charts/shading.h"

namespace agogic::widgets {
namespace {

struct TouchSeries {
    analysis::Dimension dimension;
    const analysis::PlacedValues* placed;
    MarkedLine line;
};

/// Those of the chosen view that the take has. Audio has the sounding length in place of articulation.
std::vector<TouchSeries> touchSeriesOf(const ViewState& view) {
    const analysis::TouchAnalysis& touch = *view.scene()->analysis->touch;
    const bool isByEar = view.options().touch == TouchView::Articulation && view.scene()->recording->sound;
    std::vector<TouchSeries> all;
    for (int number = 0; const analysis::Dimension dimension :
                         dimensionsOf(isByEar ? TouchView::SoundingLength : view.options().touch)) {
        if (const auto found = touch.series.find(dimension); found != touch.series.end())
            all.push_back(
                {dimension, &found->second, {view.theme(), view.theme().recordingColour(number), number, 1.5}});
        ++number;
    }
    return all;
}

BeatRange barAround(const Scene& scene, double beat) {
    const BarGrid& bars = scene.timeline.bars();
    return {bars.startOf(bars.indexAt(beat)), bars.startOf(bars.indexAt(beat) + 1)};
}

QPointF touchPoint(const Frame& frame, analysis::Dimension dimension, double beat, double value) {
    return {frame.x(beat), std::clamp(frame.y(analysis::shownFactorOf(dimension) * value), frame.area().top() + 1,
                                      frame.area().bottom() - 1)};
}

/// Through the typical value of each bar. It leaves out the bars that have none.
void paintBarValues(const Canvas& canvas, const TouchSeries& series) {
    const BarGrid& bars = canvas.scene().timeline.bars();
    const BeatRange visible = canvas.view().visible();
    QPolygonF points;
    for (int bar = bars.indexAt(visible.from) - 1; bar <= bars.indexAt(visible.to) + 1; ++bar) {
        const BeatRange beats{bars.startOf(bar), bars.startOf(bar + 1)};
        if (const double value = analysis::typicalIn(series.dimension, *series.placed, beats); !std::isnan(value))
            points << touchPoint(canvas, series.dimension, (beats.from + beats.to) / 2, value);
        else
            series.line.paint(canvas, std::exchange(points, {}));
    }
    series.line.paint(canvas, points);
}

QPolygonF pointsInSight(const Frame& frame, const TouchSeries& series) {
    QPolygonF points;
    for (auto [index, end] = frame.inSight(series.placed->beats); index < end; ++index)
        points << touchPoint(frame, series.dimension, series.placed->beats[index], series.placed->values[index]);
    return points;
}

class TouchChart : public Chart {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Touch"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("How the keys and the pedal were handled, as chosen under View: each dot is a note, a chord or "
                        "a press of the pedal, and each line goes through the median of each bar.");
    }

    [[nodiscard]] QString absence(const ViewState& view) const override {
        const Scene& scene = *view.scene();
        if (!scene.analysis)
            return Chart::absence(view);
        if (scene.analysis->touch && !touchSeriesOf(view).empty())
            return {};
        if (view.options().touch == TouchView::PedalDepth || view.options().touch == TouchView::PedalDelay)
            return Text::tr("This needs a MIDI take in which the sustain pedal is used.");
        return scene.analysis->touch && scene.recording->hasAlignedNotes()
                   ? Text::tr("This take has no notes of that kind.")
                   : Text::tr("This needs a MIDI take or the sound of a piano, with its score.");
    }

    [[nodiscard]] Caption caption(const ViewState& view) const override {
        const std::vector<TouchSeries> all = touchSeriesOf(view);
        const QString unit = analysis::dimensionUnit(all.front().dimension);
        Caption caption{view.scene()->recording->sound ? Text::tr("%1, estimated from the sound").arg(unit) : unit, {}};
        for (const TouchSeries& series : all) {
            const QString label = analysis::dimensionTitle(series.dimension);
            caption.legend.push_back(series.dimension == analysis::Dimension::PedalDepth
                                         ? patchLegend(label, depthColour(view.theme()))
                                         : series.line.legend(label));
        }
        return caption;
    }

    /// It holds all but the wildest values, and 0.
    [[nodiscard]] ValueAxis valueAxis(const ViewState& view, double pixels) const override {
        double low = 0;
        double high = view.options().touch == TouchView::PedalDepth ? 100 : 1;
        for (const TouchSeries& series : touchSeriesOf(view)) {
            low = std::min(low, analysis::shownFactorOf(series.dimension) * quantile(series.placed->values, 0.02));
            high = std::max(high, analysis::shownFactorOf(series.dimension) * quantile(series.placed->values, 0.98));
        }
        const double room = 0.06 * (high - low);
        return {low - room, high + room, roundTicks(low, high, pixels)};
    }

    void paint(const Canvas& canvas) const override {
        shadeUnsure(canvas);
        shadeBreaks(canvas);
        canvas.painter().fillRect(QRectF(canvas.area().left(), canvas.y(0), canvas.area().width(), 0.8),
                                  canvas.theme().border);
        const std::vector<TouchSeries> all = touchSeriesOf(canvas.view());
        if (all.front().dimension == analysis::Dimension::PedalDepth) {
            canvas.fillTo(pointsInSight(canvas, all.front()), canvas.y(0), depthColour(canvas.theme()));
            return;
        }
        for (const TouchSeries& series : all) {
            RectangleBatch batch(canvas);
            const QRgb colour = mix(canvas.theme().paper, series.line.pen.color(), 0.35).rgb();
            for (const QPointF& point : pointsInSight(canvas, series))
                batch.add({point - QPointF(1, 1), QSizeF(2, 2)}, colour);
        }
        for (std::size_t order = all.size(); order-- > 0;)
            paintBarValues(canvas, all[order]);
    }

    [[nodiscard]] Hit hitAt(const Frame& frame, QPointF point) const override {
        const BeatRange bar = barAround(frame.scene(), frame.beatAt(point.x()));
        QStringList lines{barsText(frame.scene().timeline.bars(), bar)};
        for (const TouchSeries& series : touchSeriesOf(frame.view())) {
            if (const double value = analysis::typicalIn(series.dimension, *series.placed, bar); !std::isnan(value))
                lines << Text::tr("%1: %2 (%3)")
                             .arg(analysis::dimensionTitle(series.dimension))
                             .arg(std::lround(analysis::shownFactorOf(series.dimension) * value))
                             .arg(analysis::dimensionUnit(series.dimension));
        }
        return {lines.join(u'\n'), {}};
    }

private:
    static QColor depthColour(const Theme& theme) { return mix(theme.paper, theme.accent, 0.55); }
};

} // namespace

std::vector<analysis::Dimension> dimensionsOf(TouchView view) {
    using enum analysis::Dimension;
    const std::array<std::vector<analysis::Dimension>, 7> all{{{Articulation, InnerArticulation, BassArticulation},
                                                               {MelodyLead, BassAnticipation},
                                                               {ChordSpread},
                                                               {Voicing},
                                                               {PedalDepth},
                                                               {PedalDelay},
                                                               {SoundingLength}}};
    return all[static_cast<std::size_t>(view)];
}

std::optional<TouchView> touchViewOf(analysis::Dimension dimension) {
    for (int view = 0; view <= static_cast<int>(TouchView::SoundingLength); ++view) {
        if (std::ranges::count(dimensionsOf(static_cast<TouchView>(view)), dimension) > 0)
            return static_cast<TouchView>(view);
    }
    return std::nullopt;
}

const Chart& touchChart() {
    static const TouchChart chart;
    return chart;
}

} // namespace agogic::widgets
