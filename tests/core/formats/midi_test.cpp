#include "core/formats/midi/midi_reader.h"
#include "core/formats/midi/midi_writer.h"
#include "tests/support/synthetic.h"

#include "tests/support/registration.h"
#include <QTest>

namespace agogic::testing::midi_test {

class MidiTest : public QObject {
    Q_OBJECT

private slots:
    void aTempoMapGivesTheBeatsInBothTypes() {
        const Numbers tempi = arcTempi(36, 12);
        for (const int type : {0, 1}) {
            const RecordingPtr recording = scratch_.open(mappedPiece(tempi).bytes(type));
            COMPARE_NEAR(largestDifference(recording->knownTimeline().seconds(), timesOf(tempi, 0)), 0, 1e-4);
            QCOMPARE(recording->knownTimeline().openingBar().meter, (Meter{3, 4}));
            QCOMPARE(recording->meterOrigin, MeterOrigin::File);
        }
    }

    void noTimeSignatureMeansAnAssumedOne() {
        const QByteArray bytes = mappedPiece(arcTempi(36, 12), false).bytes();
        QCOMPARE(scratch_.open(bytes)->meterOrigin, MeterOrigin::Assumed);
        const Timeline chosen = scratch_.open(bytes, {Meter{3, 4}, 2})->knownTimeline();
        QCOMPARE(chosen.bars().placeOf(chosen.beats()[2]).bar, 1);
        QCOMPARE(chosen.bars().placeOf(chosen.beats()[2]).beat, 1.0);
    }

    void sixEightIsCountedInDottedQuarters() {
        MidiBuilder midi;
        midi.meter(0, 6, 3).tempo(0, 90);
        for (int eighth = 0; eighth < 48; ++eighth)
            midi.note(eighth / 2.0, 0.4, 60);
        const Timeline timeline = scratch_.open(midi.bytes())->knownTimeline();
        COMPARE_NEAR(largestDifference(timeline.tempi(), Numbers(47, 60)), 0, 1e-3);
        QCOMPARE(timeline.bars().placeOf(timeline.beats()[9]).bar, 2);
        QCOMPARE(timeline.bars().placeOf(timeline.beats()[9]).beat, 2.0);
    }

    void aLiveGridIsNeverReadAsBeats() {
        for (const double tempo : {60.0, 97.0, 120.0}) {
            const RecordingPtr take = scratch_.open(livePiece(timesOf(jittered(Numbers(200, tempo), 0.03))).bytes());
            QCOMPARE(take->beatOrigin, BeatOrigin::Estimated);
        }
    }

    void moreThanAMillionBeatsAreRefused() {
        MidiBuilder midi;
        midi.meter(0, 4, 6).tempo(0, 240);
        for (int note = 0; note < 30; ++note)
            midi.note(note * 3001, 1, 60);
        QVERIFY(openPaths({scratch_.write("long.mid", midi.bytes())}).skipped.at(0).message.contains("million beats"));
    }

    void readsRunningStatusAndSilentNoteOns() {
        const MidiFile file = readMidi("a.mid", QByteArray::fromHex("4d546864 00000006 0000 0001 0060 4d54726b 00000011"
                                                                    "00903c50 603c00 003e40 603e00 00ff2f00"));
        QCOMPARE(file.performance.notes, (std::vector<Note>{{0, 0.5, 60, 80}, {0.5, 1, 62, 64}}));
    }

    void everyCutIsRefusedAndEveryDamagedByteSurvived() {
        const QByteArray whole = mappedPiece(arcTempi(12, 6)).bytes(1);
        for (qsizetype size = 4; size < whole.size(); ++size) {
            QVERIFY_THROWS_EXCEPTION(FileError, std::ignore = readMidi("cut.mid", whole.left(size)));
            QByteArray damaged = whole;
            damaged[size] = static_cast<char>(~damaged[size]);
            const Collection collection = openPaths({scratch_.write("damaged.mid", damaged)});
            QCOMPARE(collection.recordings.size() + collection.skipped.size(), 1U);
        }
    }

    void aWrittenFileKeepsItsNotesAndItsBeats() {
        const Numbers times = timesOf(arcTempi(48, 12), 1.37);
        const RecordingPtr take = openPaths({scratch_.write("take.mid", livePiece(times).pedal(3, 90).bytes()),
                                             scratch_.write("beats.txt", beatAnnotations(times))})
                                      .recordings.at(0);
        const Performance played = take->performance.value_or(Performance{});
        const RecordingPtr again = scratch_.open(midiFileBytes(played, &take->knownTimeline()));
        const Performance read = again->performance.value_or(Performance{});
        COMPARE_NEAR(largestDifference(read.onsets(), played.onsets()), 0, 1e-3);
        QVERIFY(std::ranges::equal(read.notes, played.notes, {}, &Note::velocity, &Note::velocity));
        QCOMPARE(read.controls.at(0).message.second, 90);
        const Timeline& timeline = again->knownTimeline();
        QCOMPARE(timeline.openingBar().meter, (Meter{3, 4}));
        COMPARE_NEAR(timeline.secondsAt(timeline.beatAtPosition(30)), times[30], 3e-3);
        COMPARE_NEAR(timeline.bars().placeOf(timeline.beatAtPosition(30.5)).beat, 1.5, 0.01);
    }

private:
    Scratch scratch_;
};

const Registration<MidiTest> registration("midi_test");

} // namespace agogic::testing::midi_test

#include "midi_test.moc"
