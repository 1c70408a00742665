#include "core/base/interpolation.h"
#include "core/document/wording.h"
#include "widgets/compare/board_parts.h"

namespace agogic::widgets {
namespace {

const comparison::Spread& shownSpread(const Viewport& viewport) {
    return viewport.state.options().evensSpeeds ? curvesIn(viewport.state).evenedSpread
                                                : curvesIn(viewport.state).spread;
}

double factorOf(const Viewport& viewport, std::size_t row) {
    return viewport.state.options().evensSpeeds ? 1 / viewport.performances().tempo.levels[row] : 1;
}

Frame frameOf(const Viewport& viewport) {
    const auto [low, high] = tempoRangeOf(shownSpread(viewport));
    return {viewport.state.axis(), areaOfAxis(viewport), low, high};
}

/// More lines would only make a grey field, and slowly. The median and the spread are of all.
std::size_t strideOf(const comparison::PerformanceSet& performances) {
    constexpr std::size_t mostLines = 80;
    return (performances.size() + mostLines - 1) / mostLines;
}

QPen otherPen(const Theme& theme, std::size_t count) {
    return {withAlpha(theme.faintInk, count > 20 ? 0.4 : 0.8), 1};
}

QPen medianPen(const Theme& theme) {
    return {theme.ink, 1.5};
}

QPen syntheticPen(const Theme& theme) {
    QPen pen(theme.recordingColour(3), 2, Qt::CustomDashLine, Qt::FlatCap);
    pen.setDashPattern({2.5, 1.2});
    return pen;
}

QColor departureColour(const CompareState& state) {
    return mix(state.axis().theme().paper, *state.colourOf(*state.shownRow()), 0.13);
}

std::vector<double> syntheticTempi(const Viewport& viewport, const comparison::TimingRow& row, const Timeline& timing) {
    constexpr double justInside = 1e-6;
    const comparison::Curves& curves = curvesIn(viewport.state);
    const auto secondsAt = [&](double beat) { return timing.secondsAt(viewport.table().ownBeatAt(row, beat)); };
    std::vector<double> tempi(curves.edges.size() - 1);
    for (std::size_t i = 0; i < tempi.size(); ++i) {
        const double seconds = secondsAt(curves.edges[i + 1] - justInside) - secondsAt(curves.edges[i]);
        tempi[i] = seconds > 0 ? 60 * (curves.edges[i + 1] - curves.edges[i]) / seconds : NAN;
    }
    return tempi;
}

class CurvesBoard : public Board {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Tempo"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("Each line is one pianist's tempo, over the median and the middle half of them "
                        "all; click a line to hear it from that bar.");
    }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        const Theme& theme = state.axis().theme();
        const comparison::PerformanceSet& performances = *state.comparison()->performances;
        const QString unit = &curvesIn(state) == &performances.tempo.bars ? Text::tr("beats a minute, by bar")
                                                                          : Text::tr("beats a minute");
        Caption caption{state.options().evensSpeeds ? Text::tr("%1, evened").arg(unit) : unit,
                        {lineLegend(Text::tr("median of %1").arg(performances.size()), medianPen(theme)),
                         patchLegend(Text::tr("middle half"), spreadColour(theme))}};
        if (state.shownRow() && !state.comparison()->departures[*state.shownRow()].empty())
            caption.legend.push_back(patchLegend(Text::tr("departs most"), departureColour(state)));
        return caption;
    }

    [[nodiscard]] std::optional<QRectF> axisArea(const Viewport& viewport) const override {
        return areaOfAxis(viewport);
    }

    void paint(const Viewport& viewport, QPainter& painter, bool isVector) const override {
        const Canvas canvas(frameOf(viewport), painter, isVector);
        const QRectF& area = canvas.area();
        const comparison::PerformanceSet& performances = viewport.performances();
        const std::optional<std::size_t> shown = viewport.state.shownRow();
        const auto paintLine = [&](std::span<const double> tempi, double factor, const QPen& pen) {
            for (const QPolygonF& line : linesOf(canvas, curvesIn(viewport.state).edges, tempi, factor))
                canvas.line(line, pen);
        };
        for (const comparison::BarDeparture& each :
             shown ? viewport.comparison().departures[*shown] : std::vector<comparison::BarDeparture>())
            painter.fillRect(QRectF(QPointF(canvas.x(each.beats.from), area.top()),
                                    QPointF(canvas.x(each.beats.to), area.bottom())) &
                                 area,
                             departureColour(viewport.state));
        paintBarRuler(viewport, painter, area);
        paintValueTicks(canvas,
                        roundTicks(canvas.valueAt(area.bottom()), canvas.valueAt(area.top() + 4), area.height()));
        paintSpread(canvas, curvesIn(viewport.state).edges, shownSpread(viewport));
        for (std::size_t row = 0; row < performances.size(); row += strideOf(performances))
            paintLine(curvesIn(viewport.state).values[row], factorOf(viewport, row),
                      otherPen(viewport.theme(), performances.size()));
        paintLine(shownSpread(viewport).median, 1, medianPen(viewport.theme()));

        // The column that holds the rows' names below has room for the key.
        QRectF key(viewport.box.left(), area.top() + 14, nameColumnPixels - 36, 16);
        const auto paintNamed = [&](std::span<const double> tempi, double factor, const QPen& pen,
                                    const QString& name) {
            paintLine(tempi, factor, pen);
            writeIn(painter, key, Qt::AlignLeft, name, pen.color(), chartFont(11, true));
            lineLegend({}, pen).draw(painter, {key.left(), key.bottom() - 3, 28, 10});
            key.translate(0, 28);
        };
        for (const std::size_t row : viewport.state.highlightedRows())
            paintNamed(curvesIn(viewport.state).values[row], factorOf(viewport, row),
                       QPen(*viewport.state.colourOf(row), row == shown ? 1.8 : 1.2),
                       performances.recording(row).title);
        if (shown && viewport.state.synthetic())
            paintNamed(syntheticTempi(viewport, viewport.table().rows()[*shown], *viewport.state.synthetic()), 1,
                       syntheticPen(viewport.theme()), Text::tr("B, synthetic"));
    }

    [[nodiscard]] BoardHit hitAt(const Viewport& viewport, QPointF point) const override {
        const Frame frame = frameOf(viewport);
        if (!frame.area().contains(point))
            return {};
        const comparison::PerformanceSet& performances = viewport.performances();
        const std::size_t cell = pieceAt(curvesIn(viewport.state).edges, frame.beatAt(point.x()));
        const double beat = curvesIn(viewport.state).edges[cell];
        BoardHit hit{Text::tr("%1: median %2")
                         .arg(placeText(viewport.table().bars(), beat))
                         .arg(std::lround(curvesIn(viewport.state).spread.median[cell])),
                     nullptr, fromBarAt(viewport.table(), beat)};
        double nearestPixels = 8;
        QString nearest;
        for (std::size_t row = 0; row < performances.size(); ++row) {
            const bool isBold = viewport.state.colourOf(row).has_value();
            const double pixels =
                std::abs(frame.y(factorOf(viewport, row) * curvesIn(viewport.state).values[row][cell]) - point.y()) -
                (isBold ? 3 : 0);
            if (pixels < nearestPixels && (isBold || row % strideOf(performances) == 0)) {
                nearestPixels = pixels;
                nearest = Text::tr("\n%1: %2")
                              .arg(performances.recording(row).title)
                              .arg(std::lround(curvesIn(viewport.state).values[row][cell]));
                hit.recording = viewport.recording(row);
            }
        }
        hit.text += nearest;
        return hit;
    }
};

} // namespace

const Board& curvesBoard() {
    static const CurvesBoard board;
    return board;
}

} // namespace agogic::widgets
