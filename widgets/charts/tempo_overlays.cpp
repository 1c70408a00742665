#include "widgets/charts/tempo_overlays.h"

#include "core/document/wording.h"
#include "widgets/charts/lane_header.h"

namespace agogic::widgets {
namespace {

QPen arcPen(const Theme& theme) {
    return {theme.ink, 1.6};
}

QPen evenSplinePen(const Theme& theme) {
    QPen pen(theme.recordingColour(4), 1.5, Qt::CustomDashLine, Qt::FlatCap);
    pen.setDashPattern({4, 2});
    return pen;
}

QPen phraseSplinePen(const Theme& theme) {
    QPen pen(theme.recordingColour(7), 1.8, Qt::CustomDashLine, Qt::FlatCap);
    pen.setDashPattern({1, 1.2});
    return pen;
}

void paintArcs(const Canvas& canvas) {
    constexpr int pieces = 16;
    const analysis::PhraseAnalysis& phrases = canvas.scene().analysis->tempoPhrases;
    const std::vector<double>& edges = phrases.series.edges;
    for (const models::Arc& arc : phrases.segmentation.likeliest) {
        if (!canvas.shows(phrases.beatsOf(arc.first, arc.last)))
            continue;
        QPolygonF points;
        for (int piece = 0; piece <= pieces; ++piece) {
            const double index = std::lerp(static_cast<double>(arc.first), static_cast<double>(arc.last),
                                           static_cast<double>(piece) / pieces);
            // Each value stands in the middle of its step.
            const auto step = static_cast<std::size_t>(std::lround(index));
            const double beat = std::lerp(edges[step], edges[step + 1], index + 0.5 - static_cast<double>(step));
            points.push_back(tempoPoint(canvas, beat, phrases.series.unscaled(arc.valueAt(index))));
        }
        canvas.line(points, arcPen(canvas.theme()));
    }
}

void paintSpline(const Canvas& canvas, const models::SplineFit& spline, std::span<const double> gaps, const QPen& pen) {
    const std::vector<double>& beats = canvas.scene().analysis->baselines.beats;
    const auto [first, end] = canvas.inSight(beats);
    QPolygonF points;
    for (std::size_t i = first; i < end; ++i) {
        if (i > first && std::ranges::upper_bound(gaps, beats[i - 1]) != std::ranges::upper_bound(gaps, beats[i]))
            canvas.line(std::exchange(points, {}), pen);
        points.push_back(tempoPoint(canvas, beats[i], spline.fitted[i]));
    }
    canvas.line(points, pen);
}

/// Gives false, and leaves it out, if it would pass `limit`.
bool writeLabel(const Canvas& canvas, const QString& text, QPointF start, double limit) {
    QPainter& painter = canvas.painter();
    painter.setFont(chartFont(11));
    const QFontMetricsF metrics(painter.font());
    const QRectF box(start.x(), start.y() - metrics.ascent(), metrics.horizontalAdvance(text) + 4, metrics.height());
    if (box.right() > limit)
        return false;
    painter.fillRect(box, withAlpha(canvas.theme().paper, 0.8));
    painter.setPen(canvas.theme().mutedInk);
    painter.drawText(start + QPointF(2, 0), text);
    return true;
}

} // namespace

QPointF tempoPoint(const Frame& frame, double beat, double tempo, double inset) {
    const double top = frame.area().top() + inset;
    const double bottom = frame.area().bottom() - stateStripPixels - stateStripGapPixels / 2 - inset;
    return {frame.x(beat), std::clamp(frame.y(tempo), top, std::max(top, bottom))};
}

void paintTempoBand(const Canvas& canvas, std::span<const analysis::TempoEvent> events) {
    // Steps that are closer are drawn as their mean, or the band would be all needles.
    constexpr double leastPixels = 6;
    const std::vector<analysis::TempoEvent>& all = canvas.view().tempo().steps;
    const double stepsInPixel = static_cast<double>(all.size()) * canvas.view().visible().length() /
                                canvas.view().tempo().smoothedTimeline.span().length() / canvas.area().width();
    const auto reach = static_cast<std::ptrdiff_t>(leastPixels * stepsInPixel / 2 + 0.25);
    QPolygonF upper;
    QPolygonF lower;
    for (const analysis::TempoEvent& step : events) {
        const std::ptrdiff_t index = &step - all.data();
        if (!step.isInTempo())
            continue;
        double above = 0;
        double below = 0;
        double count = 0;
        for (std::ptrdiff_t other = std::max<std::ptrdiff_t>(index - reach, 0);
             other <= std::min(index + reach, std::ssize(all) - 1); ++other) {
            const analysis::TempoEvent& near = all[static_cast<std::size_t>(other)];
            above += near.upper - near.smoothed;
            below += near.smoothed - near.lower;
            ++count;
        }
        if (reach > 0 && step.state == models::TempoState::Stress)
            continue;
        upper.push_back(tempoPoint(canvas, step.middle(), step.smoothed + above / count));
        lower.push_back(tempoPoint(canvas, step.middle(), step.smoothed - below / count));
    }
    canvas.fillBetween(upper, lower, bandColour(canvas.theme()));
}

void fadeUnsureStates(const Canvas& canvas, std::span<const analysis::TempoEvent> events) {
    constexpr double shades = 5;
    constexpr double palest = 0.85;
    const auto shadeOf = [](const analysis::TempoEvent& event) {
        return std::round(shades * (1 - event.chances[models::indexOf(event.state)]));
    };
    const auto edgeAt = [&](double beat) { return canvas.isVector() ? canvas.x(beat) : std::round(canvas.x(beat)); };
    for (auto first = events.begin(); first != events.end();) {
        const auto end = std::find_if(
            first, events.end(), [&](const analysis::TempoEvent& event) { return shadeOf(event) != shadeOf(*first); });
        const QRectF veil(QPointF(edgeAt(first->beats.from), canvas.area().bottom() - stateStripPixels),
                          QPointF(edgeAt(std::prev(end)->beats.to), canvas.area().bottom()));
        if (shadeOf(*first) > 0)
            canvas.painter().fillRect(veil & canvas.area(),
                                      withAlpha(canvas.theme().paper, palest * shadeOf(*first) / shades));
        first = end;
    }
}

void paintSectionsAndOverrides(const Canvas& canvas) {
    const Scene& scene = canvas.scene();
    const QRectF& area = canvas.area();
    QPainter& painter = canvas.painter();
    const double footY = area.bottom() - stateStripPixels - 2;
    const bool hasLegend = canvas.view().options().showArcs || canvas.view().options().showSplines;
    const std::vector<analysis::TempoSection>& sections = scene.analysis->tempo.sections;
    for (std::size_t i = 1; i < sections.size(); ++i) {
        if (!canvas.view().visible().contains(sections[i].beats.from))
            continue;
        const double x = std::round(canvas.x(sections[i].beats.from)) + 0.5;
        painter.setPen(QPen(canvas.theme().mutedInk, 1));
        painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
        writeLabel(canvas, Text::tr("section %1").arg(i + 1), {x + 2, area.top() + (hasLegend ? 27 : 11)},
                   std::min(canvas.x(sections[i].beats.to), area.right()));
    }
    for (const StateOverride& stateOverride : scene.recording->intentions.overrides) {
        const BeatRange beats{scene.timeline.beatAt(stateOverride.seconds.from),
                              scene.timeline.beatAt(stateOverride.seconds.to)};
        if (!canvas.shows(beats))
            continue;
        const double left = std::max(canvas.x(beats.from), area.left());
        const double right = std::min(canvas.x(beats.to), area.right());
        const QPointF start(left, footY - 5);
        if (!writeLabel(canvas, Text::tr("meant: %1").arg(stateText(stateOverride.state)), start, right))
            writeLabel(canvas, Text::tr("meant"), start, right);
        painter.fillRect(QRectF(QPointF(left, footY - 1), QPointF(right, footY + 1)), canvas.theme().ink);
    }
}

void paintComparisons(const Canvas& canvas) {
    const Theme& theme = canvas.theme();
    const analysis::Baselines& baselines = canvas.scene().analysis->baselines;
    std::vector<LegendEntry> legend;
    if (canvas.view().options().showSplines) {
        paintSpline(canvas, baselines.even, {}, evenSplinePen(theme));
        paintSpline(canvas, baselines.atPhrases, baselines.atPhrases.knots, phraseSplinePen(theme));
        legend = {lineLegend(Text::tr("spline, %1 even knots").arg(baselines.even.knots.size()), evenSplinePen(theme)),
                  lineLegend(Text::tr("spline, knots at phrases"), phraseSplinePen(theme))};
    }
    if (canvas.view().options().showArcs) {
        paintArcs(canvas);
        legend.push_back(lineLegend(Text::tr("likeliest phrases"), arcPen(theme)));
    }
    if (!legend.empty())
        paintInsetLegend(canvas.painter(), canvas.area(), legend, theme);
}

} // namespace agogic::widgets
