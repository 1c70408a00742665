#include "core/base/interpolation.h"
#include "core/document/wording.h"
#include "widgets/charts/keys.h"
#include "widgets/charts/markers.h"
#include "widgets/compare/curve_parts.h"

namespace agogic::widgets {
namespace {

const comparison::Spread& shownSpread(const CompareState& state) {
    return state.options().evensLevels ? curvesIn(state).evenedSpread : curvesIn(state).spread;
}

std::vector<double> shownValues(const CompareState& state, std::size_t row) {
    return state.options().evensLevels ? evenedValuesOf(state, row) : curvesIn(state).values[row];
}

/// More lines would only make a grey field, and slowly. The median and the spread are of all.
std::size_t strideOf(const comparison::PerformanceSet& performances) {
    constexpr std::size_t mostLines = 80;
    return (performances.size() + mostLines - 1) / mostLines;
}

/// Beside the lines of groups or of chosen pianists, they would be too many.
bool showsEveryLine(const CompareState& state) {
    return state.groups().names().isEmpty() && state.options().chosen.empty();
}

QPen medianPen(const CompareState& state) {
    const Theme& theme = state.axis().theme();
    return theme.isGrey && !showsEveryLine(state) ? QPen(mix(theme.faintInk, theme.ink, 0.12), 1)
                                                  : QPen(theme.ink, 1.5);
}

QPen thinMedianPen(const CompareState& state) {
    QPen pen(medianPen(state).color(), 1, Qt::CustomDashLine, Qt::FlatCap);
    pen.setDashPattern({1.5, 1.5});
    return pen;
}

/// The least and the most recordings that a value of the median in sight rests on.
std::pair<std::size_t, std::size_t> medianCountsOf(const CompareState& state) {
    const comparison::Curves& curves = curvesIn(state);
    std::vector<std::size_t> counts;
    for (std::size_t cell = 0; cell < curves.spread.counts.size(); ++cell) {
        if (curves.spread.counts[cell] > 0 &&
            state.axis().visible().contains((curves.edges[cell] + curves.edges[cell + 1]) / 2))
            counts.push_back(curves.spread.counts[cell]);
    }
    return counts.empty() ? std::pair<std::size_t, std::size_t>()
                          : std::pair(std::ranges::min(counts), std::ranges::max(counts));
}

std::vector<double> medianWhereOf(const CompareState& state, std::size_t fewest) {
    std::vector<double> values = shownSpread(state).median;
    for (std::size_t cell = 0; cell < values.size(); ++cell)
        values[cell] = shownSpread(state).counts[cell] >= fewest ? values[cell] : NAN;
    return values;
}

struct NamedCurve {
    QString name;
    std::vector<double> values;
    MarkedLine line;
};

std::vector<double> syntheticTempi(const CompareState& state, const Timeline& timing) {
    constexpr double justInside = 1e-6;
    const comparison::TimingTable& table = state.comparison()->performances->table;
    const comparison::Curves& curves = curvesIn(state);
    const auto secondsAt = [&](double beat) {
        return timing.secondsAt(table.ownBeatAt(table.rows()[*state.shownRow()], beat));
    };
    std::vector<double> tempi(curves.edges.size() - 1);
    for (std::size_t i = 0; i < tempi.size(); ++i) {
        const double seconds = secondsAt(curves.edges[i + 1] - justInside) - secondsAt(curves.edges[i]);
        tempi[i] = seconds > 0 ? 60 * (curves.edges[i + 1] - curves.edges[i]) / seconds : NAN;
    }
    return tempi;
}

/// The median of each group.
std::vector<NamedCurve> groupCurvesOf(const CompareState& state) {
    const Theme& theme = state.axis().theme();
    const comparison::PerformanceSet& performances = *state.comparison()->performances;
    std::vector<models::Rows> members(static_cast<std::size_t>(state.groups().names().size()));
    for (std::size_t row = 0; row < performances.size(); ++row) {
        if (const std::optional<int> number = state.groups().numberOf(performances.recording(row)))
            members[static_cast<std::size_t>(*number)].push_back(shownValues(state, row));
    }
    std::vector<NamedCurve> curves;
    for (int number = 0; const models::Rows& rows : members) {
        comparison::Spread spread = comparison::spreadOf(rows);
        for (std::size_t cell = 0; cell < spread.counts.size(); ++cell)
            spread.median[cell] = spread.counts[cell] > 0 ? spread.median[cell] : NAN;
        // In grey their dashes go on from those of the pianists.
        const int style = number + static_cast<int>(state.highlightedRows().size());
        curves.push_back({state.groups().labelOf(number),
                          spread.median,
                          {theme, theme.groupColour(theme.isGrey ? style : number), style, 1.5}});
        ++number;
    }
    return curves;
}

std::vector<NamedCurve> pianistCurvesOf(const CompareState& state) {
    const Theme& theme = state.axis().theme();
    std::vector<NamedCurve> curves;
    for (const std::size_t row : state.highlightedRows())
        curves.push_back({state.comparison()->performances->recording(row).title,
                          shownValues(state, row),
                          {theme, *state.colourOf(row), *state.numberOf(row),
                           row == state.shownRow() && state.medium() != Medium::Panel ? 1.8 : 1.3}});
    if (state.shownRow() && state.synthetic() && state.curves()->dimension == analysis::Dimension::Tempo) {
        curves.push_back({Text::tr("B, synthetic"),
                          syntheticTempi(state, *state.synthetic()),
                          {theme, theme.recordingColour(3), 3, 2}});
        curves.back().line.pen.setCapStyle(Qt::FlatCap);
        curves.back().line.pen.setDashPattern({2.5, 1.2});
    }
    return curves;
}

/// In a figure it is of what is in sight, and cuts off nothing of a named curve.
Frame curvesFrameOf(const Viewport& viewport) {
    const CompareState& state = viewport.state;
    if (state.medium() != Medium::Panel) {
        const auto [low, high] = rangeOfSpread(state, shownSpread(state));
        return {state.axis(), areaOfAxis(viewport), low, high};
    }
    models::Rows drawn{shownSpread(state).lower, shownSpread(state).upper};
    for (const std::vector<NamedCurve>& curves : {groupCurvesOf(state), pianistCurvesOf(state)})
        std::ranges::transform(curves, std::back_inserter(drawn), &NamedCurve::values);
    const std::vector<double>& edges = curvesIn(state).edges;
    std::vector<double> values;
    for (const std::vector<double>& curve : drawn) {
        for (std::size_t cell = 0; cell < curve.size(); ++cell) {
            if (!std::isnan(curve[cell]) && edges[cell + 1] > state.axis().visible().from &&
                edges[cell] < state.axis().visible().to)
                values.push_back(curve[cell]);
        }
    }
    values.resize(std::max<std::size_t>(values.size(), 1));
    const auto [low, high] =
        paddedRange(state, std::ranges::min(values), std::ranges::max(values), showsEveryLine(state) ? 0.2 : 0.05);
    return {state.axis(), areaOfAxis(viewport), low, high};
}

/// They are of the tempo, and a figure's reader could not ask what they are.
std::span<const comparison::BarDeparture> shownDepartures(const CompareState& state) {
    if (!state.shownRow() || state.medium() == Medium::Panel || state.curves()->dimension != analysis::Dimension::Tempo)
        return {};
    return state.comparison()->departures[*state.shownRow()];
}

QColor departureColour(const CompareState& state) {
    return mix(state.axis().theme().paper, *state.colourOf(*state.shownRow()), 0.13);
}

class CurvesBoard : public Board {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Curves"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("Each line is one performer, or the median of a group, over the median and the middle half of "
                        "them all; click a line to hear it from that bar.");
    }

