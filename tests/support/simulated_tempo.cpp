#include "tests/support/simulated_tempo.h"

#include "core/base/random.h"
#include "core/base/statistics.h"

namespace agogic::testing {
namespace {

using enum TempoState;

/// The priors that a fit would have if it knew the noise exactly.
TempoPriors priorsInUnits(StateGraph graph) {
    return TempoPriors::adaptive(Numbers{97, 103}, graph);
}

TempoParameters drawParameters(bool isPublished, StateGraph graph, Random& random) {
    const double rampScale = priorsInUnits(graph).slowingRate.mean() / 6;
    TempoParameters drawn = isPublished ? TempoParameters{10 * random.gamma(40), 132, -random.gamma(15) * 2 / 3,
                                                          -2 * random.gamma(20), 10 * random.gamma(40)}
                                        : TempoParameters{random.gamma(6) / 6, 0, -rampScale * random.gamma(6),
                                                          -0.35 * random.gamma(10), random.gamma(6) * 9 / 6};
    TransitionMatrix weights = usualMoves(graph);
    for (StateChances& row : weights) {
        for (double& weight : row)
            weight = weight > 0 ? random.gamma(weight) : 0;
    }
    drawn.transitions = normalised(weights);
    return drawn;
}

TempoPath drawPath(std::size_t count, StateGraph graph, const TransitionMatrix& transitions, Random& random) {
    TempoPath path{Steady};
    while (path.size() < count) {
        const TempoState last = path.back();
        std::size_t next = 0;
        for (double left = random.uniform(); next < 3 && (left -= transitions[indexOf(last)][next]) > 0;)
            ++next;
        const bool isForced = graph == StateGraph::Decisions && path.size() > 1 && last != path[path.size() - 2];
        path.push_back(isForced && last != Stress ? last : tempoStates[next]);
    }
    return path;
}

} // namespace

SimulatedTempo::SimulatedTempo(TempoModel model, std::size_t count, std::uint64_t seed) {
    constexpr double length = 1.0 / 3;
    const bool isPublished = model == TempoModel::Additive;
    const StateGraph graph = model == TempoModel::Intervals ? StateGraph::Intervals : StateGraph::Decisions;
    options = {isPublished ? Priors::Paper : Priors::Adaptive, model, {}, drawingRoundsFor(count)};
    // With adaptive priors the noise is about 3% of a tempo of 100.
    const TempoScale scale = isPublished
                                 ? TempoScale{model}
                                 : TempoScale{model, 100, model == TempoModel::Intervals ? -1.0 : 0.0, 0.03, length};
    Random random(seed);
    const TempoParameters drawn = drawParameters(isPublished, graph, random);
    parameters = scale.inBeatsAMinute(drawn, drawn.tempoMean);
    states = drawPath(count, graph, drawn.transitions, random);
    const TempoConstants constants = isPublished ? TempoConstants() : priorsInUnits(graph).constants;
    const double stressDeviation = graph == StateGraph::Intervals ? 1 : std::sqrt(constants.stressVariance);
    double level = 0;
    double slope = 0;
    for (TempoState before = Slowing; const TempoState state : states) {
        if (drawsNewTempo(before, state))
            level = drawn.tempoMean + std::sqrt(drawn.tempoVariance) * random.normal();
        if (isRamp(state) && state != before)
            slope = (state == Slowing ? 1 : -1) * drawn.accelerationMean +
                    std::sqrt(constants.accelerationVariance) * random.normal();
        level += isRamp(state) ? slope * length / scale.lengthUnit : 0;
        const double meant = level + (state == Stress ? drawn.stressMean + stressDeviation * random.normal() : 0);
        withoutNoise.push_back(scale.tempoOf(meant));
        series.tempi.push_back(scale.tempoOf(meant + std::sqrt(drawn.noiseVariance) * random.normal()));
        series.lengths.push_back(length);
        before = state;
    }
}

Coverage::Coverage(TempoModel model, std::size_t count, std::uint64_t seriesCount) {
    const auto isWithin = [](double value, double lower, double upper) { return value >= lower && value <= upper; };
    const double seriesShare = 1.0 / static_cast<double>(seriesCount);
    const double eventShare = seriesShare / static_cast<double>(count);
    Numbers moves;
    for (std::uint64_t seed = 0, done = 0; done < seriesCount; ++seed) {
        const SimulatedTempo truth(model, count, seed);
        // A long ramp can run to a tempo that nobody could play.
        if (std::ranges::min(truth.series.tempi) < 10 || std::ranges::max(truth.series.tempi) > 400)
            continue;
        ++done;
        const TempoUncertainty doubt = *fitTempo(truth.series, truth.options).uncertainty;
        for (std::size_t i = 0; i < count; ++i) {
            const auto likeliest = std::ranges::max_element(doubt.chances[i]);
            band += eventShare * isWithin(truth.withoutNoise[i], doubt.lower[i], doubt.upper[i]);
            confidence += eventShare * *likeliest;
            accuracy += eventShare * (likeliest == &doubt.chances[i][indexOf(truth.states[i])]);
        }
        for (std::size_t i = 0; const auto member : sizeMembers)
            sizes[i++] += seriesShare * isWithin(truth.parameters.*member, doubt.lowest.*member, doubt.highest.*member);
        for (std::size_t move = 0; move < 3 * tempoStateCount; ++move) {
            const auto chanceIn = [&](const TempoParameters& each) {
                return each.transitions[move / tempoStateCount][move % tempoStateCount];
            };
            if (chanceIn(truth.parameters) > 0)
                moves.push_back(isWithin(chanceIn(truth.parameters), chanceIn(doubt.lowest), chanceIn(doubt.highest)));
        }
    }
    transitions = mean(moves);
}

} // namespace agogic::testing
