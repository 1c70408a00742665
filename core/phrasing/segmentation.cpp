#include "core/phrasing/segmentation.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace agogic {
namespace {

constexpr double impossible = -std::numeric_limits<double>::infinity();

/// Below this a share cannot change a sum of doubles, and is not worth an exponential.
constexpr double negligibleLog = -40;
constexpr double leastCredence = 1e-17;

double expOrZero(double logarithm) {
    return logarithm > negligibleLog ? std::exp(logarithm) : 0;
}

/// Going forwards: of each arc, the share that it has among those that end where it does. Gives the log evidence.
double weighArcsByTheirEnds(const ArcTable& weights, ArcTable& shares) {
    // By cuts: cut c lies before value c, so before[c] is the paper's log alpha(c - 1).
    std::vector<double> before(weights.valueCount() + 1, impossible);
    before[0] = 0;
    std::array<double, longestArcSpan + 1> terms{};
    for (std::size_t last = 1; last < weights.valueCount(); ++last) {
        const std::size_t mostSpan = std::min(last, longestArcSpan);
        double largest = impossible;
        for (std::size_t span = 1; span <= mostSpan; ++span) {
            terms[span] = before[last - span] + weights.at(last - span, span);
            largest = std::max(largest, terms[span]);
        }
        if (largest == impossible)
            continue;
        double sum = 0;
        for (std::size_t span = 1; span <= mostSpan; ++span) {
            terms[span] = expOrZero(terms[span] - largest);
            sum += terms[span];
        }
        for (std::size_t span = 1; span <= mostSpan; ++span)
            shares.at(last - span, span) = terms[span] * (1 / sum);
        before[last + 1] = largest + std::log(sum);
    }
    return before.back();
}

std::vector<Arc> likeliestArcs(std::span<const double> values, const ArcTable& weights, const ArcPriors& priors) {
    std::vector<double> best(values.size() + 1, impossible);
    std::vector<std::size_t> cutBefore(values.size() + 1);
    best[0] = 0;
    for (std::size_t cut = 2; cut <= values.size(); ++cut) {
        for (std::size_t span = 1; span <= std::min(longestArcSpan, cut - 1); ++span) {
            const std::size_t first = cut - 1 - span;
            if (const double weight = best[first] + weights.at(first, span); weight > best[cut]) {
                best[cut] = weight;
                cutBefore[cut] = first;
            }
        }
    }
    std::vector<Arc> arcs;
    for (std::size_t cut = values.size(); cut > 1; cut = cutBefore[cut])
        arcs.push_back(fitArc(values, cutBefore[cut], cut - 1, priors));
    std::ranges::reverse(arcs);
    return arcs;
}

} // namespace

Segmentation segment(std::span<const double> values, const ArcPriors& priors, const Monitor& monitor) {
    const std::size_t count = values.size();
    const ArcTable weights = logArcWeights(values, priors);
    monitor.throwIfCancelled();

    Segmentation result{std::vector<double>(count), ArcTable(count, 0), 0, likeliestArcs(values, weights, priors)};
    result.logEvidence = weighArcsByTheirEnds(weights, result.arcCredence);
    monitor.throwIfCancelled();

    // Going backwards, an arc takes its share of the credence of its end, and hands that on to the end before it. This
    // gives what the paper's beta does, with no more exponentials.
    result.boundaryCredence.back() = 1;
    for (std::size_t first = count - 1; first-- > 0;) {
        double sum = 0;
        for (std::size_t span = 1; span <= longestArcSpan && first + span < count; ++span) {
            result.arcCredence.at(first, span) *= result.boundaryCredence[first + span];
            sum += result.arcCredence.at(first, span);
        }
        if (first > 0)
            result.boundaryCredence[first - 1] = sum > leastCredence ? std::min(sum, 1.0) : 0;
    }
    return result;
}

ArcTable expandedMap(const ArcTable& arcCredence) {
    const std::size_t count = arcCredence.valueCount();
    ArcTable expanded(count, 0);
    for (std::size_t first = 0; first < count; ++first) {
        for (std::size_t span = 1; span <= longestArcSpan && first + span < count; ++span) {
            const double credence = arcCredence.at(first, span);
            for (std::size_t covered = first; credence > 0 && covered <= first + span; ++covered)
                expanded.at(covered, span) += credence;
        }
    }
    return expanded;
}

std::vector<double> movingSum(std::span<const double> boundaryCredence) {
    constexpr std::size_t reach = 2;
    std::vector<double> sums(boundaryCredence.size(), 0);
    for (std::size_t i = 0; i < sums.size(); ++i) {
        for (std::size_t k = i - std::min(i, reach); k <= i + reach && k < sums.size(); ++k)
            sums[i] += boundaryCredence[k];
    }
    return sums;
}

} // namespace agogic
