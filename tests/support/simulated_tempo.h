#pragma once

#include "core/models/tempo/tempo_fit.h"
#include "tests/support/layers.h"
#include "tests/support/synthetic.h"

namespace agogic::testing {

/// A series drawn from a model of timing, with all that was drawn on the way. Tempi are in beats a minute.
struct SimulatedTempo {
    /// The additive model draws its parameters from the published priors, and the others from the adaptive ones.
    SimulatedTempo(TempoModel model, std::size_t count, std::uint64_t seed);

    TempoOptions options;
    TempoSeries series;
    TempoPath states;
    Numbers withoutNoise;
    TempoParameters parameters;
};

/// How often what was drawn lies within the 95% bounds of the fit.
struct Coverage {
    Coverage(TempoModel model, std::size_t count, std::uint64_t seriesCount);

    double band = 0;
    /// Of the noise, the mean tempo, the acceleration, the stress and the variance of tempi; and of the transitions.
    std::array<double, 5> sizes{};
    double transitions = 0;
    /// Over all events: the probability given to the likeliest state, and how often it was the true one.
    double confidence = 0;
    double accuracy = 0;
};

} // namespace agogic::testing
