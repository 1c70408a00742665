#pragma once

#include "core/base/random.h"
#include "core/models/tempo/tempo_priors.h"

namespace agogic::models {

/// A fit has settled when a round gains less.
constexpr double usualSettledNats = 1e-2;

/// Minus the log of likelihood, path probability and prior together, with all normalising constants.
[[nodiscard]] double tempoObjective(const TempoSeries& series, std::span<const TempoState> path,
                                    const TempoParameters& parameters, const TempoPriors& priors);

/// The parameters that minimise the objective for a known path, searched for from `start`. The search ends with a
/// step that gains less than `settledNats`: convergence is quadratic, so what is left is far smaller.
[[nodiscard]] TempoParameters fitParameters(const TempoSeries& series, std::span<const TempoState> path,
                                            const TempoParameters& start, const TempoPriors& priors,
                                            double settledNats = usualSettledNats);

struct PathFit {
    TempoParameters parameters;
    double objective = 0;
};

/// The same, with the objective that they reach, to within rounding.
[[nodiscard]] PathFit fitToPath(const TempoSeries& series, std::span<const TempoState> path,
                                const TempoParameters& start, const TempoPriors& priors, double settledNats);

/// The parameters other than the transitions, as the logarithms of their sizes, which keeps their signs.
constexpr std::size_t sizeCount = 5;
using LogSizes = std::array<double, sizeCount>;
[[nodiscard]] TempoParameters parametersOf(const LogSizes& sizes);

/// What a known path says of the parameters: Laplace's approximation for the sizes, and Dirichlet rows.
struct ParameterPosterior {
    LogSizes means{};
    LogSizes variances{};
    TransitionMatrix moves{};
    TempoParameters draw;
};

/// `near` should not be far from the mode.
[[nodiscard]] ParameterPosterior weighParameters(const TempoSeries& series, std::span<const TempoState> path,
                                                 const TempoParameters& near, const TempoPriors& priors,
                                                 Random& random);

} // namespace agogic::models
