#include "core/base/statistics.h"
#include "core/comparison/across_pieces.h"
#include "core/comparison/history.h"
#include "core/comparison/returns.h"
#include "core/comparison/scape.h"
#include "core/comparison/selection.h"
#include "core/formats/midi/midi_writer.h"
#include "core/import/form_import.h"
#include "core/models/statistics/correlation.h"
#include "tests/support/marked_study.h"
#include "tests/support/registration.h"
#include "tests/support/synthetic_pianists.h"

#include <QTest>

namespace agogic::testing::corpus_test {

namespace {

ComparisonPtr byCurve(const std::vector<RecordingPtr>& recordings, const Scope& scope = {}, const QString& title = {}) {
    return compare({title, recordings, {{}, Feature::Tempo, false, false, false}, DistanceMetric::Curve, {}, 1, scope});
}

} // namespace

class CorpusTest : public QObject {
    Q_OBJECT

private slots:
    void aTrendHasTheSlopeAndTheJackknifeIntervalOfTheTextbook() {
        const std::optional<Trend> trend =
            fitTrend(std::vector<TrendPoint>{{1, 1, 0}, {2, 3, 1}, {3, 2, 2}, {4, 5, 3}, {5, 4, 4}});
        QVERIFY(trend);
        Numbers slopes;
        for (std::size_t out = 0; out < 5; ++out) {
            Numbers xs{1, 2, 3, 4, 5};
            Numbers ys{1, 3, 2, 5, 4};
            xs.erase(xs.begin() + static_cast<std::ptrdiff_t>(out));
            ys.erase(ys.begin() + static_cast<std::ptrdiff_t>(out));
            slopes.push_back(covariance(xs, ys) / variance(xs));
        }
        COMPARE_NEAR(trend->slope, 0.8, 1e-12);
        // Student's t with four degrees of freedom is 2.776.
        COMPARE_NEAR(trend->slopeMargin(), 2.776 * std::sqrt(4 * variance(slopes)), 0.005);
        QVERIFY(!fitTrend(std::vector<TrendPoint>{{1, 1, 0}, {2, 3, 1}, {3, 2, 2}, {4, 5, 3}, {5, 4, 3}}));
    }

    void aPianistsFurtherRecordingsDoNotNarrowATrend() {
        std::vector<TrendPoint> once;
        std::vector<TrendPoint> often;
        Noise noise(3);
        for (std::size_t pianist = 0; pianist < 12; ++pianist) {
            once.push_back({1930 + 6.0 * static_cast<double>(pianist), noise.normal(), pianist});
            often.insert(often.end(), 5, once.back());
        }
        COMPARE_NEAR(fitTrend(often).value_or(Trend{}).slopeMargin(), fitTrend(once).value_or(Trend{}).slopeMargin(),
                     1e-9);
    }

    void theIntervalCoversTheTruthWhenSomePianistsHaveManyRecordings() {
        constexpr int trials = 400;
        int covered = 0;
        Noise noise(4);
        for (int trial = 0; trial < trials; ++trial) {
            std::vector<TrendPoint> points;
            for (std::size_t pianist = 0; pianist < 20; ++pianist) {
                const double year = 80 * noise.uniform();
                const double habit = 3 * noise.normal();
                for (int take = 0; take < (pianist < 4 ? 6 : 1); ++take)
                    points.push_back({year + take, 0.1 * (year + take) + habit + noise.normal(), pianist});
            }
            const Trend trend = fitTrend(points).value_or(Trend{});
            covered += std::abs(trend.slope - 0.1) < trend.slopeMargin() ? 1 : 0;
        }
        COMPARE_NEAR(covered, 0.95 * trials, 0.04 * trials);
    }

    void aTrendAcrossPiecesIsNotThatOfWhichPieceWasRecordedWhen() {
        std::vector<ComparisonPtr> pieces;
        for (const int start : {1930, 1970}) {
            Pianists pianists(6, 24);
            for (int row = 0; row < 6; ++row) {
                pianists.names[row] = QStringLiteral("Synthetic%1_%2").arg(QChar('A' + row)).arg(start + 5 * row);
                pianists.tempi[static_cast<std::size_t>(row)] =
                    Numbers(24, (start == 1930 ? 60 : 180) * std::exp(-0.01 * row));
            }
            pieces.push_back(byCurve(open(pianists)));
        }
        COMPARE_NEAR(trendAcross(pieces, {}).trend.value_or(Trend{}).slope, -0.002, 1e-5);
        COMPARE_NEAR(trendWithin(*pieces[0], {}).trend.value_or(Trend{}).slope, -0.002 * 58.5, 1e-3);
    }

