#include "core/analysis/wording.h"
#include "core/support/statistics.h"
#include "widgets/charts/shading.h"
#include "widgets/charts/state_marks.h"
#include "widgets/charts/tempo_overlays.h"

#include <cmath>

namespace agogic {
namespace {

using Events = std::span<const TempoEvent>;

Events eventsInSight(const ViewState& view) {
    const TempoAnalysis& tempo = view.tempo();
    const TempoEvent* first = &tempo.eventAt(view.visible().from);
    const TempoEvent* last = &tempo.eventAt(view.visible().to);
    return {first == &tempo.events.front() ? first : first - 1, last == &tempo.events.back() ? last + 1 : last + 2};
}

bool isMarked(const TempoEvent& event) {
    return event.isPause || event.state == TempoState::Stress;
}

/// Calls `draw` with each run of events of one state and section. With `bridgeStresses`, a stress counts as steady.
template <class Draw>
void forEachRun(Events events, bool bridgeStresses, const Draw& draw) {
    const auto stateOf = [&](const TempoEvent& event) {
        return bridgeStresses && event.state == TempoState::Stress ? TempoState::Steady : event.state;
    };
    for (auto first = events.begin(); first != events.end();) {
        const auto end = std::find_if(first, events.end(), [&](const TempoEvent& event) {
            return stateOf(event) != stateOf(*first) || event.section != first->section;
        });
        draw(Events(first, end), stateOf(*first));
        first = end;
    }
}

/// A ramp sets out from the tempo before it, and has reached each event's tempo by that event's end.
QPolygonF smoothedCurve(const Frame& frame, Events run, TempoState state, std::optional<double> tempoBefore) {
    QPolygonF points;
    for (const TempoEvent& event : run) {
        if (isMarked(event) || event.isBreak)
            continue;
        if (points.isEmpty())
            points.push_back(tempoPoint(frame, run.front().beats.from,
                                        isRamp(state) ? tempoBefore.value_or(event.smoothed) : event.smoothed));
        points.push_back(tempoPoint(frame, (isRamp(state) ? event : run.back()).beats.to, event.smoothed));
        if (!isRamp(state))
            break;
    }
    return points;
}

QPen playedPen(const Theme& theme) {
    return {theme.faintInk, 1};
}

QPen smoothedPen(const Theme& theme, TempoState state) {
    return {theme.stateColour(state), 2.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

QString certaintyText(const TempoEvent& event) {
    const QString band = Text::tr("Meant at %1 to %2").arg(std::lround(event.lower)).arg(std::lround(event.upper));
    if (event.isOverruled)
        return Text::tr("%1. You have set its state.").arg(band);
    QStringList chances;
    for (const TempoState state : tempoStates) {
        if (event.chances[indexOf(state)] >= 0.05)
            chances.push_back(percentText(event.chances[indexOf(state)]) + u' ' + stateText(state));
    }
    return Text::tr("%1: %2").arg(band, chances.join(u", "));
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
        Caption caption{Text::tr("beats a minute"), {lineLegend(Text::tr("as played"), playedPen(theme))}};
        if (view.options().showBand)
            caption.legend.push_back(patchLegend(Text::tr("95% band"), bandColour(theme)));
        for (const TempoState state : {TempoState::Steady, TempoState::Slowing, TempoState::Speeding}) {
            caption.legend.push_back(
                {stateText(state), [theme, state](QPainter& painter, const QRectF& box) {
                     drawStateBand(painter, box, state, theme);
                     if (state == TempoState::Steady)
                         lineLegend({}, QPen(theme.accent, 2.5, Qt::SolidLine, Qt::FlatCap)).draw(painter, box);
                 }});
        }
        caption.legend.push_back({stateText(TempoState::Stress),
                                  [theme](QPainter& painter, const QRectF& box) {
                                      drawStressMark(painter, box.center(), theme.stateColour(TempoState::Stress));
                                  },
                                  10});
        if (std::ranges::any_of(view.scene()->analysis->tempo.events, &TempoEvent::isPause))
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
        for (const TempoEvent& event : view.scene()->analysis->tempo.events) {
            played.push_back(event.tempo);
            if (!event.isPause)
                smoothed.push_back(event.smoothed);
        }
        const double centre = median(played);
        const double usualLow = std::min({quantile(played, 0.03), quantile(smoothed, 0), 0.95 * centre});
        const double usualHigh = std::max({quantile(played, 0.97), quantile(smoothed, 0.99), 1.05 * centre});
        const double room = 0.3 * (usualHigh - usualLow);
        const double low = std::max(0.0, std::clamp(quantile(played, 0), usualLow - room, usualLow) - room / 6);
        const double high = std::clamp(quantile(played, 1), usualHigh, usualHigh + room) + room / 6;
        const double curvePixels = std::max(1.0, pixels - stateStripPixels - stateStripGapPixels);
        return {high - (high - low) * pixels / curvePixels, high, roundTicks(low, high, curvePixels)};
    }

    void paint(const Canvas& canvas) const override {
        const Theme& theme = canvas.theme();
        const Events events = eventsInSight(canvas.view());
        shadeUnsure(canvas);
        const bool isWeighed = canvas.view().tempo().doubt == Doubt::Weighed;
        if (canvas.view().options().showBand && isWeighed)
            paintTempoBand(canvas, events);
        QPolygonF played;
        for (const TempoEvent& event : events)
            played.push_back(tempoPoint(canvas, event.middle(), event.tempo));
        canvas.line(played, playedPen(theme));

        std::optional<double> tempoBefore;
        forEachRun(events, true, [&](Events run, TempoState state) {
            const bool isThin = canvas.isPacked() && isRamp(state);
            canvas.line(smoothedCurve(canvas, run, state, tempoBefore),
                        isThin ? QPen(theme.stateColour(state), 1) : smoothedPen(theme, state));
            for (const TempoEvent& event : run)
                tempoBefore = isMarked(event) || event.isBreak ? tempoBefore : event.smoothed;
        });
        for (const TempoEvent& event : events) {
            const QPointF place = tempoPoint(canvas, event.middle(), event.smoothed, 4);
            if (event.isPause)
                drawPauseMark(canvas.painter(), place, theme.ink);
            else if (event.state == TempoState::Stress)
                drawStressMark(canvas.painter(), place, theme.stateColour(event.state));
        }
        forEachRun(events, false, [&](Events run, TempoState state) {
            const QRectF band(QPointF(canvas.x(run.front().beats.from), canvas.area().bottom() - stateStripPixels),
                              QPointF(canvas.x(run.back().beats.to), canvas.area().bottom()));
            drawStateBand(canvas.painter(), band.intersected(canvas.area()), state, theme);
        });
        if (isWeighed)
            fadeUnsureStates(canvas, events);
        shadeBreaks(canvas);
        paintSectionsAndRulings(canvas);
        paintComparisons(canvas);
        labelBreaks(canvas);
    }

    [[nodiscard]] Hit hitAt(const Frame& frame, QPointF point) const override {
        const double beat = frame.beatAt(point.x());
        const Analysis& analysis = *frame.scene().analysis;
        const TempoEvent& event = analysis.tempo.eventAt(beat);
        const QString shading = shadingText(frame.scene(), beat);
        if (event.isBreak)
            return {shading, {}};
        Hit hit{Text::tr("%1: played at %2, smoothed to %3 (%4)")
                    .arg(placeText(frame.scene().timeline.bars(), event.beats.from))
                    .arg(std::lround(event.tempo))
                    .arg(std::lround(event.smoothed))
                    .arg(event.isPause ? Text::tr("pause") : stateText(event.state)),
                {}};
        if (!event.isPause)
            hit.text += u'\n' + certaintyText(event);
        for (const Finding& finding : analysis.findings) {
            if (isOfTiming(finding.kind) && overlap(finding.beats, event.beats))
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

} // namespace agogic
