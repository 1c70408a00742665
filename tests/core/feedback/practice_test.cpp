#include "core/feedback/practice/practice_words.h"
#include "core/feedback/review.h"
#include "tests/support/registration.h"
#include "tests/support/rehearsal.h"

#include <QTest>

namespace agogic::testing::practice_test {

class PracticeTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        session_ = open(rehearsalOf(study_));
        log_ = practiceOf(*session_);
    }

    void eachAttemptHasItsBarsHandsAndTempoAndAScaleIsNone() {
        QCOMPARE(log_.attempts.size(), 9U);
        QCOMPARE(log_.countOf(Attempt::Start::Returns), 8);
        QVERIFY(log_.attempts[1].hands == HandsUsed::Left && log_.attempts[2].hands == HandsUsed::Right);
        COMPARE_NEAR(log_.attempts[0].duration(), 24 * 1.8, 0.5);
        for (std::size_t round = 0; round < 6; ++round) {
            const Attempt& attempt = log_.attempts[3 + round];
            QCOMPARE(spanText(log_, {attempt.firstBar, attempt.lastBar}).english(), "Bars 9 to 16");
            QVERIFY(attempt.hands == HandsUsed::Both);
            QCOMPARE(attempt.slips, round < 2 ? 8 : 0);
            COMPARE_NEAR(attempt.tempo, 70 + 10 * static_cast<double>(round), 1);
        }
        QCOMPARE(log_.bars[7].attemptCount, 1);
        QCOMPARE(log_.bars[8].attemptCount, 9);
        QCOMPARE(untouchedText(log_).english(), "Bars 25–32 were never played.");
    }

    void aPassageIsJudgedByItsFirstAndLastAttemptsWithBothHands() {
        QCOMPARE(log_.passages.size(), 1U);
        const PractisedPassage& passage = log_.passages.front();
        QVERIFY((passage.bars == BarSpan{8, 15}) && passage.progress);
        const PassageProgress progress = passage.progress.value_or(PassageProgress());
        QVERIFY(progress.trend() == PassageProgress::Trend::Better);
        COMPARE_NEAR(progress.early.tempo, 85, 1);
        COMPARE_NEAR(progress.late.tempo, 115, 1);
        QCOMPARE(passage.tries[progress.best].attempt, 8U);
        QVERIFY(passageStory(log_, passage).english().contains("Slips fell from about 4 an attempt to 0."));
    }

    void aSessionsReviewSumsUpItsRestarts() {
        const Review review = reviewOf(*analyse(session_, {}), {});
        QCOMPARE(std::ranges::count(review.findings, FindingKind::Restart, &Finding::kind), 0);
        QCOMPARE(std::ranges::count(review.shortList(), FindingKind::Practice, &Finding::kind), 2);
        QCOMPARE(placesText(*session_, review.findings[0]).english(), "Throughout");
        QVERIFY(review.findings[0].text.english().endsWith("Bars 25–32 were never played."));
        QCOMPARE(placesText(*session_, review.findings[1]).english(), "Bars 9 to 16");
        QVERIFY(review.findings[1].text.english().contains("in 9 attempts"));
    }

    void aWrittenRepeatIsNoRestartButAFurtherRoundIs() {
        const QMap<int, QString> signs{{8, Study::repeatSign}};
        const PracticeLog plain = practiceOf(*open(Take(study_).play(1, 8).play(1, 32), signs));
        QVERIFY(overviewText(plain).english().contains("straight through"));
        QVERIFY(plain.passages.empty() && plain.untouched.empty() && !plain.isSession());
        const PracticeLog looped = practiceOf(*open(Take(study_).play(1, 8).play(1, 8).play(1, 8).play(1, 32), signs));
        QCOMPARE(looped.attempts.size(), 4U);
        QVERIFY(looped.countOf(Attempt::Start::Returns) >= 2);
    }

    void aTakeWithNoScoreHasNoAttempts() {
        const RecordingPtr take = scratch_.open(Take(study_).play(1, 8).wait(2).play(1, 8).bytes());
        QVERIFY(practiceOf(*take).attempts.empty());
        QVERIFY(noAttemptsText(*take).english().contains("with its score"));
    }

private:
    RecordingPtr open(const Take& take, const QMap<int, QString>& signs = {}) {
        return openPaths(
                   {scratch_.write("take.mid", take.bytes()), scratch_.write("study.xml", study_.musicXml(signs))})
            .recordings.at(0);
    }

    Scratch scratch_;
    Study study_{32};
    RecordingPtr session_;
    PracticeLog log_;
};

const Registration<PracticeTest> registration("practice_test");

} // namespace agogic::testing::practice_test

#include "practice_test.moc"
