#include "core/analysis/beat_faults.h"
#include "core/analysis/trajectory.h"
#include "core/base/statistics.h"
#include "core/comparison/across_pieces.h"
#include "core/comparison/comparison.h"
#include "core/comparison/pieces.h"
#include "core/comparison/synthesis.h"
#include "core/formats/files/folder_listing.h"
#include "core/models/tempo/relative_variation.h"
#include "tests/support/marked_study.h"
#include "tests/support/synthetic_pianists.h"

#include "core/document/correspondence.h"
#include "tests/support/registration.h"
#include <QTest>

namespace agogic::testing::comparison_test {

namespace {

Numbers variationIn(const Timeline& timeline) {
    return variationOf(differences(timeline.seconds()), differences(timeline.beats()));
}

/// The bars in the order played, with a time for each beat.
QByteArray tableOfBars(const std::vector<int>& bars) {
    QByteArray text = "time,bar,beat\n";
    for (double time = 1; const int bar : bars) {
        for (int beat = 1; beat <= 3; ++beat, time += 0.4 + 0.02 * (bar * beat % 5))
            text += QByteArray::number(time) + ',' + QByteArray::number(bar) + ',' + QByteArray::number(beat) + '\n';
    }
    return text;
}

} // namespace

class ComparisonTest : public QObject {
    Q_OBJECT

private slots:
    void eachMetricFindsThePlantedSchools() {
        Pianists pianists(16);
        for (std::size_t i = 1; i < 16; i += 2)
            pianists.tempi[i] = jittered(arcTempi(96, 24, i), 0.01, i + 50);
        const std::vector<RecordingPtr> recordings = open(pianists);
        for (const DistanceMetric by : {DistanceMetric::Phrasing, DistanceMetric::Style, DistanceMetric::Curve}) {
            const ComparisonPtr comparison = compare({{}, recordings, {}, by});
            const std::vector<std::size_t> labels = comparison->clustering->tree.cut(2);
            for (std::size_t i = 0; i < 16; ++i)
                QCOMPARE(labels[i] == labels[0], i % 2 == 0);
            QVERIFY(comparison->clustering->clusters.count >= 2);
            // All end a phrase with bar 8, and half of them with bar 4.
            QVERIFY(comparison->consensus[23] > 0.8 && std::abs(comparison->consensus[11] - 0.5) < 0.15);
        }
    }

    void aDepartureAndALongSecondBeatAreFoundWhereTheyWerePlanted() {
        Pianists pianists(7);
        for (std::size_t i = 0; i < 7; ++i)
            pianists.tempi[i] = jittered(Numbers(96, 100 + 10.0 * static_cast<double>(i)), 0.02, i);
        for (std::size_t beat = 0; beat < 96; ++beat) {
            pianists.tempi[2][beat] *= beat >= 30 && beat < 36 ? 0.7 : 1;
            pianists.tempi[4][beat] /= std::array{0.85, 1.2, 0.95}[beat % 3];
        }
        const Comparison comparison(gathered(pianists), {});
        QCOMPARE(comparison.departures[2].size(), 1U);
        QVERIFY((comparison.departures[2][0].beats == BeatRange{30, 36}));
        COMPARE_NEAR(comparison.departures[2][0].ratio, 0.7, 0.02);
        // A pianist who is only faster departs nowhere.
        QVERIFY(comparison.departures[6].empty());
        COMPARE_NEAR(largestDifference(comparison.beatLengths.ofRecordings[4][0], Numbers{0.85, 1.2, 0.95}), 0, 0.02);
        COMPARE_NEAR(largestDifference(comparison.beatLengths.usual[0], Numbers(3, 1)), 0, 0.01);
    }

    void aCopyAtAnotherSpeedIsFlaggedAndALikeHabitIsNot() {
        for (const std::size_t count : {3U, 12U}) {
            Pianists pianists(count, 180);
            pianists.tempi[2] = jittered(pianists.tempi[0], 0.015, 99);
            for (std::size_t beat = 0; beat < 180; ++beat) {
                pianists.tempi[2][beat] *= 1.1;
                for (std::size_t row = 5; row < std::min<std::size_t>(count, 7); ++row)
                    pianists.tempi[row][beat] *= beat % 3 == 1 ? 0.6 : 1;
            }
            const std::vector<DuplicatePair> duplicates = gathered(pianists)->duplicates;
            QVERIFY(duplicates.size() == 1 && duplicates[0].are(0, 2));
        }
    }

