#include "core/base/messages/number_text.h"
#include "core/reports/comparison_report.h"
#include "widgets/compare/board_parts.h"
#include "widgets/compare/clustering_board.h"
#include "widgets/compare/plane.h"

namespace agogic::widgets {
namespace {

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
    return Plane(viewport.box.adjusted(12, 0, -12, 0), xs, ys, true).points(xs, ys);
}

class MapBoard : public ClusteringBoard {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Map"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("Recordings that are alike lie near each other, as far as a flat map can show that, and its "
                        "directions mean nothing; click a point to hear what is most its own.");
    }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        const comparison::Clustering& clustering = *state.comparison()->clustering;
        return {withScope(state, Text::tr("%1; stress %2")
                                     .arg(distanceCaption(*state.comparison()))
                                     .arg(decimalText(clustering.map.stress, 2))),
                recordingsLegend(state)};
    }

    [[nodiscard]] QString note(const CompareState& state) const override {
        return reports::clustersText(*state.comparison()->clustering) + u'\n' +
               reports::clusterStabilityText(state.comparison()->stability);
    }

    [[nodiscard]] double fittingHeight(const Viewport& viewport) const override {
        return 1.4 * Board::fittingHeight(viewport);
    }

    void paint(const Viewport& viewport, QPainter& painter, bool /*isVector*/) const override {
        paintRecordings(viewport, painter, viewport.box, pointsOf(viewport));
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
