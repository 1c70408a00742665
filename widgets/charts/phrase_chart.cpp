#include "core/analysis/wording.h"
#include "widgets/charts/lattice_overlay.h"
#include "widgets/charts/time_ticks.h"

#include <QLinearGradient>

#include <cmath>
#include <map>

namespace agogic {
namespace {

constexpr double faintestCell = 0.004;

bool showsLattice(const ViewState& view) {
    return view.options().showLattice && view.options().phraseMap == PhraseMap::Expanded;
}

const ArcTable& shownTable(const ViewState& view) {
    const Scene& scene = *view.scene();
    return view.options().phraseMap == PhraseMap::Expanded ? scene.expanded : scene.phrases().segmentation.arcCredence;
}

/// The top and bottom of the cell for one value and span.
std::pair<double, double> rowOf(const Frame& frame, std::size_t value, std::size_t span) {
    const std::vector<double>& edges = frame.scene().phrases().series.edges;
    if (frame.view().options().phraseMap == PhraseMap::Matrix)
        return {frame.y(edges[std::min(value + span + 1, edges.size() - 1)]),
                frame.y(edges[std::min(value + span, edges.size() - 1)])};
    const auto middle = static_cast<double>(span);
    return {frame.y(barsOfSpan(frame.scene(), middle + 0.5)), frame.y(barsOfSpan(frame.scene(), middle - 0.5))};
}

QRectF cellOf(const Frame& frame, std::size_t value, std::size_t span, double leastPixels) {
    const std::vector<double>& edges = frame.scene().phrases().series.edges;
    const auto [top, bottom] = rowOf(frame, value, span);
    const QRectF exact(QPointF(frame.x(edges[value]), top), QPointF(frame.x(edges[value + 1]), bottom));
    QRectF cell({}, exact.size().expandedTo({leastPixels, leastPixels}));
    cell.moveCenter(exact.center());
    return cell;
}

void paintExpandedMap(const Canvas& canvas) {
    constexpr int shadeCount = 256;
    std::array<QRgb, shadeCount + 1> shades{};
    for (std::size_t shade = 0; shade <= shadeCount; ++shade)
        shades[shade] = canvas.theme().credenceColour(static_cast<double>(shade) / shadeCount).rgb();
    std::array<std::pair<double, double>, longestArcSpan + 1> rows;
    for (std::size_t span = 1; span <= longestArcSpan; ++span)
        rows[span] = rowOf(canvas, 0, span);
    Mosaic mosaic(canvas);
    const ArcTable& table = shownTable(canvas.view());
    const std::vector<double>& edges = canvas.scene().phrases().series.edges;
    const auto [first, end] = canvas.inSight(edges);
    // Values that share a column of pixels are drawn once, as the strongest of them.
    for (std::size_t value = first, next = 0; value + 1 < end; value = next) {
        const double left = canvas.x(edges[value]);
        for (next = value + 1; next + 1 < end && canvas.x(edges[next]) < left + 1;)
            ++next;
        const double right = canvas.x(edges[next]);
        for (std::size_t span = 1; span <= longestArcSpan; ++span) {
            double credence = 0;
            for (std::size_t each = value; each < next; ++each)
                credence = std::max(credence, table.at(each, span));
            if (credence < faintestCell)
                continue;
            const auto [top, bottom] = rows[span];
            mosaic.add(QRectF(QPointF(left, top), QPointF(right, bottom)),
                       shades[static_cast<std::size_t>(std::min(credence, 1.0) * shadeCount)]);
        }
    }
}

/// Each arc is a single cell here, often smaller than a pixel. So cells are enlarged, with the surest on top.
void paintArcCells(const Canvas& canvas) {
    constexpr double leastPixels = 5;
    const ArcTable& table = shownTable(canvas.view());
    const std::vector<double>& edges = canvas.scene().phrases().series.edges;
    const auto [first, end] = canvas.inSight(edges);
    std::multimap<double, QRectF> cells;
    for (std::size_t value = first; value + 1 < end; ++value) {
        for (std::size_t span = 1; span <= longestArcSpan; ++span) {
            if (table.at(value, span) >= faintestCell)
                cells.emplace(table.at(value, span), cellOf(canvas, value, span, leastPixels));
        }
    }
    if (canvas.view().options().phraseMap == PhraseMap::Matrix) {
        const BeatRange visible = canvas.view().visible();
        QPolygonF diagonal;
        for (std::size_t edge = first; edge < end; ++edge)
            diagonal.push_back(canvas.point(edges[edge], std::clamp(edges[edge], visible.from, visible.to)));
        canvas.line(diagonal, QPen(canvas.theme().border, 1));
    }
    Mosaic mosaic(canvas);
    for (const auto& [credence, cell] : cells)
        mosaic.add(cell, canvas.theme().credenceColour(credence).rgb());
}

/// The likeliest of the arcs that make up the cell.
Hit mapHit(const Frame& frame, QPointF point) {
    constexpr double faintestHit = 0.02;
    const PhraseAnalysis& phrases = frame.scene().phrases();
    const ArcTable& arcs = phrases.segmentation.arcCredence;
    const std::span<const double> ends = phrases.endBeats();
    const auto value = static_cast<std::size_t>(std::ranges::upper_bound(ends, frame.beatAt(point.x())) - ends.begin());
    for (std::size_t span = 1; span <= longestArcSpan && value < phrases.size(); ++span) {
        const auto [top, bottom] = rowOf(frame, value, span);
        if (point.y() < top || point.y() > bottom || shownTable(frame.view()).at(value, span) < faintestHit)
            continue;
        std::size_t best = value;
        const bool expanded = frame.view().options().phraseMap == PhraseMap::Expanded;
        for (std::size_t first = value - (expanded ? std::min(value, span) : 0); first < value; ++first)
            best = arcs.at(first, span) > arcs.at(best, span) ? first : best;
        return phraseHit(frame.scene(), best, best + span, arcs.at(best, span));
    }
    return {};
}

LegendEntry colourKey(const Theme& theme) {
    const auto draw = [theme](QPainter& painter, const QRectF& box) {
        constexpr int stops = 16;
        QLinearGradient gradient(box.topLeft(), box.topRight());
        for (int stop = 0; stop <= stops; ++stop)
            gradient.setColorAt(static_cast<double>(stop) / stops,
                                theme.credenceColour(static_cast<double>(stop) / stops));
        painter.setPen(QPen(theme.border, 1));
        painter.setBrush(gradient);
        painter.drawRect(box);
    };
    return {Text::tr("100% sure"), draw, 80, percentText(0)};
}

class PhraseChart : public Chart {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Phrases"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("Each band is a phrase that the playing suggests, higher if it is longer and stronger if it is "
                        "surer; click one to hear it.");
    }