    [[nodiscard]] QString absence(const CompareState& state) const override { return dimensionAbsence(state); }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        const QString unit =
            Text::tr("%1: %2").arg(analysis::dimensionTitle(state.curves()->dimension), curveUnitText(state));
        Caption caption{state.options().evensLevels ? Text::tr("%1, evened").arg(unit) : unit, {}};
        for (const NamedCurve& curve :
             state.medium() == Medium::Panel ? pianistCurvesOf(state) : std::vector<NamedCurve>())
            caption.legend.push_back(curve.line.legend(curve.name));
        for (QString prefix = Text::tr("median of"); const NamedCurve& curve : groupCurvesOf(state))
            caption.legend.emplace_back(curve.line.legend(curve.name)).prefix = std::exchange(prefix, {});
        const auto [fewest, most] = medianCountsOf(state);
        if (most < 2)
            return caption;
        if (state.groups().names().isEmpty()) {
            caption.legend.push_back(lineLegend(fewest == most ? Text::tr("median of %1").arg(most)
                                                               : Text::tr("median of %1 to %2").arg(fewest).arg(most),
                                                medianPen(state)));
            if (2 * fewest < most)
                caption.legend.push_back(
                    lineLegend(Text::tr("median of fewer than %1").arg((most + 1) / 2), thinMedianPen(state)));
        }
        caption.legend.push_back(patchLegend(Text::tr("middle half"), spreadColour(state.axis().theme())));
        if (!shownDepartures(state).empty())
            caption.legend.push_back(patchLegend(Text::tr("departs most"), departureColour(state)));
        return caption;
    }

    [[nodiscard]] double columnPixels(const CompareState& state) const override {
        return state.medium() == Medium::Panel ? scaleColumnPixels : Board::columnPixels(state);
    }

    [[nodiscard]] double fittingHeight(const Viewport& viewport) const override {
        return areaOfAxis(viewport).top() - viewport.box.top() + 0.75 * Board::fittingHeight(viewport);
    }

    [[nodiscard]] std::optional<QRectF> axisArea(const Viewport& viewport) const override {
        return areaOfAxis(viewport);
    }

    void paint(const Viewport& viewport, QPainter& painter, bool isVector) const override {
        const CompareState& state = viewport.state;
        const Canvas canvas(curvesFrameOf(viewport), painter, isVector);
        const QRectF& area = canvas.area();
        for (const comparison::BarDeparture& each : shownDepartures(state))
            painter.fillRect(QRectF(QPointF(canvas.x(each.beats.from), area.top()),
                                    QPointF(canvas.x(each.beats.to), area.bottom())) &
                                 area,
                             departureColour(state));
        paintBarRuler(viewport, painter, area);
        paintValueTicks(canvas, state.curves()->shownFactor());
        paintAll(viewport, canvas);

        std::vector<NamedCurve> curves = pianistCurvesOf(state);
        if (state.medium() != Medium::Panel)
            paintNames(viewport, painter, curves);
        std::ranges::move(groupCurvesOf(state), std::back_inserter(curves));
        std::ranges::reverse(curves);
        for (const auto& curve : curves) {
            for (const QPolygonF& line : linesOf(canvas, curvesIn(state).edges, curve.values, bridgedCellsOf(state)))
                curve.line.paint(canvas, line);
        }
    }

    [[nodiscard]] BoardHit hitAt(const Viewport& viewport, QPointF point) const override {
        const CompareState& state = viewport.state;
        const Frame frame = curvesFrameOf(viewport);
        if (!frame.area().contains(point))
            return {};
        const comparison::PerformanceSet& performances = viewport.performances();
        const comparison::Curves& curves = curvesIn(state);
        const std::size_t cell = pieceAt(curves.edges, frame.beatAt(point.x()));
        BoardHit hit{placeText(viewport.table().bars(), curves.edges[cell]), nullptr,
                     fromBarAt(viewport.table(), curves.edges[cell])};
        if (curves.spread.counts[cell] > 0)
            hit.text = Text::tr("%1: median %2, of %3")
                           .arg(hit.text, valueText(state, curves.spread.median[cell]))
                           .arg(curves.spread.counts[cell]);
        double nearestPixels = 8;
        QString nearest;
        for (std::size_t row = 0; row < performances.size(); ++row) {
            const bool isBold = state.colourOf(row).has_value();
            const double value = curves.values[row][cell];
            const double pixels =
                std::abs(frame.y(state.options().evensLevels ? state.curves()->evened(row, value) : value) -
                         point.y()) -
                (isBold ? 3 : 0);
            if (pixels < nearestPixels && (isBold || (showsEveryLine(state) && row % strideOf(performances) == 0))) {
                nearestPixels = pixels;
                nearest = Text::tr("\n%1: %2").arg(performances.recording(row).title, valueText(state, value));
                hit.recording = viewport.recording(row);
            }
        }
        hit.text += nearest;
        return hit;
    }

