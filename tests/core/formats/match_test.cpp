#include "core/align/search/take_alignment.h"
#include "core/formats/midi/growing_midi_file.h"
#include "core/formats/midi/midi_reader.h"
#include "core/music/unfolding.h"
#include "tests/support/lesson.h"

#include "tests/support/registration.h"
#include <QTest>

namespace agogic::testing::match_test {

namespace {

constexpr auto shortMatch = R"(info(matchFileVersion,1.0.0).
info(performer,Ann (synthetic), take 2).
info(midiClockUnits,100).
info(midiClockRate,1000000).
scoreprop(timeSignature,6/8,0:1,0,-1.0000).
scoreprop(timeSignature,2/4,2:1,0,6.0000).
snote(a,[B,b],3,0:6,0,1/8,-1.0000,0.0000,[v1,staff1])-note(p2,58,100,120,60,0,0).
snote(b,[C,#],4,1:1,0,0,0.0000,0.0000,[v1,staff1,grace])-note(p3,61,140,150,50,0,0).
snote(c,[D,n],4,1:1,0,3/4,0.0000,6.0000,[v1,staff1])-note(p4,62,150,400,70,0,0).
snote(d,[E,n],4,2:1,0,1/4/3,6.0000,6.3333,[v2,staff2])-deletion.
snote(e,[F,n],4,2:1,1/4/3,1/4/3,6.3333,6.6667,[v2,staff2])-note(p5,65,480,500,70,0,0).
insertion-note(p1,90,50,60,20,0,0).
sustain(150,127).
)";

} // namespace

class MatchTest : public QObject {
    Q_OBJECT

private slots:
    void readsPickupsMetresAndLabels() {
        const RecordingPtr recording = scratch_.open(shortMatch);
        const Timeline& timeline = recording->knownTimeline();
        COMPARE_NEAR(largestDifference(timeline.seconds(), Numbers{1, 1.5, 4.8}), 0, 1e-9);
        COMPARE_NEAR(timeline.positionAt(timeline.span().to), 3.5 + 1.0 / 3, 1e-7);
        QCOMPARE(timeline.bars().placeOf(timeline.span().from).bar, 0);
        QVERIFY((timeline.bars().barAt(timeline.span().to).meter == Meter{2, 4}));
        QCOMPARE(recording->alignment->count(NoteLabel::Matched), 4U);
        QCOMPARE(recording->alignment->count(NoteLabel::Missed), 1U);
        QCOMPARE(recording->alignment->notes.front().label, NoteLabel::Extra);
        QCOMPARE(recording->performance->controls.at(0).time, 1.5);
    }

    void readsTheOlderSpelledNotes() {
        const RecordingPtr recording =
            scratch_.open("info(matchFileVersion,5.0).\r\ninfo(timeSignature,[3/4]).\r\n"
                          "snote(1,[f,#],4,1:1,0,1/4,0.0,1.0,[s])-note(1,[f,#],4,960,1400,1500,33).\r\n");
        QVERIFY((recording->performance->notes.at(0) == Note{1, 1400 / 960.0, 66, 33}));
        QCOMPARE(recording->timeline->openingBar().meter.numerator, 3);
    }

    void aDamagedLineIsNamedAndTheRestIsKept() {
        for (const auto& [text, matched] : {std::pair(QByteArray(shortMatch).replace("62,150", "sixty,150"), 3U),
                                            {QByteArray(shortMatch).replace("150,400", "150,40000000000"), 3U},
                                            {QByteArray(shortMatch).replace("70,0,0).\nsnote(d", "7\nsnote(d"), 3U},
                                            {QByteArray(shortMatch).chopped(255), 2U}}) {
            const RecordingPtr recording = scratch_.open(text);
            QCOMPARE(recording->alignment->count(NoteLabel::Matched), matched);
            QVERIFY(shownTexts(recording->warnings).join(u' ').contains("Line 9 is damaged"));
        }
    }

    void aDamagedClockRefusesTheFile() {
        const Collection collection =
            openPaths({scratch_.write("bad.match", QByteArray(shortMatch).replace("Units,100", "Units,1oo"))});
        QVERIFY(collection.skipped.at(0).message.contains("bad.match, line 3"));
    }

