#pragma once

#include "core/base/quick_log.h"
#include "core/models/tempo/tempo_model.h"

#include <cmath>
#include <span>

namespace agogic::models {

/// A Gaussian belief about the prevailing tempo and its slope.
struct TempoBelief {
    double tempo = 0;
    double slope = 0;
    double tempoVariance = 0;
    double covariance = 0;
    double slopeVariance = 0;
};

/// How far an observed tempo lay from its prediction, and how far it was expected to.
struct Innovation {
    double error = 0;
    double variance = 1;

    /// Minus the log density, without the constant log(2 pi) / 2.
    [[nodiscard]] double cost() const { return 0.5 * (quickLog(variance) + error * error / variance); }
};

/// The Kalman filter of the tempo model (Tables 1 and 2 of the paper), and what follows from it for a known path.
class TempoFilter {
public:
    TempoFilter(const TempoSeries& series, const TempoParameters& parameters, const TempoConstants& constants)
        : series_(series), parameters_(parameters), constants_(constants) {}

    [[nodiscard]] TempoBelief firstBelief(TempoState state) const {
        TempoBelief belief{.tempo = constants_.firstTempoMean, .tempoVariance = constants_.firstTempoVariance};
        if (isRamp(state))
            drawSlope(belief, state);
        return belief;
    }

    void predict(TempoBelief& belief, TempoState before, TempoState now, std::size_t event) const {
        if (drawsNewTempo(before, now))
            belief = {.tempo = parameters_.tempoMean, .tempoVariance = parameters_.tempoVariance};
        if (!isRamp(now))
            return;
        if (now != before)
            drawSlope(belief, now);
        const double length = series_.lengths[event];
        belief.tempo += length * belief.slope;
        belief.tempoVariance += length * (2 * belief.covariance + length * belief.slopeVariance);
        belief.covariance += length * belief.slopeVariance;
    }

    Innovation observe(TempoBelief& belief, TempoState now, std::size_t event) const {
        // A stress touches one event only, so it needs no place in the belief.
        const bool stressed = now == TempoState::Stress;
        const double scale = series_.noiseScaleAt(event);
        const double error = series_.tempi[event] - belief.tempo - (stressed ? scale * parameters_.stressMean : 0);
        const double variance =
            belief.tempoVariance +
            scale * scale * (parameters_.noiseVariance + (stressed ? constants_.stressVariance : 0));
        const double tempoGain = belief.tempoVariance / variance;
        const double slopeGain = belief.covariance / variance;
        belief.tempo += tempoGain * error;
        belief.slope += slopeGain * error;
        belief.slopeVariance -= slopeGain * belief.covariance;
        belief.covariance *= 1 - tempoGain;
        belief.tempoVariance *= 1 - tempoGain;
        return {error, variance};
    }

    /// Minus the log likelihood of the series given the path.
    [[nodiscard]] double cost(std::span<const TempoState> path) const;

    /// The expected tempo of each event given the path and the whole series, stresses included.
    [[nodiscard]] std::vector<double> smooth(std::span<const TempoState> path) const;
    /// The same, each with its variance.
    [[nodiscard]] std::vector<std::pair<double, double>> smoothWithVariances(std::span<const TempoState> path) const;

private:
    void drawSlope(TempoBelief& belief, TempoState ramp) const {
        belief.slope = ramp == TempoState::Slowing ? parameters_.accelerationMean : -parameters_.accelerationMean;
        belief.slopeVariance = constants_.accelerationVariance;
        belief.covariance = 0;
    }

    const TempoSeries& series_;
    TempoParameters parameters_;
    TempoConstants constants_;
};

} // namespace agogic::models
