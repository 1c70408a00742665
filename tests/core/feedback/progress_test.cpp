#include "core/feedback/lesson_edits.h"
#include "core/feedback/lessons/assignments.h"
#include "core/feedback/lessons/passages.h"
#include "core/feedback/lessons/progress_words.h"
#include "tests/support/lesson.h"
#include "tests/support/registration.h"

#include <QTest>

namespace agogic::testing::progress_test {

class ProgressTest : public QObject {
    Q_OBJECT

private slots:
    void notesInTheWrongOctaveAreNotRight() {
        const Take right = Take(study_).play(1, 16);
        const TakeHistory history = historyOf(weeks({Take(right).transpose(12, 1, 16, 1), right}));
        COMPARE_NEAR(history.measures[0].rightShare.value_or(0), 5.0 / 11, 0.02);
    }

    void tempoRightNotesAndStopsAreMeasured() {
        Take first = Take(study_, 80).play(1, 4).wait(1.5).play(5, 10).wait(2).play(7, 16);
        const TakeHistory history =
            historyOf(weeks({first, withWrongNote(Take(study_, 100).play(1, 16), 6), Take(study_, 120).play(1, 8)}));
        for (std::size_t week = 0; week < 3; ++week)
            COMPARE_NEAR(history.measures[week].tempo, 80 + 20 * static_cast<double>(week), 3);
        QVERIFY(history.measures[0].stops == 2 && history.measures[1].stops == 0);
        QVERIFY(history.measures[0].bars == 16 && history.measures[2].bars == 8);
        QVERIFY(history.measures[0].rightShare == 1.0);
        COMPARE_NEAR(*history.measures[1].rightShare, 1 - 1.0 / static_cast<double>(study_.notes().size()), 1e-9);
        QCOMPARE(measureRows(history)[2][2], "99%");
        const QString summary = termSummary(history).join(u' ');
        QVERIFY2(summary.contains("3 times, from 1 March 2026 to 3 March 2026") &&
                     summary.contains("16 bars of it, and the latest has 8") && summary.contains("fallen from 2 to 0"),
                 qPrintable(summary));
    }

    void theTeachersTakeIsNoWeek() {
        const Take plain = Take(study_).play(1, 16);
        std::vector<AnalysisPtr> takes = weeks({plain, plain, plain, plain});
        change(takes[0], [](Recording& take) { take.isModel = true; });
        change(takes[3], [&](Recording& take) {
            take.lesson.reference = {ReferenceChoice::Kind::OneTake, takes[1]->recording->id};
        });
        QVERIFY((historyOf(takes).takes == std::vector{takes[2], takes[3]}));
        QVERIFY(takesBefore(*takes[3]->recording, takes) == std::vector{takes[2]});
        QVERIFY(takesBefore(*takes[2]->recording, takes).empty() && takesBefore(*takes[1]->recording, takes).empty());
    }

    void aCommentIsJudgedByWhatWasFoundInItsBars() {
        const auto outcome = [&](const Take& later, int bar = 4) {
            std::vector<AnalysisPtr> takes = weeks({waitingAfterBar4(1.5), later});
            comment(takes[0], bar);
            return judged(takes);
        };
        QCOMPARE(outcome(Take(study_).play(1, 16)), "Done");
        QCOMPARE(outcome(Take(study_).play(1, 10).wait(1.5).play(11, 16)), "Done");
        QCOMPARE(outcome(waitingAfterBar4(0.7)), "Better");
        QCOMPARE(outcome(waitingAfterBar4(1.5)), "Not yet");
        // Going back is no cure for a stop, though the second try goes through.
        QCOMPARE(outcome(Take(study_).play(1, 4).wait(1).play(2, 16)), "Not yet");
        QCOMPARE(outcome(Take(study_).play(9, 16)), "Cannot be judged");
        QCOMPARE(outcome(Take(study_).play(1, 16, 1)), "Cannot be judged");
        QCOMPARE(outcome(Take(study_).play(1, 16), 12), "Cannot be judged");
    }

    void aFindingIsAnAssignmentOnceTheTeacherHasTakenItUp() {
        const Take wrong = withWrongNote(Take(study_).play(1, 16), 6);
        std::vector<AnalysisPtr> takes = weeks({wrong, wrong, Take(study_).play(1, 16)});
        QCOMPARE(judged(takes), "");
        const Review review = reviewOf(*takes[0], {});
        const auto slip = std::ranges::find(review.findings, FindingKind::Slips, &ReviewedFinding::kind);
        QVERIFY(slip != review.findings.end());
        change(takes[0], [&](Recording& take) { editFinding(take.lesson, *take.timeline, *slip, "Read it", false); });
        QCOMPARE(judged({takes[0], takes[1]}), "Not yet");
        QCOMPARE(judged(takes), "Done");
        // A lesson at which something else was said takes its place.
        comment(takes[1], 12);
        QCOMPARE(judged(takes), "Cannot be judged");
    }

