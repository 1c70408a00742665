#include "core/analysis/tempo/tempo_analysis.h"
#include "core/base/statistics.h"
#include "core/models/tempo/path_costs.h"
#include "core/models/tempo/path_search.h"
#include "core/models/tempo/path_sketch.h"
#include "core/models/tempo/tempo_filter.h"
#include "tests/support/simulated_tempo.h"
#include "tests/support/tempo_by_force.h"

#include "tests/support/registration.h"
#include <QTest>
#include <hwy/targets.h>

namespace agogic::testing::vector_search_test {

namespace {

constexpr std::array bothGraphs{StateGraph::Decisions, StateGraph::Intervals};

/// Eleven, so that no width of vector is filled evenly.
std::vector<TempoParameters> setsAround(TempoParameters parameters) {
    std::vector<TempoParameters> sets(11);
    for (TempoParameters& set : sets) {
        set = parameters;
        parameters.noiseVariance *= 0.9;
        parameters.tempoMean += 1;
        parameters.accelerationMean *= 1.1;
        parameters.stressMean *= 0.95;
        parameters.tempoVariance *= 1.2;
    }
    return sets;
}

} // namespace

class VectorSearchTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void costsInLanesAreThoseOfTheScalarFilter() {
        for (const StateGraph graph : bothGraphs) {
            const TempoCase given = randomCase(4, 3000, graph);
            const TempoPath path = searchPath(given.series, given.parameters, given.constants);
            const std::vector<TempoParameters> sets = setsAround(given.parameters);
            for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
                hwy::SetSupportedTargetsForTest(target);
                const Numbers costs = pathCosts(given.series, path, sets, given.constants);
                QCOMPARE(costs.size(), sets.size());
                for (std::size_t i = 0; i < sets.size(); ++i)
                    COMPARE_NEAR(costs[i], TempoFilter(given.series, sets[i], given.constants).cost(path), 1e-6);
            }
            hwy::SetSupportedTargetsForTest(0);
        }
    }

    void aSketchIsLegalAndNearlyAlwaysTheBestOfAllPaths() {
        for (const StateGraph graph : bothGraphs) {
            int best = 0;
            for (std::uint64_t seed = 0; seed < 30; ++seed) {
                const TempoCase given = randomCase(seed, 1 + seed % 9, graph);
                const auto paths = allPaths(given);
                const auto costOf = [&](const auto& each) {
                    return each.second + asOneGaussian(given, each.first).cost;
                };
                const auto found = paths.find(sketchPaths(given.series, {&given.parameters, 1}, given.constants).at(0));
                QVERIFY(found != paths.end());
                best += costOf(*found) < costOf(*std::ranges::min_element(paths, {}, costOf)) + 0.01 ? 1 : 0;
            }
            QVERIFY2(best >= 27, qPrintable(QString::number(best)));
        }
    }

    void aSketchObeysOverrides() {
        for (const StateGraph graph : bothGraphs) {
            TempoCase given = randomCase(5, 60, graph);
            given.series.allowed.assign(60, anyState);
            std::fill_n(given.series.allowed.begin() + 20, 25, only(TempoState::Speeding));
            for (const TempoPath& path : sketchPaths(given.series, setsAround(given.parameters), given.constants))
                QCOMPARE(std::count(path.begin() + 20, path.begin() + 45, TempoState::Speeding), 25);
        }
    }

    void everyInstructionSetGivesTheSameFitToTheBit() {
        const std::vector<std::int64_t> targets = hwy::SupportedAndGeneratedTargets();
        for (const TempoModel model : {TempoModel::Additive, TempoModel::Multiplicative, TempoModel::Intervals}) {
            const SimulatedTempo drawn(model, 200, 3);
            const TempoFit usual = fitTempo(drawn.series, drawn.options);
            for (const std::int64_t target : targets) {
                hwy::SetSupportedTargetsForTest(target);
                QVERIFY2(fitTempo(drawn.series, drawn.options) == usual, hwy::TargetName(target));
            }
            hwy::SetSupportedTargetsForTest(0);
        }
    }

    void aDraftIsCloseToTheWholeFitOfTheMovedBeats() {
        Numbers tempi = jittered(arcTempi(240, 24), 0.02);
        std::transform(tempi.begin() + 120, tempi.end(), tempi.begin() + 120, [](double tempo) { return 2 * tempo; });
        Numbers times = timesOf(tempi);
        const Scratch scratch;
        Recording recording = *scratch.open(wideTable({"time"}, {times}));
        recording.intentions.sectionStarts = {{times[120]}};
        const TempoAnalysis before = analyseTempo(recording, {});
        QVERIFY(!draftTempo(recording, {}, before, 50, times[51] + 0.01));

        times[50] += 0.15;
        const TempoAnalysis draft = draftTempo(recording, {}, before, 50, times[50]).value();
        recording.timeline = recording.timeline->withSeconds(times);
        const TempoAnalysis whole = analyseTempo(recording, {});
        QCOMPARE(draft.sections.size(), 2U);
        COMPARE_NEAR(draft.eventAt(49.5).tempo, 60 / (times[50] - times[49]), 0.01);
        const auto smoothedOf = [](const TempoAnalysis& analysis) {
            Numbers smoothed(analysis.events.size());
            std::ranges::transform(analysis.events, smoothed.begin(), &TempoEvent::smoothed);
            return smoothed;
        };
        // It may be another minimum than the whole search finds, so the curves are compared and not the objectives.
        const double draftError = rootMeanSquareError(smoothedOf(draft), smoothedOf(whole));
        QVERIFY(draftError < 0.75 * rootMeanSquareError(smoothedOf(before), smoothedOf(whole)));
        QVERIFY(draftError < 0.25 * whole.rootMeanSquareError());
    }
};

const Registration<VectorSearchTest> registration("vector_search_test");

} // namespace agogic::testing::vector_search_test

#include "vector_search_test.moc"
