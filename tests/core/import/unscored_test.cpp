#include "core/align/beats/interruptions.h"
#include "core/align/beats/note_pace.h"
#include "core/document/beat_editing.h"
#include "core/document/wording.h"
#include "core/feedback/clips.h"
#include "core/feedback/review.h"
#include "core/reports/lesson_tables.h"
#include "tests/support/lesson.h"

#include <QRegularExpression>
#include <QTest>

#include "tests/support/registration.h"
#include <numeric>

namespace agogic::testing::unscored_test {

namespace {

std::vector<Interruption> interruptionsOf(const Take& take) {
    return beats::findInterruptions(beats::groupChords(take.performance()), {});
}

/// The take with every time passed through a rising function.
Take warped(Take take, const std::function<double(double)>& warp) {
    for (Take::Key& key : take.keys)
        key.seconds = warp(key.seconds);
    return take;
}

/// A slow lullaby in 6/8, whose quavers are as long as the beats that people like to tap.
QByteArray lullaby(int bars) {
    constexpr double quaverSeconds = 0.5;
    constexpr std::array roots{48, 53, 55, 45, 50, 55, 52};
    Noise noise(5);
    MidiBuilder midi;
    const auto play = [&](int quaver, double length, int pitch, int velocity) {
        midi.note(2 * (1 + quaver * quaverSeconds + 0.012 * noise.normal()), 1.8 * length * quaverSeconds, pitch,
                  velocity);
    };
    for (int bar = 0; bar < bars; ++bar) {
        const int root = roots[static_cast<std::size_t>(bar) % roots.size()];
        play(6 * bar, 6, root - 12, 62);
        for (int quaver = 0; quaver < 6; ++quaver)
            play(6 * bar + quaver, 1, root + std::array{0, 7, 12}[static_cast<std::size_t>(quaver % 3)], 50);
        for (const int quaver : {0, 3})
            play(6 * bar + quaver, 3, root + 19 + 5 * static_cast<int>(3 * noise.uniform()), 70);
    }
    return midi.bytes();
}

std::vector<beats::Chord> chordsEvery(double seconds) {
    std::vector<beats::Chord> chords(12);
    for (std::size_t i = 0; i < chords.size(); ++i)
        chords[i].seconds = seconds * static_cast<double>(i);
    return chords;
}

} // namespace

/// What is found in a take that has no score, and how it is said.
class UnscoredTest : public QObject {
    Q_OBJECT

private slots:
    void aRestartIsABreakAndAFinding() {
        Take take = Take(study_).play(1, 9).wait(2).play(7, 16);
        // The wrong note that the player stopped for.
        take.key("b9n6").note.pitch += 1;
        open(take.bytes());
        QCOMPARE(timeline().breaks().size(), 1U);
        const Break& gap = timeline().breaks().front();
        QCOMPARE(gap.kind, Break::Kind::Restart);
        COMPARE_NEAR(timeline().secondsAt(gap.beats.to), take.beats[27], 0.03);
        QCOMPARE(timeline().bars().placeOf(gap.beats.to).beat, 1.0);
        QCOMPARE(words(), "At 0:16: Goes back to 0:11");

        const QJsonObject json = reviewReport(recording(), review()).toJson();
        QVERIFY(json["bars_unsure"].toBool());
        QCOMPARE(json["findings"][0]["place"], "At 0:16");
        COMPARE_NEAR(json["findings"][0]["back_to"].toDouble(), take.beats[18], 0.03);
        QCOMPARE(clipNames(recording(), review()).front(), "1 At 0.16, as played.wav");
        QVERIFY_THROWS_EXCEPTION(FileError, edit(edits::ConfirmBars{}));
    }

    void eachOfSeveralTriesIsARestart() {
        const std::vector<Interruption> found =
            interruptionsOf(Take(study_).play(1, 6).wait(2).play(5, 6).wait(2.5).play(5, 16));
        QCOMPARE(found.size(), 2U);
        QVERIFY(found[0].backToSeconds && found[1].backToSeconds);
    }

