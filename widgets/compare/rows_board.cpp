#include "core/analysis/wording.h"
#include "widgets/charts/state_marks.h"
#include "widgets/compare/board_parts.h"

namespace agogic {
namespace {

constexpr double headPixels = 34;

double leastRowPixels(RowContent content) {
    return content == RowContent::Tempo ? 38 : 15;
}

QRectF headOf(const Easel& easel) {
    return {easel.box.left(), easel.box.top() + rulerPixels, easel.box.width(), headPixels};
}

RowLayout layoutOf(const Easel& easel) {
    const double least = leastRowPixels(easel.state.options().content);
    return {easel, headOf(easel).bottom() + 4, easel.gathering().size(), least,
            (easel.state.options().content == RowContent::States ? 1.8 : 3) * least};
}

Frame frameOf(const Easel& easel, const QRectF& rect) {
    const QRectF area = rect.adjusted(nameColumnPixels, 1, 0, -2);
    if (easel.state.options().content != RowContent::Tempo)
        return {easel.state.axis(), area, 0, 1};
    const auto [low, high] = tempoRangeOf(curvesIn(easel.state).evenedSpread);
    return {easel.state.axis(), area, low, high};
}

/// Calls `draw` with each run of cells in sight that have one key, and the run's part of the frame.
template <class Key, class Draw>
void forEachRun(const Frame& frame, std::span<const double> edges, const Key& keyOf, const Draw& draw) {
    const auto [from, to] = frame.inSight(edges);
    for (std::size_t first = from, end = from; first + 1 < to; first = end) {
        const auto key = keyOf(first);
        while (end + 1 < to && keyOf(end) == key)
            ++end;
        const QRectF& area = frame.area();
        draw(key,
             QRectF(QPointF(frame.x(edges[first]), area.top()), QPointF(frame.x(edges[end]), area.bottom())) & area);
    }
}

void paintStates(const Easel& easel, const Canvas& canvas, std::size_t row) {
    const auto stateAt = [&](std::size_t cell) {
        const TempoEvent* event = easel.comparison().eventAt(row, cell);
        return event != nullptr ? std::optional(event->state) : std::nullopt;
    };
    forEachRun(canvas, easel.table().edges(), stateAt, [&](std::optional<TempoState> state, const QRectF& band) {
        if (state)
            drawStateBand(canvas.painter(), band, *state, easel.theme());
    });
}

/// Stacked from below: how many of the pianists slow down, speed up or stress each beat.
void paintStateShares(const Easel& easel, const Canvas& canvas) {
    const std::span<const double> edges = easel.table().edges();
    const auto [first, end] = canvas.inSight(edges);
    Mosaic mosaic(canvas);
    for (std::size_t cell = first; cell + 1 < end; ++cell) {
        const StateChances& shares = easel.comparison().stateShares[cell];
        double top = 0;
        for (const TempoState state : {TempoState::Slowing, TempoState::Speeding, TempoState::Stress}) {
            const double bottom = std::exchange(top, top + shares[indexOf(state)]);
            if (top > bottom + 0.02)
                mosaic.add({canvas.point(edges[cell], top), canvas.point(edges[cell + 1], bottom)},
                           easel.theme().stateColour(state).rgb());
        }
    }
}

void paintBoundaries(const Easel& easel, const Canvas& canvas, std::span<const double> credence, const QColor& colour) {
    const std::span<const double> ends = easel.table().edges().subspan(1);
    const auto [first, end] = canvas.inSight(ends);
    QPolygonF points;
    for (std::size_t cell = first; cell < std::min(end, credence.size()); ++cell)
        points.push_back(
            {std::clamp(canvas.x(ends[cell]), canvas.area().left(), canvas.area().right()), canvas.y(credence[cell])});
    canvas.painter().fillRect(QRectF(canvas.area().bottomLeft(), QSizeF(canvas.area().width(), 1)),
                              easel.theme().border);
    canvas.fillTo(points, canvas.y(0), colour);
}

void paintTempo(const Easel& easel, const Canvas& canvas, std::span<const double> tempi, double factor,
                const QColor& colour) {
    paintSpread(canvas, curvesIn(easel.state).edges, curvesIn(easel.state).evenedSpread);
    for (const QPolygonF& line : linesOf(canvas, curvesIn(easel.state).edges, tempi, factor))
        canvas.line(line, QPen(colour, 1));
}

void drawFault(QPainter& painter, const QRectF& band, CellQuality quality, const Theme& theme) {
    const QRectF box = band.adjusted(0, 0, std::max(0.0, 2 - band.width()), 0);
    if (quality == CellQuality::Good || band.isEmpty())
        return;
    painter.fillRect(box, quality == CellQuality::Absent ? theme.panel : theme.paper);
    if (quality != CellQuality::Absent)
        painter.fillRect(QRectF(box.left(), box.center().y() - 2, box.width(), 4),
                         quality == CellQuality::Impossible ? theme.recordingColour(7) : theme.mutedInk);
}

void paintRow(const Easel& easel, const Canvas& canvas, std::size_t row) {
    const Gathering& gathering = easel.gathering();
    const std::optional<QColor> colour = easel.state.colourOf(row);
    const RowContent content = easel.state.options().content;
    if (content == RowContent::Tempo)
        paintTempo(easel, canvas, curvesIn(easel.state).tempi[row], 1 / gathering.speeds[row],
                   colour.value_or(easel.theme().ink));
    else if (!easel.comparison().portraits[row])
        writeIn(canvas.painter(), canvas.area(), Qt::AlignLeft, Text::tr("Analysing…"), easel.theme().faintInk);
    else if (content == RowContent::States)
        paintStates(easel, canvas, row);
    else
        paintBoundaries(easel, canvas, easel.comparison().boundaries[row], colour.value_or(easel.theme().mutedInk));
    forEachRun(
        canvas, easel.table().edges(), [&](std::size_t cell) { return easel.table().rows()[row].qualities[cell]; },
        [&](CellQuality quality, const QRectF& band) { drawFault(canvas.painter(), band, quality, easel.theme()); });
}

QString cellText(const Easel& easel, std::size_t row, std::size_t cell) {
    const TimingRow& timing = easel.table().rows()[row];
    const std::array faults{QString(), Text::tr("not played"), Text::tr("its time is not known"),
                            Text::tr("an impossible beat in the table")};
    if (timing.qualities[cell] != CellQuality::Good)
        return faults[static_cast<std::size_t>(timing.qualities[cell])];
    QString text = Text::tr("%1 beats a minute").arg(std::lround(easel.gathering().cells.tempi[row][cell]));
    if (const TempoEvent* event = easel.comparison().eventAt(row, cell))
        text += Text::tr(", %1; a phrase ends after it, %2 sure")
                    .arg(stateText(event->state), percentText(easel.comparison().boundaries[row][cell]));
    return text;
}

class RowsBoard : public Board {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Each pianist"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("A row for each recording, under what they do together; click a name to switch to that pianist "
                        "at the same place, or a row to hear it from there.");
    }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        const Theme theme = state.axis().theme();
        const Comparison& comparison = *state.comparison();
        Caption caption;
        if (state.options().content == RowContent::Tempo)
            caption = {Text::tr("tempo, at one overall speed"),
                       {patchLegend(Text::tr("middle half"), spreadColour(theme))}};
        if (state.options().content == RowContent::Boundaries)
            caption.text =
                Text::tr("how sure it is that a phrase ends, from %1").arg(featureText(comparison.plan.feature));
        for (std::size_t i = 0; state.options().content == RowContent::States && i < tempoStateCount; ++i)
            caption.legend.push_back({stateText(tempoStates[i]), [theme, i](QPainter& painter, const QRectF& box) {
                                          drawStateBand(painter, box, tempoStates[i], theme);
                                      }});
        for (const auto& [each, label] : {std::pair(CellQuality::Absent, Text::tr("not played")),
                                          {CellQuality::Missing, Text::tr("missing")},
                                          {CellQuality::Impossible, Text::tr("impossible")}}) {
            const CellQuality quality = each;
            if (std::ranges::any_of(comparison.gathering->table.rows(),
                                    [&](const TimingRow& row) { return row.count(quality) > 0; }))
                caption.legend.push_back(
                    {label, [=](QPainter& painter, const QRectF& box) { drawFault(painter, box, quality, theme); },
                     10});
        }
        return caption;
    }

    [[nodiscard]] double leastHeight(const CompareState& state) const override {
        return rulerPixels + headPixels + 4 +
               leastRowPixels(state.options().content) * static_cast<double>(state.order().size());
    }

    [[nodiscard]] std::optional<QRectF> axisArea(const Easel& easel) const override { return areaOfAxis(easel); }

    [[nodiscard]] std::optional<double> scrollToReveal(const Easel& easel, std::size_t row) const override {
        return layoutOf(easel).scrollToReveal(easel.state, row);
    }

    void paint(const Easel& easel, QPainter& painter, bool isVector) const override {
        const RowLayout layout = layoutOf(easel);
        const RowContent content = easel.state.options().content;
        QRectF area = areaOfAxis(easel);
        area.setBottom(std::min(area.bottom(), layout.rectOf(easel.gathering().size()).top()));
        paintBarRuler(easel, painter, area);
        const Canvas head(frameOf(easel, headOf(easel)), painter, isVector);
        const std::array names{Text::tr("Share of all"), Text::tr("Consensus"), Text::tr("Median")};
        writeIn(painter, headOf(easel).adjusted(3, 0, 0, 0), Qt::AlignLeft, names[static_cast<std::size_t>(content)],
                easel.theme().ink, chartFont(11, true));
        if (content == RowContent::States)
            paintStateShares(easel, head);
        else if (content == RowContent::Boundaries)
            paintBoundaries(easel, head, easel.comparison().consensus, easel.theme().ink);
        else
            paintTempo(easel, head, curvesIn(easel.state).evenedSpread.median, 1, easel.theme().ink);

        painter.setClipRect(layout.body());
        const auto [first, end] = layout.inSight();
        for (std::size_t place = first; place < end; ++place) {
            const std::size_t row = easel.state.order()[place];
            paintRowName(easel, painter, layout.rectOf(place), row);
            paintRow(easel, Canvas(frameOf(easel, layout.rectOf(place)), painter, isVector), row);
        }
    }

    [[nodiscard]] BoardHit hitAt(const Easel& easel, QPointF point) const override {
        const std::optional<std::size_t> place = layoutOf(easel).placeAt(point);
        const Frame frame = frameOf(easel, headOf(easel));
        const bool isOnAxis = point.x() >= frame.area().left() && point.x() <= frame.area().right();
        const std::size_t cell = easel.table().cellAt(frame.beatAt(point.x()));
        const double beat = easel.table().edges()[cell];
        const QString where = placeText(easel.table().bars(), beat);
        if (!place)
            return isOnAxis && headOf(easel).contains(point) ? BoardHit{where, nullptr, fromBarAt(easel.table(), beat)}
                                                             : BoardHit{};
        const std::size_t row = easel.state.order()[*place];
        const RecordingPtr& recording = easel.recording(row);
        if (!isOnAxis)
            return {recording->title, recording};
        return {Text::tr("%1, %2\n%3").arg(recording->title, where, cellText(easel, row, cell)), recording,
                fromBarAt(easel.table(), beat)};
    }
};

} // namespace

const Board& rowsBoard() {
    static const RowsBoard board;
    return board;
}

} // namespace agogic