private:
    /// The middle half, the faint lines, and the median.
    static void paintAll(const Viewport& viewport, const Canvas& canvas) {
        const CompareState& state = viewport.state;
        const std::size_t count = viewport.performances().size();
        const auto paintLine = [&](std::span<const double> values, const QPen& pen) {
            for (const QPolygonF& line : linesOf(canvas, curvesIn(state).edges, values, bridgedCellsOf(state)))
                canvas.line(line, pen);
        };
        paintSpread(canvas, curvesIn(state).edges, shownSpread(state));
        // A PDF holds a translucent line as its outline, which is ten times the size, and some printers refuse it.
        const double strength = count > 20 ? 0.4 : 0.8;
        const QColor& ink = viewport.theme().faintInk;
        const QPen faint = canvas.isVector() ? QPen(mix(viewport.theme().paper, ink, std::sqrt(strength)), 0.5)
                                             : QPen(withAlpha(ink, strength), 1);
        for (std::size_t row = 0; row < count && showsEveryLine(state); row += strideOf(viewport.performances()))
            paintLine(shownValues(state, row), faint);
        if (!state.groups().names().isEmpty())
            return;
        const auto [fewest, most] = medianCountsOf(state);
        if (2 * fewest < most)
            paintLine(medianWhereOf(state, 1), thinMedianPen(state));
        paintLine(medianWhereOf(state, std::max<std::size_t>((most + 1) / 2, 1)), medianPen(state));
    }

    /// The column that holds the rows' names below has room for them.
    static void paintNames(const Viewport& viewport, QPainter& painter, std::span<const NamedCurve> curves) {
        QPointF corner(viewport.box.left(), areaOfAxis(viewport).top() + 10);
        for (const NamedCurve& curve : curves) {
            corner.ry() += paintParagraph(&painter, corner, viewport.nameColumn - scaleColumnPixels, curve.name,
                                          curve.line.pen.color(), chartFont(11, true));
            curve.line.legend({}).draw(painter, {corner.x(), corner.y() - 2, 28, 10});
            corner.ry() += 12;
        }
    }
};

} // namespace

const Board& curvesBoard() {
    static const CurvesBoard board;
    return board;
}

} // namespace agogic::widgets
