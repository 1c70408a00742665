#pragma once

#include "core/models/tempo/mode_search.h"

namespace agogic::models {

/// Each pair of bounds holds the truth with 95% credence.
struct TempoUncertainty {
    std::vector<StateChances> chances;
    /// Of each event's tempo without its noise.
    std::vector<double> lower;
    std::vector<double> upper;
    TempoParameters lowest;
    TempoParameters highest;

    bool operator==(const TempoUncertainty&) const = default;
};

/// More make the bounds on the parameters truer, and a long piece cannot wait for so many.
[[nodiscard]] int drawingRoundsFor(std::size_t eventCount);

/// Draws paths and parameters in turn, from a fixed seed, so that the bounds allow for doubt about both. The bounds on
/// the parameters also hold those that the fitted path alone would give, and so the fitted parameters.
[[nodiscard]] TempoUncertainty weighFit(const TempoSeries& series, const TempoMode& fitted, const TempoPriors& priors,
                                        int countedRounds, const Monitor& monitor = {});

/// For parameters that are given, and are therefore their own bounds.
[[nodiscard]] TempoUncertainty weighPathsAlone(const TempoSeries& series, const TempoParameters& given,
                                               const TempoConstants& constants, int countedRounds,
                                               const Monitor& monitor = {});

} // namespace agogic::models
