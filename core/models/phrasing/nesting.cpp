#include "core/models/phrasing/nesting.h"

#include "core/base/statistics.h"
#include "core/models/phrasing/length_prior.h"
#include "core/models/phrasing/phrase_model.h"

#include <cmath>
#include <numbers>

namespace agogic::models {
namespace {

constexpr double subphraseStrength = 0.5;

/// By cuts, where the segmentation gives it by the value before each.
std::vector<double> credenceOfCuts(const Segmentation& segmentation) {
    std::vector<double> credence{1};
    credence.insert(credence.end(), segmentation.boundaryCredence.begin(), segmentation.boundaryCredence.end());
    return credence;
}

/// The player may take the time a step before the cut, or a step after.
double strengthNear(const Playing& playing, std::span<const double> strengths, std::size_t cut) {
    const auto [first, end] = cutsNear(playing.bars, cut, 1.0 / 3);
    return std::min(1.0, std::ranges::max(strengths.subspan(first, end - first)));
}

/// `ofEnds` is added for the cut at which each arc ends.
void addArcPriors(ArcTable& logWeights, const Playing& playing, std::span<const double> ofEnds) {
    constexpr double wholeBarsWeight = 0.5;
    const double medianBars = usualArcLength(playing).medianBars;
    const LengthTable ofLength(longestArcBars, [&](double bars) {
        const double z = std::log(bars / medianBars) / ArcLength::logDeviation;
        return -z * z / 2 - std::log(bars * ArcLength::logDeviation * std::sqrt(2 * std::numbers::pi)) +
               wholeBarsWeight * std::cos(2 * std::numbers::pi * bars);
    });
    // The density is by the bar, and each cut stands for one step.
    std::vector<double> ofCut(playing.bars.size());
    for (std::size_t cut = 1; cut + 1 < ofCut.size(); ++cut)
        ofCut[cut] = ofEnds[cut] + std::log(playing.bars[cut] - playing.bars[cut - 1]);
    addToArcs(logWeights, playing.bars, longestArcBars,
              [&](double bars, std::size_t end) { return ofLength(bars) + ofCut[end]; });
}

/// Each moves to where the arcs and the phrase model agree best, within half a bar. One that the player does not mark
/// is dropped: the lengths alone had put it there.
std::vector<std::size_t> settleOnArcs(std::span<const std::size_t> chosen, const Playing& playing,
                                      std::span<const double> agreement, std::span<const double> strengths) {
    constexpr double leastStrength = 0.05;
    std::vector<std::size_t> cuts;
    for (const std::size_t near : chosen) {
        const auto [first, end] = cutsNear(playing.bars, near, 0.5);
        const std::span<const double> around = agreement.subspan(first, end - first);
        const std::size_t cut = first + static_cast<std::size_t>(std::ranges::max_element(around) - around.begin());
        const bool leavesRoom = cut >= (cuts.empty() ? 0 : cuts.back()) + 2 && cut + 2 <= playing.size();
        if (leavesRoom && strengthNear(playing, strengths, cut) >= leastStrength)
            cuts.push_back(cut);
    }
    return cuts;
}

void forbidCrossing(ArcTable& logWeights, std::span<const std::size_t> cuts) {
    for (const std::size_t cut : cuts) {
        for (std::size_t first = cut - std::min(cut, logWeights.longestSpan()); first < cut; ++first) {
            for (std::size_t span = cut - first; span <= logWeights.longestSpan(); ++span)
                logWeights.at(first, span) = -std::numeric_limits<double>::infinity();
        }
    }
}

std::vector<PhraseEnd> endsAfter(std::span<const Arc> arcs, const Playing& playing, std::span<const double> credence,
                                 std::span<const double> strengths) {
    std::vector<PhraseEnd> ends;
    for (const Arc& arc : arcs.first(arcs.size() - 1))
        ends.push_back({arc.last, PhraseLevel::Phrase, strengthNear(playing, strengths, arc.last + 1),
                        credenceNear(playing.bars, credence, arc.last + 1, 0.5)});
    return ends;
}

/// From which an end within a phrase is a phrase end too. A player who marks the inner ends as much as the others makes
/// no two levels of them.
double promotingStrength(std::span<const PhraseEnd> ends, std::span<const std::size_t> phraseCuts) {
    constexpr double alike = 0.9;
    constexpr double leastAlike = 0.7;
    std::vector<double> outer;
    std::vector<double> inner;
    for (const PhraseEnd& end : ends)
        (std::ranges::binary_search(phraseCuts, end.last + 1) ? outer : inner).push_back(end.strength);
    const bool mostAreDivided = 4 * inner.size() >= 3 * outer.size();
    return mostAreDivided && median(inner) >= alike * median(outer) ? leastAlike : 1;
}

void rankEnds(std::vector<PhraseEnd>& ends, const Playing& playing, std::span<const std::size_t> phraseCuts) {
    constexpr double leastBars = 1.6;
    // One bar can be a sub-phrase if it lasts this long.
    constexpr double slowBarSeconds = 3;
    const double phraseStrength = promotingStrength(ends, phraseCuts);
    const std::vector<double>& bars = playing.bars;
    const double leastSubphraseBars = median(playing.logBarSeconds) > std::log(slowBarSeconds) ? 0.8 : leastBars;
    double start = bars.front();
    double subphraseStart = start;
    for (PhraseEnd& end : ends) {
        const auto next = std::ranges::lower_bound(phraseCuts, end.last + 1);
        const double here = bars[end.last + 1];
        const double left = (next == phraseCuts.end() ? bars.back() : bars[*next]) - here;
        if (left == 0 || (end.strength >= phraseStrength && std::min(here - start, left) > leastBars)) {
            start = subphraseStart = here;
        } else if (end.strength >= subphraseStrength && std::min(here - subphraseStart, left) > leastSubphraseBars) {
            end.level = PhraseLevel::Subphrase;
            subphraseStart = here;
        } else {
            end.level = PhraseLevel::Arc;
        }
    }
}

std::vector<bool> markedCuts(std::span<const PhraseEnd> ends, const Playing& playing,
                             std::span<const double> strengths) {
    std::vector<bool> isMarked(playing.bars.size());
    for (std::size_t cut = 0; cut < isMarked.size() && !ends.empty(); ++cut)
        isMarked[cut] = strengthNear(playing, strengths, cut) >= subphraseStrength;
    for (const PhraseEnd& end : ends) {
        const auto [first, past] = cutsNear(playing.bars, end.last + 1, 0.5);
        for (std::size_t cut = first; cut < past; ++cut)
            isMarked[cut] = end.level != PhraseLevel::Arc;
    }
    isMarked.front() = isMarked.back() = !ends.empty();
    return isMarked;
}

} // namespace

ArcLength usualArcLength(const Playing& playing) {
    constexpr double barsOfTwoSeconds = 5;
    constexpr double slownessPower = -0.4;
    const double slowness = std::exp(median(playing.logBarSeconds)) / 2;
    return {std::clamp(barsOfTwoSeconds * std::pow(slowness, slownessPower), 2.0, 8.0)};
}

Nesting nestPhrases(const Playing& playing, ArcTable logLikelihoods, const Monitor& monitor) {
    // In nats: for no strength, for full strength, for a cut that surely ends a phrase, and for a bar line.
    constexpr double unmarkedWeight = -2.5;
    constexpr double markedWeight = 3;
    constexpr double phraseEndWeight = 4;
    constexpr double barLineWeight = 0.5;
    constexpr double clearStrength = 0.3;
    const std::vector<double> strengths = endStrengthsOf(playing);
    const bool isPhrased = breathsIn(playing.bars, playing.lead).standOut();
    std::vector<double> ofEnds(playing.bars.size());
    std::vector<double> phraseCredence(playing.bars.size());
    std::vector<std::size_t> phraseCuts;
    if (isPhrased) {
        phraseCredence = credenceOfCuts(
            sumOverSegmentations(logPhraseWeights(playing.bars, endCuesOf(playing), fittedPhraseWeights), monitor));
        phraseCuts = chooseEnds(playing.bars, phraseCredence);
        for (std::size_t cut = 0; cut < ofEnds.size(); ++cut) {
            // The phrase model says about where, and the arcs just where. Its lengths alone must not make an end.
            const double expected =
                credenceNear(playing.bars, phraseCredence, cut, 0.5) * std::min(strengths[cut] / clearStrength, 1.0);
            ofEnds[cut] = std::lerp(unmarkedWeight, markedWeight, std::min(strengths[cut], 1.0)) +
                          phraseEndWeight * expected + (playing.isBarLine[cut] ? barLineWeight : 0);
        }
    }
    ArcTable& logWeights = logLikelihoods;
    addArcPriors(logWeights, playing, ofEnds);
    Nesting nesting{sumOverSegmentations(logWeights, monitor), {}, {}};
    const std::vector<double> arcCredence = credenceOfCuts(nesting.arcs);
    std::vector<double> agreement(arcCredence.size());
    std::ranges::transform(arcCredence, phraseCredence, agreement.begin(), std::multiplies());
    phraseCuts = settleOnArcs(phraseCuts, playing, agreement, strengths);
    forbidCrossing(logWeights, phraseCuts);
    nesting.arcs.likeliest = likeliestArcs(logWeights);
    if (isPhrased)
        nesting.ends = endsAfter(nesting.arcs.likeliest, playing, arcCredence, strengths);
    rankEnds(nesting.ends, playing, phraseCuts);
    nesting.isMarked = markedCuts(nesting.ends, playing, strengths);
    return nesting;
}

ArcTable joinFaintArcs(const Segmentation& arcs, const std::vector<bool>& isMarked, std::size_t longestSpan) {
    constexpr double faintest = 1e-4;
    const std::vector<double> credence = credenceOfCuts(arcs);
    const std::size_t count = arcs.boundaryCredence.size();
    ArcTable joined(count, longestSpan, 0);
    // The ends are a Markov chain. This is the credence of a cut at `start`, and one so far on with no marked one
    // between.
    std::vector<double> reached(longestSpan + 2);
    for (std::size_t start = 0; start < count; ++start) {
        if (!isMarked[start] || credence[start] < faintest)
            continue;
        std::ranges::fill(reached, 0);
        reached[0] = credence[start];
        const std::size_t last = std::min(start + longestSpan + 1, count);
        for (std::size_t cut = start; cut <= last; ++cut) {
            const double here = reached[cut - start];
            if (here < faintest)
                continue;
            if (cut > start && isMarked[cut]) {
                joined.at(start, cut - start - 1) = here;
                continue;
            }
            for (std::size_t span = 1; span <= arcs.arcCredence.longestSpan() && cut + span < last; ++span)
                reached[cut + span + 1 - start] += here / credence[cut] * arcs.arcCredence.at(cut, span);
        }
    }
    return joined;
}

std::vector<PhraseEnd> endsOfArcs(const Playing& playing, const Segmentation& arcs) {
    return endsAfter(arcs.likeliest, playing, credenceOfCuts(arcs), endStrengthsOf(playing));
}

} // namespace agogic::models
