#include "tests/support/tempo_by_force.h"

#include "core/models/tempo/tempo_priors.h"

#include <Eigen/Cholesky>

#include <numbers>

namespace agogic::testing {

using enum TempoState;

TempoCase randomCase(std::uint64_t seed, std::size_t length, StateGraph graph) {
    Noise noise(seed);
    TempoCase made;
    double tempo = 120;
    for (std::size_t i = 0; i < length; ++i) {
        tempo += 14 * noise.normal();
        made.series.tempi.push_back(tempo);
        made.series.lengths.push_back(0.3 + noise.uniform());
        if (graph == StateGraph::Intervals)
            made.series.noiseScales.push_back(1 / made.series.lengths.back());
    }
    const TempoPriors priors = TempoPriors::published(made.series.tempi);
    made.parameters = priors.means();
    made.parameters.noiseVariance = 5 + 40 * noise.uniform();
    made.parameters.stressMean = -20;
    made.parameters.transitions = normalised(usualMoves(graph));
    made.constants = priors.constants;
    made.constants.graph = graph;
    return made;
}

PathAnswer asOneGaussian(const TempoCase& given, const TempoPath& path) {
    const auto count = static_cast<Eigen::Index>(path.size());
    // Each event may draw a tempo, and a slope or a stress.
    Eigen::MatrixXd loadings = Eigen::MatrixXd::Zero(count, 2 * count);
    Eigen::VectorXd means = Eigen::VectorXd::Zero(2 * count);
    Eigen::VectorXd variances = Eigen::VectorXd::Ones(2 * count);
    Eigen::VectorXd noises(count);
    Eigen::RowVectorXd tempo = Eigen::RowVectorXd::Zero(2 * count);
    const TempoParameters& p = given.parameters;
    Eigen::Index ramp = 0;
    for (Eigen::Index i = 0; i < count; ++i) {
        const auto event = static_cast<std::size_t>(i);
        const TempoState state = path[event];
        if (i == 0 || (state == Steady && isRamp(path[event - 1]))) {
            tempo = Eigen::RowVectorXd::Unit(2 * count, i);
            means[i] = i == 0 ? given.constants.firstTempoMean : p.tempoMean;
            variances[i] = i == 0 ? given.constants.firstTempoVariance : p.tempoVariance;
        }
        if (isRamp(state)) {
            ramp = i == 0 || state != path[event - 1] ? count + i : ramp;
            means[ramp] = state == Slowing ? p.accelerationMean : -p.accelerationMean;
            tempo[ramp] += i == 0 ? 0 : given.series.lengths[event];
        }
        loadings.row(i) = tempo;
        if (state == Stress) {
            loadings(i, count + i) = given.series.noiseScaleAt(event);
            means[count + i] = p.stressMean;
        }
        noises[i] = p.noiseVariance * std::pow(given.series.noiseScaleAt(event), 2);
    }
    const Eigen::MatrixXd signal = loadings * variances.asDiagonal() * loadings.transpose();
    const Eigen::LDLT<Eigen::MatrixXd> covariance(signal + Eigen::MatrixXd(noises.asDiagonal()));
    const Eigen::VectorXd error =
        Eigen::Map<const Eigen::VectorXd>(given.series.tempi.data(), count) - loadings * means;
    const Eigen::VectorXd expected = loadings * means + signal * covariance.solve(error);
    const Eigen::VectorXd doubt = (signal - signal * covariance.solve(signal)).diagonal();
    const double cost =
        (error.dot(covariance.solve(error)) + (2 * std::numbers::pi * covariance.vectorD().array()).log().sum()) / 2;
    return {cost, Numbers(expected.begin(), expected.end()), Numbers(doubt.begin(), doubt.end())};
}

std::map<TempoPath, double> allPaths(const TempoCase& given) {
    const bool forcesSteps = given.constants.graph == StateGraph::Decisions;
    std::map<TempoPath, double> paths{{{Steady}, 0.0}};
    if (!forcesSteps)
        paths = {{{Steady}, -std::log(0.9)}, {{Speeding}, -std::log(0.1)}};
    for (std::size_t size = 1; size < given.series.tempi.size(); ++size) {
        for (const auto& [path, cost] : std::exchange(paths, {})) {
            const TempoState last = path.back();
            const bool isForced = forcesSteps && size > 1 && last != path[size - 2];
            for (const TempoState next : tempoStates) {
                const double forcedChance = next == (last == Stress ? Steady : last) ? 1 : 0;
                const double chance =
                    isForced ? forcedChance : given.parameters.transitions[indexOf(last)][indexOf(next)];
                TempoPath longer = path;
                longer.push_back(next);
                if (chance > 0)
                    paths[longer] = cost - std::log(chance);
            }
        }
    }
    return paths;
}

} // namespace agogic::testing