    void aWrittenReturnIsNoRestart() {
        // A repeat in time, one with a breath both times, a da capo after a pause, and a phrase with its answer.
        for (const Take& take :
             {Take(study_).play(1, 8).play(1, 16), Take(study_).play(1, 8).wait(1.5).play(1, 8).wait(1.3).play(9, 16),
              Take(study_).play(1, 16).wait(2).play(1, 8), Take(study_).play(1, 4).wait(1.5).play(1, 3).play(8, 16)})
            QVERIFY(interruptionsOf(take).empty());
    }

    void aFigureThatGoesOnAndOnHasNoRestart() {
        Performance drill;
        for (int note = 0; note < 400; ++note) {
            const double start = 0.3 * note + std::floor(note / 4.0);
            drill.notes.push_back({start, start + 0.1});
        }
        QVERIFY(beats::findInterruptions(beats::groupChords(drill), {}).empty());
    }

    void aStopGoesOnWhereItLeftOff() {
        const Take take = Take(study_).play(1, 5).wait(4).play(6, 16);
        const std::vector<Interruption> found = interruptionsOf(take);
        QCOMPARE(found.size(), 1U);
        QVERIFY(!found[0].backToSeconds);
        COMPARE_NEAR(found[0].resumedSeconds, take.beats[15], 0.03);
        // A rest that comes again with its notes is written.
        QVERIFY(interruptionsOf(Take(study_).play(1, 4).wait(4).play(5, 8).play(1, 4).wait(4).play(5, 16)).empty());
    }

    void findingsGoByTimeUntilTheBarsAreConfirmed() {
        const Take steady = Take(study_).play(1, 16);
        open(warped(steady, [&](double at) { return at + 0.25 * std::max(0.0, at - steady.beats[24]); }).bytes());
        QVERIFY2(
            QRegularExpression("^(At )?0:1[3-6].*: The tempo drops by about (19|2[01])%$").match(words()).hasMatch(),
            qPrintable(words()));
        const Timeline before = timeline();
        edit(edits::ConfirmBars{});
        QVERIFY(timeline() == before);
        QVERIFY2(QRegularExpression("^Bars? [89].*: The tempo drops from (99|10[01]) to (79|8[01])$")
                     .match(words())
                     .hasMatch(),
                 qPrintable(words()));
    }

    void aMetreAloneDoesNotMakeTheBarsSure() {
        open(Take(study_).play(1, 16).bytes());
        chooseMeter({3, 4});
        QVERIFY(recording().areBarsUnsure);
        collection_.sources[0].corrections.beats.beatsAMinute = 100;
        reopen();
        QVERIFY(!recording().areBarsUnsure);
    }

    void aTakeAlignedToAnUnsureOneIsUnsure() {
        const Take student = Take(study_, 70, 3).play(1, 8).wait(2).play(6, 16);
        collection_ = openFiles(std::vector<SourceRequest>{
            {scratch_.write("student.mid", student.bytes())},
            {scratch_.write("teacher.mid", Take(study_).play(1, 16).bytes()), SourceRole::Score}});
        QCOMPARE(breakText(recording(), timeline().breaks().at(0)).english(),
                 "Goes back to " + clockText(student.beats[15]));
    }

    void aWrongCountOfSteadyNotesGivesNoFinding_data() {
        QTest::addColumn<int>("quavers");
        QTest::newRow("dotted beats") << 3;
        QTest::newRow("half the beats") << 4;
        QTest::newRow("twice the beats") << 1;
    }

    void aWrongCountOfSteadyNotesGivesNoFinding() {
        QFETCH(int, quavers);
        const Take take = Take(study_).play(1, 16);
        open(take.bytes());
        Numbers times(take.beats.begin(), take.beats.begin() + 25);
        while (times.back() + 0.3 * quavers <= take.beats.back())
            times.push_back(times.back() + 0.3 * quavers);
        Numbers counts(times.size());
        std::iota(counts.begin(), counts.end(), 0);
        Recording miscounted = recording();
        miscounted.timeline = timeline().withOnsets(times, counts);
        const auto findings = [&] { return findingsOf(miscounted, analyseTempo(miscounted, Priors::Adaptive)); };
        QVERIFY(std::ranges::none_of(findings(), isOfTiming, &Finding::kind));
        miscounted.areBarsUnsure = false;
        QVERIFY(std::ranges::any_of(findings(), isOfTiming, &Finding::kind));
    }

