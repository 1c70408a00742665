#include "core/models/statistics/clustering.h"

#include "core/base/moments.h"
#include "core/base/random.h"

#include "core/base/tolerances.h"
#include <numeric>

namespace agogic::models {
namespace {

/// Each merge names one item of either side. Two clusters that are each other's nearest may always be merged, so a
/// chain of nearest neighbours finds them all in quadratic time, though not in order.
std::vector<Merge> wardMerges(Rows squares) {
    for (std::vector<double>& row : squares)
        std::ranges::transform(row, row.begin(), [](double distance) { return distance * distance; });
    std::vector<double> sizes(squares.size(), 1);
    std::vector<std::size_t> left(squares.size());
    std::iota(left.begin(), left.end(), 0);
    std::vector<std::size_t> chain;
    std::vector<Merge> merges;
    while (left.size() > 1) {
        if (chain.empty())
            chain.push_back(left.front());
        const std::size_t a = chain.back();
        const std::size_t before = chain.size() > 1 ? chain[chain.size() - 2] : left[a == left[0] ? 1 : 0];
        std::size_t b = before;
        for (const std::size_t other : left)
            b = other != a && squares[a][other] < squares[a][b] ? other : b;
        if (chain.size() == 1 || b != before) {
            chain.push_back(b);
            continue;
        }
        chain.resize(chain.size() - 2);
        const double between = squares[a][b];
        merges.push_back({std::min(a, b), std::max(a, b), std::sqrt(std::max(between, 0.0))});
        std::erase(left, b);
        for (const std::size_t k : left)
            squares[a][k] = squares[k][a] =
                ((sizes[a] + sizes[k]) * squares[a][k] + (sizes[b] + sizes[k]) * squares[b][k] - sizes[k] * between) /
                (sizes[a] + sizes[b] + sizes[k]);
        sizes[a] += sizes[b];
    }
    std::ranges::stable_sort(merges, {}, &Merge::height);
    return merges;
}

/// The log of the sum of squares within clusters, for one cluster, two, and so on.
std::vector<double> logScatters(const Rows& points) {
    std::vector<double> logs;
    double scatter = leastDivisor;
    for (const Merge& merge : wardMerges(distancesBetween(points)))
        logs.push_back(std::log(scatter += merge.height * merge.height / 2));
    std::ranges::reverse(logs);
    return logs;
}

Rows drawnInBoxOf(Rows points, Random& random) {
    for (std::size_t axis = 0; axis < points.front().size(); ++axis) {
        const auto place = [axis](const std::vector<double>& point) { return point[axis]; };
        const double low = place(*std::ranges::min_element(points, {}, place));
        const double high = place(*std::ranges::max_element(points, {}, place));
        for (std::vector<double>& point : points)
            point[axis] = std::lerp(low, high, random.uniform());
    }
    return points;
}

} // namespace

std::vector<std::size_t> Dendrogram::cut(std::size_t clusterCount) const {
    const std::size_t count = order.size();
    std::vector<std::size_t> roots(count + merges.size());
    std::iota(roots.begin(), roots.end(), 0);
    for (std::size_t merge = count - std::min(count, clusterCount); merge-- > 0;)
        roots[merges[merge].left] = roots[merges[merge].right] = roots[count + merge];
    std::vector<std::size_t> labels(count);
    for (std::size_t i = 1; i < count; ++i)
        labels[order[i]] = labels[order[i - 1]] + (roots[order[i]] == roots[order[i - 1]] ? 0 : 1);
    return labels;
}

Dendrogram clusterByWard(const Rows& distances) {
    const std::size_t count = distances.size();
    Dendrogram tree{wardMerges(distances), {}};
    std::vector<std::size_t> nodeOf(count);
    std::iota(nodeOf.begin(), nodeOf.end(), 0);
    for (std::size_t node = count; Merge & merge : tree.merges) {
        merge = {nodeOf[merge.left], nodeOf[merge.right], merge.height};
        for (std::size_t& each : nodeOf)
            each = each == merge.left || each == merge.right ? node : each;
        ++node;
    }
    for (std::vector<std::size_t> open(std::min<std::size_t>(count, 1), 2 * count - 2); !open.empty();) {
        const std::size_t node = open.back();
        open.pop_back();
        if (node < count)
            tree.order.push_back(node);
        else
            open.insert(open.end(), {tree.merges[node - count].right, tree.merges[node - count].left});
    }
    return tree;
}

ClusterCount countClusters(const Rows& points, const Monitor& monitor) {
    constexpr std::size_t fewestPoints = 6;
    constexpr std::size_t mostClusters = 10;
    if (points.size() < fewestPoints)
        return {};
    const std::size_t draws = std::clamp<std::size_t>(5000 / points.size(), 10, 100);
    std::vector<Moments> expected(std::min(mostClusters, points.size() / 2 + 1));
    Random random;
    for (std::size_t draw = 0; draw < draws; ++draw) {
        monitor.throwIfCancelled();
        const std::vector<double> logs = logScatters(drawnInBoxOf(points, random));
        for (std::size_t k = 0; k < expected.size(); ++k)
            expected[k].add(logs[k], 0);
    }
    const std::vector<double> logs = logScatters(points);
    ClusterCount result;
    for (std::size_t k = 0; k < expected.size(); ++k)
        result.gaps.push_back(
            {expected[k].mean() - logs[k], expected[k].deviation() * std::sqrt(1 + 1 / static_cast<double>(draws))});
    const std::vector<Gap>& gaps = result.gaps;
    while (result.count < gaps.size() &&
           gaps[result.count - 1].value < gaps[result.count].value - gaps[result.count].error - roundingError)
        ++result.count;
    return result;
}

} // namespace agogic::models
