#include "core/feedback/drill/attempt_splitter.h"
#include "core/feedback/review.h"
#include "core/hearing/live_listener.h"
#include "tests/studio/sound_files.h"
#include "tests/support/lesson.h"
#include "tests/support/registration.h"

#include <QTest>

namespace agogic::testing::point_practice_test {

using Verdict = AttemptVerdict::Kind;

class PointPracticeTest : public QObject {
    Q_OBJECT

private slots:
    void aWaitIsMeasuredInEachAttempt() {
        const PointPractice practice = practiceOn(withWait(1, 16, 1.2), FindingKind::Hesitation);
        const auto judged = [&](double wait) { return practice.judge(withWait(7, 10, wait).performance()); };
        QVERIFY2(practice.aimText().english().contains("Longest wait: 1.2 s"),
                 qPrintable(practice.aimText().english()));
        QCOMPARE(judged(0).kind, Verdict::Solved);
        QCOMPARE(judged(0.5).kind, Verdict::Better);
        QCOMPARE(judged(0.5).detail.english(), "Longest wait: 0.5 s, against 1.2 s in the take.");
        QCOMPARE(judged(1.15).kind, Verdict::Same);
        QCOMPARE(judged(3).kind, Verdict::Worse);
    }

    void whatAvoidsThePointIsNotCalledBetter() {
        const PointPractice practice = practiceOn(withWait(1, 16, 1.2), FindingKind::Hesitation);
        for (const Take& attempt : {Take(study_).play(7, 8), Take(study_).play(9, 11), Take(study_).play(7, 10, 1),
                                    Take(study_).playScale(), Take(study_)})
            QCOMPARE(practice.judge(attempt.keys.empty() ? Performance() : attempt.performance()).kind,
                     Verdict::Unjudged);
    }

    void wrongNotesAreCounted() {
        const PointPractice practice = practiceOn(withSlips(1, 16, 3), FindingKind::Slips);
        QCOMPARE(practice.barsText().english(), "Bars 7 to 9");
        QCOMPARE(practice.judge(withSlips(7, 9, 0).performance()).kind, Verdict::Solved);
        QCOMPARE(practice.judge(withSlips(7, 9, 1).performance()).value, 1);
        QCOMPARE(practice.judge(withSlips(7, 9, 1).performance()).kind, Verdict::Better);
        QCOMPARE(practice.judge(withSlips(7, 9, 3).performance()).kind, Verdict::Same);
    }

    void aMicrophoneJudgesTimingAndSaysWhatItCannot() {
        constexpr auto byEar = LiveFollower::Source::Sound;
        QVERIFY(practiceOn(withSlips(1, 16, 3), FindingKind::Slips, byEar).aimText().english().contains("cannot"));
        const PointPractice practice = practiceOn(withWait(1, 16, 1.2), FindingKind::Hesitation, byEar);
        const auto judged = [&](double wait) {
            return practice.judge(LiveListener(sampleRate, 1).push(recordingOf(withWait(7, 10, wait).performance())));
        };
        QCOMPARE(judged(0).kind, Verdict::Solved);
        COMPARE_NEAR(judged(0.6).value.value_or(0), 0.6, 0.08);
    }

    void attemptsArePartedAtPausesAndWhereThePlayerGoesBack() {
        const PointPractice practice = practiceOn(withWait(1, 16, 1.2), FindingKind::Hesitation);
        Take session(study_);
        session.play(7, 8).wait(3).play(9, 10).wait(3).play(7, 10).wait(0.5).play(7, 10);
        std::optional<LiveFollower> follower(std::in_place, practice.passage(), LiveFollower::Source::Keys);
        AttemptSplitter splitter(practice);
        std::vector<TimeRange> attempts;
        const Performance played = session.performance();
        for (const Note& note : played.notes) {
            if (const std::optional<TimeRange> ended = splitter.waitUntil(note.start)) {
                attempts.push_back({ended->from, note.start - 0.01});
                follower.emplace(practice.passage(), LiveFollower::Source::Keys);
            }
            if (const std::optional<TimeRange> ended = splitter.push(follower->push({note.start, note.pitch})))
                attempts.push_back(*ended);
        }
        QVERIFY(!splitter.waitUntil(played.notes.back().start + 1));
        attempts.push_back(splitter.waitUntil(played.notes.back().start + 2).value());
        QCOMPARE(attempts.size(), 3U);
        for (const TimeRange& attempt : attempts)
            QCOMPARE(
                std::ranges::count_if(played.notes, [&](const Note& note) { return attempt.contains(note.start); }),
                std::ssize(played.notes) / 3);
    }

private:
    /// Between bars 8 and 9.
    [[nodiscard]] Take withWait(int first, int last, double seconds) const {
        return Take(study_).play(first, 8).wait(seconds).play(9, last);
    }

    /// In the tune of bar 8.
    [[nodiscard]] Take withSlips(int first, int last, int count) const {
        Take take = Take(study_).play(first, last);
        for (Take::Key& key : take.keys)
            key.note.pitch += key.note.bar == 8 && key.note.staff == 1 && key.note.offset > 0 && count-- > 0 ? 1 : 0;
        return take;
    }

    [[nodiscard]] PointPractice practiceOn(const Take& take, FindingKind kind,
                                           LiveFollower::Source source = LiveFollower::Source::Keys) const {
        const RecordingPtr recording =
            openPaths({scratch_.write("take.mid", take.bytes()), scratch_.write("study.xml", study_.musicXml())})
                .recordings.at(0);
        for (const ReviewedFinding& finding : reviewOf(*analyse(recording, {}), {}).findings) {
            if (finding.kind == kind)
                return {recording, finding, finding.beats, source};
        }
        throw std::runtime_error("the review has no such finding");
    }

    Study study_;
    Scratch scratch_;
};

const Registration<PointPracticeTest> registration("point_practice_test");

} // namespace agogic::testing::point_practice_test

#include "point_practice_test.moc"
