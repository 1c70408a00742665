#include "core/models/phrasing/segmentation.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace agogic::models {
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
    std::vector<double> terms(weights.longestSpan() + 1);
    for (std::size_t last = 1; last < weights.valueCount(); ++last) {
        const std::size_t mostSpan = std::min(last, weights.longestSpan());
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

} // namespace

std::vector<Arc> likeliestArcs(const ArcTable& logWeights) {
    const std::size_t count = logWeights.valueCount();
    std::vector<double> best(count + 1, impossible);
    std::vector<std::size_t> cutBefore(count + 1);
    best[0] = 0;
    for (std::size_t cut = 2; cut <= count; ++cut) {
        for (std::size_t span = 1; span <= std::min(logWeights.longestSpan(), cut - 1); ++span) {
            const std::size_t first = cut - 1 - span;
            if (const double weight = best[first] + logWeights.at(first, span); weight > best[cut]) {
                best[cut] = weight;
                cutBefore[cut] = first;
            }
        }
    }
    std::vector<Arc> arcs;
    for (std::size_t cut = count; cut > 1; cut = cutBefore[cut])
        arcs.push_back({cutBefore[cut], cut - 1});
    std::ranges::reverse(arcs);
    return arcs;
}

Segmentation sumOverSegmentations(const ArcTable& logWeights, const Monitor& monitor) {
    const std::size_t count = logWeights.valueCount();
    const std::size_t longestSpan = logWeights.longestSpan();
    monitor.throwIfCancelled();
    Segmentation result{std::vector<double>(count), ArcTable(count, longestSpan, 0), 0, {}};
    result.logEvidence = weighArcsByTheirEnds(logWeights, result.arcCredence);
    monitor.throwIfCancelled();

    // Going backwards, an arc takes its share of the credence of its end, and hands that on to the end before it. This
    // gives what the paper's beta does, with no more exponentials.
    result.boundaryCredence.back() = 1;
    for (std::size_t first = count - 1; first-- > 0;) {
        double sum = 0;
        for (std::size_t span = 1; span <= longestSpan && first + span < count; ++span) {
            result.arcCredence.at(first, span) *= result.boundaryCredence[first + span];
            sum += result.arcCredence.at(first, span);
        }
        if (first > 0)
            result.boundaryCredence[first - 1] = sum > leastCredence ? std::min(sum, 1.0) : 0;
    }
    return result;
}

Segmentation segment(std::span<const double> values, const ArcPriors& priors, const Monitor& monitor) {
    const ArcTable logWeights = logArcWeights(values, priors);
    Segmentation result = sumOverSegmentations(logWeights, monitor);
    for (const Arc& arc : likeliestArcs(logWeights))
        result.likeliest.push_back(fitArc(values, arc.first, arc.last, priors));
    return result;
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

} // namespace agogic::models
