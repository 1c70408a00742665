#include "core/base/messages/number_text.h"
#include "core/base/statistics.h"
#include "core/base/tolerances.h"
#include "core/reports/comparison_report.h"
#include "widgets/compare/board_parts.h"
#include "widgets/compare/clustering_board.h"
#include "widgets/compare/matrix.h"

namespace agogic::widgets {
namespace {

constexpr double leastNamePixels = 12;

/// From the left: the dendrogram, the names, and the cells.
struct Layout {
    explicit Layout(const Viewport& viewport) : count(static_cast<double>(viewport.performances().size())) {
        constexpr double largestCell = 60;
        const double treeWidth = 0.13 * viewport.box.width();
        const double namesWidth = viewport.nameColumn;
        const double height = std::min(viewport.box.height(), largestCell * count);
        tree = {viewport.box.topLeft(), QSizeF(treeWidth, height)};
        names = {tree.topRight(), QSizeF(namesWidth, height)};
        cells = {names.topRight(), QSizeF(std::min(viewport.box.right() - names.right(), height), height)};
    }

    [[nodiscard]] QRectF cellsOf(std::size_t column, std::size_t line, std::size_t size = 1) const {
        const QSizeF cell = cells.size() / count;
        return {cells.topLeft() +
                    QPointF(cell.width() * static_cast<double>(column), cell.height() * static_cast<double>(line)),
                cell * static_cast<double>(size)};
    }

