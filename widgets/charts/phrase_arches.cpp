#include "widgets/charts/phrase_arches.h"

#include "core/document/wording.h"

#include <cmath>

namespace agogic::widgets {
namespace {

constexpr double faintestEdge = 0.1;
constexpr double faintAlpha = 0.3;
constexpr double sampleWidth = 12;
constexpr double reachPixels = 4;

/// An arch between two phrase ends, whose top touches its length in the map.
QPolygonF archOf(const Frame& frame, const analysis::Phrase& phrase) {
    const BeatRange beats = frame.scene().phrases().beatsOf(phrase.first, phrase.last);
    const double left = frame.x(beats.from);
    const double width = frame.x(beats.to) - left;
    const double height = frame.scene().phrases().barsOf(phrase.first, phrase.last);
    const int pieces = 2 * static_cast<int>(std::clamp(width / 4, 4.0, 20.0));
    QPolygonF points;
    for (int i = 0; i <= pieces; ++i) {
        const double share = static_cast<double>(i) / pieces;
        points.push_back({left + share * width, frame.y(4 * share * (1 - share) * height)});
    }
    return points;
}

bool isInSight(const Frame& frame, const analysis::Phrase& phrase) {
    return frame.shows(frame.scene().phrases().beatsOf(phrase.first, phrase.last));
}

/// Under the levels, it would only be a thicket where phrases are a few pixels wide.
std::vector<analysis::Phrase> shownLattice(const Frame& frame) {
    std::vector<analysis::Phrase> edges;
    if (!frame.view().options().showLattice || (frame.scene().phrases().isNested && frame.isCrowded()))
        return edges;
    for (const models::LatticeEdge& edge : frame.scene().lattice.edges) {
        const analysis::Phrase phrase{edge.first, edge.last, edge.credence};
        const bool fits = frame.y(frame.scene().phrases().barsOf(edge.first, edge.last)) >= frame.area().top();
        if (edge.credence >= faintestEdge && fits && isInSight(frame, phrase))
            edges.push_back(phrase);
    }
    return edges;
}

double distanceTo(const QPolygonF& curve, QPointF point) {
    double nearest = INFINITY;
    for (qsizetype i = 1; i < curve.size(); ++i) {
        const QPointF along = curve[i] - curve[i - 1];
        const double share =
            std::clamp(QPointF::dotProduct(point - curve[i - 1], along) / QPointF::dotProduct(along, along), 0.0, 1.0);
        nearest = std::min(nearest, QLineF(point, curve[i - 1] + share * along).length());
    }
    return nearest;
}

QPen levelPen(const Theme& theme, models::PhraseLevel level, bool isCrowded) {
    if (level == models::PhraseLevel::Phrase)
        return {theme.ink, isCrowded ? 1.3 : 1.8, Qt::SolidLine, Qt::FlatCap};
    return {theme.accent, isCrowded ? 1.0 : 1.4, Qt::SolidLine, Qt::FlatCap};
}

void paintLattice(const Canvas& canvas) {
    const Scene& scene = canvas.scene();
    const bool isNested = scene.phrases().isNested;
    // Where phrases are only a few pixels wide, the arches must not bury the map.
    const double strength = isNested ? faintAlpha : std::clamp(canvas.pixelsPerStep() / 4, 0.3, 0.85);
    for (const analysis::Phrase& edge : shownLattice(canvas))
        canvas.line(archOf(canvas, edge),
                    QPen(withAlpha(canvas.theme().ink, strength * edge.credence), 1, Qt::SolidLine, Qt::FlatCap));
    if (isNested || !canvas.view().options().showLattice)
        return;
    for (const models::Peak& node : scene.lattice.nodes) {
        const double beat = scene.phrases().endBeats()[node.summit];
        const double radius = 3.2 * std::sqrt(strength * std::min(node.area, 1.0));
        if (node.area >= faintestEdge && canvas.shows({beat, beat}))
            canvas.dot(canvas.point(beat, 0), radius, canvas.theme().ink);
    }
}

void paintLevel(const Canvas& canvas, std::span<const analysis::Phrase> phrases, models::PhraseLevel level) {
    for (const analysis::Phrase& phrase : phrases) {
        if (isInSight(canvas, phrase))
            canvas.line(archOf(canvas, phrase), levelPen(canvas.theme(), level, canvas.isCrowded()));
    }
}

void paintEnds(const Canvas& canvas) {
    const analysis::PhraseAnalysis& phrases = canvas.scene().phrases();
    const double pixelsInBar = canvas.pixelsPerStep() / canvas.scene().expanded.barsInRow();
    const double fullRadius = std::clamp(0.6 * pixelsInBar, 2.0, 4.0);
    for (const models::PhraseEnd& end : phrases.ends) {
        const double beat = phrases.endBeats()[end.last];
        const QColor colour = end.level == models::PhraseLevel::Arc
                                  ? canvas.theme().mutedInk
                                  : levelPen(canvas.theme(), end.level, false).color();
        if (canvas.shows({beat, beat}) && (end.level != models::PhraseLevel::Arc || !canvas.isCrowded()))
            canvas.dot(canvas.point(beat, 0), fullRadius * (0.25 + 0.75 * end.strength), colour);
    }
}

LegendEntry archSample(const QString& label, const QPen& pen) {
    return {label,
            [pen](QPainter& painter, const QRectF& box) {
                painter.setPen(pen);
                painter.drawArc(box.adjusted(0, 0, 0, box.height()), 0, 180 * 16);
            },
            sampleWidth};
}

Hit endHit(const Frame& frame, QPointF point) {
    const analysis::PhraseAnalysis& phrases = frame.scene().phrases();
    for (const models::PhraseEnd& end : phrases.ends) {
        if (QLineF(point, frame.point(phrases.endBeats()[end.last], 0)).length() > reachPixels + 1)
            continue;
        const std::vector<analysis::Phrase> level = phrases.phrasesAt(end.level);
        return {endText(frame.scene(), end),
                phrases.beatsOf(std::ranges::find(level, end.last, &analysis::Phrase::last)->first, end.last)};
    }
    return {};
}

} // namespace

Hit phraseHit(const Scene& scene, const analysis::Phrase& phrase, models::PhraseLevel level) {
    const BeatRange beats = scene.phrases().beatsOf(phrase.first, phrase.last);
    const std::array forms{Text::tr("%1: one phrase, %2 sure"), Text::tr("%1: one sub-phrase, %2 sure"),
                           Text::tr("%1: one arc, %2 sure")};
    return {forms[static_cast<std::size_t>(level)].arg(
                analysis::phraseBarsText(scene.timeline.bars(), scene.phrases(), phrase), percentText(phrase.credence)),
            beats};
}

QString endText(const Scene& scene, const models::PhraseEnd& end) {
    const std::array forms{Text::tr("A phrase ends about %1: strength %2, %3 sure"),
                           Text::tr("A sub-phrase ends about %1: strength %2, %3 sure"),
                           Text::tr("An arc ends about %1: strength %2, %3 sure")};
    return forms[static_cast<std::size_t>(end.level)].arg(
        placeText(scene.timeline.bars(), scene.phrases().series.edges[end.last]), percentText(end.strength),
        percentText(end.credence));
}

void paintArches(const Canvas& canvas) {
    paintLattice(canvas);
    paintLevel(canvas, canvas.scene().subphrases, models::PhraseLevel::Subphrase);
    paintLevel(canvas, canvas.scene().wholePhrases, models::PhraseLevel::Phrase);
    if (canvas.scene().phrases().isNested)
        paintEnds(canvas);
}

std::vector<LegendEntry> archLegend(const ViewState& view) {
    const Theme& theme = view.theme();
    if (!view.scene()->phrases().isNested && view.options().showLattice)
        return {archSample(Text::tr("likely phrase"), QPen(theme.ink, 1))};
    if (view.scene()->wholePhrases.empty())
        return {};
    const auto drawEnds = [ink = theme.ink](QPainter& painter, const QRectF& box) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(ink);
        painter.drawEllipse(QPointF(box.left() + 1.5, box.center().y()), 1.5, 1.5);
        painter.drawEllipse(QPointF(box.right() - 3.5, box.center().y()), 3.5, 3.5);
    };
    std::vector<LegendEntry> legend{
        archSample(Text::tr("phrase"), levelPen(theme, models::PhraseLevel::Phrase, false)),
        archSample(Text::tr("sub-phrase"), levelPen(theme, models::PhraseLevel::Subphrase, false))};
    if (view.options().showLattice)
        legend.push_back(archSample(Text::tr("faint"), QPen(withAlpha(theme.ink, faintAlpha), 1)));
    legend.push_back({Text::tr("strength"), drawEnds, sampleWidth});
    return legend;
}

Hit archHit(const Frame& frame, QPointF point) {
    const Scene& scene = frame.scene();
    if (Hit end = scene.phrases().isNested ? endHit(frame, point) : Hit{}; end.playable)
        return end;
    const auto mostConfidentAt = [&](std::span<const analysis::Phrase> phrases, models::PhraseLevel level) {
        const analysis::Phrase* best = nullptr;
        for (const analysis::Phrase& phrase : phrases) {
            if (isInSight(frame, phrase) && (best == nullptr || phrase.credence > best->credence) &&
                distanceTo(archOf(frame, phrase), point) <= reachPixels)
                best = &phrase;
        }
        return best != nullptr ? phraseHit(scene, *best, level) : Hit{};
    };
    Hit hit = mostConfidentAt(scene.wholePhrases, models::PhraseLevel::Phrase);
    if (!hit.playable)
        hit = mostConfidentAt(scene.subphrases, models::PhraseLevel::Subphrase);
    return hit.playable ? hit : mostConfidentAt(shownLattice(frame), scene.phrases().levelOfArcs());
}

} // namespace agogic::widgets
