#include "core/document/wording.h"
#include "widgets/charts/phrase_arches.h"
#include "widgets/charts/time_ticks.h"

#include <QLinearGradient>

#include <cmath>
#include <map>

namespace agogic::widgets {
namespace {

constexpr double faintestCell = 0.004;

bool isExpanded(const ViewState& view) {
    return view.options().phraseMap == PhraseMap::Expanded;
}

/// The top and bottom of the band for a length in bars.
std::pair<double, double> bandOf(const Frame& frame, double bars) {
    const double half = frame.scene().expanded.barsInRow() / 2;
    return {frame.y(bars + half), frame.y(bars - half)};
}

/// The top and bottom of the cell for one arc.
std::pair<double, double> rowOf(const Frame& frame, std::size_t value, std::size_t span) {
    const analysis::PhraseAnalysis& phrases = frame.scene().phrases();
    if (frame.view().options().phraseMap == PhraseMap::Matrix)
        return {frame.y(phrases.series.edges[value + span + 1]), frame.y(phrases.series.edges[value + span])};
    return bandOf(frame, phrases.barsOf(value, value + span));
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
    const models::ExpandedMap& map = canvas.scene().expanded;
    std::vector<std::pair<double, double>> rows(map.rowCount() + 1);
    for (std::size_t row = 1; row < rows.size(); ++row)
        rows[row] = bandOf(canvas, static_cast<double>(row) * map.barsInRow());
    RectangleBatch batch(canvas);
    const std::vector<double>& edges = canvas.scene().phrases().series.edges;
    const auto [first, end] = canvas.inSight(edges);
    // Values that share a column of pixels are drawn once, as the strongest of them.
    for (std::size_t value = first, next = 0; value + 1 < end; value = next) {
        const double left = canvas.x(edges[value]);
        for (next = value + 1; next + 1 < end && canvas.x(edges[next]) < left + 1;)
            ++next;
        const double right = canvas.x(edges[next]);
        for (std::size_t row = 1; row < rows.size(); ++row) {
            double credence = 0;
            for (std::size_t each = value; each < next; ++each)
                credence = std::max(credence, map.at(each, row));
            if (credence < faintestCell)
                continue;
            const auto [top, bottom] = rows[row];
            batch.add(QRectF(QPointF(left, top), QPointF(right, bottom)),
                      shades[static_cast<std::size_t>(std::min(credence, 1.0) * shadeCount)]);
        }
    }
}

/// Each arc is a single cell here, often smaller than a pixel. So cells are enlarged, with the surest on top.
void paintArcCells(const Canvas& canvas) {
    constexpr double leastPixels = 5;
    const models::ArcTable& table = canvas.scene().phrases().segmentation.arcCredence;
    const std::vector<double>& edges = canvas.scene().phrases().series.edges;
    const auto [first, end] = canvas.inSight(edges);
    std::multimap<double, QRectF> cells;
    for (std::size_t value = first; value + 1 < end; ++value) {
        for (std::size_t span = 1; span <= table.longestSpan(); ++span) {
            if (table.at(value, span) >= faintestCell)
                cells.emplace(table.at(value, span), cellOf(canvas, value, span, leastPixels));
        }
    }
    if (canvas.view().options().phraseMap == PhraseMap::Matrix) {
        const BeatRange visible = canvas.view().visible();
        QPolygonF diagonal;
        for (std::size_t edge = first; edge < end; ++edge)
            diagonal.push_back(canvas.point(edges[edge], std::clamp<double>(edges[edge], visible.from, visible.to)));
        canvas.line(diagonal, QPen(canvas.theme().border, 1));
    }
    RectangleBatch batch(canvas);
    for (const auto& [credence, cell] : cells)
        batch.add(cell, canvas.theme().credenceColour(credence).rgb());
}

/// A sub-phrase, if it is clearly shorter than the phrase that it lies in.
models::PhraseLevel levelInMap(const Scene& scene, const analysis::Phrase& part) {
    const auto whole =
        std::ranges::lower_bound(scene.wholePhrases, (part.first + part.last) / 2, {}, &analysis::Phrase::last);
    const analysis::PhraseAnalysis& phrases = scene.phrases();
    const bool isPart = whole != scene.wholePhrases.end() &&
                        phrases.barsOf(part.first, part.last) + 1 < phrases.barsOf(whole->first, whole->last);
    return isPart ? models::PhraseLevel::Subphrase : models::PhraseLevel::Phrase;
}

/// The likeliest of the arcs that make up the cell.
Hit mapHit(const Frame& frame, QPointF point) {
    constexpr double faintestHit = 0.02;
    const analysis::PhraseAnalysis& phrases = frame.scene().phrases();
    const models::ArcTable& arcs =
        isExpanded(frame.view()) ? frame.scene().mappedArcs : phrases.segmentation.arcCredence;
    const std::span<const double> ends = phrases.endBeats();
    const auto value = static_cast<std::size_t>(std::ranges::upper_bound(ends, frame.beatAt(point.x())) - ends.begin());
    analysis::Phrase best;
    double sum = 0;
    const std::size_t earliest = isExpanded(frame.view()) ? value - std::min(value, arcs.longestSpan()) : value;
    for (std::size_t first = earliest; first <= value; ++first) {
        for (std::size_t span = std::max<std::size_t>(value - first, 1);
             span <= arcs.longestSpan() && first + span < phrases.size(); ++span) {
            const double credence = arcs.at(first, span);
            const auto [top, bottom] = rowOf(frame, first, span);
            if (point.y() < top || point.y() > bottom)
                continue;
            sum += credence;
            best = credence > best.credence ? analysis::Phrase{first, first + span, credence} : best;
        }
    }
    if (sum < faintestHit)
        return {};
    return phraseHit(frame.scene(), best,
                     isExpanded(frame.view()) ? levelInMap(frame.scene(), best) : phrases.levelOfArcs());
}

/// Eight bars always fit, so that most recordings are drawn to one scale.
double highestBars(const ViewState& view) {
    constexpr double leastBars = 9.5;
    const Scene& scene = *view.scene();
    double bars = scene.phrases().isNested ? 0 : scene.expanded.longestBars();
    for (const analysis::Phrase& phrase : scene.wholePhrases)
        bars = std::max(bars, scene.phrases().barsOf(phrase.first, phrase.last));
    const double reach =
        static_cast<double>(scene.phrases().segmentation.arcCredence.longestSpan() + 1) * scene.expanded.barsInRow();
    return std::max(1.04 * bars + scene.expanded.barsInRow() / 2,
                    scene.phrases().isNested ? std::min(leastBars, reach) : reach);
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
    return {Text::tr("100% sure"), draw, 40, percentText(0)};
}

class PhraseChart : public Chart {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Phrases"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("Each arch is a phrase or a part of one, higher if it is longer, with a larger dot where the "
                        "player marks its end more, and a darker band where it is surer; click one to hear it.");
    }

