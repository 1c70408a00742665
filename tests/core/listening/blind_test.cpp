#include "core/base/statistics.h"
#include "core/listening/answer_file.h"
#include "core/listening/tally.h"
#include "core/listening/trial_plan.h"
#include "core/versions/excerpt.h"
#include "core/versions/smoothing_amount.h"
#include "tests/support/lesson.h"
#include "tests/support/marked_study.h"

#include "tests/support/registration.h"
#include <QTest>

namespace agogic::testing::blind_test {

class BlindListeningTest : public QObject {
    Q_OBJECT

private slots:
    void theExactTestsGiveKnownValues() {
        COMPARE_NEAR(binomialTail(9, 10, 0.5), 11 / 1024.0, 1e-12);
        COMPARE_NEAR(signTest(2, 10), 2 * 56 / 1024.0, 1e-12);
        COMPARE_NEAR(signTest(0, 0), 1, 0);
        COMPARE_NEAR(shareBounds(10, 10).low, std::pow(0.025, 0.1), 1e-9);
        COMPARE_NEAR(shareBounds(10, 10).high, 1, 0);
        COMPARE_NEAR(shareBounds(5, 20).low, 0.08657, 1e-5);
        COMPARE_NEAR(shareBounds(5, 20).high, 0.49105, 1e-5);
        COMPARE_NEAR(binomialTail(1000, 1999, 0.5), 0.5, 1e-9);
    }

    void smoothingRunsFromAsPlayedToMetronomic() {
        const RecordingPtr take = scratch_.open(wideTable({"Ann"}, {timesOf(jittered(arcTempi(72, 12), 0.05))}));
        const TempoAnalysis tempo = analyseTempo(*take, {});
        const auto at = [&](double amount) { return smoothedBy(amount, *take->timeline, tempo); };
        QVERIFY(at(0) == *take->timeline && at(1) == tempo.smoothedTimeline);
        COMPARE_NEAR(variance(at(2).tempi()), 0, 1e-9);
        COMPARE_NEAR(at(2).seconds().back(), at(1).seconds().back(), 1e-6);
        COMPARE_NEAR(at(0.5).tempi()[7], std::sqrt(at(0).tempi()[7] * at(1).tempi()[7]), 1e-6);
    }

    void aLouderVersionIsBroughtToTheSameLevel() {
        const RecordingPtr take = scratch_.open(MarkedStudy().midi());
        std::vector<std::uint8_t> louder;
        for (const Note& note : take->performance->notes)
            louder.push_back(nearestVelocity(note.velocity + 15));
        const PlaybackSequence played = sequenceOf(*take, {});
        const PlaybackSequence derived = sequenceOf(*take, {nullptr, louder});
        const auto heardLevel = [&](const PlaybackSequence& sequence) {
            saveExcerpt(scratch_.path("clip.wav"), sequence, {4, 10});
            return levelOf(sequenceOf(*openPaths({scratch_.path("clip.wav")}).recordings.at(0), {}), {0, 6});
        };
        QVERIFY(heardLevel(derived) > heardLevel(played) + 3);
        COMPARE_NEAR(heardLevel(matchedInLevel(derived, played, {4, 10})), heardLevel(played), 0.7);

        const PlaybackSequence sound = sequenceOf(*openPaths({scratch_.path("clip.wav")}).recordings.at(0), {});
        PlaybackSequence softer = sound;
        softer.gain = 0.5;
        COMPARE_NEAR(matchedInLevel(softer, sound, {1, 4}).gain, 1, 1e-3);
    }

    void trialsComeInRandomOrderAndPlayWhatTheKeySays() {
        const AnalysisPtr analysis = analyse(scratch_.open(mappedPiece(jittered(arcTempi(96, 12), 0.05)).bytes()), {});
        TrialPlan plan{BlindTest::Abx, namedVersionOf(*analysis, "original"), namedVersionOf(*analysis, "smoothed"), 25,
                       1};
        const std::vector<StagedTrial> trials = stageTrials(*analysis->recording, plan);
        QCOMPARE(trials.size(), 100U);
        int versionFirst = 0;
        for (const StagedTrial& each : trials) {
            QVERIFY(each.sounds[each.trial.isVersionFirst ? 1 : 0] == plan.baseline.sequence);
            QVERIFY(each.sounds[each.trial.isVersionFirst ? 0 : 1]->smoothing == plan.version.sequence->smoothing);
            QVERIFY(each.sounds[2] == each.sounds[each.trial.isXFirst ? 0 : 1]);
            versionFirst += each.trial.isVersionFirst ? 1 : 0;
        }
        QCOMPARE(versionFirst, 50);
        QCOMPARE(std::ranges::count_if(trials, [](const StagedTrial& each) { return each.trial.isXFirst; }), 50);
        QVERIFY(!std::ranges::is_sorted(trials, {}, [](const StagedTrial& each) { return each.seconds[0].from; }));
    }

