#include "widgets/score/score_curves.h"

#include "core/base/interpolation.h"
#include "core/base/statistics.h"
#include "core/base/tolerances.h"
#include "widgets/charts/played_tempo.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace agogic::widgets {
namespace {

constexpr double tempoStripHeight = 36;
constexpr double loudnessStripHeight = 22;
constexpr double stripGap = 4;
/// In standard deviations, each way.
constexpr double loudnessReach = 2.4;

double middleOf(BeatRange beats) {
    return (beats.from + beats.to) / 2;
}

QPen playedCurvePen(const Theme& theme) {
    return {mix(theme.faintInk, theme.mutedInk, 0.4), 0.8};
}

QColor loudnessFill(const Theme& theme) {
    return mix(theme.paper, theme.mutedInk, 0.22);
}

void writeTick(QPainter& painter, const QRectF& strip, double y, const QString& text) {
    painter.drawText(QRectF(strip.left() - 104, y - 6, 100, 12), Qt::AlignRight | Qt::AlignVCenter, text);
}

} // namespace

void ScoreCurves::Series::add(double beat, double value) {
    if (std::isfinite(value) && (beats.empty() || beat > beats.back() + beatTolerance)) {
        beats.push_back(beat);
        values.push_back(value);
    }
}

ScoreCurves::ScoreCurves(const ViewState& view, Colouring colouring) : view_(view) {
    const Scene& scene = *view.scene();
    // The partner and the collection are drawn beat by beat, and so then is this recording.
    const bool isCompared = colouring >= Colouring::TempoDifference;
    for (const PlayedTempo& point :
         isCompared ? playedTempi(scene.analysis->tempo, TempoGrain::Beat) : std::vector<PlayedTempo>())
        played_.add(middleOf(point.beats), std::log(point.tempo));
    for (const analysis::TempoEvent& step : scene.analysis->tempo.steps) {
        smoothed_.add(step.middle(), std::log(step.smoothed));
        if (!isCompared)
            played_.add(step.middle(), std::log(step.tempo));
    }
    const analysis::LoudnessProfile& loudness = scene.readings->loudness();
    for (std::size_t index = 0; index < loudness.levels().size(); ++index)
        loudness_.add(middleOf({loudness.edges()[index], loudness.edges()[index + 1]}),
                      loudness.standardised(loudness.levels()[index]));

    if (colouring == Colouring::TempoDifference || colouring == Colouring::LoudnessDifference)
        addPartner();
    for (std::size_t index = 0; colouring == Colouring::Agreement && index < view.agreement()->cells.size(); ++index) {
        const comparison::Agreement::Cell& cell = view.agreement()->cells[index];
        lowerQuartile_.add(middleOf(cell.beats), std::log(cell.lower));
        upperQuartile_.add(middleOf(cell.beats), std::log(cell.upper));
    }

    // A steady take must look steady, and one fermata must not flatten all the rest.
    constexpr double leastRange = 0.5;
    constexpr double rareShare = 0.015;
    std::vector<double> all = played_.values;
    all.insert(all.end(), otherTempo_.values.begin(), otherTempo_.values.end());
    slowest_ = quantile(all, rareShare);
    fastest_ = quantile(all, 1 - rareShare);
    const double spare = std::max(0.04, (leastRange - (fastest_ - slowest_)) / 2);
    slowest_ -= spare;
    fastest_ += spare;
}

// Beat by beat, in this recording's beats.
void ScoreCurves::addPartner() {
    const Scene& scene = *view_.scene();
    const Timeline other = scene.partner.analysis->recording->knownTimeline().withBreaksEvened();
    const analysis::LoudnessProfile loudness(*scene.partner.analysis);
    const analysis::LoudnessProfile& scale = comparison::shareLoudnessScale(*scene.recording, *scene.partner.recording)
                                                 ? scene.readings->loudness()
                                                 : loudness;
    for (std::size_t index = 0; index < scene.contrasts.size(); ++index) {
        const analysis::Occurrence& own = scene.playedScore->occurrences()[index];
        const std::optional<BeatRange> there = scene.contrasts[index].beats;
        const double count = std::max(1.0, std::round(own.beats.length()));
        for (int beat = 0; there && beat < count; ++beat) {
            const BeatRange part{there->from + there->length() * beat / count,
                                 there->from + there->length() * (beat + 1) / count};
            const double middle = own.beatAt((beat + 0.5) / count);
            otherTempo_.add(middle, std::log(60 * own.beats.length() / count /
                                             (other.secondsAt(part.to) - other.secondsAt(part.from))));
            if (!loudness.isEmpty())
                otherLoudness_.add(middle, scale.standardised(loudness.meanOver(part)));
        }
    }
}

double ScoreCurves::height() const {
    return stripGap + tempoStripHeight + (loudness_.beats.empty() ? 0 : stripGap + loudnessStripHeight);
}

QPolygonF ScoreCurves::Strip::pointsOf(const Series& series, const ShownSystem& shown, const Span& span) const {
    // Beyond this from any value, a series has nothing to say.
    constexpr double reachBeats = 8;
    QPolygonF points;
    const auto first = std::ranges::upper_bound(series.beats, span.beats.from.value());
    const auto end = std::ranges::lower_bound(series.beats, span.beats.to.value());
    const auto add = [&](double beat) {
        const double value =
            readPolyline(series.beats, series.values, std::clamp(beat, series.beats.front(), series.beats.back()));
        points.push_back(
            {shown.x(span, beat), box.bottom() - box.height() * std::clamp((value - low) / (high - low), 0.0, 1.0)});
    };
    if (series.beats.size() < 2 || first >= end)
        return points;
    if (*first - span.beats.from < reachBeats)
        add(span.beats.from);
    std::for_each(first, end, add);
    if (span.beats.to - end[-1] < reachBeats)
        add(span.beats.to);
    return points;
}

