#include "core/models/phrasing/phrase_model.h"

#include "core/models/phrasing/length_prior.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace agogic::models {
namespace {

struct Candidate {
    std::size_t cut = 0;
    /// About the chance that a true end lies near enough.
    double gain = 0;
    /// How many of the candidates before it are far enough away to be chosen too.
    std::size_t compatible = 0;
};

std::vector<Candidate> candidatesOf(std::span<const double> bars, std::span<const double> credence) {
    constexpr double leastGain = 0.1;
    constexpr double leastGapBars = 1.9;
    std::vector<Candidate> candidates;
    std::size_t compatible = 0;
    for (std::size_t cut = 2; cut + 2 < credence.size(); ++cut) {
        if (credence[cut] < credence[cut - 1] || credence[cut] <= credence[cut + 1])
            continue;
        // Of two summits with as much credence around them, the sharper is the better place.
        const double gain =
            (credenceNear(bars, credence, cut, 1) + credenceNear(bars, credence, cut, 0.5)) / 2 + credence[cut] / 10;
        while (compatible < candidates.size() && bars[cut] - bars[candidates[compatible].cut] > leastGapBars)
            ++compatible;
        if (gain > leastGain)
            candidates.push_back({cut, gain, compatible});
    }
    return candidates;
}

/// Those whose gains exceed the price by most in all.
std::vector<Candidate> bestAtPrice(std::span<const Candidate> candidates, double price) {
    std::vector<double> best(candidates.size() + 1);
    for (std::size_t i = 0; i < candidates.size(); ++i)
        best[i + 1] = std::max(best[i], best[candidates[i].compatible] + candidates[i].gain - price);
    std::vector<Candidate> chosen;
    for (std::size_t count = candidates.size(); count > 0;)
        count = best[count] > best[count - 1] ? chosen.emplace_back(candidates[count - 1]).compatible : count - 1;
    std::ranges::reverse(chosen);
    return chosen;
}

} // namespace

LengthTerms lengthTermsOf(double bars, double slowness) {
    const auto near = [bars](double centre) { return std::exp(-std::pow((bars - centre) / 0.35, 2) / 2); };
    const double log = std::log(bars / 6);
    return {log,           log * log, near(4), near(8), near(12) + near(16), std::cos(2 * std::numbers::pi * bars),
            log * slowness};
}

ArcTable logPhraseWeights(std::span<const double> bars, std::span<const EndCues> cues, const PhraseWeights& weights) {
    constexpr double mostBars = 16.5;
    const LengthTable ofLength(mostBars, [&](double length) {
        return std::inner_product(weights.length.begin(), weights.length.end(), lengthTermsOf(length, 0).begin(), 0.0);
    });
    const LengthTable bySlowness(mostBars, [&](double length) {
        return weights.length[LengthTerm::LogBySlowness] * lengthTermsOf(length, 1)[LengthTerm::LogBySlowness];
    });
    std::vector<double> ofEnd(cues.size());
    for (std::size_t cut = 0; cut + 1 < cues.size(); ++cut)
        ofEnd[cut] = std::inner_product(weights.cues.begin(), weights.cues.end(), cues[cut].begin(), 0.0);
    ArcTable table(bars.size() - 1, spanOfBars(bars, mostBars), 0);
    addToArcs(table, bars, mostBars, [&](double length, std::size_t end) {
        return ofLength(length) + bySlowness(length) * cues[end][EndCue::Slowness] + ofEnd[end];
    });
    return table;
}

double credenceNear(std::span<const double> bars, std::span<const double> credence, std::size_t cut, double reach) {
    const auto [first, end] = cutsNear(bars, cut, reach);
    double sum = 0;
    for (std::size_t each = std::max<std::size_t>(first, 1); each < std::min(end, credence.size() - 1); ++each)
        sum += credence[each];
    return std::min(sum, 1.0);
}

std::vector<std::size_t> chooseEnds(std::span<const double> bars, std::span<const double> credence) {
    // An end raises the expected F if its chance is over half of that F. The gains overrate the chances a little.
    constexpr double priceOfHalf = 1.15;
    constexpr int rounds = 3;
    const std::vector<Candidate> candidates = candidatesOf(bars, credence);
    const double expectedEnds = std::accumulate(credence.begin() + 1, credence.end() - 1, 0.0);
    std::vector<Candidate> chosen = bestAtPrice(candidates, 0.3);
    for (int round = 1; round < rounds && !chosen.empty(); ++round) {
        double hits = 0;
        for (const Candidate& each : chosen)
            hits += each.gain;
        chosen = bestAtPrice(candidates, priceOfHalf * hits / (static_cast<double>(chosen.size()) + expectedEnds));
    }
    std::vector<std::size_t> cuts(chosen.size());
    std::ranges::transform(chosen, cuts.begin(), &Candidate::cut);
    return cuts;
}

} // namespace agogic::models
