#include "core/align/live/live_trace.h"
#include "core/align/live/sound_follower.h"
#include "core/align/search/take_alignment.h"
#include "core/base/statistics.h"
#include "core/hearing/live_listener.h"
#include "core/versions/sound/clicks.h"
#include "core/versions/sound/metronome.h"
#include "tests/studio/sound_files.h"
#include "tests/support/lesson.h"
#include "tests/support/registration.h"

#include <QTest>

namespace agogic::testing::live_follower_test {

class LiveFollowerTest : public QObject {
    Q_OBJECT

private slots:
    void eachNoteIsPlacedAsItComes() {
        QCOMPARE(misplaced(Take(study_).play(1, 16)), 0);
        QCOMPARE(misplaced(Take(study_).play(1, 6).wait(20).play(7, 16)), 0);
        QCOMPARE(misplaced(Take(study_).play(1, 8).play(1, 16), {{8, Study::repeatSign}}), 0);
        QVERIFY(misplaced(Take(study_).play(1, 16), {{8, Study::repeatSign}}) <= 4);
        QVERIFY(misplaced(Take(study_).play(1, 16, 1)) <= 4);
    }

    void aJumpIsBelievedWithinABar() {
        constexpr int notesOfBar = 11;
        QVERIFY(misplaced(Take(study_).play(1, 8).wait(2).play(5, 16)) <= notesOfBar);
        QVERIFY(misplaced(Take(study_).play(1, 4).wait(1).play(11, 16)) <= notesOfBar);
        QVERIFY(misplaced(Take(study_).play(9, 16)) <= notesOfBar);
    }

    void aPlayerWhoIsAnOctaveOffIsFollowed() {
        constexpr int notesOfBar = 11;
        QVERIFY(misplaced(Take(study_).play(1, 16).transpose(12)) <= notesOfBar);
        QVERIFY(misplaced(Take(study_).play(1, 16).transpose(-12, 1, 16, 2)) <= notesOfBar);
        QVERIFY(misplaced(Take(study_).play(1, 16).transpose(12, 5, 8)) <= notesOfBar);
    }

    void aSoftOpeningIsFollowedFromItsFirstNotes() {
        LiveFollower follower(std::make_shared<const Notation>(study_.notation()), LiveFollower::Source::Sound);
        const Performance played = Take(study_).play(1, 1).performance();
        for (const Note& note : played.notes)
            follower.push({note.start, note.pitch, 0, 0.7});
        COMPARE_NEAR(follower.cursorAt(played.notes.back().start).value_or(ScorePlace()).writtenPlace, 2.5, 0.05);
    }

    void otherMusicHasNoPlace() {
        LiveFollower follower = followerOf({});
        std::vector<FollowedNote> notes;
        for (const Note& note : Take(study_).play(1, 8).transpose(1).performance().notes)
            notes.push_back(follower.push({note.start, note.pitch}));
        QVERIFY(!notes.back().place && !follower.cursorAt(notes.back().seconds));
    }

    void theTraceKeepsTheTempoAndOnlyTheWrongNotes() {
        Take take(study_, 72);
        take.play(1, 8).wait(2).play(6, 12);
        const auto slip = std::ranges::find(take.keys, 3, [](const Take::Key& key) { return key.note.bar; }) + 2;
        slip->note.pitch = 94;
        LiveFollower follower = followerOf({});
        LiveTrace trace;
        for (const Note& note : take.performance().notes)
            trace.push(follower.push({note.start, note.pitch}));
        QCOMPARE(trace.wrongNotes().size(), 1U);
        QCOMPARE(trace.wrongNotes().front().place->measure, 2U);
        QCOMPARE(trace.tempi().rbegin()->first, 11U);
        const Alignment aligned = alignTake(study_.notation(), take.performance()).found.value();
        for (const MeasureTempi& tempi : {trace.tempi(), measureTempiOf(study_.notation(), aligned.timeline)}) {
            QVERIFY(tempi.at(9).size() >= 3);
            for (const TempoPoint& point : tempi.at(9))
                COMPARE_NEAR(point.tempo, 72, 2);
        }
    }

    void theCursorMovesOnAndWaitsAtTheNextNote() {
        LiveFollower follower = followerOf({});
        const Performance played = Take(study_, 60).play(1, 2).performance();
        for (const Note& note : played.notes)
            follower.push({note.start, note.pitch});
        const double last = played.notes.back().start;
        COMPARE_NEAR(follower.cursorAt(last + 0.25).value().writtenPlace, 5.75, 0.02);
        QVERIFY((follower.cursorAt(last + 60) == ScorePlace{2, 0, 6}));
    }

