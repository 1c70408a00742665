#pragma once

#include "core/models/tempo/tempo_model.h"
#include "core/models/tempo/tempo_options.h"

#include <span>

namespace agogic::models {

/// The prior of a number above zero.
class SizePrior {
public:
    enum class Family { Gamma, InverseGamma, Flat };

    /// Shape and scale are those of a Gamma. Another family takes its mean, and the inverse Gamma its variance too.
    SizePrior(double shape, double scale, Family family = Family::Gamma);

    [[nodiscard]] SizePrior edited(double factor, Family family) const { return {shape_, factor * scale_, family}; }
    [[nodiscard]] double mean() const { return shape_ * scale_; }
    /// Minus the log density.
    [[nodiscard]] double cost(double value) const;

private:
    double shape_;
    double scale_;
    Family family_;
    double logNormaliser_ = 0;
};

struct TempoPriors {
    TempoConstants constants;
    SizePrior noiseVariance;
    SizePrior tempoMean;
    SizePrior slowingRate; ///< Of minus the acceleration mean.
    SizePrior stressDepth; ///< Of minus the stress mean.
    SizePrior tempoVariance;
    /// Dirichlet weights; 0 marks a move that is not allowed.
    TransitionMatrix moves = usualMoves(constants.graph);
    /// Priors that are set from the series itself count it twice, and so leave each size surer than it is. These
    /// deviations of the sizes' logarithms make up for that, as simulated series show.
    std::array<double, sizeMembers.size()> ownDoubt{};

    /// Table 3 of the paper, for tempi in beats a minute and lengths in bars.
    [[nodiscard]] static TempoPriors published(std::span<const double> tempi);
    /// For tempi in units of the player's own noise, and lengths with mean 1.
    [[nodiscard]] static TempoPriors adaptive(std::span<const double> tempi, StateGraph graph = StateGraph::Decisions);
    [[nodiscard]] TempoPriors edited(const PriorEdits& edits) const;

    [[nodiscard]] TempoParameters means() const;
    /// Minus the log density of all parameters but the transitions.
    [[nodiscard]] double cost(const TempoParameters& parameters) const;

    /// The Dirichlet weights of the transitions, once a path is known.
    [[nodiscard]] TransitionMatrix movesAfter(std::span<const TempoState> path) const;
    /// Minus the log probability of a path, and of the transitions under their priors.
    [[nodiscard]] double transitionCost(std::span<const TempoState> path, const TransitionMatrix& transitions) const;
    /// The transitions that minimise `transitionCost`.
    [[nodiscard]] TransitionMatrix bestTransitions(std::span<const TempoState> path) const;
};

/// Each row divided by its sum.
[[nodiscard]] TransitionMatrix normalised(TransitionMatrix weights);

} // namespace agogic::models