    [[nodiscard]] Caption caption(const ViewState& view) const override {
        const std::array units{Text::tr("length in bars, from %1"),
                               Text::tr("length in bars at each phrase's start, from %1"),
                               Text::tr("last bar against first, from %1")};
        Caption caption{
            units[static_cast<std::size_t>(view.options().phraseMap)].arg(featureText(view.scene()->phrases().feature)),
            {}};
        if (showsLattice(view)) {
            caption.legend.push_back(
                {Text::tr("likely phrase"), [ink = view.theme().ink](QPainter& painter, const QRectF& box) {
                     painter.setPen(QPen(ink, 1));
                     painter.drawArc(box.adjusted(0, 0, 0, box.height()), 0, 180 * 16);
                 }});
        }
        caption.legend.push_back(colourKey(view.theme()));
        return caption;
    }

    [[nodiscard]] ValueAxis valueAxis(const ViewState& view, double pixels) const override {
        if (view.options().phraseMap == PhraseMap::Matrix)
            return {view.visible().from, view.visible().to, barTicks(view, pixels, 20)};
        const double high = barsOfSpan(*view.scene(), longestArcSpan + 0.5);
        ValueAxis axis{-4 * high / std::max(pixels, 8.0), high, {}};
        double step = 0.25;
        while ((step * pixels / high < 18 && 2 * step < high) || (step < 1 && high > 3))
            step *= 2;
        for (int count = 1; count * step <= high; ++count)
            axis.ticks.push_back({count * step, QString::number(count * step)});
        return axis;
    }

    void paint(const Canvas& canvas) const override {
        (canvas.view().options().phraseMap == PhraseMap::Expanded ? paintExpandedMap : paintArcCells)(canvas);
        if (showsLattice(canvas.view()))
            paintLattice(canvas);
    }

    [[nodiscard]] Hit hitAt(const Frame& frame, QPointF point) const override {
        Hit arch = showsLattice(frame.view()) ? latticeHit(frame, point) : Hit{};
        return arch.playable ? arch : mapHit(frame, point);
    }
};

} // namespace

const Chart& phraseChart() {
    static const PhraseChart chart;
    return chart;
}

} // namespace agogic
