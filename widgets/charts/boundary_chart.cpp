#include "core/document/wording.h"
#include "widgets/charts/chart.h"
#include "widgets/charts/phrase_arches.h"
#include "widgets/charts/shading.h"
#include "widgets/charts/state_marks.h"

namespace agogic::widgets {
namespace {

QColor colourOf(const ViewState& view) {
    return view.theme().recordingColour(view.scene()->colourNumber);
}

QColor sumColour(const ViewState& view) {
    return mix(view.theme().paper, colourOf(view), 0.18);
}

QPen sumPen(const ViewState& view) {
    QPen pen(colourOf(view), 1, Qt::CustomDashLine, Qt::FlatCap);
    pen.setDashPattern({3, 2});
    return pen;
}

/// The likeliest phrase that ends at a peak, or else the two bars before it.
BeatRange phraseEndingAt(const Scene& scene, const models::Peak& peak) {
    const models::LatticeEdge* best = nullptr;
    for (const models::LatticeEdge& edge : scene.lattice.edges) {
        if (edge.last == peak.summit && (best == nullptr || edge.credence > best->credence))
            best = &edge;
    }
    const double end = scene.phrases().endBeats()[peak.summit];
    return best != nullptr
               ? scene.phrases().beatsOf(best->first, best->last)
               : BeatRange{std::max<double>(scene.extent.from, end - 2 * scene.timeline.bars().barAt(end).beats), end};
}

/// With its level and strength, if it is one of the ends that were chosen.
QString peakText(const Scene& scene, const models::Peak& peak) {
    const analysis::PhraseAnalysis& phrases = scene.phrases();
    const auto end = std::ranges::lower_bound(phrases.ends, peak.first, {}, &models::PhraseEnd::last);
    if (end != phrases.ends.end() && end->last <= peak.last)
        return endText(scene, {peak.summit, end->level, end->strength, peak.area});
    return (phrases.isNested ? Text::tr("An arc may end about %1, %2 sure")
                             : Text::tr("A phrase ends about %1, %2 sure"))
        .arg(placeText(scene.timeline.bars(), phrases.series.edges[peak.summit]), percentText(peak.area));
}

class BoundaryChart : public Chart {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Boundaries"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("A sharp peak is a phrase that clearly ends on one beat, and a wide one a phrase that ends "
                        "somewhere there; click one to hear the phrase.");
    }

    [[nodiscard]] Caption caption(const ViewState& view) const override {
        const analysis::PhraseAnalysis& phrases = view.scene()->phrases();
        const double window = 5 * phrases.series.stepBeats;
        const auto drawSum = [fill = sumColour(view), pen = sumPen(view)](QPainter& painter, const QRectF& box) {
            painter.fillRect(box, fill);
            painter.setPen(pen);
            painter.drawLine(box.topLeft(), box.topRight());
        };
        Caption caption{
            (phrases.isNested ? Text::tr("how sure it is that a phrase or a part of one ends, from %1")
                              : Text::tr("how sure it is that a phrase ends, from %1"))
                .arg(featureText(phrases.feature)),
            {patchLegend(Text::tr("just here"), colourOf(view)), {Text::tr("within %1 beats").arg(window), drawSum}}};
        if (!view.scene()->recording->intentions.phraseStarts.empty())
            caption.legend.push_back({Text::tr("your marks"),
                                      [ink = view.theme().ink](QPainter& painter, const QRectF& box) {
                                          drawStressMark(painter, box.center(), ink);
                                      },
                                      10});
        return caption;
    }

    [[nodiscard]] ValueAxis valueAxis(const ViewState& /*view*/, double pixels) const override {
        ValueAxis axis{-0.01, 1.05, {{0, percentText(0)}, {1, percentText(1)}}};
        if (pixels > 45)
            axis.ticks.push_back({0.5, percentText(0.5)});
        return axis;
    }

    void paint(const Canvas& canvas) const override {
        shadeBreaks(canvas);
        const analysis::PhraseAnalysis& phrases = canvas.scene().phrases();
        const auto [first, end] = canvas.inSight(phrases.endBeats());
        QPolygonF credence;
        QPolygonF sums;
        for (std::size_t i = first; i < end; ++i) {
            credence.push_back(canvas.point(phrases.endBeats()[i], phrases.segmentation.boundaryCredence[i]));
            sums.push_back(canvas.point(phrases.endBeats()[i], std::min(1.0, canvas.scene().boundarySums[i])));
        }
        canvas.fillTo(sums, canvas.y(0), sumColour(canvas.view()));
        canvas.fillTo(credence, canvas.y(0), colourOf(canvas.view()));
        if (!canvas.isCrowded())
            canvas.line(sums, sumPen(canvas.view()));
        for (const double beat : analysis::markedPhraseBeats(*canvas.scene().recording)) {
            if (canvas.shows({beat, beat}))
                drawStressMark(canvas.painter(), {canvas.x(beat), canvas.area().top() + 4}, canvas.theme().ink);
        }
    }

    [[nodiscard]] Hit hitAt(const Frame& frame, QPointF point) const override {
        constexpr double faintestPeak = 0.1;
        constexpr double reachPixels = 4;
        const Scene& scene = frame.scene();
        const std::span<const double> ends = scene.phrases().endBeats();
        for (const models::Peak& peak : scene.lattice.nodes) {
            const QRectF box(frame.point(ends[peak.first], std::min(1.0, scene.boundarySums[peak.summit])),
                             frame.point(ends[peak.last], 0));
            if (peak.area >= faintestPeak &&
                box.adjusted(-reachPixels, -reachPixels, reachPixels, reachPixels).contains(point))
                return {peakText(scene, peak), phraseEndingAt(scene, peak)};
        }
        return {};
    }
};

} // namespace

const Chart& boundaryChart() {
    static const BoundaryChart chart;
    return chart;
}

} // namespace agogic::widgets