    void audioCannotShowThatAWrongNoteHasGone() {
        std::vector<AnalysisPtr> takes = weeks({withWrongNote(Take(study_).play(1, 16), 6), Take(study_).play(1, 16)});
        comment(takes[0], 6);
        QCOMPARE(judged(takes), "Done");
        QVERIFY(historyOf(takes).spots.at(0).trend == TroubleSpot::Trend::Gone);
        change(takes[1], [](Recording& take) { take.sound = std::make_shared<const Sound>(); });
        QCOMPARE(judged(takes), "Cannot be judged");
        QVERIFY(historyOf(takes).spots.at(0).trend == TroubleSpot::Trend::Untried);
        QVERIFY(!historyOf(takes).measures[1].rightShare);
    }

    void aTargetTempoIsAnAssignment() {
        for (const auto& [tempo, expected] :
             {std::pair(118, "Done"), std::pair(105, "Better"), std::pair(82, "Not yet")}) {
            std::vector<AnalysisPtr> takes = weeks({Take(study_, 80).play(1, 16), Take(study_, tempo).play(1, 16)});
            change(takes[0], [](Recording& take) { take.lesson.targetTempo = 120; });
            QCOMPARE(judged(takes), expected);
        }
    }

    void thenAndNowAreTheSameBars() {
        const TakeHistory history = historyOf(weeks({Take(study_).play(1, 10).wait(1.5).play(11, 16),
                                                     Take(study_).play(1, 16), Take(study_, 120).play(5, 16)}));
        QCOMPARE(history.spots.size(), 1U);
        const std::vector<TakePassage> passages = thenAndNow(history, history.spots.front());
        QVERIFY(passages.size() == 2 && passages[0].take == history.takes[0] && passages[1].take == history.takes[2]);
        // Both begin at bar 9, and each take begins after a second.
        COMPARE_NEAR(passages[0].seconds.from.value(), 1 + 8 * 1.8, 0.1);
        COMPARE_NEAR(passages[1].seconds.from.value(), 1 + 4 * 1.5, 0.1);
    }

private:
    [[nodiscard]] Take waitingAfterBar4(double seconds) const {
        return Take(study_).play(1, 4).wait(seconds).play(5, 16);
    }

    static Take withWrongNote(Take take, int bar) {
        std::ranges::find_if(take.keys, [&](const Take::Key& key) {
            return key.note.bar == bar && key.note.staff == 1 && key.note.offset == 0;
        })->note.pitch += 1;
        return take;
    }

    /// On days that follow each other.
    [[nodiscard]] std::vector<AnalysisPtr> weeks(const std::vector<Take>& takes) const {
        QStringList paths;
        for (const Take& take : takes)
            paths << scratch_.write(QStringLiteral("2026-03-0%1.mid").arg(paths.size() + 1), take.bytes());
        std::vector<AnalysisPtr> analyses;
        for (const RecordingPtr& take : openPaths(paths << scratch_.write("study.xml", study_.musicXml())).recordings)
            analyses.push_back(analyse(take, {}));
        return analyses;
    }

    static void change(AnalysisPtr& take, const std::function<void(Recording&)>& edit) {
        Recording recording = *take->recording;
        edit(recording);
        take = analyse(std::make_shared<const Recording>(recording), {}, {}, take.get());
    }

    static void comment(AnalysisPtr& take, int bar) {
        change(take, [&](Recording& recording) {
            recording.lesson.addComment({secondsOf(*recording.timeline, {3.0 * (bar - 1), 3.0 * bar}), "Keep going"});
        });
    }

    /// The outcomes in the last take.
    static QString judged(const std::vector<AnalysisPtr>& takes) {
        QStringList outcomes;
        for (const Assignment& each : assignmentsFor(*takes.back(), takesBefore(*takes.back()->recording, takes)))
            outcomes << outcomeText(each.outcome).english();
        return outcomes.join(u", ");
    }

    Scratch scratch_;
    Study study_;
};

const Registration<ProgressTest> registration("progress_test");

} // namespace agogic::testing::progress_test

#include "progress_test.moc"
