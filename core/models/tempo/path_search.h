#pragma once

#include "core/base/random.h"
#include "core/models/statistics/beam_decoder.h"
#include "core/models/tempo/tempo_model.h"

namespace agogic::models {

struct PathSearchOptions {
    BeamLimits limits;
    /// Keeps one path for each start of stretch, state and start of ramp. It is not exact, but without it the beam
    /// fills with paths that differ only in an old stress.
    bool mergeNearCopies = true;
};

/// The most probable states of a series, for known parameters.
[[nodiscard]] TempoPath searchPath(const TempoSeries& series, const TempoParameters& parameters,
                                   const TempoConstants& constants, const PathSearchOptions& options = {},
                                   const Monitor& monitor = {});

struct PathPosterior {
    /// Of each state at each event.
    std::vector<StateChances> chances;
    /// Each drawn by its probability.
    std::vector<TempoPath> draws;
};

/// Sums over the paths that the beam holds, for known parameters.
[[nodiscard]] PathPosterior weighPaths(const TempoSeries& series, const TempoParameters& parameters,
                                       const TempoConstants& constants, std::size_t drawCount, Random& random,
                                       const PathSearchOptions& options = {}, const Monitor& monitor = {});

} // namespace agogic::models
