#include "core/models/phrasing/peak_matching.h"

#include "core/models/phrasing/prepared_peaks.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace agogic::models {
namespace {

/// A smaller saving is rounding, and no reason to match two peaks.
constexpr double leastSaving = 1e-12;

constexpr double movingWeight = 2.0 / 3;
/// Peaks further apart than this are cheaper to destroy, whatever their shapes.
constexpr double reach = 2 / movingWeight;

/// Eq. 23 between two peaks that are each scaled to area 1.
double transportCost(const BoundaryProfile& f, const Peak& a, const BoundaryProfile& g, const Peak& b) {
    std::size_t i = a.first;
    std::size_t j = b.first;
    double surplus = 0;
    double place = std::min(f.places[i], g.places[j]);
    double cost = 0;
    while (i <= a.last || j <= b.last) {
        const bool fromFirst = j > b.last || (i <= a.last && f.places[i] <= g.places[j]);
        const double next = fromFirst ? f.places[i] : g.places[j];
        cost += std::abs(surplus) * (next - place);
        surplus += fromFirst ? f.credence[i++] / a.area : -g.credence[j++] / b.area;
        place = next;
    }
    return cost;
}

/// A pair that is cheaper to move than to destroy, as the end of the best chain of such pairs.
struct Pair {
    std::size_t first;
    std::size_t second;
    double cost;
    double chainSaving;
    std::optional<std::size_t> previous;
};

/// The edit distance, kept sparse: only peaks within reach can pair, so the work is linear in the length of the piece.
std::vector<Pair> bestChain(const BoundaryProfile& f, std::span<const Peak> as, const BoundaryProfile& g,
                            std::span<const Peak> bs) {
    std::vector<Pair> pairs;
    pairs.reserve(as.size() + bs.size());
    // bestBefore[j] ends the best chain that uses only earlier peaks of `f`, and peaks of `g` before j.
    std::vector<std::optional<std::size_t>> bestBefore(1);
    bestBefore.reserve(bs.size() + 1);
    const auto savingOf = [&](std::optional<std::size_t> pair) { return pair ? pairs[*pair].chainSaving : 0.0; };
    std::size_t nearest = 0;
    for (std::size_t i = 0; i < as.size(); ++i) {
        const Peak& a = as[i];
        while (nearest < bs.size() && g.places[bs[nearest].last] <= f.places[a.first] - reach)
            ++nearest;
        const std::size_t rowStart = pairs.size();
        for (std::size_t j = nearest; j < bs.size() && g.places[bs[j].first] < f.places[a.last] + reach; ++j) {
            const Peak& b = bs[j];
            bestBefore.resize(std::max(bestBefore.size(), j + 2), bestBefore.back());
            const double moved = std::min(a.area, b.area);
            const double cost = movingWeight * moved * transportCost(f, a, g, b) + std::abs(a.area - b.area);
            const double saving = a.area + b.area - cost;
            if (saving > leastSaving)
                pairs.push_back({i, j, cost, saving + savingOf(bestBefore[j]), bestBefore[j]});
        }
        for (std::size_t pair = rowStart; pair < pairs.size(); ++pair) {
            for (std::size_t j = pairs[pair].second + 1; j < bestBefore.size(); ++j) {
                if (pairs[pair].chainSaving > savingOf(bestBefore[j]))
                    bestBefore[j] = pair;
            }
        }
    }
    std::vector<Pair> chain;
    chain.reserve(as.size());
    for (std::optional<std::size_t> pair = bestBefore.back(); pair; pair = pairs[*pair].previous)
        chain.push_back(pairs[*pair]);
    std::ranges::reverse(chain);
    return chain;
}

double areaOf(std::span<const Peak> peaks) {
    double area = 0;
    for (const Peak& peak : peaks)
        area += peak.area;
    return area;
}

} // namespace

std::vector<Peak> peaksToMatch(std::span<const double> credence, Priors priors) {
    return priors == Priors::Paper ? findPeaks(credence) : findSeparatePeaks(credence);
}

PeakMatching matchPeaks(const BoundaryProfile& first, const BoundaryProfile& second, Priors priors) {
    return matchFoundPeaks(first, peaksToMatch(first.credence, priors), second, peaksToMatch(second.credence, priors),
                           priors);
}

PeakMatching matchFoundPeaks(const BoundaryProfile& first, std::span<const Peak> as, const BoundaryProfile& second,
                             std::span<const Peak> bs, Priors priors) {
    PeakMatching matching;
    matching.links.reserve(as.size() + bs.size());
    std::size_t i = 0;
    std::size_t j = 0;
    const auto destroyUpTo = [&](std::size_t endA, std::size_t endB) {
        while (i < endA || j < endB) {
            if (j == endB || (i < endA && first.places[as[i].summit] <= second.places[bs[j].summit])) {
                matching.links.push_back({as[i], std::nullopt, as[i].area});
                ++i;
            } else {
                matching.links.push_back({std::nullopt, bs[j], bs[j].area});
                ++j;
            }
        }
    };
    for (const Pair& pair : bestChain(first, as, second, bs)) {
        destroyUpTo(pair.first, pair.second);
        matching.links.push_back({as[i++], bs[j++], pair.cost});
    }
    destroyUpTo(as.size(), bs.size());
    const double unit = priors == Priors::Paper ? 1 : areaOf(as) + areaOf(bs);
    for (PeakLink& link : matching.links) {
        link.cost /= unit;
        matching.distance += link.cost;
    }
    return matching;
}

} // namespace agogic::models