    void impossibleBeatsAreMarkedAndDominateNoDistance() {
        Pianists pianists(8);
        const std::vector<RecordingPtr> clean = open(pianists);
        for (const std::size_t beat : {17U, 40U, 66U}) {
            Numbers& tempi = pianists.tempi[0];
            tempi[beat + 1] = 60 / (60 / tempi[beat] + 60 / tempi[beat + 1] - 0.01);
            tempi[beat] = 6000;
        }
        const std::vector<RecordingPtr> dirty = open(pianists);
        QVERIFY((impossibleBeats(*dirty[0]) == std::vector<BeatRange>{{17, 19}, {40, 42}, {66, 68}}));
        QVERIFY(impossibleBeats(*dirty[1]).empty());
        const auto distanceIn = [](const std::vector<RecordingPtr>& all, DistanceMetric by, Priors priors,
                                   std::size_t other) {
            return compare({{}, all, {priors}, by})->clustering->distances[0][other];
        };
        for (const DistanceMetric by : {DistanceMetric::Phrasing, DistanceMetric::Style, DistanceMetric::Curve})
            COMPARE_NEAR(distanceIn(dirty, by, Priors::Adaptive, 2), distanceIn(clean, by, Priors::Adaptive, 2),
                         0.25 * distanceIn(clean, by, Priors::Adaptive, 1));
        QVERIFY(distanceIn(dirty, DistanceMetric::Curve, Priors::Paper, 2) >
                2 * distanceIn(clean, DistanceMetric::Curve, Priors::Paper, 2));
    }

    void aMissingCellIsMarkedAndLeftOut() {
        QList<QByteArray> lines = Pianists(4).table().split('\n');
        lines[11] = lines[11].left(lines[11].lastIndexOf(',') + 1);
        const PerformanceSet performances({}, openPaths({scratch_.write("gap.csv", lines.join('\n'))}).recordings, {});
        QCOMPARE(performances.table.rows()[3].count(CellQuality::Missing), 2U);
        QVERIFY(std::isnan(performances.tempo.cells.values[3][10]) && performances.filledSeconds(3)[10] > 0);
        QCOMPARE(performances.table.rows()[2].count(CellQuality::Good), 96U);
    }

    void takesWithOtherRepeatsAreComparedOnWhatTheyShare() {
        const Study study;
        const std::vector<RecordingPtr> takes =
            openPaths({scratch_.write("once.mid", Take(study, 120).play(1, 16).bytes()),
                       scratch_.write("twice.mid", Take(study).play(1, 4).play(1, 16).bytes()),
                       scratch_.write("study.xml", study.musicXml({{4, Study::repeatSign}}))})
                .recordings;
        const std::vector<RecordingPtr> tables =
            openPaths({scratch_.write("once.csv", tableOfBars({1, 2, 3, 4, 5, 6, 7, 8})),
                       scratch_.write("twice.csv", tableOfBars({1, 2, 3, 4, 1, 2, 3, 4, 5, 6, 7, 8}))})
                .recordings;
        for (const std::vector<RecordingPtr>& recordings : {takes, tables}) {
            QVERIFY(areComparable(*recordings[0], *recordings[1]));
            const TimingTable table(recordings, Priors::Adaptive);
            const TimingRow& once = table.rows()[0];
            QCOMPARE(table.guide(), recordings[1]);
            QCOMPARE(once.count(CellQuality::Absent), 12U);
            QCOMPARE(table.ownBeatAt(once, 25), 13.0);
            QCOMPARE(table.axisBeatAt(once, 13), 25.0);
        }
        COMPARE_NEAR(compare({{}, tables, {}, DistanceMetric::Curve})->clustering->distances[0][1], 0, 1e-6);
        // The repeat that only one of them took keeps its timing.
        const Timeline lent = synthesise(PerformanceSet({}, takes, {}),
                                         {.kind = Recipe::Kind::Mix, .weights = {{"once.mid", 1}}}, *takes[1])
                                  .orThrow();
        COMPARE_NEAR(lent.secondsAt(48) - lent.secondsAt(24), 12, 0.03);
    }