    [[nodiscard]] Caption caption(const ViewState& view) const override {
        const std::array units{Text::tr("length in bars, from %1"),
                               Text::tr("length in bars at each phrase's start, from %1"),
                               Text::tr("last bar against first, from %1")};
        Caption caption{
            units[static_cast<std::size_t>(view.options().phraseMap)].arg(featureText(view.scene()->phrases().feature)),
            {}};
        const analysis::PhraseAnalysis& phrases = view.scene()->phrases();
        if (phrases.isNested && phrases.ends.empty())
            caption.text = Text::tr("%1; the playing marks no phrase ends").arg(caption.text);
        if (isExpanded(view))
            caption.legend = archLegend(view);
        caption.legend.push_back(colourKey(view.theme()));
        return caption;
    }

    [[nodiscard]] ValueAxis valueAxis(const ViewState& view, double pixels) const override {
        if (view.options().phraseMap == PhraseMap::Matrix)
            return {view.visible().from, view.visible().to, barTicks(view, pixels, 20)};
        const double high = highestBars(view);
        ValueAxis axis{-5 * high / std::max(pixels, 8.0), high, {}};
        double step = 0.25;
        while ((step * pixels / high < 18 && 2 * step < high) || (step < 1 && high > 3))
            step *= 2;
        for (int count = 1; count * step <= high; ++count)
            axis.ticks.push_back({count * step, QString::number(count * step)});
        return axis;
    }

    void paint(const Canvas& canvas) const override {
        (isExpanded(canvas.view()) ? paintExpandedMap : paintArcCells)(canvas);
        if (isExpanded(canvas.view()))
            paintArches(canvas);
    }

    [[nodiscard]] Hit hitAt(const Frame& frame, QPointF point) const override {
        Hit arch = isExpanded(frame.view()) ? archHit(frame, point) : Hit{};
        return arch.playable ? arch : mapHit(frame, point);
    }
};

} // namespace

const Chart& phraseChart() {
    static const PhraseChart chart;
    return chart;
}

} // namespace agogic::widgets
