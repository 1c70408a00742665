#include "core/base/messages/number_text.h"
#include "core/document/wording.h"
#include "widgets/compare/board_parts.h"
#include "widgets/compare/plane.h"

namespace agogic::widgets {
namespace {

constexpr double leastLoadingPixels = 12;

const models::Components& componentsOf(const Viewport& viewport) {
    return *viewport.comparison().parameterComponents;
}

std::vector<double> scoresOn(const Viewport& viewport, std::size_t axis) {
    std::vector<double> scores(viewport.performances().size());
    std::ranges::transform(componentsOf(viewport).scores, scores.begin(),
                           [axis](const std::vector<double>& row) { return row[axis]; });
    return scores;
}

QString axisText(const Viewport& viewport, std::size_t axis) {
    return Text::tr("component %1, %2").arg(axis + 1).arg(percentText(componentsOf(viewport).explained[axis]));
}

class OfComponents : public Board {
public:
    [[nodiscard]] QString absence(const CompareState& state) const override {
        const std::optional<models::Components>& components = state.comparison()->parameterComponents;
        if (!components)
            return Text::tr("Analysing…");
        return components->axes.size() < 2 ? Text::tr("This needs three recordings that differ.") : QString();
    }
};

class ComponentsBoard : public OfComponents {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Components"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("The two directions in which the fitted parameters differ most, each with its share of their "
                        "variance; click a point to hear what is most its own.");
    }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        return {withScope(state, Text::tr("of the standardised parameters")), recordingsLegend(state)};
    }

    void paint(const Viewport& viewport, QPainter& painter, bool /*isVector*/) const override {
        const Plane plane = planeOf(viewport);
        plane.paintAxes(painter, viewport.theme(), {axisText(viewport, 0)}, {axisText(viewport, 1)});
        paintRecordings(viewport, painter, plane.area(), plane.points(scoresOn(viewport, 0), scoresOn(viewport, 1)));
    }

    [[nodiscard]] BoardHit hitAt(const Viewport& viewport, QPointF point) const override {
        return hitOfRecordings(viewport, planeOf(viewport).points(scoresOn(viewport, 0), scoresOn(viewport, 1)), point);
    }

private:
    static Plane planeOf(const Viewport& viewport) {
        return {Plane::withinAxes(viewport.box), scoresOn(viewport, 0), scoresOn(viewport, 1)};
    }
};

class LoadingsBoard : public OfComponents {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Loadings"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("How much each parameter counts in the two components; slowing and stress are negative, so a "
                        "higher value is a milder one.");
    }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        return {Text::tr("up to ±%1").arg(decimalText(greatestOf(*state.comparison()->parameterComponents), 2)), {}};
    }

    [[nodiscard]] double columnPixels(const CompareState& /*state*/) const override {
        double widest = 0;
        for (const QString& name : comparison::parameterTexts())
            widest = std::max(widest, textWidth(name));
        return widest + 4;
    }

    [[nodiscard]] double leastHeight(const Viewport& viewport) const override {
        return rulerPixels + leastLoadingPixels * static_cast<double>(componentsOf(viewport).mean.size());
    }

    void paint(const Viewport& viewport, QPainter& painter, bool /*isVector*/) const override {
        const RowLayout layout = layoutOf(viewport);
        const double width = (viewport.box.width() - viewport.nameColumn) / 2;
        const double perLoading = (width / 2 - 3) / greatestOf(componentsOf(viewport));
        for (std::size_t axis = 0; axis < 2; ++axis) {
            painter.setClipping(false);
            const double middle = viewport.box.left() + viewport.nameColumn + width * (static_cast<double>(axis) + 0.5);
            writeIn(painter, {middle - width / 2, viewport.box.top(), width, rulerPixels}, Qt::AlignHCenter,
                    width > textWidth(Text::tr("component %1").arg(axis + 1)) ? Text::tr("component %1").arg(axis + 1)
                                                                              : QString::number(axis + 1),
                    viewport.theme().mutedInk);
            painter.setClipRect(layout.body());
            for (std::size_t place = 0; const double loading : componentsOf(viewport).axes[axis]) {
                const QRectF rect = layout.rectOf(place++);
                painter.fillRect(QRectF(middle, rect.top(), 1, rect.height()), viewport.theme().border);
                painter.fillRect(QRectF(middle, rect.center().y() - 4, loading * perLoading, 8).normalized(),
                                 viewport.theme().accent);
            }
        }
        for (std::size_t place = 0; const QString& name : comparison::parameterTexts()) {
            const QRectF rect = layout.rectOf(place++);
            writeIn(painter, {rect.topLeft(), QSizeF(viewport.nameColumn, rect.height())}, Qt::AlignLeft, name,
                    viewport.theme().ink);
        }
    }

    [[nodiscard]] BoardHit hitAt(const Viewport& viewport, QPointF point) const override {
        const std::optional<std::size_t> place = layoutOf(viewport).placeAt(point);
        if (!place)
            return {};
        return {Text::tr("%1: %2 and %3")
                    .arg(comparison::parameterTexts()[static_cast<qsizetype>(*place)])
                    .arg(decimalText(componentsOf(viewport).axes[0][*place], 2))
                    .arg(decimalText(componentsOf(viewport).axes[1][*place], 2))};
    }

private:
    /// The largest entry of each axis is positive.
    static double greatestOf(const models::Components& components) {
        return std::max(std::ranges::max(components.axes[0]), std::ranges::max(components.axes[1]));
    }

    static RowLayout layoutOf(const Viewport& viewport) {
        return {viewport, viewport.box.top() + rulerPixels, componentsOf(viewport).mean.size(), leastLoadingPixels, 32};
    }
};

} // namespace

const Board& componentsBoard() {
    static const ComponentsBoard board;
    return board;
}

const Board& loadingsBoard() {
    static const LoadingsBoard board;
    return board;
}

} // namespace agogic::widgets
