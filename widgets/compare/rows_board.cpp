#include "core/document/wording.h"
#include "widgets/charts/state_marks.h"
#include "widgets/compare/curve_parts.h"

namespace agogic::widgets {
namespace {

constexpr double headPixels = 34;

double leastRowPixels(RowContent content) {
    return content == RowContent::Curve ? 38 : 15;
}

double mostRowPixels(RowContent content) {
    return (content == RowContent::States ? 1.8 : 3) * leastRowPixels(content);
}

QRectF headOf(const Viewport& viewport) {
    return {viewport.box.left(), areaOfAxis(viewport).top(), viewport.box.width(), headPixels};
}

RowLayout layoutOf(const Viewport& viewport) {
    const double least = leastRowPixels(viewport.state.options().content);
    return {viewport, headOf(viewport).bottom() + 4, viewport.state.order().size(), least,
            mostRowPixels(viewport.state.options().content)};
}

Frame frameOf(const Viewport& viewport, const QRectF& rect) {
    const QRectF area = rect.adjusted(viewport.nameColumn, 1, 0, -2);
    if (viewport.state.options().content != RowContent::Curve)
        return {viewport.state.axis(), area, 0, 1};
    const auto [low, high] = rangeOfSpread(viewport.state, curvesIn(viewport.state).evenedSpread);
    return {viewport.state.axis(), area, low, high};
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

void paintStates(const Viewport& viewport, const Canvas& canvas, std::size_t row) {
    const auto stateAt = [&](std::size_t cell) {
        const analysis::TempoEvent* event = viewport.comparison().eventAt(row, cell);
        return event != nullptr ? std::optional(event->state) : std::nullopt;
    };
    forEachRun(canvas, viewport.table().edges(), stateAt,
               [&](std::optional<models::TempoState> state, const QRectF& band) {
                   if (state)
                       drawStateBand(canvas.painter(), band, *state, viewport.theme());
               });
}

/// Stacked from below: how many of the pianists slow down, speed up or stress each beat.
void paintStateShares(const Viewport& viewport, const Canvas& canvas) {
    const std::span<const double> edges = viewport.table().edges();
    const auto [first, end] = canvas.inSight(edges);
    RectangleBatch batch(canvas);
    for (std::size_t cell = first; cell + 1 < end; ++cell) {
        const models::StateChances& shares = viewport.comparison().stateShares[cell];
        double top = 0;
        for (const models::TempoState state :
             {models::TempoState::Slowing, models::TempoState::Speeding, models::TempoState::Stress}) {
            const double bottom = std::exchange(top, top + shares[models::indexOf(state)]);
            if (top > bottom + 0.02)
                batch.add({canvas.point(edges[cell], top), canvas.point(edges[cell + 1], bottom)},
                          viewport.theme().stateColour(state).rgb());
        }
    }
}

void paintBoundaries(const Viewport& viewport, const Canvas& canvas, std::span<const double> credence,
                     const QColor& colour) {
    const std::span<const double> ends = viewport.table().edges().subspan(1);
    const auto [first, end] = canvas.inSight(ends);
    QPolygonF points;
    for (std::size_t cell = first; cell < std::min(end, credence.size()); ++cell)
        points.push_back(
            {std::clamp(canvas.x(ends[cell]), canvas.area().left(), canvas.area().right()), canvas.y(credence[cell])});
    canvas.painter().fillRect(QRectF(canvas.area().bottomLeft(), QSizeF(canvas.area().width(), 1)),
                              viewport.theme().border);
    canvas.fillTo(points, canvas.y(0), colour);
    // The scale that a tooltip gives on a screen.
    if (viewport.state.medium() == Medium::Panel)
        canvas.painter().fillRect(QRectF(canvas.area().topLeft(), QSizeF(0.8, canvas.area().height())),
                                  viewport.theme().mutedInk);
}

void paintCurve(const Viewport& viewport, const Canvas& canvas, std::span<const double> values, const QColor& colour) {
    paintSpread(canvas, curvesIn(viewport.state).edges, curvesIn(viewport.state).evenedSpread);
    for (const QPolygonF& line :
         linesOf(canvas, curvesIn(viewport.state).edges, values, bridgedCellsOf(viewport.state)))
        canvas.line(line, QPen(colour, 1));
}

void drawFault(QPainter& painter, const QRectF& band, comparison::CellQuality quality, const Theme& theme) {
    const QRectF box = band.adjusted(0, 0, std::max(0.0, 2 - band.width()), 0);
    if (quality == comparison::CellQuality::Good || band.isEmpty())
        return;
    painter.fillRect(box, quality == comparison::CellQuality::Absent ? theme.panel : theme.paper);
    if (quality != comparison::CellQuality::Absent)
        painter.fillRect(QRectF(box.left(), box.center().y() - 2, box.width(), 4),
                         quality == comparison::CellQuality::Impossible ? theme.recordingColour(7) : theme.mutedInk);
}

void paintRow(const Viewport& viewport, const Canvas& canvas, std::size_t row) {
    const std::optional<QColor> colour = viewport.theme().isGrey ? std::nullopt : viewport.state.colourOf(row);
    const RowContent content = viewport.state.options().content;
    if (content == RowContent::Curve)
        paintCurve(viewport, canvas, evenedValuesOf(viewport.state, row), colour.value_or(viewport.theme().ink));
    else if (!viewport.comparison().featureSets[row])
        writeIn(canvas.painter(), canvas.area(), Qt::AlignLeft, Text::tr("Analysing…"), viewport.theme().faintInk);
    else if (content == RowContent::States)
        paintStates(viewport, canvas, row);
    else
        paintBoundaries(viewport, canvas, viewport.comparison().boundaries[row],
                        colour.value_or(viewport.theme().mutedInk));
    forEachRun(
        canvas, viewport.table().edges(),
        [&](std::size_t cell) { return viewport.table().rows()[row].qualities[cell]; },
        [&](comparison::CellQuality quality, const QRectF& band) {
            drawFault(canvas.painter(), band, quality, viewport.theme());
        });
}

QString cellText(const Viewport& viewport, std::size_t row, std::size_t cell) {
    const comparison::TimingRow& timing = viewport.table().rows()[row];
    const std::array faults{QString(), Text::tr("not played"), Text::tr("its time is not known"),
                            Text::tr("an impossible beat in the table")};
    if (timing.qualities[cell] != comparison::CellQuality::Good)
        return faults[static_cast<std::size_t>(timing.qualities[cell])];
    if (viewport.state.options().content == RowContent::Curve &&
        viewport.state.curves() != &viewport.performances().tempo)
        return Text::tr("%1 (%2)").arg(valueText(viewport.state, viewport.state.curves()->cells.values[row][cell]),
                                       viewport.state.curves()->unit());
    QString text =
        Text::tr("%1 beats a minute").arg(std::lround(viewport.performances().tempo.cells.values[row][cell]));
    if (const analysis::TempoEvent* event = viewport.comparison().eventAt(row, cell))
        text += Text::tr(", %1; a phrase ends after it, %2 sure")
                    .arg(stateText(event->state), percentText(viewport.comparison().boundaries[row][cell]));
    return text;
}

QString headNameOf(const CompareState& state) {
    const std::array names{Text::tr("Share of all"), Text::tr("Consensus"), Text::tr("Median")};
    return names[static_cast<std::size_t>(state.options().content)];
}

class RowsBoard : public Board {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Each performer"); }
    [[nodiscard]] bool isUnderAnother() const override { return true; }

    [[nodiscard]] QString help() const override {
        return Text::tr(
            "A row for each recording, under what they do together; click a name to switch to that performer "
            "at the same place, or a row to hear it from there.");
    }

    [[nodiscard]] QString absence(const CompareState& state) const override {
        return state.options().content == RowContent::Curve ? dimensionAbsence(state) : QString();
    }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        const Theme theme = state.axis().theme();
        const comparison::Comparison& comparison = *state.comparison();
        Caption caption;
        if (state.options().content == RowContent::Curve)
            caption = {Text::tr("%1, at one overall level").arg(analysis::dimensionTitle(state.curves()->dimension)),
                       {patchLegend(Text::tr("middle half"), spreadColour(theme))}};
        if (state.options().content == RowContent::Boundaries)
            caption.text = Text::tr("how sure it is that a phrase ends (0 to 100%), from %1")
                               .arg(featureText(comparison.plan.feature));
        for (std::size_t i = 0; state.options().content == RowContent::States && i < models::tempoStateCount; ++i)
            caption.legend.push_back(
                {stateText(models::tempoStates[i]), [theme, i](QPainter& painter, const QRectF& box) {
                     drawStateBand(painter, box, models::tempoStates[i], theme);
                 }});
        for (const auto& [each, label] : {std::pair(comparison::CellQuality::Absent, Text::tr("not played")),
                                          {comparison::CellQuality::Missing, Text::tr("missing")},
                                          {comparison::CellQuality::Impossible, Text::tr("impossible")}}) {
            const comparison::CellQuality quality = each;
            if (std::ranges::any_of(state.order(), [&](std::size_t row) {
                    return comparison.performances->table.rows()[row].count(quality) > 0;
                }))
                caption.legend.push_back(
                    {label, [=](QPainter& painter, const QRectF& box) { drawFault(painter, box, quality, theme); },
                     10});
        }
        if (state.medium() == Medium::Panel)
            std::ranges::move(state.groups().markerKey(theme), std::back_inserter(caption.legend));
        return caption;
    }

    [[nodiscard]] double columnPixels(const CompareState& state) const override {
        const double own = Board::columnPixels(state);
        return state.medium() == Medium::Panel ? std::max(own, textWidth(headNameOf(state), true) + 8) : own;
    }

    [[nodiscard]] double leastHeight(const Viewport& viewport) const override {
        return headOf(viewport).bottom() + 4 - viewport.box.top() +
               leastRowPixels(viewport.state.options().content) * static_cast<double>(viewport.state.order().size());
    }

    [[nodiscard]] double fittingHeight(const Viewport& viewport) const override {
        const RowContent content = viewport.state.options().content;
        return headOf(viewport).bottom() + 4 - viewport.box.top() +
               roomyHeightOf(viewport.state.order().size(), leastRowPixels(content),
                             std::min(mostRowPixels(content), 56.0));
    }

    [[nodiscard]] std::optional<QRectF> axisArea(const Viewport& viewport) const override {
        return areaOfAxis(viewport);
    }

    [[nodiscard]] std::optional<double> scrollToReveal(const Viewport& viewport, std::size_t row) const override {
        return layoutOf(viewport).scrollToReveal(viewport.state, row);
    }

    void paint(const Viewport& viewport, QPainter& painter, bool isVector) const override {
        const RowLayout layout = layoutOf(viewport);
        const RowContent content = viewport.state.options().content;
        QRectF area = areaOfAxis(viewport);
        area.setBottom(std::min(area.bottom(), layout.rectOf(viewport.state.order().size()).top()));
        paintBarRuler(viewport, painter, area);
        const Canvas head(frameOf(viewport, headOf(viewport)), painter, isVector);
        writeIn(painter, headOf(viewport).adjusted(3, 0, 0, 0), Qt::AlignLeft, headNameOf(viewport.state),
                viewport.theme().ink, chartFont(11, true));
        if (content == RowContent::States)
            paintStateShares(viewport, head);
        else if (content == RowContent::Boundaries)
            paintBoundaries(viewport, head, viewport.comparison().consensus, viewport.theme().ink);
        else
            paintCurve(viewport, head, curvesIn(viewport.state).evenedSpread.median, viewport.theme().ink);

        painter.setClipRect(layout.body());
        const auto [first, end] = layout.inSight();
        for (std::size_t place = first; place < end; ++place) {
            const std::size_t row = viewport.state.order()[place];
            paintRowName(viewport, painter, layout.rectOf(place), row);
            paintRow(viewport, Canvas(frameOf(viewport, layout.rectOf(place)), painter, isVector), row);
        }
    }

    [[nodiscard]] BoardHit hitAt(const Viewport& viewport, QPointF point) const override {
        const std::optional<std::size_t> place = layoutOf(viewport).placeAt(point);
        const Frame frame = frameOf(viewport, headOf(viewport));
        const bool isOnAxis = point.x() >= frame.area().left() && point.x() <= frame.area().right();
        const std::size_t cell = viewport.table().cellAt(frame.beatAt(point.x()));
        const double beat = viewport.table().edges()[cell];
        const QString where = placeText(viewport.table().bars(), beat);
        if (!place)
            return isOnAxis && headOf(viewport).contains(point)
                       ? BoardHit{where, nullptr, fromBarAt(viewport.table(), beat)}
                       : BoardHit{};
        const std::size_t row = viewport.state.order()[*place];
        const RecordingPtr& recording = viewport.recording(row);
        if (!isOnAxis)
            return {recording->title, recording};
        return {Text::tr("%1, %2\n%3").arg(recording->title, where, cellText(viewport, row, cell)), recording,
                fromBarAt(viewport.table(), beat)};
    }
};

} // namespace

const Board& rowsBoard() {
    static const RowsBoard board;
    return board;
}

} // namespace agogic::widgets
