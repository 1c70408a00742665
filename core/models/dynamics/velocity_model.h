#pragma once

// The switching model of Gu and Raphael (2012, section 4.3) for the velocities of one voice: each note takes a new
// value, or is part of a run along a parabola.

#include "core/models/statistics/beam_decoder.h"

#include <span>

namespace agogic::models {

struct VelocityParameters {
    /// Of a new value, and of the one that a run sets out from.
    double levelMean = 64;
    double levelDeviation = 12;
    /// Of a run's first and second difference from note to note. Both have mean 0.
    double slopeDeviation = 3;
    double bendDeviation = 0.5;
    double noiseDeviation = 4;
    /// That a note after the end of one begins a run, and that a run's note is not its last.
    double runChance = 0.7;
    double goOnChance = 0.85;

    bool operator==(const VelocityParameters&) const = default;
};

/// Notes in a row, from `first` to before `end`. One note alone is a new value.
struct VelocityRun {
    std::size_t first = 0;
    std::size_t end = 0;

    [[nodiscard]] std::size_t size() const { return end - first; }
    bool operator==(const VelocityRun&) const = default;
};

struct VelocityFit {
    /// They cover all the notes, in order.
    std::vector<VelocityRun> runs;
    std::vector<double> smoothed;
    VelocityParameters parameters;
};

/// The most probable runs for known parameters, and the velocities that are expected along them.
[[nodiscard]] VelocityFit decodeVelocities(std::span<const double> velocities, const VelocityParameters& parameters,
                                           BeamLimits limits = {}, const Monitor& monitor = {});

/// Fits the parameters too. There must be a note.
[[nodiscard]] VelocityFit fitVelocities(std::span<const double> velocities, const Monitor& monitor = {});

} // namespace agogic::models
