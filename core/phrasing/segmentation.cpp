#include "core/phrasing/segmentation.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace agogic {
namespace {

constexpr double impossible = -std::numeric_limits<double>::infinity();

/// Below this a share cannot change a sum of doubles, and is not worth an exponential.
constexpr double negligibleLog = -40;

double expOrZero(double logarithm) {
    return logarithm > negligibleLog ? std::exp(logarithm) : 0;
}

/// The log of the sum of exp(term(span)) over the spans from 1 to `mostSpan`.
template <class Term>
double logSumOverSpans(std::size_t mostSpan, const Term& term) {
    mostSpan = std::min(mostSpan, longestArcSpan);
    double largest = impossible;
    for (std::size_t span = 1; span <= mostSpan; ++span)
        largest = std::max(largest, term(span));
    if (largest == impossible)
        return impossible;
    double sum = 0;
    for (std::size_t span = 1; span <= mostSpan; ++span)
        sum += expOrZero(term(span) - largest);
    return largest + std::log(sum);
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

    // Both are indexed by cuts: cut c lies before value c, so before[c] is the paper's alpha(c - 1).
    std::vector<double> before(count + 1, 0);
    std::vector<double> after(count + 1, 0);
    for (std::size_t cut = 1; cut <= count; ++cut) {
        before[cut] = logSumOverSpans(
            cut - 1, [&](std::size_t span) { return before[cut - 1 - span] + weights.at(cut - 1 - span, span); });
    }
    for (std::size_t cut = count; cut-- > 0;) {
        after[cut] = logSumOverSpans(count - 1 - cut,
                                     [&](std::size_t span) { return weights.at(cut, span) + after[cut + span + 1]; });
    }
    monitor.throwIfCancelled();

    Segmentation result{std::vector<double>(count), ArcTable(count, 0), before[count],
                        likeliestArcs(values, weights, priors)};
    const auto credence = [&](double logJoint) { return std::min(1.0, expOrZero(logJoint - result.logEvidence)); };
    for (std::size_t i = 0; i < count; ++i) {
        result.boundaryCredence[i] = credence(before[i + 1] + after[i + 1]);
        for (std::size_t span = 1; span <= longestArcSpan && i + span < count; ++span)
            result.arcCredence.at(i, span) = credence(before[i] + weights.at(i, span) + after[i + span + 1]);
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
