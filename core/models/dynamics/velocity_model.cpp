#include "core/models/dynamics/velocity_model.h"

#include "core/base/moments.h"
#include "core/base/statistics.h"

#include <Eigen/Core>
#include <Eigen/LU>

namespace agogic::models {
namespace {

using Eigen::Matrix3d;
using Eigen::Vector3d;

/// How a run's first level, slope and bend make the velocity of one of its notes.
Vector3d loadingsAt(std::size_t note) {
    const auto k = static_cast<double>(note);
    return {1, k, k * (k - 1) / 2};
}

Vector3d priorVariances(const VelocityParameters& parameters) {
    return Vector3d(parameters.levelDeviation, parameters.slopeDeviation, parameters.bendDeviation).cwiseAbs2();
}

/// The model as the beam decoder sees it. The paper's second state is that of a note whose run goes on after it.
class VelocityGraph {
public:
    static constexpr std::size_t maxBranches = 2;

    struct Hypothesis {
        double cost = 0;
        /// The expected level, slope and bend at this note.
        Vector3d motion = Vector3d::Zero();
        std::uint64_t mergeKey = neverMerged;
        std::size_t runStart = 0;
        std::uint8_t state = ends;
    };
    static constexpr std::uint8_t ends = 0;
    static constexpr std::uint8_t goesOn = 1;

    /// The Kalman filter's gains depend only on how long a run has lasted.
    VelocityGraph(std::span<const double> velocities, const VelocityParameters& parameters)
        : velocities_(velocities), parameters_(parameters) {
        step_ << 1, 1, 0, 0, 1, 1, 0, 0, 1;
        Matrix3d covariance = priorVariances(parameters).asDiagonal();
        for (std::size_t note = 0; note < velocities.size(); ++note) {
            const double variance = covariance(0, 0) + parameters.noiseDeviation * parameters.noiseDeviation;
            const Vector3d gain = covariance.col(0) / variance;
            const double goOn = note == 0 ? parameters.runChance : parameters.goOnChance;
            const double halfLog = std::log(variance) / 2;
            ages_.push_back({gain, variance, halfLog - std::log(1 - goOn), halfLog - std::log(goOn)});
            covariance = step_ * (covariance - variance * gain * gain.transpose()) * step_.transpose();
        }
    }

    [[nodiscard]] std::size_t eventCount() const { return velocities_.size(); }

    template <class Offer>
    void start(const Offer& offer) const {
        extend({}, 0, offer);
    }

    template <class Offer>
    void extend(const Hypothesis& from, std::size_t note, const Offer& offer) const {
        const std::size_t runStart = from.state == goesOn ? from.runStart : note;
        const Vector3d expected = from.state == goesOn ? step_ * from.motion : Vector3d(parameters_.levelMean, 0, 0);
        const Age& age = ages_[note - runStart];
        const double error = velocities_[note] - expected[0];
        const double cost = from.cost + error * error / age.variance / 2;
        // All paths that end a run here have the same future, so merging them is exact.
        if (note + 1 < velocities_.size())
            offer({cost + age.goOnCost, expected + age.gain * error, neverMerged, runStart, goesOn});
        offer({cost + age.endCost, Vector3d::Zero(), 1, runStart, ends});
    }

private:
    struct Age {
        Vector3d gain;
        double variance;
        double endCost;
        double goOnCost;
    };

    std::span<const double> velocities_;
    VelocityParameters parameters_;
    Matrix3d step_;
    std::vector<Age> ages_;
};

/// Of a run's first level, less the mean level, and of its slope and bend.
struct RunPosterior {
    Vector3d means;
    Matrix3d covariance;
};

RunPosterior posteriorOf(std::span<const double> run, const VelocityParameters& parameters) {
    const double noiseVariance = parameters.noiseDeviation * parameters.noiseDeviation;
    Matrix3d precision = priorVariances(parameters).cwiseInverse().asDiagonal();
    Vector3d pull = Vector3d::Zero();
    for (std::size_t note = 0; note < run.size(); ++note) {
        precision += loadingsAt(note) * loadingsAt(note).transpose() / noiseVariance;
        pull += loadingsAt(note) * (run[note] - parameters.levelMean) / noiseVariance;
    }
    const Matrix3d covariance = precision.inverse();
    return {covariance * pull, covariance};
}

/// One step of expectation and maximisation for known runs. `start` counts as a few runs, which steadies a short voice.
VelocityParameters refitted(std::span<const double> velocities, const VelocityFit& fit,
                            const VelocityParameters& start) {
    constexpr double startRuns = 4;
    constexpr double startNotes = 20;
    Moments slopes(startRuns, 0, start.slopeDeviation);
    Moments bends(startRuns, 0, start.bendDeviation);
    Moments noise(startNotes, 0, start.noiseDeviation);
    Moments beginnings(startRuns, start.runChance, 0);
    Moments continuations(startNotes, start.goOnChance, 0);
    for (const VelocityRun& run : fit.runs) {
        beginnings.add(run.size() > 1 ? 1 : 0, 0);
        if (run.size() == 1)
            continue;
        const auto [means, covariance] = posteriorOf(velocities.subspan(run.first, run.size()), fit.parameters);
        slopes.add(means[1], covariance(1, 1));
        bends.add(means[2], covariance(2, 2));
        for (std::size_t note = 0; note < run.size(); ++note) {
            noise.add(velocities[run.first + note] - fit.smoothed[run.first + note],
                      loadingsAt(note).dot(covariance * loadingsAt(note)));
            if (note > 0)
                continuations.add(note + 1 < run.size() ? 1 : 0, 0);
        }
    }
    // Velocities are whole numbers, so some noise is always there.
    constexpr double leastNoise = 0.5;
    return {start.levelMean,
            start.levelDeviation,
            slopes.rootMeanSquare(),
            bends.rootMeanSquare(),
            std::max(noise.rootMeanSquare(), leastNoise),
            beginnings.mean(),
            continuations.mean()};
}

} // namespace

VelocityFit decodeVelocities(std::span<const double> velocities, const VelocityParameters& parameters,
                             BeamLimits limits, const Monitor& monitor) {
    const std::vector<std::uint8_t> states =
        BeamDecoder(VelocityGraph(velocities, parameters), limits, monitor).bestPath();
    VelocityFit fit{.parameters = parameters};
    for (std::size_t last = 0; last < states.size(); ++last) {
        if (states[last] == VelocityGraph::goesOn)
            continue;
        const VelocityRun run = fit.runs.emplace_back(VelocityRun{fit.smoothed.size(), last + 1});
        const Vector3d means = posteriorOf(velocities.subspan(run.first, run.size()), parameters).means;
        for (std::size_t note = 0; note < run.size(); ++note)
            fit.smoothed.push_back(parameters.levelMean + means.dot(loadingsAt(note)));
    }
    return fit;
}

VelocityFit fitVelocities(std::span<const double> velocities, const Monitor& monitor) {
    constexpr int rounds = 6;
    const double spread = std::max(std::sqrt(variance(velocities)), 1.0);
    const VelocityParameters start{mean(velocities), spread, spread / 4, spread / 24,
                                   std::clamp(noiseDeviation(velocities), spread / 8, spread)};
    VelocityFit fit = decodeVelocities(velocities, start, {}, monitor);
    for (int round = 0; round < rounds; ++round)
        fit = decodeVelocities(velocities, refitted(velocities, fit, start), {}, monitor);
    return fit;
}

} // namespace agogic::models
