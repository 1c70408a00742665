#pragma once

#include "core/models/tempo/tempo_model.h"

namespace agogic::models {

/// A move that was fitted as impossible may be the only way to a state that is asked for, so no cost is infinite.
[[nodiscard]] double moveCost(double chance);

/// Which state may follow which, at each event. Where a series allows only some states, it keeps a path to those moves
/// from which the rest can still be obeyed, or be disobeyed at the fewest events: a beam cannot look ahead for itself.
class StateRules {
public:
    StateRules(StateGraph graph, const TempoSeries& series);

    [[nodiscard]] bool forcesNext(TempoState before, TempoState now) const {
        return graph_ == StateGraph::Decisions && now != before;
    }
    [[nodiscard]] StateSet firstStates() const { return first_; }
    /// The states that `event` may have after one in state `before`.
    [[nodiscard]] StateSet statesAt(std::size_t event, TempoState before, bool isForced) const {
        return (byEvent_.empty() ? free_ : byEvent_[event])[nodeOf(before, isForced)];
    }

private:
    static constexpr std::size_t nodeCount = 2 * tempoStateCount;
    using Moves = std::array<StateSet, nodeCount>;

    static constexpr std::size_t nodeOf(TempoState state, bool nextIsForced) {
        return 2 * indexOf(state) + (nextIsForced ? 1 : 0);
    }

    StateGraph graph_;
    StateSet first_ = 0;
    Moves free_{};
    std::vector<Moves> byEvent_;
};

} // namespace agogic::models
