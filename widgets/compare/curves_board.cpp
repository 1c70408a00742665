#include "core/analysis/wording.h"
#include "core/support/interpolation.h"
#include "widgets/compare/board_parts.h"

namespace agogic {
namespace {

const Spread& shownSpread(const Easel& easel) {
    return easel.state.options().evensSpeeds ? curvesIn(easel.state).evenedSpread : curvesIn(easel.state).spread;
}

double factorOf(const Easel& easel, std::size_t row) {
    return easel.state.options().evensSpeeds ? 1 / easel.gathering().speeds[row] : 1;
}

Frame frameOf(const Easel& easel) {
    const auto [low, high] = tempoRangeOf(shownSpread(easel));
    return {easel.state.axis(), areaOfAxis(easel), low, high};
}

/// More lines would only make a grey field, and slowly. The median and the spread are of all.
std::size_t strideOf(const Gathering& gathering) {
    constexpr std::size_t mostLines = 80;
    return (gathering.size() + mostLines - 1) / mostLines;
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

std::vector<double> syntheticTempi(const Easel& easel, const TimingRow& row, const Timeline& timing) {
    constexpr double justInside = 1e-6;
    const TempoCurves& curves = curvesIn(easel.state);
    const auto secondsAt = [&](double beat) { return timing.secondsAt(easel.table().ownBeatAt(row, beat)); };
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
        const Gathering& gathering = *state.comparison()->gathering;
        const QString unit =
            &curvesIn(state) == &gathering.bars ? Text::tr("beats a minute, by bar") : Text::tr("beats a minute");
        Caption caption{state.options().evensSpeeds ? Text::tr("%1, evened").arg(unit) : unit,
                        {lineLegend(Text::tr("median of %1").arg(gathering.size()), medianPen(theme)),
                         patchLegend(Text::tr("middle half"), spreadColour(theme))}};
        if (state.shownRow() && !state.comparison()->departures[*state.shownRow()].empty())
            caption.legend.push_back(patchLegend(Text::tr("departs most"), departureColour(state)));
        return caption;
    }

    [[nodiscard]] std::optional<QRectF> axisArea(const Easel& easel) const override { return areaOfAxis(easel); }

    void paint(const Easel& easel, QPainter& painter, bool isVector) const override {
        const Canvas canvas(frameOf(easel), painter, isVector);
        const QRectF& area = canvas.area();
        const Gathering& gathering = easel.gathering();
        const std::optional<std::size_t> shown = easel.state.shownRow();
        const auto paintLine = [&](std::span<const double> tempi, double factor, const QPen& pen) {
            for (const QPolygonF& line : linesOf(canvas, curvesIn(easel.state).edges, tempi, factor))
                canvas.line(line, pen);
        };
        for (const BarDeparture& each : shown ? easel.comparison().departures[*shown] : std::vector<BarDeparture>())
            painter.fillRect(QRectF(QPointF(canvas.x(each.beats.from), area.top()),
                                    QPointF(canvas.x(each.beats.to), area.bottom())) &
                                 area,
                             departureColour(easel.state));
        paintBarRuler(easel, painter, area);
        paintValueTicks(canvas,
                        roundTicks(canvas.valueAt(area.bottom()), canvas.valueAt(area.top() + 4), area.height()));
        paintSpread(canvas, curvesIn(easel.state).edges, shownSpread(easel));
        for (std::size_t row = 0; row < gathering.size(); row += strideOf(gathering))
            paintLine(curvesIn(easel.state).tempi[row], factorOf(easel, row),
                      otherPen(easel.theme(), gathering.size()));
        paintLine(shownSpread(easel).median, 1, medianPen(easel.theme()));

        // The column that holds the rows' names below has room for the key.
        QRectF key(easel.box.left(), area.top() + 14, nameColumnPixels - 36, 16);
        const auto paintNamed = [&](std::span<const double> tempi, double factor, const QPen& pen,
                                    const QString& name) {
            paintLine(tempi, factor, pen);
            writeIn(painter, key, Qt::AlignLeft, name, pen.color(), chartFont(11, true));
            lineLegend({}, pen).draw(painter, {key.left(), key.bottom() - 3, 28, 10});
            key.translate(0, 28);
        };
        for (const std::size_t row : easel.state.highlightedRows())
            paintNamed(curvesIn(easel.state).tempi[row], factorOf(easel, row),
                       QPen(*easel.state.colourOf(row), row == shown ? 1.8 : 1.2), gathering.recording(row).title);
        if (shown && easel.state.synthetic())
            paintNamed(syntheticTempi(easel, easel.table().rows()[*shown], *easel.state.synthetic()), 1,
                       syntheticPen(easel.theme()), Text::tr("B, synthetic"));
    }

    [[nodiscard]] BoardHit hitAt(const Easel& easel, QPointF point) const override {
        const Frame frame = frameOf(easel);
        if (!frame.area().contains(point))
            return {};
        const Gathering& gathering = easel.gathering();
        const std::size_t cell = pieceAt(curvesIn(easel.state).edges, frame.beatAt(point.x()));
        const double beat = curvesIn(easel.state).edges[cell];
        BoardHit hit{Text::tr("%1: median %2")
                         .arg(placeText(easel.table().bars(), beat))
                         .arg(std::lround(curvesIn(easel.state).spread.median[cell])),
                     nullptr, fromBarAt(easel.table(), beat)};
        double nearestPixels = 8;
        QString nearest;
        for (std::size_t row = 0; row < gathering.size(); ++row) {
            const bool isBold = easel.state.colourOf(row).has_value();
            const double pixels =
                std::abs(frame.y(factorOf(easel, row) * curvesIn(easel.state).tempi[row][cell]) - point.y()) -
                (isBold ? 3 : 0);
            if (pixels < nearestPixels && (isBold || row % strideOf(gathering) == 0)) {
                nearestPixels = pixels;
                nearest = Text::tr("\n%1: %2")
                              .arg(gathering.recording(row).title)
                              .arg(std::lround(curvesIn(easel.state).tempi[row][cell]));
                hit.recording = easel.recording(row);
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

} // namespace agogic
