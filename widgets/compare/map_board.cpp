#include "core/reports/comparison_report.h"
#include "widgets/compare/board_parts.h"
#include "widgets/compare/clustering_board.h"
#include "widgets/compare/plane.h"

namespace agogic::widgets {
namespace {

constexpr double footPixels = 18;

std::vector<QPointF> pointsOf(const Viewport& viewport) {
    const models::Rows& places = viewport.comparison().clustering->map.points;
    // The map may be turned any way, so its long side follows the board's.
    const std::size_t across = viewport.box.width() > viewport.box.height() ? 0 : 1;
    std::vector<double> xs(places.size());
    std::vector<double> ys(places.size());
    for (std::size_t row = 0; row < places.size(); ++row) {
        xs[row] = places[row][across];
        ys[row] = places[row][1 - across];
    }
    return Plane(viewport.box.adjusted(12, 0, -12, -footPixels), xs, ys, true).points(xs, ys);
}

class MapBoard : public ClusteringBoard {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Map"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("Recordings that are alike lie near each other, as far as a flat map can show that, and its "
                        "directions mean nothing; click a point to hear what is most its own.");
    }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        return {Text::tr("stress %1").arg(state.comparison()->clustering->map.stress, 0, 'f', 2), clusterLegend(state)};
    }

    void paint(const Viewport& viewport, QPainter& painter, bool /*isVector*/) const override {
        paintRecordings(viewport, painter, viewport.box.adjusted(-8, 0, 12, -footPixels), pointsOf(viewport));
        writeIn(painter, {viewport.box.bottomLeft() - QPointF(0, footPixels), viewport.box.bottomRight()},
                Qt::AlignLeft, reports::clustersText(*viewport.comparison().clustering), viewport.theme().mutedInk,
                chartFont(12));
    }

    [[nodiscard]] BoardHit hitAt(const Viewport& viewport, QPointF point) const override {
        return hitOfRecordings(viewport, pointsOf(viewport), point);
    }
};

} // namespace

const Board& mapBoard() {
    static const MapBoard board;
    return board;
}

} // namespace agogic::widgets
