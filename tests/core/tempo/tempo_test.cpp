#include "core/support/quick_log.h"
#include "core/tempo/parameter_fit.h"
#include "core/tempo/path_search.h"
#include "core/tempo/tempo_filter.h"
#include "core/tempo/tempo_fit.h"
#include "tests/support/synthetic.h"

#include <Eigen/Cholesky>
#include <QTest>
#include <rapidcheck.h>

using namespace agogic;
using namespace agogic::testing;
using enum TempoState;

namespace {

struct Case {
    TempoSeries series;
    TempoParameters parameters;
    TempoConstants constants;
};

Case randomCase(std::uint64_t seed, std::size_t length) {
    Noise noise(seed);
    Case made;
    double tempo = 120;
    for (std::size_t i = 0; i < length; ++i) {
        tempo += 14 * noise.normal();
        made.series.tempi.push_back(tempo);
        made.series.lengths.push_back(0.3 + noise.uniform());
    }
    const TempoPriors priors = TempoPriors::published(made.series.tempi);
    made.parameters = priors.means();
    made.parameters.noiseVariance = 5 + 40 * noise.uniform();
    made.parameters.stressMean = -20;
    made.constants = priors.constants;
    return made;
}

/// The path as one Gaussian linear model, with no Kalman filter: its cost, and the expected tempi.
std::pair<double, Numbers> asOneGaussian(const Case& given, const TempoPath& path) {
    const auto count = static_cast<Eigen::Index>(path.size());
    Eigen::MatrixXd loadings = Eigen::MatrixXd::Zero(count, count);
    Eigen::VectorXd means = Eigen::VectorXd::Zero(count);
    Eigen::VectorXd variances = Eigen::VectorXd::Ones(count);
    Eigen::RowVectorXd tempo = Eigen::RowVectorXd::Zero(count);
    const TempoParameters& p = given.parameters;
    Eigen::Index ramp = 0;
    for (Eigen::Index i = 0; i < count; ++i) {
        const auto event = static_cast<std::size_t>(i);
        const TempoState state = path[event];
        if (i == 0 || (state == Steady && isRamp(path[event - 1]))) {
            tempo = Eigen::RowVectorXd::Unit(count, i);
            means[i] = i == 0 ? given.constants.firstTempoMean : p.tempoMean;
            variances[i] = i == 0 ? given.constants.firstTempoVariance : p.tempoVariance;
        } else if (isRamp(state)) {
            ramp = state != path[event - 1] ? i : ramp;
            means[ramp] = state == Slowing ? p.accelerationMean : -p.accelerationMean;
            tempo[ramp] += given.series.lengths[event];
        }
        loadings.row(i) = tempo;
        if (state == Stress) {
            loadings(i, i) = 1;
            means[i] = p.stressMean;
        }
    }
    const Eigen::MatrixXd signal = loadings * variances.asDiagonal() * loadings.transpose();
    const Eigen::LDLT<Eigen::MatrixXd> covariance(signal + p.noiseVariance * Eigen::MatrixXd::Identity(count, count));
    const Eigen::VectorXd error =
        Eigen::Map<const Eigen::VectorXd>(given.series.tempi.data(), count) - loadings * means;
    const Eigen::VectorXd expected = loadings * means + signal * covariance.solve(error);
    const double cost =
        (error.dot(covariance.solve(error)) + (2 * std::numbers::pi * covariance.vectorD().array()).log().sum()) / 2;
    return {cost, Numbers(expected.begin(), expected.end())};
}

/// Every path that the model allows, with minus its log probability.
std::map<TempoPath, double> allPaths(std::size_t length, const TransitionMatrix& transitions) {
    std::map<TempoPath, double> paths{{{Steady}, 0.0}};
    for (std::size_t size = 1; size < length; ++size) {
        for (const auto& [path, cost] : std::exchange(paths, {})) {
            const TempoState last = path.back();
            const bool isForced = size > 1 && last != path[size - 2];
            for (const TempoState next : {Steady, Slowing, Speeding, Stress}) {
                const double forcedChance = next == (last == Stress ? Steady : last) ? 1 : 0;
                const double chance = isForced ? forcedChance : transitions[indexOf(last)][indexOf(next)];
                TempoPath longer = path;
                longer.push_back(next);
                if (chance > 0)
                    paths[longer] = cost - std::log(chance);
            }
        }
    }
    return paths;
}

TempoSeries beatsOf(const Numbers& tempi) {
    return {Numbers(tempi.size(), 0.25), tempi};
}

Numbers plantedRitardando() {
    Numbers tempi(132, 100);
    for (std::size_t step = 0; step < 12; ++step)
        tempi[60 + step] = 97.5 - 2.5 * static_cast<double>(step);
    return jittered(tempi, 0.015);
}

} // namespace

