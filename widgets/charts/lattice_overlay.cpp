#include "widgets/charts/lattice_overlay.h"

#include "core/analysis/wording.h"

#include <cmath>

namespace agogic {
namespace {

constexpr double faintestEdge = 0.1;

/// An arch between two phrase ends, whose top touches its length in the map.
QPolygonF archOf(const Frame& frame, const LatticeEdge& edge) {
    const BeatRange beats = frame.scene().phrases().beatsOf(edge.first, edge.last);
    const double left = frame.x(beats.from);
    const double width = frame.x(beats.to) - left;
    const double height = barsOfSpan(frame.scene(), edge.meanSpan);
    const int pieces = 2 * static_cast<int>(std::clamp(width / 4, 4.0, 20.0));
    QPolygonF points;
    for (int i = 0; i <= pieces; ++i) {
        const double share = static_cast<double>(i) / pieces;
        points.push_back({left + share * width, frame.y(4 * share * (1 - share) * height)});
    }
    return points;
}

bool isDrawn(const Frame& frame, const LatticeEdge& edge) {
    return edge.credence >= faintestEdge && frame.shows(frame.scene().phrases().beatsOf(edge.first, edge.last));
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

} // namespace

double barsOfSpan(const Scene& scene, double span) {
    const PhraseAnalysis& phrases = scene.phrases();
    const double meanStep = phrases.beatsOf(0, phrases.size() - 1).length() / static_cast<double>(phrases.size());
    return (span + 1) * (phrases.settings.priors == Priors::Paper ? meanStep : phrases.series.stepBeats) /
           scene.timeline.openingBar().beats;
}

Hit phraseHit(const Scene& scene, std::size_t first, std::size_t last, double credence) {
    const BeatRange beats = scene.phrases().beatsOf(first, last);
    return {Text::tr("%1: one phrase, %2 sure").arg(barsText(scene.timeline.bars(), beats), percentText(credence)),
            beats};
}

void paintLattice(const Canvas& canvas) {
    const Scene& scene = canvas.scene();
    // Where phrases are only a few pixels wide, the arches must not bury the map.
    const double strength = std::clamp(canvas.pixelsPerStep() / 4, 0.3, 0.85);
    for (const LatticeEdge& edge : scene.lattice.edges) {
        if (isDrawn(canvas, edge))
            canvas.line(archOf(canvas, edge),
                        QPen(withAlpha(canvas.theme().ink, strength * edge.credence), 1, Qt::SolidLine, Qt::FlatCap));
    }
    for (const Peak& node : scene.lattice.nodes) {
        const double beat = scene.phrases().endBeats()[node.summit];
        const double radius = 3.2 * std::sqrt(strength * std::min(node.area, 1.0));
        if (node.area >= faintestEdge && canvas.shows({beat, beat}))
            canvas.dot(canvas.point(beat, 0), radius, canvas.theme().ink);
    }
}

Hit latticeHit(const Frame& frame, QPointF point) {
    constexpr double reachPixels = 4;
    const LatticeEdge* best = nullptr;
    for (const LatticeEdge& edge : frame.scene().lattice.edges) {
        if (isDrawn(frame, edge) && (best == nullptr || edge.credence > best->credence) &&
            distanceTo(archOf(frame, edge), point) <= reachPixels)
            best = &edge;
    }
    return best != nullptr ? phraseHit(frame.scene(), best->first, best->last, best->credence) : Hit{};
}

} // namespace agogic
