#pragma once

#include "core/models/tempo/tempo_model.h"

/// A fixed set of nodes that stands in for a beam. A node holds the best path whose stretch or ramp is of about one
/// age. Ages are told apart exactly while young, and ever more roughly after: a path moves up a rung at each event that
/// is a multiple of its rung's period.
namespace agogic::models::trellis {

inline constexpr std::array<std::size_t, 10> stretchPeriods{1, 1, 1, 1, 2, 2, 4, 8, 16, 32};
inline constexpr std::array<std::size_t, 9> rampPeriods{1, 1, 1, 1, 1, 1, 2, 2, 4};
constexpr std::size_t stretchRungs = stretchPeriods.size() + 1;
constexpr std::size_t rampRungs = rampPeriods.size() + 1;

/// A stretch's rung has a node for each of these.
enum Phase : std::size_t { Settled, JustSteady, Stressed, PhaseCount };
constexpr std::size_t firstRampNode = PhaseCount * stretchRungs;
constexpr std::size_t nodeCount = firstRampNode + 2 * rampRungs;

[[nodiscard]] constexpr TempoState stateOf(std::size_t node) {
    if (node < firstRampNode)
        return node % PhaseCount == Stressed ? TempoState::Stress : TempoState::Steady;
    return node < firstRampNode + rampRungs ? TempoState::Slowing : TempoState::Speeding;
}

/// A bit for each.
[[nodiscard]] constexpr std::uint64_t nodesOf(TempoState state) {
    static_assert(nodeCount <= 64);
    std::uint64_t nodes = 0;
    for (std::size_t node = 0; node < nodeCount; ++node)
        nodes |= stateOf(node) == state ? std::uint64_t{1} << node : 0;
    return nodes;
}

/// Whether its state is other than that of the event before.
[[nodiscard]] constexpr bool hasJustChanged(std::size_t node) {
    return node < firstRampNode ? node % PhaseCount != Settled
                                : node == firstRampNode || node == firstRampNode + rampRungs;
}

/// Where a path is that has been in `state` from the start, or has just begun that ramp.
[[nodiscard]] constexpr std::size_t firstNodeOf(TempoState state) {
    return isRamp(state) ? firstRampNode + (state == TempoState::Slowing ? 0 : rampRungs) : Settled;
}

/// For any move but one to a new tempo, which leads to the lowest `JustSteady`.
[[nodiscard]] constexpr std::size_t nodeAfter(std::size_t node, TempoState before, TempoState state,
                                              std::size_t event) {
    // The periods are powers of two.
    const auto climb = [event](const auto& periods, std::size_t rung) -> std::size_t {
        return rung < periods.size() && (event & (periods[rung] - 1)) == 0 ? 1 : 0;
    };
    if (isRamp(state))
        return state == before ? node + climb(rampPeriods, node - firstNodeOf(state)) : firstNodeOf(state);
    const std::size_t rung = node / PhaseCount;
    const Phase phase = state == TempoState::Stress ? Stressed : (state == before ? Settled : JustSteady);
    return (rung + climb(stretchPeriods, rung)) * PhaseCount + phase;
}

} // namespace agogic::models::trellis
