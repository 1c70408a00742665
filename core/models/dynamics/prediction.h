#pragma once

#include "core/models/dynamics/basis_model.h"

#include <map>

namespace agogic::models {

/// A performance's loudness, and the basis functions at each sample. Markings of one kind share a weight, which is all
/// that can be carried to another piece.
struct Design {
    /// Both lists are in order of beat.
    Design(std::span<const LoudnessSample> samples, std::span<const DynamicSign> signs, BasisChoice choice);

    /// Of each basis function.
    std::vector<std::string> kinds;
    std::vector<Terms> rows;
    std::vector<double> values;
};

using KindWeights = std::map<std::string, double>;

/// Each performance has an intercept of its own, since pianos and rooms differ. Their values must vary.
[[nodiscard]] KindWeights trainWeights(std::span<const Design* const> performances);

/// About the performance's own mean, which is all that is taken from it. A kind that has no weight has no effect.
[[nodiscard]] std::vector<double> predictLoudness(const Design& performance, const KindWeights& weights);

} // namespace agogic::models
