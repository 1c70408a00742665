#pragma once

// The linear basis model of Grachten, Cancino Chacón and Widmer: loudness as a weighted sum of the score's dynamic
// markings and a cubic in pitch.

#include "core/models/dynamics/regression.h"
#include "core/music/timeline.h"

#include <string>

namespace agogic::models {

/// A dynamic marking, where it was played.
struct DynamicSign {
    enum class Shape { Level, Swell, Accent };

    Shape shape = Shape::Level;
    /// What it has in common with others, as "p" or "crescendo".
    std::string kind;
    /// Only a swell has a length.
    BeatRange beats;
    /// When it stops having any effect, if the next level does not come first.
    double lastBeat = 1e9;
};

struct LoudnessSample {
    double beat = 0;
    double value = 0;
    int pitch = 60;
    /// Its place among the performance's notes, if it is one.
    std::size_t note = 0;
};

struct BasisChoice {
    enum class Markings { None, Plain, InContext };

    Markings markings = Markings::Plain;
    bool pitch = true;
    /// Markings of one kind have one weight, where else each has its own. In context, a swell's kind includes the
    /// levels before and after it.
    bool sharesWeights = false;

    bool operator==(const BasisChoice&) const = default;
};

struct GoodnessOfFit {
    /// Pearson's correlation of the fitted values with the samples, and the share of their variance that is explained.
    double r = 0;
    double rSquared = 0;
};

/// The fitted values must have the mean of the others, which must not all be equal.
[[nodiscard]] GoodnessOfFit goodnessOf(std::span<const double> fitted, std::span<const double> values);

struct BasisFit {
    struct Weight {
        std::string kind;
        /// The sign that it belongs to, if to one alone.
        std::optional<std::size_t> sign;
        Estimate estimate;
    };
    struct Effect {
        std::size_t sign = 0;
        /// A swell's rise, an accent's height, or a level's step from what came just before.
        Estimate change;
        /// Nothing came before it, so `change` is the level itself.
        bool isOpening = false;
    };

    double intercept = 0;
    std::vector<Weight> weights;
    /// Of the signs under which something was played.
    std::vector<Effect> effects;
    /// For each sample.
    std::vector<double> fitted;
    /// For each distinct beat of the samples: what the markings make of a note of average pitch.
    std::vector<std::pair<double, Estimate>> curve;
    GoodnessOfFit bayesian;
    GoodnessOfFit leastSquares;
    /// Of the samples' variance. Each is the covariance of its part of the fit with the samples.
    double markingsShare = 0;
    double pitchShare = 0;
    double weightPrecision = 0;
    double noisePrecision = 0;
};

/// Both lists are in order of beat. Gives nothing if the samples are all equal, or no basis function bears on them.
[[nodiscard]] std::optional<BasisFit> fitBasisModel(std::span<const LoudnessSample> samples,
                                                    std::span<const DynamicSign> signs, const BasisChoice& choice);

} // namespace agogic::models
