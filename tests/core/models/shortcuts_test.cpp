#include "core/analysis/phrasing/prepared_phrasing.h"
#include "core/base/statistics.h"
#include "core/models/tempo/condensed_path.h"
#include "core/models/tempo/tempo_filter.h"
#include "core/music/even_knots.h"
#include "tests/support/registration.h"
#include "tests/support/synthetic_pianists.h"

#include <QTest>

namespace agogic::testing::shortcuts_test {

namespace {

TempoPath randomPath(StateGraph graph, TempoState first, Noise& noise) {
    TempoPath path{first};
    while (path.size() < 60) {
        const TempoState next =
            noise.uniform() < 0.5 ? path.back() : tempoStates[static_cast<std::size_t>(4 * noise.uniform())];
        if (usualMoves(graph)[indexOf(path.back())][indexOf(next)] > 0)
            path.push_back(next);
    }
    return path;
}

} // namespace

class ShortcutsTest : public QObject {
    Q_OBJECT

private slots:
    void aCondensedPathCostsWhatTheWholeDoes() {
        Noise noise(1);
        for (int trial = 0; trial < 200; ++trial) {
            const StateGraph graph = trial % 2 == 0 ? StateGraph::Decisions : StateGraph::Intervals;
            const TempoPath path = randomPath(graph, trial % 4 == 1 ? TempoState::Speeding : TempoState::Steady, noise);
            TempoSeries series;
            for (std::size_t event = 0; event < path.size(); ++event) {
                series.lengths.push_back(0.2 + noise.uniform());
                series.tempi.push_back(100 + 10 * noise.normal());
                if (trial % 3 > 0)
                    series.noiseScales.push_back(0.5 + noise.uniform());
            }
            const TempoParameters parameters{5 + 50 * noise.uniform(), 95, -4, -12, 80};
            const TempoConstants constants{100, 400, 2, 3, graph};
            const CondensedPath condensed(series, path);
            COMPARE_NEAR(TempoFilter(condensed.series, parameters, constants).cost(condensed.path) +
                             condensed.costOfScatter(parameters.noiseVariance),
                         TempoFilter(series, parameters, constants).cost(path), 1e-8);
            QVERIFY(condensed.path.size() < path.size());
        }
    }

    void aQuantileIsThatOfTheSortedValues() {
        Noise noise(2);
        for (std::size_t count = 1; count < 150; ++count) {
            Numbers values(count);
            for (double& value : values)
                value = count % 2 == 0 ? noise.normal() : std::floor(4 * noise.uniform());
            Numbers sorted = values;
            std::ranges::sort(sorted);
            for (const double share : {0.0, 0.25, 0.5, 0.68, 1.0}) {
                const double rank = share * static_cast<double>(count - 1);
                const double expected =
                    std::lerp(sorted[static_cast<std::size_t>(rank)], sorted[static_cast<std::size_t>(std::ceil(rank))],
                              rank - std::floor(rank));
                QVERIFY(quantile(values, share) == expected && quantile(sorted, share) == expected);
            }
        }
    }

    void aGuessedPieceIsTheOneThatASearchFinds() {
        for (const Numbers& knots :
             {Numbers{0, 3}, Numbers{0, 1, 4, 7, 10, 13}, Numbers{-1, 0, 0.25, 0.5, 0.5, 1, 12}}) {
            for (int quarter = -12; quarter < 60; ++quarter)
                QCOMPARE(evenPieceAt(knots, quarter / 4.0), pieceAt(knots, quarter / 4.0));
        }
    }

    void preparedPhrasesMatchAsOthersDo() {
        const RecordingPtr first = scratch_.open(Pianists(1, 96, 1).table());
        const PhraseAnalysis own = analysePhrases(*first, Feature::Tempo, {});
        for (const std::size_t beats : {96U, 94U, 60U}) {
            const RecordingPtr second = scratch_.open(Pianists(1, beats, 2).table());
            const PhraseAnalysis other = analysePhrases(*second, Feature::Tempo, {});
            const PhraseComparison plain = comparePhrasing(*first, own, *second, other);
            const PreparedPhrasing::Matched quick = PreparedPhrasing(*first, own).matchWith({*second, other});
            QCOMPARE(quick.matching.distance, plain.matching.distance);
            const PeakLink& last = plain.matching.links.back();
            QCOMPARE(quick.endBeats.back(), last.first ? plain.first.beats[last.first->summit]
                                                       : plain.second.beats[last.second.value_or(Peak{}).summit]);
        }
    }

private:
    Scratch scratch_;
};

const Registration<ShortcutsTest> registration("shortcuts_test");

} // namespace agogic::testing::shortcuts_test

#include "shortcuts_test.moc"
