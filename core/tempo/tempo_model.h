#pragma once

// The four-state switching tempo model of McDonald, McBride, Gu and Raphael (2021).

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace agogic {

enum class TempoState : std::uint8_t { Steady, Slowing, Speeding, Stress };

constexpr std::size_t tempoStateCount = 4;
using TempoPath = std::vector<TempoState>;
using TransitionMatrix = std::array<std::array<double, tempoStateCount>, tempoStateCount>;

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

/// One value for each event: its written length, and its tempo as played.
struct TempoSeries {
    std::vector<double> lengths;
    std::vector<double> tempi;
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

/// The parts of the model that are set and not fitted.
struct TempoConstants {
    double firstTempoMean = 0;
    double firstTempoVariance = 0;
    double accelerationVariance = 1;
    double stressVariance = 1;
};

} // namespace agogic