    double count;
    QRectF tree;
    QRectF names;
    QRectF cells;
};

/// A far outlier must not leave all the rest one colour.
std::pair<double, double> rangeOf(const models::Rows& distances) {
    std::vector<double> pairs;
    for (std::size_t i = 1; i < distances.size(); ++i)
        pairs.insert(pairs.end(), distances[i].begin(), distances[i].begin() + static_cast<std::ptrdiff_t>(i));
    return {pairs.size() < 10 ? 0 : quantile(pairs, 0.01), quantile(pairs, pairs.size() < 10 ? 1 : 0.97)};
}

QString distanceText(double distance) {
    return decimalText(distance, distance < 2 ? 2 : 1);
}

void paintCells(const Viewport& viewport, QPainter& painter, const Layout& layout, bool isVector) {
    const comparison::Clustering& clustering = *viewport.comparison().clustering;
    const std::vector<std::size_t>& order = clustering.tree.order;
    const std::pair<double, double> range = rangeOf(clustering.distances);
    paintMatrix(painter, layout.cells, order.size(), isVector && viewport.state.medium() == Medium::Panel,
                [&](std::size_t line, std::size_t column) {
                    const double nearness = (range.second - clustering.distances[order[line]][order[column]]) /
                                            std::max(range.second - range.first, leastDivisor);
                    return line == column ? viewport.theme().border : colourOfNearness(nearness, viewport.theme());
                });
}

void paintNumbers(const Viewport& viewport, QPainter& painter, const Layout& layout) {
    constexpr double leastWidth = 32;
    const comparison::Clustering& clustering = *viewport.comparison().clustering;
    const std::vector<std::size_t>& order = clustering.tree.order;
    const auto [nearest, farthest] = rangeOf(clustering.distances);
    for (std::size_t line = 0; line < order.size() && layout.cellsOf(0, 0).width() >= leastWidth; ++line) {
        for (std::size_t column = 0; column < order.size(); ++column) {
            const double distance = clustering.distances[order[line]][order[column]];
            if (line != column)
                writeIn(painter, layout.cellsOf(column, line), Qt::AlignHCenter, distanceText(distance),
                        distance < std::lerp(nearest, farthest, 0.4) ? viewport.theme().paper : viewport.theme().ink);
        }
    }
}

void paintTree(const Viewport& viewport, QPainter& painter, const Layout& layout) {
    const models::Dendrogram& tree = viewport.comparison().clustering->tree;
    const double perHeight = (layout.tree.width() - 2) / std::max(tree.merges.back().height, leastDivisor);
    std::vector<QPointF> nodes(tree.order.size());
    for (std::size_t line = 0; line < nodes.size(); ++line)
        nodes[tree.order[line]] = {layout.tree.right(), layout.cellsOf(0, line).center().y()};
    painter.setPen(QPen(viewport.theme().mutedInk, 1));
    for (const models::Merge& merge : tree.merges) {
        const QPointF a = nodes[merge.left];
        const QPointF b = nodes[merge.right];
        const double x = layout.tree.right() - merge.height * perHeight;
        painter.drawPolyline(QPolygonF({a, {x, a.y()}, {x, b.y()}, b}));
        nodes.emplace_back(x, (a.y() + b.y()) / 2);
    }
}

/// Where the lines are too close for all, the highlighted are named and then every so many.
void paintNames(const Viewport& viewport, QPainter& painter, const Layout& layout) {
    const std::vector<std::size_t>& order = viewport.comparison().clustering->tree.order;
    std::vector<double> taken;
    for (const bool isHighlighted : {true, false}) {
        for (std::size_t line = 0; line < order.size(); ++line) {
            const std::optional<QColor> colour = viewport.state.colourOf(order[line]);
            const double y = layout.cellsOf(0, line).center().y();
            if (colour.has_value() != isHighlighted ||
                std::ranges::any_of(taken, [&](double other) { return std::abs(other - y) < leastNamePixels - 1.6; }))
                continue;
            taken.push_back(y);
            writeIn(painter, {layout.names.left() + 3, y - 8, layout.names.width() - 6, 16}, Qt::AlignLeft,
                    viewport.recording(order[line])->title, colour.value_or(viewport.theme().ink),
                    chartFont(11, isHighlighted));
        }
    }
}

void drawDuplicateMark(QPainter& painter, const QRectF& cell, const Theme& theme) {
    const double radius = std::clamp(std::min(cell.width(), cell.height()) / 3, 2.0, 4.0);
    painter.setPen(QPen(theme.isGrey ? theme.ink : theme.paper, 0.7));
    painter.setBrush(theme.isGrey ? theme.paper : theme.stateColour(models::TempoState::Slowing));
    // A large cell has its number in the middle.
    painter.drawEllipse(cell.width() > 30 ? cell.topRight() + QPointF(-7, 7) : cell.center(), radius, radius);
    painter.setBrush(Qt::NoBrush);
}

void paintMarks(const Viewport& viewport, QPainter& painter, const Layout& layout) {
    const comparison::Clustering& clustering = *viewport.comparison().clustering;
    painter.setPen(QPen(viewport.theme().warning, 1.5));
    for (std::size_t cluster = 0, line = 0; cluster < clustering.clusters.count && clustering.clusters.count > 1;
         ++cluster) {
        const auto size = static_cast<std::size_t>(std::ranges::count(clustering.labels, cluster));
        painter.drawRect(layout.cellsOf(line, line, size));
        line += size;
    }
    const auto lineOf = [&](std::size_t row) {
        return static_cast<std::size_t>(std::ranges::find(clustering.tree.order, row) - clustering.tree.order.begin());
    };
    for (const comparison::DuplicatePair& duplicates : viewport.performances().duplicates) {
        drawDuplicateMark(painter, layout.cellsOf(lineOf(duplicates.first), lineOf(duplicates.second)),
                          viewport.theme());
        drawDuplicateMark(painter, layout.cellsOf(lineOf(duplicates.second), lineOf(duplicates.first)),
                          viewport.theme());
    }
}

class HeatBoard : public ClusteringBoard {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Distances"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("Each cell is a pair of recordings, in the same order across as down, and the tree joins the "
                        "nearest first; click a cell to see how their phrase ends match.");
    }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        const Theme theme = state.axis().theme();
        const comparison::Clustering& clustering = *state.comparison()->clustering;
        const auto [nearest, farthest] = rangeOf(clustering.distances);
        Caption caption{withScope(state, distanceCaption(*state.comparison())),
                        {nearnessLegend(distanceText(nearest), distanceText(farthest), theme)}};
        if (!state.comparison()->performances->duplicates.empty())
            caption.legend.push_back(
                {Text::tr("same?"),
                 [theme](QPainter& painter, const QRectF& box) { drawDuplicateMark(painter, box, theme); }, 10});
        return caption;
    }

    [[nodiscard]] QString note(const CompareState& state) const override {
        return reports::retrievalText(state.comparison()->retrieval);
    }

    [[nodiscard]] double columnPixels(const CompareState& state) const override {
        double widest = 0;
        for (const comparison::TimingRow& row : state.comparison()->performances->table.rows())
            widest = std::max(widest, textWidth(row.recording->title, true));
        return widest + 7;
    }

    /// On paper every recording is named.
    [[nodiscard]] double leastHeight(const Viewport& viewport) const override {
        return viewport.state.medium() == Medium::Screen
                   ? 0
                   : leastNamePixels * static_cast<double>(viewport.performances().size());
    }

    [[nodiscard]] double fittingHeight(const Viewport& viewport) const override {
        const double side = std::min(0.87 * viewport.box.width() - viewport.nameColumn,
                                     40 * static_cast<double>(viewport.performances().size()));
        return std::max(side, leastHeight(viewport));
    }

    void paint(const Viewport& viewport, QPainter& painter, bool isVector) const override {
        const Layout layout(viewport);
        paintCells(viewport, painter, layout, isVector);
        paintNumbers(viewport, painter, layout);
        paintTree(viewport, painter, layout);
        paintNames(viewport, painter, layout);
        paintMarks(viewport, painter, layout);
    }

    [[nodiscard]] BoardHit hitAt(const Viewport& viewport, QPointF point) const override {
        const Layout layout(viewport);
        if (!(layout.names | layout.cells).contains(point))
            return {};
        const comparison::Clustering& clustering = *viewport.comparison().clustering;
        const auto rowAt = [&](double share) {
            return clustering.tree
                .order[static_cast<std::size_t>(std::clamp(share * layout.count, 0.0, layout.count - 1))];
        };
        const std::size_t row = rowAt((point.y() - layout.cells.top()) / layout.cells.height());
        const std::size_t other = rowAt((point.x() - layout.cells.left()) / layout.cells.width());
        if (row == other || layout.names.contains(point))
            return hitOfRecording(viewport, row);
        const bool areDuplicates =
            std::ranges::any_of(viewport.performances().duplicates, [&](const comparison::DuplicatePair& duplicates) {
                return duplicates.are(row, other);
            });
        return {Text::tr("%1 and %2: %3")
                        .arg(viewport.recording(row)->title, viewport.recording(other)->title,
                             decimalText(clustering.distances[row][other], 2)) +
                    (areDuplicates ? Text::tr("\nPossibly the same recording") : QString()),
                viewport.recording(row), std::nullopt, viewport.recording(other)};
    }
};

} // namespace

const Board& heatBoard() {
    static const HeatBoard board;
    return board;
}

} // namespace agogic::widgets