    void idsCountTheTimesThroughAsInPartitura() {
        const Study study(8);
        const auto written = [&](const QMap<int, QString>& signs, const Take& take) {
            return matchFileBytes(alignTake(study.notation(signs), take.performance()).found.value(),
                                  take.performance(), {}, {});
        };
        QVERIFY(written({}, Take(study).play(1, 8)).contains("snote(b1n1,"));
        QVERIFY(written({{4, Study::repeatSign}}, Take(study).play(1, 8)).contains("snote(b1n1-1,"));
        QByteArray text = written({{4, Study::repeatSign}}, Take(study).play(1, 4).play(1, 8));
        for (const char* id : {"snote(b1n1-1,", "snote(b1n1-2,", "snote(b8n1-1,"})
            QCOMPARE(text.count(id), 1);
        // Our earlier files have no count on the first time through.
        const Timeline timeline = scratch_.open(text)->knownTimeline();
        QVERIFY(
            std::ranges::equal(scratch_.open(text.replace("-1,[", ",["))->knownTimeline().beats(), timeline.beats()));
    }

    void overlongBarsReadBack() {
        const Study study(8);
        for (const int bar : {1, 4, 8}) {
            Notation notation = study.notation();
            Measure& measure = notation[static_cast<std::size_t>(bar - 1)];
            measure.length = 7;
            // The first is filled with notes, and the second with a rest.
            measure.notes.push_back({.position = 6, .length = 1, .pitch = 90, .id = "late"});
            notation[5].length = 5;
            const Performance played =
                soundingScore(notation, writtenOrder(notation)).retimed<InSeconds>([](double quarters) {
                    return 1 + quarters / 2;
                });
            const Alignment alignment = alignTake(notation, played).found.value();
            const RecordingPtr back = scratch_.open(matchFileBytes(alignment, played, {}, {}));
            QVERIFY(back->timeline->bars() == alignment.timeline.bars());
            QCOMPARE(largestDifference(back->timeline->beats(), alignment.timeline.beats()), 0.0);
        }
    }

    void aWrittenFileReadsBackTheSame() {
        const Study study(8);
        Take take = Take(study).play(1, 4).play(1, 8);
        take.key("b2n3").note.pitch += 1;
        const Alignment alignment =
            alignTake(study.notation({{4, Study::repeatSign}}), take.performance()).found.value();
        const QByteArray text = matchFileBytes(alignment, take.performance(), "a, b.xml", "take.mid");
        QVERIFY(text.contains("snote(b1n1-2,"));
        const RecordingPtr back = scratch_.open(text);
        COMPARE_NEAR(largestDifference(back->timeline->seconds(), alignment.timeline.seconds()), 0, 1e-4);
        QCOMPARE(largestDifference(back->timeline->beats(), alignment.timeline.beats()), 0.0);
        QVERIFY(back->timeline->bars() == alignment.timeline.bars());
        QCOMPARE(back->alignment->count(NoteLabel::Wrong), 1U);
        QCOMPARE(back->alignment->notes.size(), alignment.notes.size());
    }

    void onlyTheLastTryIsMatched() {
        const Study study(8);
        const Take take = Take(study).play(1, 5).wait(2).play(3, 8);
        const QByteArray text =
            matchFileBytes(alignTake(study.notation(), take.performance()).found.value(), take.performance(), {}, {});
        QCOMPARE(text.count("snote("), 88);
        QCOMPARE(text.count("insertion-"), 33);
        QCOMPARE(text.count("deletion"), 0);
    }

    void aGrowingMidiFileIsWholeAfterEachWrite() {
        GrowingMidiFile file(scratch_.path("growing.mid"));
        for (int count = 1; count <= 3; ++count) {
            file.append(
                std::vector<TimedMessage>{{count * 0.25, MidiMessage::make(MidiMessage::NoteOn, 0, 60 + count, 70)}});
            const Performance read = readMidi("growing", scratch_.read("growing.mid")).performance;
            QCOMPARE(std::ssize(read.notes), count);
            QCOMPARE(read.notes.back().start, count * 0.25);
        }
        QVERIFY_THROWS_EXCEPTION(FileError, GrowingMidiFile(scratch_.path("growing.mid")));
    }

private:
    Scratch scratch_;
};

const Registration<MatchTest> registration("match_test");

} // namespace agogic::testing::match_test

#include "match_test.moc"
