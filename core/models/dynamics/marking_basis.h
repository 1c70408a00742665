#pragma once

#include "core/models/dynamics/basis_model.h"

namespace agogic::models {

/// The basis functions of the markings: a step for a level, a ramp and then a step for a swell, both until the next
/// level, and an impulse for an accent. A sign under which nothing was played has none.
class MarkingBasis {
public:
    MarkingBasis(std::span<const DynamicSign> signs, std::span<const LoudnessSample> samples,
                 const BasisChoice& choice);

    struct Function {
        std::size_t sign = 0;
        std::size_t basis = 0;
        DynamicSign::Shape shape = DynamicSign::Shape::Level;
        BeatRange rise;
        /// The beat of the last sample that it bears on.
        double lastBeat = 0;
    };

    /// In order of their start.
    [[nodiscard]] const std::vector<Function>& functions() const { return functions_; }
    /// With no estimates yet.
    [[nodiscard]] const std::vector<BasisFit::Weight>& weights() const { return weights_; }
    [[nodiscard]] Terms termsAt(double beat, bool withAccents = true) const;

private:
    std::vector<Function> functions_;
    std::vector<BasisFit::Weight> weights_;
};

/// Beats that differ by less are the same.
constexpr double sameDynamicBeat = 1e-3;

} // namespace agogic::models
