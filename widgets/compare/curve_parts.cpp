#include "widgets/compare/curve_parts.h"

#include "core/base/statistics.h"

namespace agogic::widgets {

QString dimensionAbsence(const CompareState& state) {
    using enum analysis::Dimension;
    if (state.curves() != nullptr)
        return {};
    const analysis::Dimension dimension = state.options().descriptor.dimension;
    if (dimension == Loudness)
        return Text::tr("This needs loudness too: audio, a MIDI take, or a loudness table.");
    if (dimension == PedalDepth || dimension == PedalDelay)
        return Text::tr("This needs a MIDI take in which the sustain pedal is used.");
    return dimension <= BassArticulation ? Text::tr("This needs a MIDI take with its score.")
                                         : Text::tr("This needs a MIDI take or the sound of a piano, with its score.");
}

const comparison::Curves& curvesIn(const CompareState& state) {
    const comparison::TimingTable& table = state.comparison()->performances->table;
    const BeatRange visible = state.axis().visible();
    // Single notes and chords scatter far more than beats do.
    const double most = bridgedCellsOf(state) > 0 ? state.mostCells() / 3 : state.mostCells();
    return static_cast<double>(table.cellAt(visible.to) - table.cellAt(visible.from)) > most ? state.curves()->bars
                                                                                             : state.curves()->cells;
}

QString curveUnitText(const CompareState& state) {
    const QString unit = state.curves()->unit();
    return &curvesIn(state) == &state.curves()->bars ? Text::tr("%1, by bar").arg(unit) : unit;
}

QString valueText(const CompareState& state, double value) {
    return std::isnan(value) ? QStringLiteral("–")
                             : QString::number(std::lround(state.curves()->shownFactor() * value)).replace(u'-', u'−');
}

std::vector<double> evenedValuesOf(const CompareState& state, std::size_t row) {
    std::vector<double> values = curvesIn(state).values[row];
    for (const comparison::DimensionCurves& curves = *state.curves(); double& value : values)
        value = curves.evened(row, value);
    return values;
}

std::vector<QPolygonF> linesOf(const Frame& frame, std::span<const double> edges, std::span<const double> values,
                               std::size_t bridged) {
    const QRectF& area = frame.area();
    const auto [first, end] = frame.inSight(edges);
    std::vector<QPolygonF> lines(1);
    for (std::size_t cell = first, gap = 0; cell + 1 < end; ++cell) {
        gap = std::isnan(values[cell]) ? gap + 1 : 0;
        if (gap > bridged)
            lines.emplace_back();
        // A cell that only touches the area is not in the picture.
        if (gap == 0 && frame.x(edges[cell + 1]) > area.left() + 0.1 && frame.x(edges[cell]) < area.right() - 0.1)
            lines.back().push_back({std::clamp(frame.x((edges[cell] + edges[cell + 1]) / 2), area.left(), area.right()),
                                    std::clamp(frame.y(values[cell]), area.top(), area.bottom())});
    }
    std::erase(lines, QPolygonF());
    return lines;
}

std::size_t bridgedCellsOf(const CompareState& state) {
    const analysis::Dimension dimension = state.options().descriptor.dimension;
    return dimension > analysis::Dimension::Loudness && dimension != analysis::Dimension::PedalDepth ? 2 : 0;
}

void paintSpread(const Canvas& canvas, std::span<const double> edges, const comparison::Spread& spread) {
    std::vector<double> upper = spread.upper;
    std::vector<double> lower = spread.lower;
    for (std::size_t cell = 0; cell < upper.size(); ++cell) {
        if (spread.counts[cell] == 0)
            upper[cell] = lower[cell] = NAN;
    }
    constexpr std::size_t bridged = 2;
    const std::vector<QPolygonF> below = linesOf(canvas, edges, lower, bridged);
    for (std::size_t part = 0; const QPolygonF& above : linesOf(canvas, edges, upper, bridged))
        canvas.fillBetween(above, below[part++], spreadColour(canvas.theme()));
}

QColor spreadColour(const Theme& theme) {
    return mix(theme.paper, theme.faintInk, theme.isGrey ? 0.45 : 0.55);
}

std::pair<double, double> paddedRange(const CompareState& state, double low, double high, double share) {
    const analysis::Dimension dimension = state.options().descriptor.dimension;
    const double room = std::max({share * (high - low), 0.03 * std::abs(high), 0.5 / state.curves()->shownFactor()});
    if (dimension == analysis::Dimension::PedalDepth)
        return {-0.02, 1.04};
    return {low >= 0 ? std::max(0.0, low - room) : low - room, high + room};
}

std::pair<double, double> rangeOfSpread(const CompareState& state, const comparison::Spread& spread) {
    return paddedRange(state, quantile(spread.lower, 0.005), quantile(spread.upper, 0.99), 0.15);
}

} // namespace agogic::widgets