    void aScopeCountsOnlyItsBars() {
        Pianists pianists(3);
        std::copy_n(pianists.tempi[0].begin() + 24, 24, pianists.tempi[1].begin() + 24);
        std::fill_n(pianists.tempi[2].begin() + 24, 24, 80);
        const std::vector<RecordingPtr> recordings = open(pianists, {{"Trio", {9, 16}}});
        for (const Scope& scope : {Scope{FormSection{{}, {9, 16}}}, Scope{{}, "trio"}}) {
            const ComparisonPtr part = byCurve(recordings, scope);
            QCOMPARE(part->cells.size(), 24U);
            COMPARE_NEAR(part->clustering->distances[0][1], 0, 1e-6);
            COMPARE_NEAR(part->describe({})[2], 80, 0.01);
            COMPARE_NEAR(part->describe({Descriptor::Kind::Variability})[2], 0, 1e-3);
            const Variation variation = analyseVariation(*part->performances, {}, part->cells);
            QVERIFY(variation.edges.size() == 25 && variation.edges.front() == 24);
            COMPARE_NEAR(mean(variation.components.mean), 1, 1e-9);
        }
        QVERIFY(byCurve(recordings)->clustering->distances[0][1] > 0.2);
        QVERIFY(whyNotComparable(*recordings[0], {FormSection{{}, {90, 99}}}, DistanceMetric::Curve)
                    .contains("too little"));
        QVERIFY(whyNotComparable(*recordings[0], {}, metricOf(Dimension::Loudness)).contains("Loudness"));
    }

    void aReturnIsSetAgainstTheFirstStatement() {
        Pianists pianists(2);
        for (std::size_t beat = 0; beat < 24; ++beat) {
            pianists.tempi[0][72 + beat] = 1.1 * pianists.tempi[0][beat];
            pianists.tempi[1][72 + beat] = 1e4 / pianists.tempi[1][beat];
        }
        const PerformanceSet set({}, open(pianists, {{"A", {1, 8}}, {"B", {9, 24}}, {"A'", {25, 32}}}), {});
        QCOMPARE(returningThemesOf(set), QStringList{"A"});
        const Returns::Statement later = findReturns(set, set.tempo, "A").statements.at(1);
        COMPARE_NEAR(largestDifference(later.correlations, Numbers{1, -1}), 0, 1e-4);
        COMPARE_NEAR(later.changes[0], 1.1, 1e-3);
    }

    void takingARepeatMakesNoPairFartherApart() {
        // Each plays the repeat exactly as the first time, so it adds nothing new.
        const Pianists pianists(2, 96);
        const auto distanceOf = [&](bool repeats) {
            Pianists played = pianists;
            for (Numbers& tempi : played.tempi) {
                const Numbers once = tempi;
                tempi.insert(tempi.end(), once.begin(), repeats ? once.end() : once.begin());
            }
            return compare({{}, open(played), {{}, Feature::Tempo, true, false, false}})->clustering->distances[0][1];
        };
        COMPARE_NEAR(distanceOf(true) / distanceOf(false), 1, 0.15);
    }

    void theLastBeatIsNoModeByItself() {
        Pianists pianists(10);
        for (std::size_t row = 0; row < 10; ++row)
            pianists.tempi[row].back() /= 1 + static_cast<double>(row * 7 % 10);
        const auto lastShareUnder = [&](Priors priors) {
            return std::pow(analyseVariation(PerformanceSet({}, open(pianists), priors)).components.axes[0].back(), 2);
        };
        QVERIFY(lastShareUnder(Priors::Paper) > 0.9 && lastShareUnder(Priors::Adaptive) < 0.15);
    }

    void aPianistsOtherRecordingIsFoundButACopyDoesNotCount() {
        Pianists pianists(8, 144);
        pianists.names[2] = "SyntheticA_1960";
        pianists.names[3] = "SyntheticB_1961";
        pianists.tempi[3] = jittered(pianists.tempi[1], 0.005, 9);
        const ComparisonPtr comparison = byCurve(open(pianists));
        Rows distances(8, Numbers(8, 1));
        distances[0][2] = 0.1;
        distances[2][5] = 0.1;
        const Retrieval retrieval = testRetrieval(*comparison->performances, distances);
        QVERIFY(retrieval.asked == 2 && retrieval.found == 1);
        COMPARE_NEAR(retrieval.byChance, 2.0 / 7, 1e-12);
    }

    void plantedSchoolsSurviveResamplingAndChanceNeighboursDoNot() {
        Pianists pianists(12, 192);
        pianists.tempi[2] = jittered(pianists.tempi[0], 0.01, 9);
        ComparisonRequest request{{}, open(pianists), {{}, Feature::Tempo, false, false, false}, DistanceMetric::Curve};
        request.testsStability = true;
        const Stability stability = compare(request)->stability;
        QVERIFY(stability.neighbourSupport.at(0) == 1 && stability.otherNeighbours.at(0) == 2);
        QVERIFY(median(stability.neighbourSupport) < 0.8);
        QVERIFY(std::ranges::max(stability.clusterSupport) > Stability::leastOverlap);
    }

