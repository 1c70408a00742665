#include "tests/support/synthetic.h"

#include "tests/support/registration.h"
#include <QTest>

namespace agogic::testing::collection_test {

class CollectionTest : public QObject {
    Q_OBJECT

private slots:
    void takesFindTheirOwnBeatsInAnyOrder() {
        const Collection collection = openPaths(
            {scratch_.write("1.txt", beatAnnotations(bo_)), scratch_.write("ann/take.mid", livePiece(ann_).bytes()),
             scratch_.write("bo/take.mid", livePiece(bo_).bytes()), scratch_.write("2.txt", beatAnnotations(ann_))});
        QCOMPARE(collection.recordings.size(), 2U);
        for (const RecordingPtr& recording : collection.recordings) {
            QVERIFY(recording->name == "ann/take.mid" || recording->name == "bo/take.mid");
            COMPARE_NEAR(
                largestDifference(recording->knownTimeline().seconds(), recording->name == "ann/take.mid" ? ann_ : bo_),
                0, 1e-6);
        }
    }

    void beatsOfAnotherTakeAreRefused() {
        const Collection collection = openFiles(std::vector<SourceRequest>{
            {scratch_.write("take.mid", livePiece(ann_).bytes())},
            {scratch_.write("other.txt", beatAnnotations(timesOf(arcTempi(300, 12)))), SourceRole::Beats}});
        QCOMPARE(collection.recordings.at(0)->beatOrigin, BeatOrigin::Estimated);
        QVERIFY(collection.skipped.at(0).isCompanion);
        QVERIFY(collection.skipped.at(0).message.contains("other.txt"));
    }

    void aScoreIsPlayedInEachPerformersTiming() {
        const Collection collection =
            openPaths({table(), scratch_.write("score.mid", mappedPiece(Numbers(48, 100)).bytes())});
        QCOMPARE(collection.recordings.size(), 2U);
        const Performance bo = collection.recordings[1]->performance.value_or(Performance{});
        COMPARE_NEAR(largestDifference(bo.onsets(), bo_), 0, 1e-5);
        QCOMPARE(bo.notes[5].pitch, melodyPitch(5));
    }

    void aPlayedScoreThatOnlyLendsItsNotesIsNotListed() {
        MidiBuilder played = mappedPiece(arcTempi(48, 12));
        Noise noise(3);
        for (int beat = 0; beat < 48; ++beat)
            played.note(beat + 0.3 + 0.4 * noise.uniform(), 0.2, 50);
        const Collection collection = openFiles(
            std::vector<SourceRequest>{{table()}, {scratch_.write("played.mid", played.bytes()), SourceRole::Score}});
        QCOMPARE(judgeTiming(*collection.sources.at(1).midi()), MidiTiming::BeatsMapped);
        QCOMPARE(collection.recordings.size(), 2U);
        QVERIFY(collection.recordings[1]->performance);
    }

    void aScoreOfAnotherLengthIsRefused() {
        const Collection collection = openFiles(std::vector<SourceRequest>{
            {table()}, {scratch_.write("short.mid", mappedPiece(Numbers(33, 100)).bytes()), SourceRole::Score}});
        QVERIFY(!collection.recordings.at(0)->performance);
        QVERIFY(collection.skipped.at(0).message.contains("same beats"));
    }

    void loudnessIsJoinedByNameAndPlace() {
        const Numbers loud = jittered(Numbers(49, 0.8), 0.1);
        QByteArray levels = wideTable({"Bo", "Ann"}, {loud, jittered(Numbers(49, 0.2), 0.1)});
        levels.remove(levels.indexOf("\n1,1,"), levels.indexOf("\n1,2,") - levels.indexOf("\n1,1,"));
        const Collection collection = openPaths({scratch_.write("levels.csv", levels), table()});
        QCOMPARE(collection.recordings.size(), 2U);
        const LoudnessCurve bo = collection.recordings[1]->loudness.value_or(LoudnessCurve{});
        QCOMPARE(bo.beats.at(0), 1.0);
        COMPARE_NEAR(largestDifference(bo.levels, std::span(loud).subspan(1)), 0, 1e-6);
    }

    void oneBadColumnOrFileSpoilsNoOther() {
        Numbers backwards = bo_;
        backwards[20] = 2;
        const Collection collection = openPaths(
            {scratch_.path("missing.csv"), scratch_.write("t.csv", wideTable({"Ann", "Bo"}, {ann_, backwards}))});
        QCOMPARE(collection.recordings.size(), 1U);
        QCOMPARE(collection.recordings[0]->name, "Ann");
        QCOMPARE(collection.skipped.size(), 2U);
        QCOMPARE(collection.skipped[1].name, "Bo");
        QVERIFY(collection.skipped[1].message.contains("line 22"));
    }

    void anUnknownPerformerIsNamed() {
        const auto open = [&](const QStringList& performers) {
            return openFiles(std::vector<SourceRequest>{{table(), SourceRole::Detect, {}, performers}});
        };
        QVERIFY(open({"Cy"}).skipped.at(0).message.contains("Ann, Bo"));
        QCOMPARE(open({"Bo", "Cy"}).recordings.at(0)->name, "Bo");
        QCOMPARE(open({"Bo", "Cy"}).skipped.at(0).name, "Cy");
    }

private:
    QString table() const { return scratch_.write("table.csv", wideTable({"Ann", "Bo"}, {ann_, bo_})); }

    Scratch scratch_;
    Numbers ann_ = timesOf(arcTempi(48, 12, 1));
    Numbers bo_ = timesOf(arcTempi(48, 24, 2), 1.6);
};

const Registration<CollectionTest> registration("collection_test");

} // namespace agogic::testing::collection_test

#include "collection_test.moc"
