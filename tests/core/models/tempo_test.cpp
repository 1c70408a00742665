#include "core/base/quick_log.h"
#include "core/models/tempo/parameter_fit.h"
#include "core/models/tempo/path_search.h"
#include "core/models/tempo/tempo_filter.h"
#include "core/models/tempo/tempo_fit.h"
#include "tests/support/tempo_by_force.h"

#include "tests/support/registration.h"
#include <QTest>
#include <rapidcheck.h>

namespace agogic::testing::tempo_test {

using enum TempoState;

namespace {

constexpr std::array graphs{StateGraph::Decisions, StateGraph::Intervals};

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
        for (const StateGraph graph : graphs) {
            const TempoCase given = randomCase(3, 8, graph);
            const TempoFilter filter(given.series, given.parameters, given.constants);
            const auto paths = allPaths(given);
            QVERIFY(paths.size() > 200);
            for (const auto& [path, pathCost] : paths) {
                const PathAnswer right = asOneGaussian(given, path);
                COMPARE_NEAR(filter.cost(path), right.cost, 1e-8);
                COMPARE_NEAR(largestDifference(filter.smooth(path), right.tempi), 0, 1e-8);
                const auto found = filter.smoothWithVariances(path);
                for (std::size_t event = 0; event < path.size(); ++event)
                    COMPARE_NEAR(found[event].second, right.variances[event], 1e-8);
            }
        }
    }

    void searchFindsTheBestOfAllPaths() {
        std::set<TempoState> statesSeen;
        for (const StateGraph graph : graphs) {
            QVERIFY(rc::check([&](std::uint64_t seed) {
                const TempoCase given =
                    randomCase(seed, *rc::gen::resize(100, rc::gen::inRange<std::size_t>(1, 11)), graph);
                const auto paths = allPaths(given);
                double best = INFINITY;
                for (const auto& [path, cost] : paths)
                    best = std::min(best, cost + asOneGaussian(given, path).cost);
                const auto excessOf = [&](const PathSearchOptions& options) {
                    const TempoPath found = searchPath(given.series, given.parameters, given.constants, options);
                    statesSeen.insert(found.begin(), found.end());
                    return paths.at(found) + asOneGaussian(given, found).cost - best;
                };
                RC_ASSERT(excessOf({{100000, 1e6}, false}) < 1e-5);
                // The usual beam is not exact, but must come close. Between intervals the way to a new tempo is longer,
                // and on such wild series it may fall behind by more than the usual margin.
                if (graph == StateGraph::Decisions)
                    RC_ASSERT(excessOf({}) < 1);
                else
                    RC_ASSERT(excessOf({{24, 60}}) < 3);
            }));
        }
        QCOMPARE(statesSeen.size(), tempoStateCount);
    }

    void anOverruledSearchFindsTheBestOfThePathsThatObey() {
        for (const StateGraph graph : graphs) {
            for (const TempoState ruled : {Steady, Slowing, Speeding}) {
                TempoCase given = randomCase(5, 9, graph);
                given.series.allowed = {anyState,    anyState,    anyState, anyState, only(ruled),
                                        only(ruled), only(ruled), anyState, anyState};
                std::map<double, TempoPath> obeying;
                for (const auto& [path, cost] : allPaths(given)) {
                    if (std::count(path.begin() + 4, path.begin() + 7, ruled) == 3)
                        obeying[cost + asOneGaussian(given, path).cost] = path;
                }
                QCOMPARE(searchPath(given.series, given.parameters, given.constants, {{100000, 1e6}, false}),
                         obeying.begin()->second);
            }
        }
    }

    void theChancesOfStatesAreSumsOverAllPaths() {
        for (const StateGraph graph : graphs) {
            const TempoCase given = randomCase(8, 9, graph);
            std::vector<StateChances> sums(9);
            double total = 0;
            for (const auto& [path, cost] : allPaths(given)) {
                const double weight = std::exp(-cost - asOneGaussian(given, path).cost);
                total += weight;
                for (std::size_t event = 0; event < path.size(); ++event)
                    sums[event][indexOf(path[event])] += weight;
            }
            Random random;
            const PathPosterior found =
                weighPaths(given.series, given.parameters, given.constants, 4000, random, {{100000, 60}, false});
            for (std::size_t event = 0; event < sums.size(); ++event) {
                for (const TempoState state : tempoStates) {
                    const auto drawn =
                        std::ranges::count(found.draws, state, [&](const TempoPath& path) { return path[event]; });
                    COMPARE_NEAR(found.chances[event][indexOf(state)], sums[event][indexOf(state)] / total, 1e-5);
                    COMPARE_NEAR(static_cast<double>(drawn) / 4000, sums[event][indexOf(state)] / total, 0.03);
                }
            }
        }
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
        for (int step = -2000; step <= 2000; ++step)
            COMPARE_NEAR(roughLog(static_cast<float>(std::exp(step * 0.0123))), step * 0.0123, 0.006);
    }
};

const Registration<TempoTest> registration("tempo_test");

} // namespace agogic::testing::tempo_test

#include "tempo_test.moc"