QPen ScoreCurves::ownPen() const {
    return {view_.theme().recordingColour(std::max(view_.scene()->colourNumber, 0)), 1.5, Qt::SolidLine, Qt::FlatCap,
            Qt::RoundJoin};
}

QPen ScoreCurves::otherPen() const {
    QPen pen(view_.theme().recordingColour(std::max(view_.scene()->partner.colourNumber, 0)), 1.2);
    pen.setDashPattern({3, 2});
    return pen;
}

void ScoreCurves::paintTempo(QPainter& painter, const ShownSystem& shown, std::span<const Span> spans,
                             const QRectF& box) const {
    const Theme& theme = view_.theme();
    const Strip strip{slowest_, fastest_, box};
    for (const double share : {0.17, 0.83}) {
        const double exact = std::exp(std::lerp(slowest_, fastest_, share));
        const double step = exact < 40 ? 1 : 5;
        const double tempo = std::max(1.0, step * std::round(exact / step));
        const double y = box.bottom() - box.height() * (std::log(tempo) - slowest_) / (fastest_ - slowest_);
        painter.setPen(QPen(theme.border, 0.6));
        painter.drawLine(QLineF(box.left(), y, box.right(), y));
        painter.setPen(theme.mutedInk);
        writeTick(painter, box, y, QString::number(tempo));
    }
    const bool isAlone = otherTempo_.beats.empty() && lowerQuartile_.beats.empty();
    for (const Span& span : spans) {
        const QPolygonF lower = strip.pointsOf(lowerQuartile_, shown, span);
        painter.setPen(Qt::NoPen);
        painter.setBrush(loudnessFill(theme));
        if (!lower.isEmpty())
            painter.drawPolygon(strip.pointsOf(upperQuartile_, shown, span) +
                                QPolygonF(QList<QPointF>(lower.rbegin(), lower.rend())));
        painter.setPen(isAlone ? playedCurvePen(theme) : otherPen());
        painter.drawPolyline(strip.pointsOf(isAlone ? played_ : otherTempo_, shown, span));
        painter.setPen(ownPen());
        painter.drawPolyline(strip.pointsOf(isAlone ? smoothed_ : played_, shown, span));
    }
}

void ScoreCurves::paintLoudness(QPainter& painter, const ShownSystem& shown, std::span<const Span> spans,
                                const QRectF& box) const {
    const Strip strip{-loudnessReach, loudnessReach, box};
    painter.setPen(view_.theme().mutedInk);
    writeTick(painter, box, box.top() + 5, Text::tr("loud"));
    writeTick(painter, box, box.bottom() - 5, Text::tr("soft"));
    for (const Span& span : spans) {
        const QPolygonF curve = strip.pointsOf(loudness_, shown, span);
        if (curve.isEmpty())
            continue;
        painter.setPen(Qt::NoPen);
        painter.setBrush(loudnessFill(view_.theme()));
        painter.drawPolygon(QPolygonF(curve)
                            << QPointF(curve.back().x(), box.bottom()) << QPointF(curve.front().x(), box.bottom()));
        painter.setPen(otherLoudness_.beats.empty() ? playedCurvePen(view_.theme()) : ownPen());
        painter.drawPolyline(curve);
        painter.setPen(otherPen());
        painter.drawPolyline(strip.pointsOf(otherLoudness_, shown, span));
    }
}

void ScoreCurves::paint(QPainter& painter, const ShownSystem& shown, double top) const {
    const std::vector<Span> spans = shown.spansOf(shown.scene().timeline.span());
    if (spans.empty())
        return;
    QRectF box(QPointF(shown.leftOf(shown.measures().front()), top + stripGap),
               QPointF(shown.rightOf(shown.measures().back()), top + stripGap + tempoStripHeight));
    painter.setPen(QPen(view_.theme().border, 0.6));
    for (const ShownMeasure& measure : shown.measures())
        painter.drawLine(QLineF(shown.rightOf(measure), box.top(), shown.rightOf(measure), top + height()));
    painter.setFont(chartFont(10));
    paintTempo(painter, shown, spans, box);
    box = {box.left(), box.bottom() + stripGap, box.width(), loudnessStripHeight};
    if (!loudness_.beats.empty())
        paintLoudness(painter, shown, spans, box);
    painter.setBrush(Qt::NoBrush);
}

std::vector<LegendEntry> ScoreCurves::legend() const {
    const Scene& scene = *view_.scene();
    std::vector<LegendEntry> legend;
    if (!otherTempo_.beats.empty())
        legend = {lineLegend(Text::tr("tempo of %1").arg(scene.recording->title), ownPen()),
                  lineLegend(scene.partner.recording->title, otherPen())};
    else if (!lowerQuartile_.beats.empty())
        legend = {lineLegend(Text::tr("tempo of %1").arg(scene.recording->title), ownPen()),
                  patchLegend(Text::tr("the middle half of all, at this speed"), loudnessFill(view_.theme()))};
    else
        legend = {lineLegend(Text::tr("beats a minute"), playedCurvePen(view_.theme())),
                  lineLegend(Text::tr("smoothed"), ownPen())};
    return legend;
}

} // namespace agogic::widgets
