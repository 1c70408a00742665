#include "core/analysis/compare/likeness.h"

#include "core/analysis/phrase_comparison.h"
#include "core/compare/correlation.h"
#include "core/compare/style.h"
#include "core/support/parallel.h"

#include <numeric>

namespace agogic {
namespace {

Rows pairwise(std::size_t count, unsigned threads, const Monitor& monitor,
              const std::function<double(std::size_t, std::size_t)>& distanceOf) {
    Rows distances(count, std::vector<double>(count));
    forEachInParallel(count, threads, monitor, [&](std::size_t row, const Monitor&) {
        for (std::size_t column = row + 1; column < count; ++column)
            distances[row][column] = distances[column][row] = distanceOf(row, column);
    });
    return distances;
}

/// Log tempi, none further from the others than a true fermata would be; under the published priors, the tempi as
/// given.
Rows curvesOf(const Gathering& gathering) {
    constexpr double wildRatio = 3;
    Rows curves = gathering.cells.tempi;
    for (std::size_t row = 0; row < curves.size() && gathering.settings.priors == Priors::Adaptive; ++row) {
        for (std::size_t cell = 0; double& tempo : curves[row]) {
            const double usual = gathering.speeds[row] * gathering.cells.evenedSpread.median[cell++];
            tempo = std::isnan(tempo) ? tempo : std::log(std::clamp(tempo, usual / wildRatio, usual * wildRatio));
        }
    }
    return curves;
}

} // namespace

const QStringList& yardstickNames() {
    static const QStringList names{"phrasing", "style", "curve"};
    return names;
}

Rows measureDistances(const Gathering& gathering, std::span<const PortraitPtr> portraits, Yardstick by,
                      unsigned threads, const Monitor& monitor) {
    if (by == Yardstick::Phrasing)
        return pairwise(gathering.size(), threads, monitor, [&](std::size_t row, std::size_t column) {
            const Portrait& first = *portraits[row];
            const Portrait& second = *portraits[column];
            return comparePhrasing(*first.recording, *first.phrases, *second.recording, *second.phrases)
                .matching.distance;
        });
    if (by == Yardstick::Curve)
        return pairwise(gathering.size(), threads, monitor,
                        [curves = curvesOf(gathering)](std::size_t row, std::size_t column) {
                            return 1 - correlation(curves[row], curves[column]).value_or(0);
                        });
    std::vector<TempoParameters> fits(portraits.size());
    std::ranges::transform(portraits, fits.begin(), [](const PortraitPtr& portrait) { return *portrait->style; });
    const bool isOfIntervals = gathering.settings.tempoModel() == TempoModel::Intervals;
    return distancesBetween(stylePoints(fits, isOfIntervals ? Priors::Adaptive : gathering.settings.priors,
                                        isOfIntervals ? StateGraph::Intervals : StateGraph::Decisions));
}

Likeness::Likeness(Yardstick yardstick, Rows measured, const Monitor& monitor)
    : by(yardstick), distances(std::move(measured)), tree(clusterByWard(distances)) {
    const Rows coordinates = principalCoordinates(distances);
    clusters = countClusters(coordinates, monitor);
    labels = tree.cut(clusters.count);
    map = mapWithLeastStress(distances, coordinates, monitor);
}

std::vector<std::size_t> Likeness::neighboursOf(std::size_t row) const {
    std::vector<std::size_t> others(distances.size());
    std::iota(others.begin(), others.end(), 0);
    std::erase(others, row);
    std::ranges::stable_sort(others, {}, [&](std::size_t other) { return distances[row][other]; });
    return others;
}

} // namespace agogic