    void synthesesAreWhatTheirNamesSay() {
        const PerformanceSetPtr performances = gathered(Pianists(6));
        const Recording& carrier = performances->recording(0);
        const Variation variation = analyseVariation(*performances);
        const auto made = [&](const Recipe& recipe) {
            return variationIn(synthesise(*performances, recipe, carrier).orThrow());
        };
        const auto ofRow = [&](std::size_t row) { return variationIn(*performances->recording(row).timeline); };
        using enum Recipe::Kind;
        COMPARE_NEAR(largestDifference(made({Average}), variation.components.mean), 0, 1e-9);
        COMPARE_NEAR(largestDifference(made({Exaggerated, 0}), variation.components.mean), 0, 1e-9);
        COMPARE_NEAR(largestDifference(synthesise(*performances, {Exaggerated, 1}, carrier).orThrow().seconds(),
                                       carrier.timeline->seconds()),
                     0, 1e-9);
        COMPARE_NEAR(rootMeanSquareError(made({Exaggerated, 2}), made({Average})) /
                         rootMeanSquareError(ofRow(0), made({Average})),
                     2, 0.3);
        const QString third = performances->recording(3).name;
        COMPARE_NEAR(
            largestDifference(synthesise(*performances, {Mix, 1, 0, {{third, 5}}}, carrier).orThrow().seconds(),
                              performances->recording(3).timeline->seconds()),
            0, 1e-9);
        COMPARE_NEAR(made({Mix, 1, 0, {{carrier.name, 1}, {third, 3}}})[11], (ofRow(0)[11] + 3 * ofRow(3)[11]) / 4,
                     1e-9);
        COMPARE_NEAR(made({Mode, -1, 1})[11],
                     variation.components.mean[11] -
                         variation.components.deviations[1] * variation.components.axes[1][11],
                     1e-9);
        QVERIFY_THROWS_EXCEPTION(FileError, made({Mode, 1, 5}));
        QVERIFY_THROWS_EXCEPTION(FileError, made({Mix, 1, 0, {{"Nobody", 1}}}));
    }

    void timeNeverRunsBackwards() {
        Pianists pianists(5);
        pianists.tempi[1][20] = 6;
        pianists.tempi[0][50] = 5000;
        for (const Priors priors : {Priors::Adaptive, Priors::Paper}) {
            const PerformanceSet performances({}, open(pianists), priors);
            for (const Recipe::Kind kind : {Recipe::Kind::Exaggerated, Recipe::Kind::Mode}) {
                for (const double amount : {-Recipe::mostAmount, Recipe::mostAmount})
                    QVERIFY(std::ranges::min(variationIn(
                                synthesise(performances, {kind, amount}, performances.recording(0)).orThrow())) > 0);
            }
            QVERIFY(std::ranges::min(analyseVariation(performances, {.bySpline = true}).components.mean) > 0);
        }
    }

    void aReferenceVariesNotAtAllAgainstItself() {
        Pianists pianists(2);
        pianists.tempi[1] = pianists.tempi[0];
        for (const auto against : {VariationChoice::Against::Recording, VariationChoice::Against::AllPairs})
            COMPARE_NEAR(
                largestDifference(analyseVariation(*gathered(pianists), {against, 1}).components.mean, Numbers(96, 1)),
                0, 1e-9);
    }

    void aPianistIsNearerToTheirOwnAndSchoolsCarryAcrossPieces() {
        std::vector<ComparisonPtr> pieces;
        for (const std::size_t beats : {96U, 144U}) {
            Pianists pianists(10, beats, beats);
            pianists.names[2] = "SyntheticA_1960";
            const ComparisonPtr comparison =
                compare({QString::number(beats), open(pianists), {}, DistanceMetric::Curve});
            pieces.push_back(comparison);
        }
        const AcrossPieces across(pieces);
        QCOMPARE(across.pianists.size(), 1U);
        const SelfDistance& self = across.pianists[0];
        QVERIFY(self.pianist == "SyntheticA" && self.pieceCount == 2 && self.pairCount == 2);
        QVERIFY(self.toSelf < 0.2 && self.toOthers > 0.5);
        QCOMPARE(across.pairs.at(0).pianistCount, 10U);
        QVERIFY(across.pairs[0].test->r > 0.9 && across.pairs[0].test->p < 0.02);
    }

