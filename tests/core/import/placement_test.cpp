#include "core/analysis/tempo/tempo_analysis.h"
#include "core/document/beat_editing.h"
#include "tests/support/lesson.h"

#include "tests/support/registration.h"
#include <QTest>

namespace agogic::testing::placement_test {

/// Which score or estimate each take gets, and what edits make of it.
class PlacementTest : public QObject {
    Q_OBJECT

private slots:
    void eachTakeFindsItsOwnScore() {
        const Study other(16, 2);
        const Collection collection = openPaths({score(), scratch_.write("b.mid", Take(other).play(3, 9).bytes()),
                                                 take(), scratch_.write("other.mid", other.midiScore())});
        QVERIFY(collection.skipped.empty());
        QCOMPARE(collection.recordings.size(), 2U);
        QCOMPARE(collection.recordings[0]->referencePath, scratch_.path("other.mid"));
        QCOMPARE(collection.recordings[0]->timeline->positionAt(collection.recordings[0]->timeline->span().from), 6.0);
        QCOMPARE(collection.recordings[1]->referencePath, scratch_.path("study.xml"));
    }

    void aRefusedTakeCanGoOnWithoutTheScore() {
        Collection collection = openPaths({take(), scratch_.write("other.xml", Study(16, 2).musicXml())});
        QVERIFY(!collection.recordings.at(0)->timeline);
        QVERIFY(collection.recordings[0]->refusal.contains("other.xml"));
        collection.sources[0].corrections.ignoresScores = true;
        collection = openFiles({}, collection);
        QVERIFY(collection.skipped.empty());
        QCOMPARE(collection.recordings.at(0)->beatOrigin, BeatOrigin::Estimated);
        COMPARE_NEAR(largestDifference(collection.recordings[0]->timeline->seconds().first(48), played_.beats), 0,
                     0.02);
    }

    void aFileWithBeatsOfItsOwnSaysThatTheScoreIsNotUsed() {
        const Collection collection =
            openPaths({take(), scratch_.write("mapped.mid", mappedPiece(arcTempi(48, 12)).bytes()), score()});
        QCOMPARE(collection.recordings.at(1)->beatOrigin, BeatOrigin::File);
        QCOMPARE(shownTexts(collection.recordings[1]->warnings),
                 QStringList{"Its notes are not those of the score study.xml, so it keeps its own beats."});
    }

    void oneHandAnOctaveUpIsAlignedAndSaidToBe() {
        Take high = Take(study_).play(1, 8, 1);
        for (Take::Key& key : high.keys)
            key.note.pitch += 12;
        const RecordingPtr recording = openPaths({scratch_.write("high.mid", high.bytes()), score()}).recordings.at(0);
        QCOMPARE(recording->knownAlignment().count(NoteLabel::Matched), 48U);
        QCOMPARE(shownTexts(recording->warnings),
                 (QStringList{"It is played an octave higher than written.",
                              "A hand or a part is not played: its 40 notes are not counted as missed."}));
    }

    void withNoScoreALongSilenceIsAStopAndAddsNoBar() {
        const Take stopping = Take(study_).play(1, 8).wait(7).play(9, 16);
        const RecordingPtr recording = scratch_.open(stopping.bytes());
        const Timeline& estimated = recording->knownTimeline();
        QCOMPARE(estimated.breaks().size(), 1U);
        COMPARE_NEAR(estimated.secondsAt(estimated.breaks()[0].beats.to), stopping.beats[24], 0.02);
        QCOMPARE(estimated.breaks()[0].beats.to, 24.0);
    }

    void aTakeThatIsAllStopsStillHasATempo() {
        const Numbers times = timesOf(Numbers(12, 100));
        Recording recording = *scratch_.open(wideTable({"time"}, {times}));
        recording.timeline =
            recording.timeline->withBreaks({{Break::Kind::Stop, {0, 6}}, {Break::Kind::Stop, {6, 12}}});
        COMPARE_NEAR(analyseTempo(recording, Priors::Adaptive).events.at(0).smoothed, 100, 1);
    }

    void aTakeStandsInForTheScore() {
        const Take student = Take(study_, 70, 3).play(5, 12);
        const Collection collection = openFiles(
            std::vector<SourceRequest>{{scratch_.write("student.mid", student.bytes())}, {take(), SourceRole::Score}});
        const Recording& recording = *collection.recordings.at(0);
        QVERIFY(collection.recordings.at(1)->standsIn);
        QCOMPARE(recording.alignment->count(NoteLabel::Matched), student.keys.size());
        QCOMPARE(recording.timeline->bars().placeOf(recording.timeline->span().from).bar, 5);
        COMPARE_NEAR(largestDifference(recording.timeline->seconds().first(24), student.beats), 0, 0.02);
    }

