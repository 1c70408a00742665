#include "core/formats/midi/midi_reader.h"
#include "core/formats/midi/midi_writer.h"
#include "core/music/growing_performance.h"
#include "tests/support/synthetic.h"

#include "tests/support/registration.h"
#include <QTest>

namespace agogic::testing::midi_test {

namespace {

/// Of type 1, with 96 ticks in a quarter note. The tracks are in hexadecimal.
QByteArray fileOfTracks(const QByteArrayList& tracks) {
    QByteArray bytes = "MThd" + QByteArray::fromHex("00000006 0001 00") + static_cast<char>(tracks.size()) +
                       QByteArray::fromHex("0060");
    for (const QByteArray& track : tracks) {
        const QByteArray events = QByteArray::fromHex(track);
        bytes += "MTrk" + QByteArray(3, 0) + static_cast<char>(events.size()) + events;
    }
    return bytes;
}

/// Sixty keys, in free time or on the beats.
Performance tune(bool isWritten) {
    Noise noise(3);
    Performance played;
    for (std::size_t key = 0; key < 60; ++key) {
        const double start = 0.5 * static_cast<double>(key) + (isWritten ? 0 : 0.1 * noise.uniform());
        played.notes.push_back({start, start + 0.25, static_cast<std::uint8_t>(melodyPitch(key)),
                                nearestVelocity(50 + 40 * noise.uniform())});
    }
    return played;
}

/// With a second note for each key, which `change` makes of the first and may leave out by giving it no velocity.
MidiFile doubled(Performance played, const std::function<void(Note&)>& change) {
    for (Note note : std::vector(played.notes)) {
        note.channel = 1;
        change(note);
        if (note.velocity > 0)
            played.notes.push_back(note);
    }
    return readMidi("doubled.mid", midiFileBytes(played, nullptr));
}

void delay(Note& note, double seconds) {
    note.start += seconds;
    note.end += seconds;
}

} // namespace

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

    void everyCutIsReportedAndEveryDamagedByteSurvived() {
        const QByteArray whole = mappedPiece(arcTempi(12, 6)).bytes(1);
        for (qsizetype size = 4; size < whole.size(); ++size) {
            try {
                const MidiFile cut = readMidi("cut.mid", whole.left(size));
                QVERIFY(!cut.score.notes.empty() && shownTexts(cut.warnings).join(u' ').contains("cut short"));
            } catch (const FileError& error) {
                QVERIFY(size < whole.lastIndexOf("MTrk") + 24 && error.message().contains("cut short"));
            }
            QByteArray damaged = whole;
            damaged[size] = static_cast<char>(~damaged[size]);
            const Collection collection = openPaths({scratch_.write("damaged.mid", damaged)});
            QCOMPARE(collection.recordings.size() + collection.skipped.size(), 1U);
        }
    }

    void oneFlawKeepsTheRest_data() {
        QTest::addColumn<QByteArray>("bytes");
        const auto flaw = [](const char* name, const QByteArray& events) {
            QTest::newRow(name) << fileOfTracks(
                {"00903C40 60803C00" + events + "00903E40 60803E00 00FF2F00", "00914040 60814000 00FF2F00"});
        };
        flaw("a wait of five bytes", "8FFFFFFF7F B04000");
        flaw("a wait of weeks", "FFFFFF7F B04000");
        flaw("a text that is longer than its track", "00FF017F 6869");
        flaw("a key that does not exist", "0090F040");
        flaw("an end in the middle", "00FF2F00");
        const QByteArray first = "00903C40 60803C00 00903E40 60803E00 00FF2F00";
        const QByteArray whole = fileOfTracks({first, "00914040 60814000 00FF2F00"});
        QTest::newRow("data before any status") << fileOfTracks({"000102" + first, "00914040 60814000 00FF2F00"});
        for (const char length : {'\0', '\x09', '\x18', '\x28', '\x7F'})
            QTest::addRow("a track said to have %d bytes", length) << QByteArray(whole).replace(21, 1, &length, 1);
        QTest::newRow("a track too few") << QByteArray(whole).replace(11, 1, "\x03");
        QTest::newRow("an unknown type") << QByteArray(whole).replace(9, 1, "\x07");
        QTest::newRow("cut in its last event") << whole.chopped(2);
    }

    void oneFlawKeepsTheRest() {
        QFETCH(QByteArray, bytes);
        const MidiFile file = readMidi("flawed.mid", bytes);
        QCOMPARE(file.performance.notes, (std::vector<Note>{{0, 0.5, 60, 64}, {0, 0.5, 64, 64, 1}, {0.5, 1, 62, 64}}));
        QCOMPARE(file.warnings.size(), 1);
    }

    void allNotesOffAndItsKinReleaseTheKeysOfOneChannel() {
        for (const int controller : {120, 121, 123, 124, 125, 126, 127}) {
            const double end = controller == 121 ? 1 : 0.5;
            const std::vector<Note> wanted{{0, end, 60, 64}, {0, 1, 64, 64, 1}};
            const QByteArray track = "00903C40 00914040 60B0" + QByteArray::number(controller, 16) + "00 60FF2F00";
            QCOMPARE(readMidi({}, fileOfTracks({track})).performance.notes, wanted);
            GrowingPerformance live;
            live.push({0, MidiMessage::make(MidiMessage::NoteOn, 0, 60, 64)});
            live.push({0, MidiMessage::make(MidiMessage::NoteOn, 1, 64, 64)});
            live.push({0.5, MidiMessage::make(MidiMessage::Controller, 0, controller)});
            QCOMPARE(live.until(1).notes, wanted);
        }
    }

    void aKeyThatIsSentTwiceIsOneNote() {
        const Performance played = tune(false);
        Noise noise(5);
        const std::vector<std::function<void(Note&)>> layers{
            [](Note&) {},
            [](Note& note) {
                delay(note, 0.004);
                note.pitch += 12;
                note.velocity = 100;
            },
            [&](Note& note) {
                delay(note, 0.012 * noise.uniform());
                note.pitch -= 12;
                note.velocity /= 2;
            },
            [](Note& note) { note.velocity = note.pitch > melodyPitch(0) ? note.velocity : 0; },
            [](Note& note) {
                delay(note, 0.002);
                note.channel = 0;
            }};
        const MidiFile plain = readMidi({}, midiFileBytes(played, nullptr));
        for (const auto& layer : layers) {
            const MidiFile file = doubled(played, layer);
            QCOMPARE(file.score.notes, plain.score.notes);
            COMPARE_NEAR(largestDifference(file.performance.onsets(), plain.performance.onsets()), 0, 1e-9);
            QVERIFY(file.tracks.size() == 60 && shownTexts(file.warnings).join(u' ').contains("layer or split"));
        }
    }

    void unisonsThatWereWrittenOrPlayedStay() {
        Noise noise(5);
        const auto secondPlayer = [&](Note& note) {
            delay(note, 0.01 + 0.008 * noise.normal());
            note.velocity = nearestVelocity(note.velocity + 6 * noise.normal());
        };
        const auto meetsAtTimes = [](Note& note) { note.pitch += note.start < 10 ? 0 : 1; };
        for (const MidiFile& file :
             {doubled(tune(true), [](Note&) {}), doubled(tune(true), [](Note& note) { note.pitch -= 12; }),
              doubled(tune(false), secondPlayer), doubled(tune(false), meetsAtTimes)})
            QVERIFY(file.performance.notes.size() == 120 && file.warnings.isEmpty());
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