    void aHesitationIsFoundWithNoScore() {
        open(Take(study_).play(1, 8).wait(0.75).play(9, 16).bytes());
        QVERIFY2(QRegularExpression("^0:15 to 0:16: Waits about 0.[78] seconds extra$").match(words()).hasMatch(),
                 qPrintable(words()));
    }

    void thePaceOfTheNotesIsTheSameInAnyNoteValue() {
        for (const double value : {0.5, 1.0, 2.0}) {
            QVERIFY(beats::paceChanges(chordsEvery(0.3), chordsEvery(0.36 * value), 1.2));
            QVERIFY(!beats::paceChanges(chordsEvery(0.3), chordsEvery(0.3 * value), 1.2));
        }
        QVERIFY(!beats::paceChanges(chordsEvery(0.3), chordsEvery(0.6), 2));
        QVERIFY(!beats::paceChanges({}, chordsEvery(0.36), 1.2));
    }

    void aChosenMetreIsLookedForAfresh() {
        open(lullaby(24));
        QVERIFY(timeline().usualTempo() > 100);
        chooseMeter({6, 8});
        COMPARE_NEAR(timeline().usualTempo(), 40, 1);
        QCOMPARE(timeline().bars().barAt(timeline().span().to - 1).number, 24);
        // And the other way: a quick waltz is heard in dotted beats.
        open(Take(study_, 190).play(1, 16).bytes());
        chooseMeter({6, 8});
        COMPARE_NEAR(timeline().usualTempo(), 190.0 / 3, 2);
        chooseMeter({3, 4});
        COMPARE_NEAR(timeline().usualTempo(), 190, 4);
    }

    void whatWasSaidOfTheOldMetreDoesNotBendTheNew() {
        open(lullaby(24));
        edit(edits::ScaleBeat{2});
        edit(edits::RemovePoint{10});
        applyMeter({.pickupBeats = 1}, recording(), collection_.sources[0]);
        chooseMeter({6, 8});
        COMPARE_NEAR(timeline().usualTempo(), 40, 1);
        QCOMPARE(timeline().pickupBeats(), 0.0);
        // A rate counts from the beats on show, which the metre chose.
        edit(edits::ScaleBeat{3});
        COMPARE_NEAR(timeline().usualTempo(), 120, 3);
    }

    void aPinKeepsTheBeatsThatTheMetreChose() {
        open(lullaby(24));
        chooseMeter({6, 8});
        const std::size_t count = timeline().size();
        edit(edits::MovePoint{10, 10.1});
        QCOMPARE(timeline().size(), count);
    }

    void aCorrectedBeatOutlastsAnotherSimpleMetre() {
        open(Take(study_).play(1, 16).bytes());
        edit(edits::ScaleBeat{2});
        chooseMeter({3, 4});
        COMPARE_NEAR(timeline().usualTempo(), 200, 5);
    }

private:
    [[nodiscard]] const Recording& recording() const { return *collection_.recordings.at(0); }
    [[nodiscard]] const Timeline& timeline() const { return recording().knownTimeline(); }
    [[nodiscard]] Review review() const { return reviewOf(*analyse(collection_.recordings.at(0), {}), {}); }

    [[nodiscard]] QString words() const {
        QStringList lines;
        for (const ReviewedFinding& finding : review().shortList())
            lines << passageText(recording(), finding.beats).english() + ": " + finding.text.english();
        return lines.join(" | ");
    }

    void open(const QByteArray& bytes) { collection_ = openPaths({scratch_.write("take.mid", bytes)}); }
    void reopen() { collection_ = openFiles({}, collection_); }

    void edit(const BeatEdit& change) {
        applyEdit(change, recording(), collection_.sources.at(0));
        reopen();
    }

    void chooseMeter(Meter meter) {
        applyMeter({.meter = meter}, recording(), collection_.sources.at(0));
        reopen();
    }

    Scratch scratch_;
    Study study_;
    Collection collection_;
};

const Registration<UnscoredTest> registration("unscored_test");

} // namespace agogic::testing::unscored_test

#include "unscored_test.moc"
