#pragma once

#include "core/models/tempo/tempo_model.h"
#include "core/music/priors.h"

#include <cstdint>
#include <optional>

namespace agogic::models {

enum class TempoModel : std::uint8_t {
    /// McDonald et al., on beats a minute.
    Additive,
    /// The same on their logarithm, so that a fast section's noise does not hide the slowings of a slow one.
    Multiplicative,
    /// Gu and Raphael, on the seconds from one onset to the next.
    Intervals
};

/// Changes to either set of priors. Each number is a factor, so it means the same at any tempo.
struct PriorEdits {
    static constexpr double leastFactor = 0.01;
    static constexpr double mostFactor = 100;

    /// On the prior means of the noise variance, the rate of a ramp, the depth of a stress and the variance of tempi.
    double noise = 1;
    double ramp = 1;
    double stress = 1;
    double spread = 1;
    /// On the weights of the moves that leave the steady state.
    double changes = 1;
    /// In place of each Gamma prior, the inverse Gamma with the same mean and variance.
    bool inverseGamma = false;
    bool flatVariances = false;
    bool uniformTransitions = false;

    bool operator==(const PriorEdits&) const = default;
};

struct TempoOptions {
    Priors priors = Priors::Adaptive;
    TempoModel model = TempoModel::Multiplicative;
    PriorEdits edits;
    /// Of draws, to weigh the fit's uncertainty. With none it is not weighed.
    int drawingRounds = 0;
    /// To tell how many seconds an event lasts.
    double beatsInBar = 4;
    /// The `scaledParameters` of a fit to much the same series, to start from in place of a whole search.
    std::optional<TempoParameters> near;
    /// Of one onset, as the whole take shows it. The noise of the fit is held near it.
    std::optional<double> fingerNoiseSeconds;
    /// In beats a minute. With them only the path is searched.
    std::optional<TempoParameters> given;
};

[[nodiscard]] constexpr TempoModel usualModel(Priors priors) {
    return priors == Priors::Paper ? TempoModel::Additive : TempoModel::Multiplicative;
}

} // namespace agogic::models
