#include "core/tempo/path_search.h"

#include "core/tempo/tempo_filter.h"

namespace agogic {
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
        : filter_(series, parameters, constants), eventCount_(series.tempi.size()), mergeNearCopies_(mergeNearCopies) {
        for (std::size_t from = 0; from < tempoStateCount; ++from) {
            for (std::size_t to = 0; to < tempoStateCount; ++to)
                moveCosts_[from][to] = -std::log(parameters.transitions[from][to]);
        }
    }

    [[nodiscard]] std::size_t eventCount() const { return eventCount_; }

    [[nodiscard]] Hypothesis start() const {
        Hypothesis first{.belief = filter_.firstBelief()};
        first.cost = filter_.observe(first.belief, TempoState::Steady, 0).cost();
        return first;
    }

    template <class Offer>
    void extend(const Hypothesis& from, std::size_t event, const Offer& offer) const {
        if (from.nextIsForced) {
            offer(step(from, from.state == TempoState::Stress ? TempoState::Steady : from.state, 0, event));
            return;
        }
        for (std::size_t to = 0; to < tempoStateCount; ++to) {
            const double moveCost = moveCosts_[indexOf(from.state)][to];
            if (std::isfinite(moveCost))
                offer(step(from, static_cast<TempoState>(to), moveCost, event));
        }
    }

private:
    [[nodiscard]] Hypothesis step(const Hypothesis& from, TempoState state, double moveCost, std::size_t event) const {
        Hypothesis next = from;
        filter_.predict(next.belief, from.state, state, event);
        next.cost += moveCost + filter_.observe(next.belief, state, event).cost();
        next.state = state;
        next.nextIsForced = state != from.state;
        if (next.nextIsForced)
            next.rampStart = isRamp(state) ? static_cast<std::uint32_t>(event) : 0;

        // Paths that draw a new tempo at the same event have the same future, so merging them is exact.
        const bool newTempo = drawsNewTempo(from.state, state);
        if (newTempo)
            next.stretchStart = static_cast<std::uint32_t>(event);
        next.mergeKey = newTempo || mergeNearCopies_ ? keyOf(next) : neverMerged;
        return next;
    }

    static std::uint64_t keyOf(const Hypothesis& path) {
        const std::uint64_t node = 1 + 2 * indexOf(path.state) + (path.nextIsForced ? 1 : 0);
        return std::uint64_t{path.stretchStart} << 34 | std::uint64_t{path.rampStart} << 4 | node;
    }

    TempoFilter filter_;
    std::size_t eventCount_;
    bool mergeNearCopies_;
    TransitionMatrix moveCosts_{};
};

} // namespace

TempoPath searchPath(const TempoSeries& series, const TempoParameters& parameters, const TempoConstants& constants,
                     const PathSearchOptions& options, const Monitor& monitor) {
    const TempoGraph graph(series, parameters, constants, options.mergeNearCopies);
    return BeamDecoder(graph, options.limits).decode(monitor);
}

} // namespace agogic