    void alwaysAnsweringOneScoresEvenOnEveryExcerpt() {
        const AnalysisPtr analysis = analyse(scratch_.open(mappedPiece(arcTempi(96, 12)).bytes()), {});
        TrialPlan plan{BlindTest::Preference, namedVersionOf(*analysis, "original"),
                       namedVersionOf(*analysis, "smoothed")};
        for (plan.seed = 1; plan.seed <= 10; ++plan.seed) {
            std::vector<Answer> answers;
            for (const StagedTrial& each : stageTrials(*analysis->recording, plan))
                answers.push_back({"Ann", each.trial, Choice::First});
            for (const Tally& tally : tallyOf(answers))
                QCOMPARE(tally.better, tally.worse);
        }
    }

    void twoTakesAreHeardAtTheSameBarsAndLevel() {
        const Study study;
        const Collection open =
            openPaths({scratch_.write("june.mid", Take(study, 120).play(1, 16).bytes()),
                       scratch_.write("march.mid", Take(study, 60).play(1, 6).wait(3).play(5, 12).bytes()),
                       scratch_.write("study.xml", study.musicXml())});
        const auto called = [&](const char* name) {
            return *std::ranges::find(open.recordings, name, &Recording::name);
        };
        const RecordingPtr june = called("june.mid");
        const RecordingPtr march = called("march.mid");
        const auto barsOfJune = [&](double first, double last) {
            return secondsOf(june->knownTimeline(), {3 * (first - 1), 3 * last});
        };
        QVERIFY(!sameBarsIn(*march, *june, barsOfJune(3, 8)) && !sameBarsIn(*march, *june, barsOfJune(11, 14)));

        Recording chosen = *june;
        chosen.lesson.excerpts = {barsOfJune(5, 8)};
        TrialPlan plan{.baseline = takeAsVersion(*march, *june), .baselineTake = march};
        plan.version = {"loud", std::make_shared<const PlaybackSequence>(louderBy(sequenceOf(*june, {}), 5))};
        const StagedTrial trial = stageTrials(chosen, plan).front();
        const TimeRange inMarch = trial.seconds[trial.trial.isVersionFirst ? 1 : 0];
        COMPARE_NEAR(inMarch.from, 1 + 18 + 3, 0.05);
        COMPARE_NEAR(inMarch.to, 1 + 18 + 3 + 12, 0.05);
        COMPARE_NEAR(levelOf(*trial.sounds[0], trial.seconds[0]), levelOf(*trial.sounds[1], trial.seconds[1]), 0.3);
    }

    void theConclusionIsAPlainSentence() {
        Tally tally{BlindTest::Preference, "take march.mid", "take june.mid"};
        tally.worse = 9;
        tally.better = 1;
        QCOMPARE(conclusionOf(tally),
                 "“march.mid” was preferred to “june.mid”, by 9 answers to 1, which is more than chance would give.");
        tally.worse = 3;
        QVERIFY(conclusionOf(tally).startsWith("There are too few answers"));
    }

    void answersComeBackAsTheyWereGivenAndAreCounted() {
        const Trial trial{"=take, 1.mid", "1-4", BlindTest::Preference, "original", "smoothed", true};
        Trial turned = trial;
        turned.isVersionFirst = false;
        const Trial abx{"take.mid", "5-8", BlindTest::Abx, "original", "smoothed", false, true};
        const std::vector<Answer> answers{{"=1+1", trial, Choice::First},
                                          {"=1+1", turned, Choice::Second},
                                          {"Zoë; \"Z\"", turned, Choice::First},
                                          {"Zoë; \"Z\"", trial, Choice::Same},
                                          {"7", abx, Choice::First}};
        for (const Answer& answer : answers)
            appendAnswer(scratch_.path("answers.csv"), answer);
        QVERIFY(scratch_.read("answers.csv").contains(",'=1+1,\"'=take, 1.mid\","));
        QVERIFY(readAnswers({scratch_.path("answers.csv")}) == answers);

        const std::vector<Tally> tallies = tallyOf(answers);
        QCOMPARE(tallies.size(), 7U);
        QCOMPARE(tallyCells(tallies[0]), (QStringList{"All", "1", "1", "2", "67%", "9% to 99%", "1.000"}));
        QCOMPARE(tallyCells(tallies[4]), (QStringList{"All", "0", "1", "100%", "2% to 100%", "0.500"}));
    }

    void answersAreNeverAddedToAnotherFile() {
        QVERIFY_THROWS_EXCEPTION(FileError, appendAnswer(scratch_.write("beats.csv", "time\n1\n"), {}));
        QCOMPARE(scratch_.read("beats.csv"), "time\n1\n");
    }

    void textCannotBecomeAFormula() {
        const ResultTable table{{"a"},
                                {{"=A1"}, {"+cmd"}, {"-2+3"}, {"@x"}, {"\t=1"}, {"a;=1"}, {-2.5}, {"-3"}, {"a=b"}}};
        QCOMPARE(table.toCsv(), "a\n'=A1\n'+cmd\n'-2+3\n'@x\n\"'\t=1\"\n\"a;=1\"\n-2.5\n-3\na=b\n");
    }

private:
    Scratch scratch_;
};

const Registration<BlindListeningTest> registration("blind_test");

} // namespace agogic::testing::blind_test

#include "blind_test.moc"