    void givenBeatsWinOverTheScores() {
        Numbers tapped = played_.beats;
        tapped[9] += 0.04;
        const Collection collection =
            openPaths({take(), score(), scratch_.write("beats.txt", beatAnnotations(tapped))});
        QCOMPARE(collection.recordings.size(), 1U);
        COMPARE_NEAR(largestDifference(collection.recordings[0]->timeline->seconds(), tapped), 0, 1e-5);
        QCOMPARE(collection.recordings[0]->alignment->count(NoteLabel::Matched), played_.keys.size());
    }

    void pointsCanBeMovedRemovedAndAdded_data() {
        QTest::addColumn<QStringList>("paths");
        QTest::newRow("aligned") << QStringList{take(), score()};
        QTest::newRow("estimated") << QStringList{take()};
        QTest::newRow("table") << QStringList{scratch_.write("table.csv", wideTable({"Ann"}, {played_.beats}))};
        QTest::newRow("tempo map") << QStringList{scratch_.write("mapped.mid", mappedPiece(arcTempi(48, 12)).bytes())};
    }

    void pointsCanBeMovedRemovedAndAdded() {
        QFETCH(QStringList, paths);
        collection_ = openPaths(paths);
        const Timeline before = timeline();
        const double moved = before.seconds()[10] + 0.07;
        edit(edits::MovePoint{before.seconds()[10], moved});
        QCOMPARE(timeline().seconds()[10], moved);
        QCOMPARE(timeline().size(), before.size());
        edit(edits::RemovePoint{before.seconds()[20]});
        QCOMPARE(timeline().size(), before.size() - 1);
        edit(edits::AddPoint{before.seconds()[20] + 0.02});
        QCOMPARE(timeline().seconds()[20], before.seconds()[20] + 0.02);
        QCOMPARE(timeline().beats()[20], before.beats()[20]);
        QCOMPARE(timeline().seconds()[10], moved);
        QVERIFY(timeline().breaks().empty());
        edit(edits::ClearCorrections{});
        QVERIFY(timeline() == before);
    }

    void aPointDraggedPastOthersDropsThem() {
        collection_ = openPaths({take(), score()});
        edit(edits::MovePoint{played_.beats[12], played_.beats[13] + 0.05});
        QCOMPARE(timeline().secondsAt(12), played_.beats[13] + 0.05);
        QVERIFY(std::ranges::is_sorted(timeline().seconds()) && timeline().breaks().empty());
        COMPARE_NEAR(timeline().secondsAt(18), played_.beats[18], 0.02);
    }

    void tapsAreSnappedAndSetTheBeat() {
        collection_ = openPaths({take()});
        edits::Taps taps;
        for (std::size_t bar = 2; bar < 8; ++bar)
            taps.seconds.push_back(played_.beats[3 * bar] + 0.06);
        edit(taps);
        COMPARE_NEAR(timeline().seconds()[3], played_.beats[9], 0.02);
        COMPARE_NEAR(timeline().seconds()[12], played_.beats[36], 0.02);
    }

    void aScoresBeatCannotBeHalved() {
        collection_ = openPaths({take(), score()});
        QVERIFY_THROWS_EXCEPTION(FileError, edit(edits::ScaleBeat{0.5}));
        QVERIFY_THROWS_EXCEPTION(FileError, edit(edits::PinBar{99, 2}));
    }

    void anEditToOneTakeLeavesTheOthersAsTheyWere() {
        collection_ = openPaths({take(), scratch_.write("b.mid", Take(study_, 80).play(1, 8).bytes()), score()});
        const RecordingPtr other = collection_.recordings.at(1);
        edit(edits::RemovePoint{5});
        QVERIFY(*collection_.recordings.at(1) == *other);
    }

private:
    QString take() const { return scratch_.write("take.mid", played_.bytes()); }
    QString score() const { return scratch_.write("study.xml", study_.musicXml()); }
    const Timeline& timeline() const { return collection_.recordings.at(0)->knownTimeline(); }

    void edit(const BeatEdit& change) {
        applyEdit(change, *collection_.recordings.at(0), collection_.sources.at(0));
        collection_ = openFiles({}, collection_, {}, {collection_.cache});
    }

    Scratch scratch_;
    Study study_;
    Take played_ = Take(study_).play(1, 16);
    Collection collection_;
};

const Registration<PlacementTest> registration("placement_test");

} // namespace agogic::testing::placement_test

#include "placement_test.moc"
