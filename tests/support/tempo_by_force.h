#pragma once

#include "core/models/tempo/tempo_model.h"
#include "tests/support/layers.h"
#include "tests/support/synthetic.h"

// The models of timing worked out with no Kalman filter and no beam.
namespace agogic::testing {

struct TempoCase {
    TempoSeries series;
    TempoParameters parameters;
    TempoConstants constants;
};

/// With the graph of intervals, each event's noise has a scale of its own.
[[nodiscard]] TempoCase randomCase(std::uint64_t seed, std::size_t length, StateGraph graph = StateGraph::Decisions);

struct PathAnswer {
    double cost = 0;
    Numbers tempi;
    Numbers variances;
};

/// The path as one Gaussian linear model: its cost, and the expected tempi.
[[nodiscard]] PathAnswer asOneGaussian(const TempoCase& given, const TempoPath& path);

/// Every path that the model allows, with minus its log probability.
[[nodiscard]] std::map<TempoPath, double> allPaths(const TempoCase& given);

} // namespace agogic::testing