    void aCopyIsListedByNameAndIsTheLikestPianist() {
        std::vector<ComparisonPtr> pieces;
        for (const std::uint64_t seed : {1U, 2U, 3U}) {
            Pianists pianists(7, 144, seed);
            if (seed < 3)
                pianists.tempi[4] = jittered(pianists.tempi[0], 0.01, 77);
            pieces.push_back(withoutFits(*byCurve(open(pianists), {}, QString::number(seed))));
        }
        const AcrossPieces across(pieces);
        QCOMPARE(across.duplicates.size(), 1U);
        const DuplicateIssue& issue = across.duplicates[0];
        QVERIFY(issue.first == "SyntheticA 1990" && issue.second == "SyntheticE 1986" && issue.sharedCount == 3);
        QCOMPARE(issue.pieces, (QStringList{"1", "2"}));
        const PianistDistances copied({pieces.data(), 2});
        const auto rowOf = [&](const char* name) { return static_cast<std::size_t>(copied.names.indexOf(name)); };
        const Numbers& own = copied.distances.at(rowOf("SyntheticA"));
        QCOMPARE(own.at(rowOf("SyntheticE")), std::ranges::min(withoutNan(own)));
        QCOMPARE(across.between.sharedPieces[0][1], 3);
    }

    void aScapeShowsWhoIsNearestInEachHalf() {
        Pianists pianists(4, 48);
        std::copy_n(pianists.tempi[1].begin(), 24, pianists.tempi[0].begin());
        std::transform(pianists.tempi[2].begin() + 24, pianists.tempi[2].end(), pianists.tempi[0].begin() + 24,
                       [](double tempo) { return tempo / 2; });
        const PerformanceSet set({}, open(pianists), {});
        const Scape scape = makeScape(set, set.tempo, 0, {0, 48});
        const std::vector<Scape::Window>& halves = scape.windows.at(23);
        QVERIFY(halves.front().nearest == 1U && halves.back().nearest == 2U);
        COMPARE_NEAR(halves.back().correlation, 1, 1e-4);
        const Numbers times = timesOf(pianists.tempi[0]);
        COMPARE_NEAR(halves.front().level, (times[48] - times[0]) / 2 / (times[24] - times[0]), 1e-4);
        COMPARE_NEAR(scape.windows.back().at(0).level, 1, 1e-12);
    }

    void loudnessInATableIsComparedWithVelocitiesWhateverItsUnit() {
        const MarkedStudy marked;
        const QStringList paths{scratch_.write("loud/take.mid", marked.midi()),
                                scratch_.write("loud/score.xml", marked.musicXml())};
        const PerformanceSet alone({}, openPaths(paths).recordings, {});
        const DimensionCurves& velocities = *alone.curvesOf(Dimension::Loudness);
        QVERIFY(!velocities.isShare && velocities.cells.values[0][26] > velocities.cells.values[0][5] + 20);
        QByteArray table = "bar,beat,time,loudness\n";
        for (int beat = 0; const double velocity : velocities.cells.values[0]) {
            table += QStringLiteral("%1,%2,%3,%4\n")
                         .arg(beat / 3 + 1)
                         .arg(beat % 3 + 1)
                         .arg(1 + 0.5 * beat)
                         .arg(velocity / 4 - 40)
                         .toUtf8();
            ++beat;
        }
        std::vector<RecordingPtr> both = openPaths(paths).recordings;
        both.push_back(scratch_.open(table + "16,3,24.5,-30\n"));
        const ComparisonPtr comparison =
            compare({{}, both, {{}, Feature::Tempo, false, false, false}, metricOf(Dimension::Loudness)});
        QVERIFY(comparison->performances->curvesOf(Dimension::Loudness)->isShare);
        COMPARE_NEAR(comparison->clustering->distances[0][1], 0, 0.01);
    }

    void recordingsAreChosenAndGroupedByAnyColumn() {
        std::vector<RecordingPtr> recordings;
        for (const RecordingPtr& each : open(Pianists(4, 24))) {
            Recording changed = *each;
            if (recordings.size() < 3)
                changed.fields["School"] = recordings.size() == 1 ? "North" : "South";
            recordings.push_back(std::make_shared<const Recording>(changed));
        }
        QCOMPARE(columnsOf(recordings), (QStringList{"performer", "year", "decade", "School"}));
        const auto countOf = [&](const std::vector<Filter>& filters) { return filtered(recordings, filters).size(); };
        QCOMPARE(countOf({{"school", {"south"}}}), 2U);
        QCOMPARE(countOf({{"year", {"1987-1988", "1990"}}}), 3U);
        QCOMPARE(countOf({{"year", {"1989-"}}, {"School", {"South"}}}), 1U);
        QCOMPARE(countOf({{"decade", {"1980"}}}), 3U);
        const Grouping grouping = groupBy("School", TimingTable(recordings, Priors::Adaptive));
        QCOMPARE(grouping.names, (QStringList{"North", "South", ""}));
        QVERIFY((grouping.groups == std::vector<std::size_t>{1, 0, 1, 2}));
    }

private:
    [[nodiscard]] std::vector<RecordingPtr> open(const Pianists& pianists, const Form& form = {}) const {
        Collection opened = openPaths({scratch_.write("times.csv", pianists.table())});
        setForm(opened, opened.pieces.at(0).id, form);
        return opened.recordings;
    }
    Scratch scratch_;
};

const Registration<CorpusTest> registration("corpus_test");

} // namespace agogic::testing::corpus_test

#include "corpus_test.moc"
