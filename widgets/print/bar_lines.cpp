#include "widgets/print/bar_lines.h"

#include "core/base/tolerances.h"
#include "core/document/wording.h"
#include "widgets/charts/lane_header.h"

namespace agogic::widgets {
namespace {

/// It keeps two badges that only touch in one row.
constexpr double badgeInsetBeats = 1e-2;

constexpr double axisWidth = 30;
constexpr double bracketHeight = 17;
constexpr double rulerHeight = 15;
constexpr double chartGap = 4;
constexpr double legendRowHeight = 20;

/// 2, 4, 8 or 16 bars to a line, as many as leave the notes readable. A pickup joins the first line.
std::vector<BeatRange> linesOf(const Scene& scene, double width) {
    const double usualOnsets = std::min(72.0, width / 9);
    const BarGrid& bars = scene.timeline.bars();
    const int first = bars.indexAt(scene.timeline.span().from + scene.timeline.pickupBeats() + beatInset);
    const int count = std::max(1, bars.indexAt(scene.timeline.span().to) + 1 - first);
    const double onsetsInBar = static_cast<double>(std::max(scene.timeline.size(), scene.notes.size() / 2)) / count;
    const int length = 1 << std::clamp(std::lround(std::log2(usualOnsets / onsetsInBar)), 1L, 4L);
    std::vector<BeatRange> lines;
    for (int bar = 0; bar < count; bar += length) {
        // A last bar by itself would be a poor line.
        if (bar > 0 && bar + 1 == count)
            break;
        lines.push_back({bar == 0 ? scene.extent.from : bars.startOf(first + bar), bars.startOf(first + bar + length)});
    }
    lines.back().to = scene.extent.to;
    return lines;
}

} // namespace

BarLines::BarLines(const ScenePtr& scene, std::vector<ReviewItem> items, double width)
    : items_(std::move(items)), width_(width), lines_(linesOf(*scene, width)) {
    view_.setScene(scene);
    view_.setOptions({.showBand = false});
    if (notesChart().absence(view_).isEmpty())
        charts_.emplace_back(&notesChart(), 104);
    charts_.emplace_back(&tempoChart(), 92);
    longestBeats_ = std::ranges::max(lines_, {}, &BeatRange::length).length();
}

std::vector<BarLines::Bracket> BarLines::bracketsOver(BeatRange line) const {
    const double badgeBeats = longestBeats_ * (bracketHeight + 1) / width_;
    std::vector<Bracket> brackets;
    std::vector<std::pair<std::size_t, BeatRange>> places;
    for (std::size_t item = 0; item < items_.size(); ++item) {
        for (const BeatRange beats : items_[item].places())
            places.emplace_back(item, beats);
    }
    for (const auto& [item, beats] : places) {
        if (!analysis::overlap({beats.from + beatInset, std::max(beats.to - beatInset, beats.from + 2 * beatInset)},
                               line))
            continue;
        Bracket bracket{item, {std::max(beats.from, line.from), std::min(beats.to, line.to)}, 0};
        const auto collides = [&](const Bracket& other) {
            const auto room = [&](BeatRange range) {
                return BeatRange{range.from, std::max<double>(range.to, range.from + badgeBeats) - badgeInsetBeats};
            };
            return other.row == bracket.row && analysis::overlap(room(other.beats), room(bracket.beats));
        };
        while (std::ranges::any_of(brackets, collides))
            ++bracket.row;
        brackets.push_back(bracket);
    }
    return brackets;
}

double BarLines::heightOf(BeatRange line) const {
    const std::vector<Bracket> brackets = bracketsOver(line);
    double height =
        rulerHeight + (brackets.empty() ? 0 : bracketHeight * (std::ranges::max(brackets, {}, &Bracket::row).row + 1));
    for (const auto& [chart, chartHeight] : charts_)
        height += chartHeight + chartGap;
    return height;
}

double BarLines::chartWidthOf(BeatRange line) const {
    return (width_ - axisWidth) * std::min(1.0, 1.2 * line.length() / longestBeats_);
}

double BarLines::xOf(BeatRange line, double beat) const {
    return axisWidth + chartWidthOf(line) * (beat - line.from) / line.length();
}

std::vector<Caption> BarLines::keys() const {
    std::vector<Caption> keys;
    for (const auto& [chart, height] : charts_) {
        if (Caption caption = chart->caption(view_); !caption.legend.empty())
            keys.push_back({chart->title(), std::move(caption.legend)});
    }
    return keys;
}

void BarLines::paint(QPainter& painter, BeatRange line) {
    view_.setVisible(line);
    QRectF area(axisWidth, heightOf(line), chartWidthOf(line), 0);
    for (std::size_t left = charts_.size(); left > 0; --left) {
        const auto [chart, height] = charts_[left - 1];
        area = {area.left(), area.top() - chartGap - height, area.width(), height};
        paintChart(painter, *chart, area, line);
    }
    const Frame frame(view_, area, 0, 1);
    const BarGrid& bars = view_.scene()->timeline.bars();
    painter.setFont(chartFont(10));
    painter.setPen(view_.theme().mutedInk);
    const bool showsTimes = view_.scene()->recording->areBarsUnsure;
    if (!showsTimes)
        painter.drawText(QPointF(0, area.top() - 4), Text::tr("Bar"));
    // Each line names its movement once.
    int namedMovement = 0;
    double freeFrom = 0;
    for (int index = bars.indexAt(line.from); bars.startOf(index) < line.to - beatInset; ++index) {
        const double x = frame.x(bars.startOf(index)) + 2;
        if (bars.startOf(index) <= line.from - 0.3 || x < freeFrom)
            continue;
        const Bar bar = bars.bar(index);
        const bool isNamed = std::exchange(namedMovement, bar.movement.number) != bar.movement.number;
        const QString label = isNamed ? barLabel(bar) : barNumberLabel(bar);
        painter.drawText(QPointF(x, area.top() - 4),
                         showsTimes ? clockText(view_.scene()->timeline.secondsAt(bars.startOf(index))) : label);
        freeFrom = isNamed ? x + painter.fontMetrics().horizontalAdvance(label) : 0;
    }
    paintBrackets(painter, frame, line);
}

void BarLines::paintBrackets(QPainter& painter, const Frame& frame, BeatRange line) const {
    for (const Bracket& bracket : bracketsOver(line)) {
        const QColor colour = items_[bracket.item].colourIn(view_.theme());
        const double y = frame.area().top() - rulerHeight - (bracket.row + 0.5) * bracketHeight;
        const double left = frame.x(bracket.beats.from);
        const double right = frame.x(bracket.beats.to) - 2;
        painter.setPen(QPen(colour, 1.5));
        if (right > left + bracketHeight)
            painter.drawPolyline(QPolygonF({{left + 7, y}, {right, y}, {right, y + 5}}));
        paintBadge(painter, {left + 7, y}, bracket.item + 1, colour);
    }
}

void BarLines::paintChart(QPainter& painter, const Chart& chart, const QRectF& area, BeatRange line) const {
    const ValueAxis axis = chart.valueAxis(view_, area.height());
    const Frame frame(view_, area, axis.low, axis.high);
    const BarGrid& bars = view_.scene()->timeline.bars();
    painter.save();
    painter.setFont(chartFont(9));
    painter.setPen(view_.theme().mutedInk);
    for (const Tick& tick : axis.ticks)
        painter.drawText(QRectF(0, frame.y(tick.value) - 7, axisWidth - 4, 14), Qt::AlignRight | Qt::AlignVCenter,
                         tick.label);
    painter.setPen(QPen(view_.theme().border, 0.7));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(area);
    for (int bar = bars.indexAt(line.from) + 1; bars.startOf(bar) < line.to; ++bar)
        painter.drawLine(QLineF(frame.x(bars.startOf(bar)), area.top(), frame.x(bars.startOf(bar)), area.bottom()));
    painter.setClipRect(area);
    chart.paint(Canvas(frame, painter, true));
    painter.restore();
}

double BarLines::legendHeight() const {
    return legendRowHeight * static_cast<double>(charts_.size());
}

void BarLines::paintLegend(QPainter& painter) const {
    constexpr double scale = 0.85;
    painter.save();
    painter.scale(scale, scale);
    QRectF box(0, 0, width_ / scale, legendRowHeight / scale);
    for (const auto& [chart, height] : charts_) {
        Caption caption = chart->caption(view_);
        // The head of the report names the score.
        if (chart == &notesChart())
            caption.text.clear();
        paintLaneHeader(painter, box, chart->title(), caption, view_.theme());
        box.translate(0, box.height());
    }
    painter.restore();
}

} // namespace agogic::widgets
