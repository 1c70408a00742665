#pragma once

#include "core/tempo/tempo_model.h"

#include <span>

namespace agogic {

class GammaPrior {
public:
    GammaPrior(double shape, double scale);

    [[nodiscard]] double mean() const { return shape_ * scale_; }
    /// Minus the log density.
    [[nodiscard]] double cost(double value) const;

private:
    double shape_;
    double scale_;
    double logNormaliser_;
};

struct TempoPriors {
    TempoConstants constants;
    GammaPrior noiseVariance;
    GammaPrior tempoMean;
    GammaPrior slowingRate; ///< Of minus the acceleration mean.
    GammaPrior stressDepth; ///< Of minus the stress mean.
    GammaPrior tempoVariance;

    /// Table 3 of the paper, for tempi in beats a minute and lengths in bars.
    [[nodiscard]] static TempoPriors published(std::span<const double> tempi);
    /// For tempi in units of the player's own noise, and lengths with mean 1.
    [[nodiscard]] static TempoPriors adaptive(std::span<const double> tempi);

    [[nodiscard]] TempoParameters means() const;
    /// Minus the log density of all parameters but the transitions.
    [[nodiscard]] double cost(const TempoParameters& parameters) const;
};

/// Minus the log probability of a path and of the transitions under their Dirichlet priors.
[[nodiscard]] double transitionCost(std::span<const TempoState> path, const TransitionMatrix& transitions);

/// The transitions that minimise `transitionCost`.
[[nodiscard]] TransitionMatrix bestTransitions(std::span<const TempoState> path);

} // namespace agogic
