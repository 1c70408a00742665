#include "widgets/compare/board_parts.h"

#include "core/base/statistics.h"
#include "core/document/wording.h"
#include "core/reports/comparison_report.h"
#include "widgets/charts/time_ticks.h"

namespace agogic::widgets {

QRectF areaOfAxis(const Viewport& viewport) {
    return viewport.box.adjusted(nameColumnPixels, rulerPixels, 0, 0);
}

void paintBarRuler(const Viewport& viewport, QPainter& painter, const QRectF& area) {
    const Frame frame(viewport.state.axis(), area, 0, 1);
    const QColor& colour = viewport.theme().mutedInk;
    writeIn(painter, {viewport.box.topLeft(), QSizeF(nameColumnPixels, rulerPixels)}, Qt::AlignLeft, Text::tr("Bar"),
            colour);
    for (const Tick& tick : barTicks(viewport.state.axis(), area.width(), 44)) {
        const double x = std::round(frame.x(tick.value));
        writeIn(painter, {x - 22, viewport.box.top(), 44, rulerPixels}, Qt::AlignHCenter, tick.label, colour);
        painter.fillRect(QRectF(x, area.top(), 1, area.height()), viewport.theme().grid);
    }
}

void paintValueTicks(const Canvas& canvas, const std::vector<Tick>& ticks) {
    for (const Tick& tick : ticks)
        writeIn(canvas.painter(), {canvas.area().left() - 46, canvas.y(tick.value) - 8, 40, 16}, Qt::AlignRight,
                tick.label, canvas.theme().mutedInk);
}

void writeIn(QPainter& painter, const QRectF& box, Qt::Alignment alignment, const QString& text, const QColor& colour,
             const QFont& font) {
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(box, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextDontClip,
                     QFontMetricsF(font).elidedText(text, Qt::ElideMiddle, box.width() + 0.5));
}

const comparison::Curves& curvesIn(const CompareState& state) {
    // By their number and not their width, so that a figure shows what the window does.
    constexpr double mostCells = 260;
    const comparison::PerformanceSet& performances = *state.comparison()->performances;
    const BeatRange visible = state.axis().visible();
    return static_cast<double>(performances.table.cellAt(visible.to) - performances.table.cellAt(visible.from)) >
                   mostCells
               ? performances.tempo.bars
               : performances.tempo.cells;
}

std::vector<QPolygonF> linesOf(const Frame& frame, std::span<const double> edges, std::span<const double> values,
                               double factor) {
    const QRectF& area = frame.area();
    const auto [first, end] = frame.inSight(edges);
    std::vector<QPolygonF> lines(1);
    for (std::size_t cell = first; cell + 1 < end; ++cell) {
        if (std::isnan(values[cell]))
            lines.emplace_back();
        else
            lines.back().push_back({std::clamp(frame.x((edges[cell] + edges[cell + 1]) / 2), area.left(), area.right()),
                                    std::clamp(frame.y(factor * values[cell]), area.top(), area.bottom())});
    }
    std::erase(lines, QPolygonF());
    return lines;
}

void paintSpread(const Canvas& canvas, std::span<const double> edges, const comparison::Spread& spread) {
    const std::vector<QPolygonF> upper = linesOf(canvas, edges, spread.upper);
    if (!upper.empty())
        canvas.fillBetween(upper.front(), linesOf(canvas, edges, spread.lower).front(), spreadColour(canvas.theme()));
}

QColor spreadColour(const Theme& theme) {
    return mix(theme.paper, theme.faintInk, 0.55);
}

std::pair<double, double> tempoRangeOf(const comparison::Spread& spread) {
    const double low = quantile(spread.lower, 0.005);
    const double high = quantile(spread.upper, 0.99);
    const double room = std::max(0.15 * (high - low), 0.03 * high);
    return {std::max(0.0, low - room), high + room};
}

BeatRange fromBarAt(const comparison::TimingTable& table, double beat) {
    return {std::max<double>(table.edges().front(), table.bars().startOf(table.bars().indexAt(beat))),
            table.edges().back()};
}

BoardHit hitOfRecording(const Viewport& viewport, std::size_t row) {
    const std::vector<comparison::BarDeparture>& departures = viewport.comparison().departures[row];
    BoardHit hit{viewport.recording(row)->title, viewport.recording(row),
                 fromBarAt(viewport.table(), viewport.table().edges().front())};
    if (!departures.empty()) {
        hit.beats = departures.front().beats;
        hit.text += Text::tr("\n%1: %2. Click to hear.")
                        .arg(barsText(viewport.table().bars(), *hit.beats), reports::departureText(departures.front()));
    }
    return hit;
}

RowLayout::RowLayout(const Viewport& viewport, double headBottom, std::size_t count, double leastPixels,
                     double mostPixels)
    : body_(QPointF(viewport.box.left(), headBottom), viewport.box.bottomRight()), count_(count),
      height_(std::clamp(std::floor(body_.height() / static_cast<double>(count)), leastPixels, mostPixels)),
      scroll_(viewport.scroll) {}

QRectF RowLayout::rectOf(std::size_t place) const {
    return {body_.left(), body_.top() + height_ * static_cast<double>(place) - scroll_, body_.width(), height_};
}

std::pair<std::size_t, std::size_t> RowLayout::inSight() const {
    const double end = std::ceil((scroll_ + std::max(body_.height(), 0.0)) / height_);
    return {static_cast<std::size_t>(scroll_ / height_), std::min(count_, static_cast<std::size_t>(end))};
}

std::optional<std::size_t> RowLayout::placeAt(QPointF point) const {
    if (!body_.contains(point))
        return std::nullopt;
    const auto place = static_cast<std::size_t>((point.y() - body_.top() + scroll_) / height_);
    return place < count_ ? std::optional(place) : std::nullopt;
}

std::optional<double> RowLayout::scrollToReveal(const CompareState& state, std::size_t row) const {
    const QRectF rect = rectOf(static_cast<std::size_t>(std::ranges::find(state.order(), row) - state.order().begin()));
    if (rect.top() < body_.top())
        return scroll_ - (body_.top() - rect.top());
    return rect.bottom() > body_.bottom() ? std::optional(scroll_ + rect.bottom() - body_.bottom()) : std::nullopt;
}

void paintRowName(const Viewport& viewport, QPainter& painter, const QRectF& rect, std::size_t row) {
    const std::optional<QColor> colour = viewport.state.colourOf(row);
    const QRectF box(rect.topLeft(), QSizeF(nameColumnPixels - 4, rect.height()));
    if (row == viewport.state.shownRow())
        painter.fillRect(box, mix(viewport.theme().paper, *colour, 0.14));
    writeIn(painter, box.adjusted(3, 0, -2, 0), Qt::AlignLeft, viewport.recording(row)->title,
            colour.value_or(viewport.theme().ink), chartFont(11, colour.has_value()));
}

} // namespace agogic::widgets
