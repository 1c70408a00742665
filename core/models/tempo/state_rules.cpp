#include "core/models/tempo/state_rules.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace agogic::models {
namespace {

StateSet possibleIn(const StateChances& weights) {
    StateSet states = 0;
    for (const TempoState state : tempoStates)
        states |= weights[indexOf(state)] > 0 ? only(state) : StateSet{0};
    return states;
}

/// Those of the states that lead to the fewest breaches, and that number.
template <class Breaches>
std::pair<StateSet, std::size_t> bestOf(StateSet states, const Breaches& breachesOf) {
    std::pair<StateSet, std::size_t> best{0, std::numeric_limits<std::size_t>::max()};
    for (const TempoState state : tempoStates) {
        if ((states & only(state)) == 0)
            continue;
        const std::size_t breaches = breachesOf(state);
        if (breaches < best.second)
            best = {only(state), breaches};
        else if (breaches == best.second)
            best.first |= only(state);
    }
    return best;
}

} // namespace

double moveCost(double chance) {
    constexpr double costliestMove = 50;
    return std::min(-std::log(chance), costliestMove);
}

StateRules::StateRules(StateGraph graph, const TempoSeries& series)
    : graph_(graph), first_(possibleIn(firstChances(graph))), byEvent_(series.allowed.size()) {
    for (const TempoState state : tempoStates) {
        free_[nodeOf(state, false)] = possibleIn(usualMoves(graph)[indexOf(state)]);
        free_[nodeOf(state, true)] = only(state == TempoState::Stress ? TempoState::Steady : state);
    }
    std::array<std::size_t, nodeCount> later{};
    const auto breaches = [&](std::size_t event, TempoState state, bool nextIsForced) {
        return later[nodeOf(state, nextIsForced)] + ((series.allowedAt(event) & only(state)) == 0 ? 1 : 0);
    };
    for (std::size_t event = byEvent_.size(); event-- > 1;) {
        // Most events are far from any rule.
        if (series.allowedAt(event) == anyState && std::ranges::count(later, later.front()) == std::ssize(later)) {
            byEvent_[event] = free_;
            continue;
        }
        std::array<std::size_t, nodeCount> fromHere{};
        for (std::size_t node = 0; node < nodeCount; ++node) {
            const auto best = bestOf(free_[node], [&](TempoState state) {
                return breaches(event, state, forcesNext(tempoStates[node / 2], state));
            });
            byEvent_[event][node] = best.first;
            fromHere[node] = best.second;
        }
        later = fromHere;
    }
    first_ = bestOf(first_, [&](TempoState state) { return breaches(0, state, false); }).first;
}

} // namespace agogic::models