    void aDiscographyNearbyNamesTheColumns() {
        Pianists pianists(4, 24);
        pianists.names = {"pid1-01", "pid2b-07", "pid2b-09", "pid3-01"};
        scratch_.write("set/my-discography.txt",
                       "opus\tperformer\tyear\tpid\n1\tSynth&ouml;tic\t1951\t1-01\n1\tMade, U.P.\t1970\t2b-07\n");
        Collection opened = openPaths({scratch_.write("set/times/piece.csv", pianists.table())});
        QStringList titles;
        for (const RecordingPtr& recording : opened.recordings)
            titles.push_back(recording->title);
        QCOMPARE(titles, QStringList({"Synthötic 1951", "Made, U.P. 1970", "Made, U.P. 1970 (2)", "pid3-01"}));
        QCOMPARE(opened.recordings[0]->name, "pid1-01");

        opened.credit(opened.recordings[3]->id, {"Edited", 2001});
        opened.at(opened.recordings[0]->id).annotations.isExcluded = true;
        saveProject(scratch_.path("named.agogic"), {opened, {}});
        const std::vector<RecordingPtr> again = openPaths({scratch_.path("named.agogic")}).recordings;
        QVERIFY(again.at(0)->isExcluded && again[0]->credit.year == 1951 && again.at(3)->title == "Edited 2001");
    }

    void aFolderGivesItsRecordingsAndNotItsClutter() {
        for (const char* name : {"a.mid", "a.match", "b.match", "notes.pdf", "README.txt", ".hidden.mid", "deep/c.CSV",
                                 "results/agogic-run.json", "results/curves.csv"})
            scratch_.write(QString("folder/") + name, "x");
        QCOMPARE(filesInFolder(scratch_.path("folder")).join(u' ').remove(scratch_.path("folder/")),
                 "a.mid b.match deep/c.CSV");
    }

    void theWormFollowsTempoAndLoudness() {
        const MarkedStudy marked;
        const RecordingPtr take =
            openPaths({scratch_.write("worm.mid", marked.midi()), scratch_.write("worm.xml", marked.musicXml())})
                .recordings.at(0);
        const Trajectory worm = traceTrajectory(take, Priors::Adaptive).orThrow();
        COMPARE_NEAR(largestDifference(worm.tempi, Numbers(worm.tempi.size(), 100)), 0, 2);
        // From the p of bar 3 to the f of bar 9 it grows by 34 velocity steps.
        COMPARE_NEAR(127 * (worm.levels[4 * 27] - worm.levels[4 * 8]), 34, 4);
        QVERIFY_THROWS_EXCEPTION(FileError,
                                 std::ignore = traceTrajectory(open(Pianists(2))[0], Priors::Adaptive).orThrow());
    }

    void whatWasWorkedOutIsUsedAgain() {
        std::vector<RecordingPtr> recordings = open(Pianists(5));
        std::vector<ComparisonPtr> shown;
        const ComparisonPtr first =
            compare({{}, recordings}, {}, nullptr, [&](const ComparisonPtr& each) { shown.push_back(each); });
        QVERIFY(!shown.at(0)->hasAllFeatures() && !shown[0]->clustering);
        recordings.erase(recordings.begin());
        const ComparisonPtr second = compare({{}, recordings}, {}, first.get());
        QCOMPARE(second->featureSets[0], first->featureSets[1]);
        QCOMPARE(second->clustering->distances, compare({{}, recordings, {}, {}, {}, 1})->clustering->distances);
    }

private:
    std::vector<RecordingPtr> open(const Pianists& pianists) const {
        return openPaths({scratch_.write("pianists.csv", pianists.table())}).recordings;
    }
    PerformanceSetPtr gathered(const Pianists& pianists) const {
        return std::make_shared<const PerformanceSet>("", open(pianists), ModelSettings());
    }

    Scratch scratch_;
};

const Registration<ComparisonTest> registration("comparison_test");

} // namespace agogic::testing::comparison_test

#include "comparison_test.moc"
