#include "core/base/statistics.h"
#include "core/document/wording.h"
#include "widgets/charts/played_tempo.h"
#include "widgets/charts/shading.h"
#include "widgets/charts/state_marks.h"
#include "widgets/charts/tempo_overlays.h"

#include <cmath>

namespace agogic::widgets {
namespace {

using Events = std::span<const analysis::TempoEvent>;

Events stepsInSight(const ViewState& view) {
    const analysis::TempoAnalysis& tempo = view.tempo();
    const analysis::TempoEvent* first = &tempo.stepAt(view.visible().from);
    const analysis::TempoEvent* last = &tempo.stepAt(view.visible().to);
    return {first == &tempo.steps.front() ? first : first - 1, last == &tempo.steps.back() ? last + 1 : last + 2};
}

bool isMarked(const analysis::TempoEvent& event) {
    return event.isPause || event.state == models::TempoState::Stress;
}

/// Calls `draw` with each run of events of one state and section. With `bridgeStresses`, a stress counts as steady.
template <class Draw>
void forEachRun(Events events, bool bridgeStresses, const Draw& draw) {
    const auto stateOf = [&](const analysis::TempoEvent& event) {
        return bridgeStresses && event.state == models::TempoState::Stress ? models::TempoState::Steady : event.state;
    };
    for (auto first = events.begin(); first != events.end();) {
        const auto end = std::find_if(first, events.end(), [&](const analysis::TempoEvent& event) {
            return stateOf(event) != stateOf(*first) || event.section != first->section;
        });
        draw(Events(first, end), stateOf(*first));
        first = end;
    }
}

/// A ramp sets out from the tempo before it, and passes through the middle of each of its steps.
QPolygonF smoothedCurve(const Frame& frame, Events run, models::TempoState state, std::optional<double> tempoBefore) {
    QPolygonF points;
    double last = 0;
    for (const analysis::TempoEvent& step : run) {
        if (isMarked(step) || step.isBreak)
            continue;
        if (points.isEmpty())
            points.push_back(tempoPoint(frame, run.front().beats.from,
                                        models::isRamp(state) ? tempoBefore.value_or(step.smoothed) : step.smoothed));
        if (models::isRamp(state))
            points.push_back(tempoPoint(frame, step.middle(), step.smoothed));
        last = step.smoothed;
    }
    if (!points.isEmpty())
        points.push_back(tempoPoint(frame, run.back().beats.to, last));
    return points;
}

QPen playedPen(const Theme& theme) {
    return {theme.faintInk, 1};
}

QPen smoothedPen(const Theme& theme, models::TempoState state) {
    return {theme.stateColour(state), 2.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

QString certaintyText(const analysis::TempoEvent& event) {
    const QString band = Text::tr("Meant at %1 to %2").arg(std::lround(event.lower)).arg(std::lround(event.upper));
    if (event.isOverruled)
        return Text::tr("%1. You have set its state.").arg(band);
    QStringList chances;
    for (const models::TempoState state : models::tempoStates) {
        if (event.chances[models::indexOf(state)] >= 0.05)
            chances.push_back(percentText(event.chances[models::indexOf(state)]) + u' ' + stateText(state));
    }
    return Text::tr("%1: %2").arg(band, chances.join(u", "));
}

void paintPlayed(const Canvas& canvas) {
    const std::vector<PlayedTempo> all = playedTempi(canvas.view().tempo(), tempoGrainOf(canvas.view()));
    std::vector<double> middles(all.size());
    std::ranges::transform(all, middles.begin(),
                           [](const PlayedTempo& each) { return (each.beats.from + each.beats.to) / 2; });
    QPolygonF points;
    for (auto [i, end] = canvas.inSight(middles); i < end; ++i)
        points.push_back(tempoPoint(canvas, middles[i], all[i].tempo));
    canvas.line(points, playedPen(canvas.theme()));
}

/// A hairline leads from the end of a ramp to the new tempo, so that the eye can follow one line.
void paintSmoothed(const Canvas& canvas, Events steps) {
    const Theme& theme = canvas.theme();
    std::optional<double> tempoBefore;
    std::optional<QPointF> end;
    forEachRun(steps, true, [&](Events run, models::TempoState state) {
        const QPolygonF curve = smoothedCurve(canvas, run, state, tempoBefore);
        if (curve.isEmpty())
            return;
        if (end && !canvas.isPacked())
            canvas.line(QPolygonF({*end, curve.front()}), QPen(withAlpha(theme.stateColour(state), 0.55), 1));
        const bool isThin = canvas.isPacked() && models::isRamp(state);
        canvas.line(curve, isThin ? QPen(theme.stateColour(state), 1) : smoothedPen(theme, state));
        end = curve.back();
        for (const analysis::TempoEvent& step : run)
            tempoBefore = isMarked(step) || step.isBreak ? tempoBefore : step.smoothed;
    });
}

/// Where single notes can be told apart, a mark stands on the one that was held the most.
void paintMarks(const Canvas& canvas, Events steps) {
    const bool isByOnset = tempoGrainOf(canvas.view()) == TempoGrain::Onset;
    for (const analysis::TempoEvent& step : steps) {
        if (!isMarked(step))
            continue;
        const analysis::TempoEvent& held = isByOnset ? *std::ranges::min_element(canvas.view().tempo().eventsIn(step),
                                                                                 {}, &analysis::TempoEvent::smoothed)
                                                     : step;
        const QPointF place = tempoPoint(canvas, held.middle(), held.smoothed, 4);
        if (step.isPause)
            drawPauseMark(canvas.painter(), place, canvas.theme().ink);
        else
            drawStressMark(canvas.painter(), place, canvas.theme().stateColour(step.state));
    }
}

class TempoChart : public Chart {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Tempo"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("The grey line is the tempo as played, and the coloured one is what the player seems to have "
                        "meant: holding it, slowing, speeding up, or leaning on one note; the strip below is paler "
                        "where that is less sure.");
    }

    [[nodiscard]] Caption caption(const ViewState& view) const override {
        const Theme theme = view.theme();
        Caption caption{Text::tr("beats a minute"),
                        {lineLegend(playedTempoLabel(tempoGrainOf(view)), playedPen(theme))}};
        if (view.options().showBand)
            caption.legend.push_back(patchLegend(Text::tr("95% band"), bandColour(theme)));
        for (const models::TempoState state :
             {models::TempoState::Steady, models::TempoState::Slowing, models::TempoState::Speeding}) {
            caption.legend.push_back(
                {stateText(state), [theme, state](QPainter& painter, const QRectF& box) {
                     drawStateBand(painter, box, state, theme);
                     if (state == models::TempoState::Steady)
                         lineLegend({}, QPen(theme.accent, 2.5, Qt::SolidLine, Qt::FlatCap)).draw(painter, box);
                 }});
        }
        caption.legend.push_back({stateText(models::TempoState::Stress),
                                  [theme](QPainter& painter, const QRectF& box) {
                                      drawStressMark(painter, box.center(),
                                                     theme.stateColour(models::TempoState::Stress));
                                  },
                                  10});
        if (std::ranges::any_of(view.scene()->analysis->tempo.steps, &analysis::TempoEvent::isPause))
            caption.legend.push_back(
                {Text::tr("pause"),
                 [theme](QPainter& painter, const QRectF& box) { drawPauseMark(painter, box.center(), theme.ink); },
                 10});
        return caption;
    }

    /// The scale holds the whole smoothed line, and of the played one all but its wildest beats.
    [[nodiscard]] ValueAxis valueAxis(const ViewState& view, double pixels) const override {
        std::vector<double> played;
        std::vector<double> smoothed;
        const analysis::TempoAnalysis& tempo = view.scene()->analysis->tempo;
        std::ranges::transform(playedTempi(tempo, tempoGrainOf(view)), std::back_inserter(played), &PlayedTempo::tempo);
        for (const analysis::TempoEvent& step : tempo.steps) {
            if (!step.isPause)
                smoothed.push_back(step.smoothed);
        }
        const double centre = median(played);
        const double usualLow = std::min({quantile(played, 0.03), quantile(smoothed, 0), 0.95 * centre});
        const double usualHigh = std::max({quantile(played, 0.97), quantile(smoothed, 0.998), 1.05 * centre});
        const double room = 0.3 * (usualHigh - usualLow);
        const double low = std::max(0.0, std::clamp(quantile(played, 0), usualLow - room, usualLow) - room / 6);
        const double high = std::clamp(quantile(played, 1), usualHigh, usualHigh + room) + room / 6;
        const double curvePixels = std::max(1.0, pixels - stateStripPixels - stateStripGapPixels);
        return {high - (high - low) * pixels / curvePixels, high, roundTicks(low, high, curvePixels)};
    }

    void paint(const Canvas& canvas) const override {
        const Theme& theme = canvas.theme();
        const Events steps = stepsInSight(canvas.view());
        shadeUnsure(canvas);
        const bool isWeighed = canvas.view().tempo().uncertainty == analysis::UncertaintyMode::Weighed;
        if (canvas.view().options().showBand && isWeighed)
            paintTempoBand(canvas, steps);
        paintPlayed(canvas);
        paintSmoothed(canvas, steps);
        paintMarks(canvas, steps);
        forEachRun(steps, false, [&](Events run, models::TempoState state) {
            const QRectF band(QPointF(canvas.x(run.front().beats.from), canvas.area().bottom() - stateStripPixels),
                              QPointF(canvas.x(run.back().beats.to), canvas.area().bottom()));
            drawStateBand(canvas.painter(), band.intersected(canvas.area()), state, theme);
        });
        if (isWeighed)
            fadeUnsureStates(canvas, steps);
        shadeBreaks(canvas);
        paintSectionsAndOverrides(canvas);
        paintComparisons(canvas);
        labelBreaks(canvas);
    }

    [[nodiscard]] Hit hitAt(const Frame& frame, QPointF point) const override {
        const double beat = frame.beatAt(point.x());
        const analysis::Analysis& analysis = *frame.scene().analysis;
        const analysis::TempoEvent& step = analysis.tempo.stepAt(beat);
        const analysis::TempoEvent& event =
            tempoGrainOf(frame.view()) == TempoGrain::Onset ? analysis.tempo.eventAt(beat) : step;
        const QString shading = shadingText(frame.scene(), beat);
        if (event.isBreak)
            return {shading, {}};
        Hit hit{Text::tr("%1: played at %2, smoothed to %3 (%4)")
                    .arg(placeText(frame.scene().timeline.bars(), event.beats.from))
                    .arg(std::lround(event.tempo))
                    .arg(std::lround((event.isPause ? event : step).smoothed))
                    .arg(event.isPause ? Text::tr("pause") : stateText(event.state)),
                {}};
        if (!event.isPause)
            hit.text += u'\n' + certaintyText(step);
        for (const analysis::Finding& finding : frame.scene().review.findings) {
            if (analysis::isOfTiming(finding.kind) && analysis::overlap(finding.beats, event.beats))
                hit.text += u'\n' + finding.text.shown();
        }
        hit.text += shading.isEmpty() ? QString() : u'\n' + shading;
        return hit;
    }
};

} // namespace

const Chart& tempoChart() {
    static const TempoChart chart;
    return chart;
}

} // namespace agogic::widgets
