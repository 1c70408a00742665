#pragma once

// The four-state switching models of timing: that of tempo by McDonald, McBride, Gu and Raphael (2021), and that of
// intervals by Gu and Raphael (2012). They differ in their state graph and in how the series is scaled.

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace agogic::models {

enum class TempoState : std::uint8_t { Steady, Slowing, Speeding, Stress };

constexpr std::size_t tempoStateCount = 4;
inline constexpr std::array tempoStates{TempoState::Steady, TempoState::Slowing, TempoState::Speeding,
                                        TempoState::Stress};
using StateChances = std::array<double, tempoStateCount>;
using TempoPath = std::vector<TempoState>;
using TransitionMatrix = std::array<StateChances, tempoStateCount>;

[[nodiscard]] constexpr std::size_t indexOf(TempoState state) {
    return static_cast<std::size_t>(state);
}

[[nodiscard]] constexpr bool isRamp(TempoState state) {
    return state == TempoState::Slowing || state == TempoState::Speeding;
}

/// Returning to steady from a ramp draws a new tempo and forgets the past: it starts a new stretch.
[[nodiscard]] constexpr bool drawsNewTempo(TempoState before, TempoState now) {
    return isRamp(before) && now == TempoState::Steady;
}

enum class StateGraph : std::uint8_t {
    /// McDonald et al.: the step after any change of state is forced.
    Decisions,
    /// Gu and Raphael: slowing leads only to speeding, and that to a new tempo. No step is forced.
    Intervals
};

/// Dirichlet weights of the moves out of each state; 0 marks a move that is not allowed.
[[nodiscard]] constexpr TransitionMatrix usualMoves(StateGraph graph) {
    return graph == StateGraph::Decisions
               ? TransitionMatrix{{{85, 5, 2, 8}, {4, 10, 1, 0}, {5, 3, 7, 0}, {1, 0, 0, 0}}}
               : TransitionMatrix{{{85, 5, 0, 8}, {0, 10, 4, 0}, {5, 0, 7, 0}, {1, 0, 0, 0}}};
}

/// Of each state at the first event.
[[nodiscard]] constexpr StateChances firstChances(StateGraph graph) {
    return graph == StateGraph::Decisions ? std::array{1.0, 0.0, 0.0, 0.0} : std::array{0.9, 0.0, 0.1, 0.0};
}

/// A bit for each state.
using StateSet = std::uint8_t;
constexpr StateSet anyState = 0b1111;

[[nodiscard]] constexpr StateSet only(TempoState state) {
    return static_cast<StateSet>(1U << indexOf(state));
}

/// One value for each event: its written length, and its tempo as played.
struct TempoSeries {
    std::vector<double> lengths;
    std::vector<double> tempi;
    /// The states that each event should have, as far as the graph lets it. Empty if all are free.
    std::vector<StateSet> allowed;
    /// Factors on each event's noise and stress. Empty if all are 1.
    std::vector<double> noiseScales;

    [[nodiscard]] StateSet allowedAt(std::size_t event) const { return allowed.empty() ? anyState : allowed[event]; }
    [[nodiscard]] double noiseScaleAt(std::size_t event) const { return noiseScales.empty() ? 1 : noiseScales[event]; }
};

struct TempoParameters {
    double noiseVariance = 0;
    double tempoMean = 0;
    double accelerationMean = 0; ///< Of a slowing, so negative.
    double stressMean = 0;       ///< Negative.
    double tempoVariance = 0;
    TransitionMatrix transitions{};

    bool operator==(const TempoParameters&) const = default;
};

/// The parameters other than the transitions.
inline constexpr std::array sizeMembers{&TempoParameters::noiseVariance, &TempoParameters::tempoMean,
                                        &TempoParameters::accelerationMean, &TempoParameters::stressMean,
                                        &TempoParameters::tempoVariance};

/// The parts of the model that are set and not fitted.
struct TempoConstants {
    double firstTempoMean = 0;
    double firstTempoVariance = 0;
    double accelerationVariance = 1;
    double stressVariance = 1;
    StateGraph graph = StateGraph::Decisions;
};

} // namespace agogic::models