class TempoTest : public QObject {
    Q_OBJECT

private slots:
    void filterAndSmootherAgreeWithOneGaussianOnEveryPath() {
        const Case given = randomCase(3, 8);
        const TempoFilter filter(given.series, given.parameters, given.constants);
        const auto paths = allPaths(8, given.parameters.transitions);
        QVERIFY(paths.size() > 200);
        for (const auto& [path, pathCost] : paths) {
            const auto [cost, smoothed] = asOneGaussian(given, path);
            COMPARE_NEAR(filter.cost(path), cost, 1e-8);
            COMPARE_NEAR(largestDifference(filter.smooth(path), smoothed), 0, 1e-8);
        }
    }

    void searchFindsTheBestOfAllPaths() {
        std::set<TempoState> statesSeen;
        QVERIFY(rc::check([&](std::uint64_t seed) {
            const Case given = randomCase(seed, *rc::gen::resize(100, rc::gen::inRange<std::size_t>(1, 11)));
            const auto paths = allPaths(given.series.tempi.size(), given.parameters.transitions);
            double best = INFINITY;
            for (const auto& [path, cost] : paths)
                best = std::min(best, cost + asOneGaussian(given, path).first);
            const auto excessOf = [&](const PathSearchOptions& options) {
                const TempoPath found = searchPath(given.series, given.parameters, given.constants, options);
                statesSeen.insert(found.begin(), found.end());
                return paths.at(found) + asOneGaussian(given, found).first - best;
            };
            RC_ASSERT(excessOf({{100000, 1e6}, false}) < 1e-5);
            // The usual beam is not exact, but must come close.
            RC_ASSERT(excessOf({}) < 1);
        }));
        QCOMPARE(statesSeen.size(), tempoStateCount);
    }

    void fittedParametersAreAMinimum() {
        const TempoSeries series = beatsOf(arcTempi(96, 12));
        const TempoPriors priors = TempoPriors::published(series.tempi);
        const TempoFit fit = fitTempo(series, Priors::Paper);
        COMPARE_NEAR(tempoObjective(series, fit.states, fit.parameters, priors), fit.objective, 1e-9);
        for (const auto member :
             {&TempoParameters::noiseVariance, &TempoParameters::tempoMean, &TempoParameters::accelerationMean,
              &TempoParameters::stressMean, &TempoParameters::tempoVariance}) {
            for (const double factor : {0.98, 1.02}) {
                TempoParameters moved = fit.parameters;
                moved.*member *= factor;
                QVERIFY(tempoObjective(series, fit.states, moved, priors) > fit.objective);
            }
        }
    }

    void findsAPlantedRitardandoAndNothingElse() {
        const TempoFit fit = fitTempo(beatsOf(plantedRitardando()), Priors::Adaptive);
        QVERIFY(std::count(fit.states.begin() + 60, fit.states.begin() + 72, Slowing) >= 10);
        QVERIFY(std::ranges::count(fit.states, Steady) >= 116);
        COMPARE_NEAR(fit.smoothed[30], 100, 1);
        COMPARE_NEAR(fit.smoothed[71], 70, 2);
        COMPARE_NEAR(std::sqrt(fit.parameters.noiseVariance), 1.5, 0.3);
        COMPARE_NEAR(fit.parameters.accelerationMean, -10, 3);
    }

    void adaptiveStatesDoNotDependOnTheSpeed() {
        Numbers slow = plantedRitardando();
        for (double& tempo : slow)
            tempo /= 3;
        QCOMPARE(fitTempo(beatsOf(slow), Priors::Adaptive).states,
                 fitTempo(beatsOf(plantedRitardando()), Priors::Adaptive).states);
    }

    void anExactMetronomeIsSteady() {
        const TempoFit fit = fitTempo(beatsOf(Numbers(50, 88)), Priors::Adaptive);
        QCOMPARE(fit.states, TempoPath(50, Steady));
        COMPARE_NEAR(largestDifference(fit.smoothed, Numbers(50, 88)), 0, 1e-6);
    }

    void aFermataIsKeptAndHidesNothing() {
        Numbers tempi = plantedRitardando();
        tempi[20] = 12;
        const TempoFit fit = fitTempo(beatsOf(tempi), Priors::Adaptive);
        QCOMPARE(fit.pauses, std::vector<std::size_t>{20});
        COMPARE_NEAR(fit.smoothed[20], 12, 1e-9);
        QVERIFY(std::count(fit.states.begin() + 60, fit.states.begin() + 72, Slowing) >= 10);
    }

    void stopsWhenCancelled() {
        std::stop_source stop;
        const Monitor monitor(stop.get_token(), [&](double) { stop.request_stop(); });
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 std::ignore = fitTempo(beatsOf(plantedRitardando()), Priors::Adaptive, monitor));
    }

    void quickLogIsCloseToTheRealOne() {
        for (int step = -2000; step <= 2000; ++step)
            COMPARE_NEAR(quickLog(std::exp(step * 0.0123)), step * 0.0123, 1e-7);
    }
};

QTEST_GUILESS_MAIN(TempoTest)
#include "tempo_test.moc"
