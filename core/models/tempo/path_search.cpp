#include "core/models/tempo/path_search.h"

#include "core/models/tempo/state_rules.h"
#include "core/models/tempo/tempo_filter.h"

namespace agogic::models {
namespace {

/// The tempo model as the beam decoder sees it.
class TempoGraph {
public:
    static constexpr std::size_t maxBranches = tempoStateCount;

    struct Hypothesis {
        double cost = 0;
        TempoBelief belief;
        std::uint64_t mergeKey = neverMerged;
        std::uint32_t stretchStart = 0;
        std::uint32_t rampStart = 0;
        TempoState state = TempoState::Steady;
        bool nextIsForced = false;
    };

    TempoGraph(const TempoSeries& series, const TempoParameters& parameters, const TempoConstants& constants,
               bool mergeNearCopies)
        : filter_(series, parameters, constants), rules_(constants.graph, series), graph_(constants.graph),
          eventCount_(series.tempi.size()), mergeNearCopies_(mergeNearCopies) {
        for (std::size_t from = 0; from < tempoStateCount; ++from) {
            for (std::size_t to = 0; to < tempoStateCount; ++to)
                moveCosts_[from][to] = moveCost(parameters.transitions[from][to]);
        }
    }

    [[nodiscard]] std::size_t eventCount() const { return eventCount_; }

    template <class Offer>
    void start(const Offer& offer) const {
        for (const TempoState state : tempoStates) {
            if ((rules_.firstStates() & only(state)) == 0)
                continue;
            Hypothesis first{.belief = filter_.firstBelief(state), .state = state};
            first.cost =
                filter_.observe(first.belief, state, 0).cost() - std::log(firstChances(graph_)[indexOf(state)]);
            offer(first);
        }
    }

    template <class Offer>
    void extend(const Hypothesis& from, std::size_t event, const Offer& offer) const {
        for (unsigned left = rules_.statesAt(event, from.state, from.nextIsForced); left != 0; left &= left - 1) {
            const auto to = static_cast<std::size_t>(std::countr_zero(left));
            offer(step(from, tempoStates[to], from.nextIsForced ? 0 : moveCosts_[indexOf(from.state)][to], event));
        }
    }

private:
    [[nodiscard]] Hypothesis step(const Hypothesis& from, TempoState state, double costOfMove,
                                  std::size_t event) const {
        Hypothesis next = from;
        filter_.predict(next.belief, from.state, state, event);
        next.cost += costOfMove + filter_.observe(next.belief, state, event).cost();
        next.state = state;
        next.nextIsForced = rules_.forcesNext(from.state, state);
        if (state != from.state)
            next.rampStart = isRamp(state) ? static_cast<std::uint32_t>(event) : 0;

        // Paths that draw a new tempo at the same event have the same future, so merging them is exact.
        const bool newTempo = drawsNewTempo(from.state, state);
        if (newTempo)
            next.stretchStart = static_cast<std::uint32_t>(event);
        next.mergeKey = newTempo || mergeNearCopies_ ? keyOf(next, state != from.state) : neverMerged;
        return next;
    }

    static std::uint64_t keyOf(const Hypothesis& path, bool hasJustChanged) {
        const std::uint64_t node = 1 + 2 * indexOf(path.state) + (hasJustChanged ? 1 : 0);
        return std::uint64_t{path.stretchStart} << 34 | std::uint64_t{path.rampStart} << 4 | node;
    }

    TempoFilter filter_;
    StateRules rules_;
    StateGraph graph_;
    std::size_t eventCount_;
    bool mergeNearCopies_;
    TransitionMatrix moveCosts_{};
};

} // namespace

[[gnu::flatten]] TempoPath searchPath(const TempoSeries& series, const TempoParameters& parameters,
                                      const TempoConstants& constants, const PathSearchOptions& options,
                                      const Monitor& monitor) {
    const TempoGraph graph(series, parameters, constants, options.mergeNearCopies);
    return BeamDecoder(graph, options.limits, monitor).bestPath();
}

PathPosterior weighPaths(const TempoSeries& series, const TempoParameters& parameters, const TempoConstants& constants,
                         std::size_t drawCount, Random& random, const PathSearchOptions& options,
                         const Monitor& monitor) {
    const TempoGraph graph(series, parameters, constants, options.mergeNearCopies);
    const BeamDecoder<TempoGraph, Merging::AddUp> decoder(graph, options.limits, monitor);
    PathPosterior posterior{std::vector<StateChances>(graph.eventCount()), {}};
    decoder.addChances(
        [&](std::size_t event, TempoState state, double part) { posterior.chances[event][indexOf(state)] += part; });
    while (posterior.draws.size() < drawCount)
        posterior.draws.push_back(decoder.drawPath([&] { return random.uniform(); }));
    return posterior;
}

} // namespace agogic::models
