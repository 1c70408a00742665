#include "widgets/score/score_marks.h"

#include "core/base/tolerances.h"
#include "core/document/wording.h"
#include "widgets/charts/phrase_arches.h"
#include "widgets/charts/shading.h"
#include "widgets/charts/state_marks.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace agogic::widgets {
namespace {

constexpr double subphraseShare = 0.42;

std::vector<analysis::Phrase> phrasesOf(const Scene& scene, models::PhraseLevel level) {
    if (level == models::PhraseLevel::Subphrase)
        return scene.subphrases;
    return scene.phrases().isNested ? scene.wholePhrases : scene.phrases().phrasesAt(level);
}

/// It is flat on top, so that it is not taken for one of the composer's slurs.
void drawArc(QPainter& painter, const QRectF& box, bool opens, bool closes, const QColor& colour, double credence) {
    const double bend = std::min(box.width() / 2, 4 * box.height());
    QPainterPath path(opens ? box.bottomLeft() : box.topLeft());
    if (opens)
        path.quadTo(box.left() + bend / 5, box.top(), box.left() + bend, box.top());
    path.lineTo(box.right() - (closes ? bend : 0), box.top());
    if (closes)
        path.quadTo(box.right() - bend / 5, box.top(), box.right(), box.bottom());
    painter.strokePath(path, QPen(colour, 0.45 + 2.1 * credence, Qt::SolidLine, Qt::FlatCap));
}

QColor arcColour(const Theme& theme) {
    return mix(theme.paper, theme.isDark ? 0xB9A6F5 : 0x6A4FC4, 0.85);
}

void drawSharedEnd(QPainter& painter, QPointF tip, double share, const Theme& theme) {
    const double size = 3 + 7 * share;
    painter.setPen(Qt::NoPen);
    painter.setBrush(arcColour(theme));
    painter.drawPolygon(QPolygonF({tip, tip + QPointF(-0.55 * size, -size), tip + QPointF(0.55 * size, -size)}));
    painter.setBrush(Qt::NoBrush);
}

std::optional<double> xOfEnd(const ShownSystem& shown, double beat) {
    const std::vector<Span> spans = shown.spansOf({beat - 2 * beatInset, beat});
    return spans.empty() ? std::nullopt : std::optional(spans.front().rightEdge);
}

void drawPedalMark(QPainter& painter, const QRectF& box, bool opens, bool closes, const Theme& theme) {
    painter.setPen(QPen(theme.mutedInk, 0.9, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    painter.drawPolyline(QPolygonF({opens ? box.topLeft() : box.bottomLeft(), box.bottomLeft(), box.bottomRight(),
                                    closes ? box.topRight() : box.bottomRight()}));
}

/// Stretches of one value, in order. Neighbours that are alike are joined.
template <class Value>
struct Stretches : std::vector<std::pair<BeatRange, Value>> {
    void add(BeatRange beats, Value value) {
        if (!this->empty() && this->back().second == value && std::abs(this->back().first.to - beats.from) < beatInset)
            this->back().first.to = beats.to;
        else
            this->emplace_back(beats, value);
    }
};

void paintStates(QPainter& painter, const ShownSystem& shown, const Span& span, double top) {
    const std::vector<analysis::TempoEvent>& steps = shown.scene().analysis->tempo.steps;
    Stretches<models::TempoState> stretches;
    for (auto step = std::ranges::upper_bound(steps, span.beats.from.value(), {},
                                              [](const analysis::TempoEvent& each) { return each.beats.to.value(); });
         step != steps.end() && step->beats.from < span.beats.to; ++step) {
        if (!step->isBreak)
            stretches.add({std::max(step->beats.from, span.beats.from), std::min(step->beats.to, span.beats.to)},
                          step->state);
    }
    for (const auto& [beats, state] : stretches) {
        const bool isSteady = state == models::TempoState::Steady;
        const QRectF band(QPointF(shown.x(span, beats.from), top + (isSteady ? 4.5 : 1.5)),
                          QPointF(shown.x(span, beats.to), top + (isSteady ? 6.5 : 9.5)));
        drawStateBand(painter, band, state, shown.theme());
    }
}

void paintColumns(QPainter& painter, const ShownSystem& shown, const Span& span, const NoteColours& colours,
                  double top) {
    // No cell of a comparison is shorter.
    constexpr double stepBeats = 0.25;
    Stretches<const NoteStyle*> stretches;
    for (int step = 0; step * stepBeats < span.beats.length() - beatInset; ++step) {
        const double beat = span.beats.from + step * stepBeats;
        stretches.add({beat, std::min<double>(beat + stepBeats, span.beats.to)}, &colours.at(beat));
    }
    for (const auto& [beats, style] : stretches) {
        if (style->cue == NoteStyle::Cue::Column)
            drawColumn(
                painter, *style,
                QRectF(QPointF(shown.x(span, beats.from), top), QPointF(shown.x(span, beats.to), top + bandRowHeight)));
    }
}

bool hasColumns(const NoteColours& colours) {
    return colours.colouring() >= Colouring::TempoDifference;
}

} // namespace

void paintPhrases(QPainter& painter, const ShownSystem& shown, const comparison::Agreement* agreement, double bottom) {
    const Scene& scene = shown.scene();
    if (agreement != nullptr) {
        painter.setFont(chartFont(10));
        for (const comparison::Agreement::PhraseEnd& end : agreement->phraseEnds) {
            if (const std::optional<double> x = xOfEnd(shown, end.beat)) {
                drawSharedEnd(painter, {*x - 2, bottom - 1}, end.share, shown.theme());
                painter.setPen(shown.theme().mutedInk);
                painter.drawText(QRectF(*x - 69, bottom - phraseRowHeight, 60, phraseRowHeight),
                                 Qt::AlignRight | Qt::AlignVCenter, percentText(end.share));
            }
        }
        return;
    }
    for (const models::PhraseLevel level : {models::PhraseLevel::Subphrase, models::PhraseLevel::Phrase}) {
        const double height = (phraseRowHeight - 3) * (level == models::PhraseLevel::Phrase ? 1 : subphraseShare);
        for (const analysis::Phrase& phrase : phrasesOf(scene, level)) {
            for (const Span& span : shown.spansOf(scene.phrases().beatsOf(phrase.first, phrase.last))) {
                const double left = span.opens ? span.left : span.leftEdge;
                drawArc(painter, QRectF(left, bottom - 1 - height, std::max(span.rightEdge - left, 1.0), height),
                        span.opens, span.closes, arcColour(shown.theme()), phrase.credence);
            }
        }
    }
}

Hit phraseHitAt(const ShownSystem& shown, const comparison::Agreement* agreement, double x, double heightAboveBottom) {
    constexpr double reachPixels = 20;
    const Scene& scene = shown.scene();
    if (agreement != nullptr) {
        for (const comparison::Agreement::PhraseEnd& end : agreement->phraseEnds) {
            if (std::abs(xOfEnd(shown, end.beat).value_or(HUGE_VAL) - x) < reachPixels)
                return {Text::tr("About %1 of the performers end a phrase here.").arg(percentText(end.share))};
        }
        return {};
    }
    for (const models::PhraseLevel level : {models::PhraseLevel::Subphrase, models::PhraseLevel::Phrase}) {
        if (level == models::PhraseLevel::Subphrase && heightAboveBottom > subphraseShare * phraseRowHeight + 1)
            continue;
        for (const analysis::Phrase& phrase : phrasesOf(scene, level)) {
            const auto holds = [&](const Span& span) { return x >= span.leftEdge && x <= span.rightEdge; };
            if (std::ranges::any_of(shown.spansOf(scene.phrases().beatsOf(phrase.first, phrase.last)), holds))
                return phraseHit(scene, phrase, level);
        }
    }
    return {};
}

void paintBreaks(QPainter& painter, const ShownSystem& shown) {
    const auto [top, bottom] = shown.staves();
    painter.setPen(QPen(shown.theme().warning, 1.2, Qt::DashLine));
    for (const Break& gap : shown.scene().timeline.breaks()) {
        if (shown.scene().timeline.partsMovements(gap))
            continue;
        for (const Span& span : shown.spansOf({gap.beats.from, gap.beats.from + 2 * beatInset})) {
            const double x = span.left + 1.5 * shown.scale();
            painter.drawLine(QLineF(x, top - 2 * shown.scale(), x, bottom + shown.scale()));
        }
    }
}

void paintPedal(QPainter& painter, const ShownSystem& shown, double top) {
    for (const Span& whole : shown.spansOf(shown.scene().extent)) {
        for (const BeatRange& down : shown.scene().pedal) {
            if (!analysis::overlap(down, whole.beats))
                continue;
            const double left = shown.x(whole, std::max(down.from, whole.beats.from));
            const double right = shown.x(whole, std::min(down.to, whole.beats.to));
            drawPedalMark(painter, QRectF(left, top + 1, std::max(right - left, 1.0), pedalRowHeight - 3.5),
                          down.from >= whole.beats.from, down.to <= whole.beats.to, shown.theme());
        }
    }
}

void paintBand(QPainter& painter, const ShownSystem& shown, const NoteColours& colours, double top) {
    for (const Span& span : shown.spansOf(shown.scene().timeline.span())) {
        if (hasColumns(colours))
            paintColumns(painter, shown, span, colours, top);
        else
            paintStates(painter, shown, span, top);
    }
}

std::vector<LegendEntry> marksLegend(const ViewState& view, const NoteColours& colours) {
    const Scene& scene = *view.scene();
    const Theme theme = view.theme();
    std::vector<LegendEntry> legend;
    if (colours.colouring() != Colouring::TempoState && !hasColumns(colours) && view.options().score.showsCurves) {
        for (const models::TempoState state :
             {models::TempoState::Slowing, models::TempoState::Speeding, models::TempoState::Stress})
            legend.push_back({stateText(state),
                              [=](QPainter& painter, const QRectF& box) { drawStateBand(painter, box, state, theme); },
                              15});
    }
    if (view.options().score.showsPhrases && colours.colouring() == Colouring::Agreement)
        legend.push_back({Text::tr("share who end a phrase"),
                          [theme](QPainter& painter, const QRectF& box) {
                              drawSharedEnd(painter, {box.center().x(), box.bottom()}, 0.8, theme);
                          },
                          10});
    else if (view.options().score.showsPhrases && !phrasesOf(scene, models::PhraseLevel::Phrase).empty())
        legend.push_back({Text::tr("phrase, heavier if surer"), [theme](QPainter& painter, const QRectF& box) {
                              drawArc(painter, box.adjusted(0, 2, 0, -1), true, true, arcColour(theme), 0.6);
                          }});
    if (view.options().score.showsPedal && !scene.pedal.empty())
        legend.push_back({scene.pedalLabel(), [theme](QPainter& painter, const QRectF& box) {
                              drawPedalMark(painter, box.adjusted(0, 3, 0, -2), true, true, theme);
                          }});
    if (!scene.unsure.empty())
        legend.push_back(patchLegend(Text::tr("unsure"), unsureColour(theme)));
    return legend;
}

} // namespace agogic::widgets
