#include "core/base/interpolation.h"
#include "core/base/messages/number_text.h"
#include "core/base/statistics.h"
#include "core/document/wording.h"
#include "widgets/compare/curve_parts.h"

namespace agogic::widgets {
namespace {

constexpr double linePixels = 15;

/// The mean, and then each mode that is drawn.
struct ModePlot {
    ModePlot(const Viewport& viewport, std::size_t index) : components(viewport.comparison().variation.components) {
        const QRectF area = areaOfAxis(viewport);
        // The mean is twice as high as a mode.
        const double unit = area.height() / static_cast<double>(countIn(viewport) + 1);
        rect = {area.left(), area.top() + (index == 0 ? 0 : unit * static_cast<double>(index + 1)), area.width(),
                (index == 0 ? 2 : 1) * unit - 12};
        if (index == 0) {
            values = components.mean;
            return;
        }
        mode = index - 1;
        values = components.axes[*mode];
        for (double& value : values)
            value *= components.deviations[*mode];
    }

    static std::size_t countIn(const Viewport& viewport) {
        constexpr std::size_t mostModes = 3;
        return 1 + std::min(viewport.comparison().variation.components.axes.size(), mostModes);
    }

    [[nodiscard]] double level() const { return mode ? 0 : 1; }

    [[nodiscard]] Frame frame(const Viewport& viewport) const {
        const double low = std::min(quantile(values, 0.002), level() - 0.02);
        // One long last beat must not flatten the rest.
        const double high =
            std::max(std::min(quantile(values, 1), level() + 2 * (quantile(values, 0.99) - low)), level() + 0.02);
        return {viewport.state.axis(), rect, low, high};
    }

    /// The recordings that have most of the mode, and least.
    [[nodiscard]] std::vector<std::size_t> extremes() const {
        if (!mode || components.scores.empty())
            return {};
        const auto [least, most] = std::ranges::minmax_element(
            components.scores, {}, [&](const std::vector<double>& row) { return row[*mode]; });
        return {static_cast<std::size_t>(most - components.scores.begin()),
                static_cast<std::size_t>(least - components.scores.begin())};
    }

    [[nodiscard]] QRectF textLine(const Viewport& viewport, std::size_t line) const {
        return {viewport.box.left(), rect.top() + linePixels * static_cast<double>(line),
                viewport.nameColumn - scaleColumnPixels, linePixels};
    }

    const models::Components& components;
    QRectF rect;
    std::optional<std::size_t> mode;
    std::vector<double> values;
};

class VariationBoard : public Board {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Variation"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("The mean shows where all take time, whatever their overall speed, and each mode one way in "
                        "which they differ, by one deviation; click to hear a place, or a name to hear that extreme.");
    }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        const comparison::VariationChoice& choice = state.comparison()->variation.choice;
        const std::array references{Text::tr("strict time"),
                                    state.comparison()->performances->recording(choice.reference).title,
                                    Text::tr("each other")};
        return {(*choice.bySpline ? Text::tr("time taken against %1, by splines; up is slower")
                                  : Text::tr("time taken against %1; up is slower"))
                    .arg(references[static_cast<std::size_t>(choice.against)]),
                {}};
    }

    [[nodiscard]] double columnPixels(const CompareState& state) const override {
        double widest = textWidth(Text::tr("Mode %1, %2").arg(1).arg(percentText(1)), true);
        for (const comparison::TimingRow& row : state.comparison()->performances->table.rows())
            widest = std::max(widest, textWidth("+ " + row.recording->title));
        return widest + scaleColumnPixels + 2;
    }

    [[nodiscard]] double fittingHeight(const Viewport& viewport) const override {
        constexpr double modePixels = 4 * linePixels;
        return areaOfAxis(viewport).top() - viewport.box.top() +
               modePixels * static_cast<double>(ModePlot::countIn(viewport) + 1);
    }

    [[nodiscard]] std::optional<QRectF> axisArea(const Viewport& viewport) const override {
        return areaOfAxis(viewport);
    }

    void paint(const Viewport& viewport, QPainter& painter, bool isVector) const override {
        const Theme& theme = viewport.theme();
        paintBarRuler(viewport, painter, areaOfAxis(viewport));
        for (std::size_t index = 0; index < ModePlot::countIn(viewport); ++index) {
            const ModePlot panel(viewport, index);
            const Canvas canvas(panel.frame(viewport), painter, isVector);
            const QColor colour = panel.mode ? theme.accent : theme.ink;
            paintValueTicks(canvas);
            for (const QPolygonF& line : linesOf(canvas, viewport.comparison().variation.edges, panel.values)) {
                canvas.fillTo(line, canvas.y(panel.level()), mix(theme.paper, colour, 0.15));
                canvas.line(line, QPen(colour, 1.2));
            }
            painter.fillRect(QRectF(panel.rect.left(), canvas.y(panel.level()), panel.rect.width(), 0.8),
                             theme.faintInk);
            writeIn(painter, panel.textLine(viewport, 0), Qt::AlignLeft,
                    panel.mode
                        ? Text::tr("Mode %1, %2").arg(index).arg(percentText(panel.components.explained[*panel.mode]))
                        : Text::tr("Mean"),
                    theme.ink, chartFont(11, true));
            for (std::size_t line = 1; const std::size_t row : panel.extremes()) {
                writeIn(painter, panel.textLine(viewport, line), Qt::AlignLeft,
                        (line == 1 ? "+ " : "− ") + viewport.recording(row)->title, theme.mutedInk);
                ++line;
            }
        }
    }

    [[nodiscard]] BoardHit hitAt(const Viewport& viewport, QPointF point) const override {
        const std::vector<double>& edges = viewport.comparison().variation.edges;
        for (std::size_t index = 0; index < ModePlot::countIn(viewport); ++index) {
            const ModePlot panel(viewport, index);
            if (panel.rect.contains(point)) {
                const std::size_t value = pieceAt(edges, panel.frame(viewport).beatAt(point.x()));
                return {Text::tr("%1: %2")
                            .arg(placeText(viewport.table().bars(), edges[value]))
                            .arg(decimalText(panel.values[value], 2)),
                        nullptr, fromBarAt(viewport.table(), edges[value])};
            }
            for (std::size_t line = 1; const std::size_t row : panel.extremes()) {
                if (!panel.textLine(viewport, line++).contains(point))
                    continue;
                const auto peak =
                    static_cast<std::size_t>(std::ranges::max_element(panel.values) - panel.values.begin());
                return {Text::tr("%1\nClick to hear where this mode is greatest.").arg(viewport.recording(row)->title),
                        viewport.recording(row), fromBarAt(viewport.table(), edges[peak] - 1)};
            }
        }
        return {};
    }
};

} // namespace

const Board& variationBoard() {
    static const VariationBoard board;
    return board;
}

} // namespace agogic::widgets
