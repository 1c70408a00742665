#include "core/feedback/hesitations.h"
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

    void aCommentOnTwoFaultsIsPartlyDoneWhenOneHasGone() {
        const Take both = withWrongNote(waitingAfterBar4(1.5), 4);
        for (const auto& [later, expected] : {std::pair(both, "Not yet"), std::pair(waitingAfterBar4(1.5), "Partly"),
                                              std::pair(Take(Take(study_).play(1, 16)), "Done")}) {
            std::vector<AnalysisPtr> takes = weeks({both, later});
            comment(takes[0], 4);
            QCOMPARE(judged(takes), expected);
        }
    }

    void aTargetTakesThePlaceOfTheTeachersTempo() {
        std::vector<AnalysisPtr> takes = weeks({Take(study_, 80).play(1, 16), Take(study_, 120).play(1, 16)});
        const auto count = [&](FindingKind kind) {
            return std::ranges::count(reviewOf(*takes[0], {takes[1]->recording}).findings, kind,
                                      &ReviewedFinding::kind);
        };
        QCOMPARE(count(FindingKind::OverallTempo), 1);
        change(takes[0], [](Recording& take) { take.lesson.targetTempo = 100; });
        QVERIFY(count(FindingKind::OverallTempo) == 0 && count(FindingKind::Pace) == 1);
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

    void whatAudioDoesShowIsNoNewSpot() {
        const Take low = Take(study_).play(1, 16).transpose(-12, 1, 16, 2);
        std::vector<AnalysisPtr> takes = weeks({low, low});
        change(takes[1], [](Recording& take) { take.sound = std::make_shared<const Sound>(); });
        const TakeHistory history = historyOf(takes);
        QCOMPARE(std::ranges::count(history.spots, FindingKind::Octave, &TroubleSpot::kind), 1);
        QVERIFY(std::ranges::find(history.spots, FindingKind::Octave, &TroubleSpot::kind)->trend ==
                TroubleSpot::Trend::Same);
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

    void eachWaitHasItsOwnLength() {
        std::vector<AnalysisPtr> takes =
            weeks({Take(study_).play(1, 4).wait(0.6).play(5, 8).wait(1.2).play(9, 12).wait(0.9).play(13, 16),
                   Take(study_).play(1, 16)});
        const TakeHistory history = historyOf(takes);
        QCOMPARE(history.spots.size(), 3U);
        COMPARE_NEAR(history.spots[0].takes[0].size, 0.6, 0.1);
        COMPARE_NEAR(history.spots[1].takes[0].size, 1.2, 0.1);
        COMPARE_NEAR(history.spots[2].takes[0].size, 0.9, 0.1);
        comment(takes[0], 4);
        QCOMPARE(assignmentsFor(*takes[1], std::span(takes).first(1)).at(0).evidence.english(),
                 "Hesitation: 0.6 s then, none now.");
    }

    void aStumbleIsOneSpotUntilItsLastNoteIsRight() {
        const Take right = Take(study_).play(1, 16);
        // Bars 6 and 8 begin on one note, and the same wrong key at both would be a misreading.
        const Take stumbling = withWrongNote(withWrongNote(withWrongNote(withWrongNote(right, 6), 7), 8), 8);
        const TakeHistory history = historyOf(weeks({stumbling, withWrongNote(right, 7)}));
        QCOMPARE(history.spots.size(), 1U);
        QCOMPARE(history.barsOf(history.spots[0]), "Bars 6 to 8");
        QCOMPARE(spotCourse(history.spots[0]).replace(QChar::Nbsp, u' '), "3 notes → 1 note");
    }

    void aTakeThatBreaksOffMendsNothingBeyondIt() {
        Take stumbling = Take(study_).play(1, 16);
        for (Take::Key& key : stumbling.keys)
            key.note.pitch += key.note.staff == 1 && key.note.offset == 0 && key.note.bar >= 6 && key.note.bar <= 9
                                  ? key.note.bar - 5
                                  : 0;
        const TakeHistory history = historyOf(weeks({stumbling, Take(study_).play(1, 6)}));
        QCOMPARE(history.barsOf(history.spots.at(0)), "Bars 6 to 9");
        QVERIFY(history.spots[0].trend == TroubleSpot::Trend::Untried);
    }

    void theFirstBarIsFoundThoughItBeginsWithARest() {
        Take late = Take(study_).play(1, 16);
        std::erase_if(late.keys, [](const Take::Key& key) { return key.note.bar == 1 && key.note.offset < 2; });
        const std::vector<AnalysisPtr> takes = weeks({late, late});
        QVERIFY(sameBarsIn(*takes[1]->recording, *takes[0]->recording->timeline, {-1, 6}).has_value());
    }

    void aTargetIsNoTroubleSpotAndIsNotSetAnewByCarryingIt() {
        std::vector<AnalysisPtr> takes =
            weeks({waitingAfterBar4(1.5), Take(study_).play(1, 16), Take(study_).play(1, 16)});
        comment(takes[0], 4);
        for (AnalysisPtr& take : std::span(takes).first(2))
            change(take, [](Recording& each) { each.lesson.targetTempo = 140; });
        QCOMPARE(judged(takes), "Done, Not yet");
        QCOMPARE(historyOf(takes).spots.size(), 1U);
    }

    void allTakesOfTheLastLessonGiveAssignments() {
        std::vector<AnalysisPtr> takes =
            weeks({waitingAfterBar4(1.5), Take(study_).play(1, 16), Take(study_).play(1, 16)});
        comment(takes[0], 4);
        comment(takes[1], 12);
        change(takes[1], [&](Recording& take) { take.date = takes[0]->recording->date; });
        QCOMPARE(judged(takes), "Done, Cannot be judged");
    }

    void aPracticeSessionIsNoPlayThrough() {
        Take session(study_);
        for (int round = 0; round < 12; ++round)
            session.play(1, 8).wait(2);
        const TakeHistory history = historyOf(weeks({waitingAfterBar4(1.5), waitingAfterBar4(1.5), session}));
        QVERIFY(history.spots.at(0).trend == TroubleSpot::Trend::Same && history.spots[0].takes[2].isUnknown);
        QVERIFY(termSummary(history).join(u' ').contains("hesitations is 1, as it was at first"));
    }

    void theSmoothedVersionPlaysOnThroughAHesitation() {
        for (const double wait : {0.6, 4.0}) {
            const AnalysisPtr take = weeks({waitingAfterBar4(wait)}).front();
            const Timeline& played = *take->recording->timeline;
            const PlaybackSequence smoothed = smoothedSequenceOf(*take, reviewOf(*take, {}));
            COMPARE_NEAR(smoothed.smoothing.apply(played.secondsAt(13)) -
                             smoothed.smoothing.apply(played.secondsAt(11)),
                         1.2, 0.1);
            DerivedVersion rendered = deriveVersion(*take->recording, {}, {}).orThrow();
            closeUpHesitations(rendered, *take->recording, {});
            COMPARE_NEAR(rendered.timing->secondsAt(13) - rendered.timing->secondsAt(11), 1.2, 0.1);
        }
    }

    void withNoScoreAWaitMayBeWrittenAndStays() {
        const Take take = waitingAfterBar4(1.5);
        const Scratch scratch;
        const RecordingPtr recording =
            openPaths({scratch.write("take.mid", take.bytes()), scratch.write("take.txt", beatAnnotations(take.beats))})
                .recordings.at(0);
        DerivedVersion version = deriveVersion(*recording, {}, {}).orThrow();
        closeUpHesitations(version, *recording, {});
        COMPARE_NEAR(version.timing->seconds().back(), take.beats.back(), 0.05);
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