    void theCursorSetsOutAtTheExpectedTempo() {
        LiveFollower follower(std::make_shared<const Notation>(study_.notation()), LiveFollower::Source::Keys, 60);
        follower.push({1, static_cast<std::uint8_t>(study_.notes().front().pitch)});
        COMPARE_NEAR(follower.cursorAt(1.25).value().writtenPlace, 0.25, 1e-6);
    }

    void aNoteOfTheNextChordThatComesWithThisOneMovesNeitherCursorNorTempo() {
        Take take(study_, 60);
        std::ranges::sort(take.play(1, 8).keys, {}, &Take::Key::seconds);
        LiveFollower follower(std::make_shared<const Notation>(study_.notation()), LiveFollower::Source::Sound);
        for (std::size_t index = 0; index + 1 < take.keys.size(); ++index) {
            const auto& [seconds, note] = take.keys[index];
            const Take::Key& next = take.keys[index + 1];
            follower.push({seconds, static_cast<std::uint8_t>(note.pitch)});
            if (note.bar < 3 || next.note.offset != 1 || note.offset == 1)
                continue;
            const std::optional<double> tempo =
                follower.push({seconds + 0.01, static_cast<std::uint8_t>(next.note.pitch), 0, 0.9}).tempo;
            COMPARE_NEAR(tempo.value_or(60), 60, 3);
            COMPARE_NEAR(follower.cursorAt(seconds + 0.02).value().writtenPlace, 3 * (note.bar - 1) + note.offset, 0.1);
        }
    }

    void byEarTheCursorKeepsUpWithTheSound() {
        Take take(study_);
        take.play(1, 8);
        const Scratch scratch;
        SoundFollower follower(std::make_shared<const Notation>(study_.notation()));
        Numbers delays;
        Numbers distances;
        listenAsIfLive(writeSamples(scratch.path("take.wav"), recordingOf(take.performance(), 20), sampleRate), {},
                       [&](double seconds, const LiveSound& heard) {
                           for (const FollowedNote& note : follower.push(heard))
                               delays.push_back(seconds - note.seconds);
                           const double place = follower.cursorAt(seconds).value_or(ScorePlace()).writtenPlace;
                           if (seconds > take.beats.front() && seconds < take.beats.back())
                               distances.push_back(std::abs(take.beats.front() + 0.6 * place - seconds));
                       });
        QVERIFY(delays.size() > take.keys.size() / 2);
        QVERIFY2(median(delays) < 0.15, qPrintable(QString::number(median(delays))));
        QVERIFY2(quantile(distances, 0.9) < 0.15, qPrintable(QString::number(quantile(distances, 0.9))));
    }

    void theNoiseOfASilentRoomMovesNothing() {
        LiveFollower follower(std::make_shared<const Notation>(study_.notation()), LiveFollower::Source::Sound);
        for (std::size_t second = 1; second < 30; ++second)
            follower.push(
                {static_cast<double>(second), static_cast<std::uint8_t>(study_.notes()[second].pitch), 0, 0.7});
        QVERIFY(!follower.cursorAt(30));
        QVERIFY(follower.push({31, static_cast<std::uint8_t>(study_.notes().front().pitch)}).place == ScorePlace());
    }

    void theCountInIsABarAndLeadsUpToAPickup() {
        Notation notation = study_.notation();
        QCOMPARE(metronomeClicks(notation, 0, {120, true, false}).onsets(), (Numbers{0, 0.5, 1}));
        const Performance all = metronomeClicks(notation, 0, {120, false, true});
        QCOMPARE(all.notes.at(300).pitch, downbeatClick);
        QCOMPARE(all.notes.at(301).pitch, plainClick);
        notation.front().length = 1;
        QCOMPARE(metronomeClicks(notation, 0, {120, true, false}).notes.size(), 5U);
        QCOMPARE(metronomeClicks(notation, 4, {120, true, false}).notes.size(), 3U);
    }

private:
    [[nodiscard]] LiveFollower followerOf(const QMap<int, QString>& signs) const {
        return {std::make_shared<const Notation>(study_.notation(signs)), LiveFollower::Source::Keys};
    }

    [[nodiscard]] int misplaced(Take take, const QMap<int, QString>& signs = {}) const {
        std::ranges::sort(take.keys, {}, &Take::Key::seconds);
        LiveFollower follower = followerOf(signs);
        int count = 0;
        for (const auto& [seconds, note] : take.keys) {
            const std::optional<ScorePlace> place =
                follower.push({seconds, static_cast<std::uint8_t>(note.pitch)}).place;
            count += place && std::abs(place->writtenPlace - 3 * (note.bar - 1) - note.offset) <= 0.5 ? 0 : 1;
        }
        return count;
    }

    Study study_;
};

const Registration<LiveFollowerTest> registration("live_follower_test");

} // namespace agogic::testing::live_follower_test

#include "live_follower_test.moc"
