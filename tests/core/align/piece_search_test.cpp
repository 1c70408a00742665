#include "core/align/search/take_alignment.h"
#include "core/document/lesson.h"
#include "core/document/wording.h"
#include "core/formats/midi/midi_reader.h"
#include "core/music/excerpt.h"
#include "tests/support/lesson.h"
#include "tests/support/registration.h"

#include "core/align/audio/following.h"
#include <QTest>

namespace agogic::testing::piece_search_test {

/// A piece is found among others, in any key, and with notes in the wrong octave.
class PieceSearchTest : public QObject {
    Q_OBJECT

private slots:
    void findsTheKey() {
        for (const int semitones : {-24, -7, -1, 0, 3, 6, 12, 14}) {
            const Alignment alignment = align(Take(study_).play(1, 16).transpose(semitones));
            QCOMPARE(alignment.semitones, semitones);
            QCOMPARE(noteCountsText(alignment), "176 matched, 0 wrong, 0 extra, 0 missed");
            QVERIFY(alignment.octaveErrors.empty() && alignment.excerpt.empty());
        }
    }

    void namesTheHandAndTheBarsInTheWrongOctave_data() {
        QTest::addColumn<int>("key");
        QTest::addColumn<int>("semitones");
        QTest::addColumn<int>("firstBar");
        QTest::addColumn<int>("lastBar");
        QTest::addColumn<int>("staff");
        QTest::newRow("The right hand plays an octave higher than written") << 0 << 12 << 1 << 16 << 1;
        QTest::newRow("The left hand plays an octave lower than written") << 2 << -12 << 1 << 16 << 2;
        QTest::newRow("The right hand plays an octave lower than written") << 0 << -12 << 5 << 6 << 1;
        QTest::newRow("Plays an octave higher than written") << 0 << 12 << 9 << 12 << 0;
    }

    void namesTheHandAndTheBarsInTheWrongOctave() {
        QFETCH(int, key);
        QFETCH(int, semitones);
        QFETCH(int, firstBar);
        QFETCH(int, lastBar);
        QFETCH(int, staff);
        const Alignment alignment =
            align(Take(study_).play(1, 16).transpose(key).transpose(semitones, firstBar, lastBar, staff));
        QCOMPARE(alignment.semitones, key);
        QVERIFY(alignment.count(NoteLabel::Matched) >= 174 && alignment.timeline.breaks().empty());
        QCOMPARE(alignment.octaveErrors.size(), 1U);
        QCOMPARE(octaveErrorText(alignment.octaveErrors[0]).english(), QTest::currentDataTag());
        QCOMPARE(barsOfNotes(alignment.timeline, alignment.octaveErrors[0].seconds),
                 (BeatRange{3.0 * (firstBar - 1), 3.0 * lastBar}));
    }

    void aPassageIsWrongOnlyUntilItIsCorrected() {
        const Take take = Take(study_).play(1, 8).transpose(12, 5, 8, 1).wait(3).play(5, 16);
        const Alignment alignment = align(take);
        QCOMPARE(alignment.count(NoteLabel::Matched), take.keys.size());
        QCOMPARE(alignment.octaveErrors.size(), 1U);
        QCOMPARE(alignment.octaveErrors[0].noteCount, 24U);
        QVERIFY(alignment.octaveErrors[0].seconds.to < take.beats[24]);
    }

    void keepsEveryAttemptAndNoOtherMusic() {
        Take lesson = Take(study_).playScale().wait(3).play(1, 3).wait(3).play(1, 16).wait(3);
        lesson.append(Take(other_).play(1, 40)).wait(3).play(5, 16).wait(3).playScale();
        const Alignment alignment = align(lesson);
        QCOMPARE(noteCountsText(alignment), "341 matched, 0 wrong, 0 extra, 0 missed");
        QCOMPARE(alignment.excerpt.size(), 2U);
        QCOMPARE(alignment.timeline.breaks().size(), 2U);
        const Performance own = notesIn(alignment.excerpt, lesson.performance());
        QCOMPARE(own.notes.size(), 341U);
        for (const AlignedNote& note : alignment.notes)
            QCOMPARE(own.notes[note.played.value()].start, note.seconds);
    }

    void theNextPieceIsLeftOutThoughItBeginsAsThisOneWouldGoOn() {
        const Take lesson = Take(other_).play(1, 30).wait(4).play(31, 31).wait(-1).append(Take(study_).play(1, 6));
        QCOMPARE(noteCountsText(alignTake(other_.notation(), lesson.performance()).found.value()),
                 "330 matched, 0 wrong, 0 extra, 0 missed");
    }

    void findsAPieceThatOthersFollowWithNoSilence() {
        const Take recital = Take(other_).play(1, 40).wait(-1).append(Take(study_).play(1, 16)).play(1, 40);
        const Alignment alignment = align(recital);
        QCOMPARE(alignment.count(NoteLabel::Matched), 176U);
        QVERIFY(alignment.count(NoteLabel::Extra) < 12);
        COMPARE_NEAR(alignment.timeline.seconds().front(), 73, 0.02);
    }

    /// It is too long to be followed throughout.
    void findsAPieceInAnotherKeyInALongRecital() {
        const Study filler(600, 3);
        const Take recital =
            Take(filler).play(1, 500).wait(4).append(Take(study_).play(1, 16).transpose(-2)).wait(4).play(501, 600);
        const Alignment alignment = align(recital);
        QCOMPARE(alignment.semitones, -2);
        QCOMPARE(noteCountsText(alignment), "176 matched, 0 wrong, 0 extra, 0 missed");
        QVERIFY(!alignTake(other_.notation(), recital.performance()).found);
    }

    void aQuotationIsRefusedAndLocated() {
        const Take take = Take(other_).play(1, 20).wait(-1).append(Take(study_).play(3, 5)).play(21, 40);
        const auto [found, closest] = alignTake(study_.notation(), take.performance());
        QVERIFY(!found);
        QVERIFY(closest.noteCount >= 33 && closest.noteCount < 45 && closest.seconds.contains(40));
    }

    void aLongBlurredRecordingIsFollowedThoughNoFigureIsWhole() {
        const Study study(600);
        const Take take = Take(study).play(1, 600);
        std::vector<HeardOnset> heard;
        // Every third quaver is not heard.
        for (const Take::Key& key : take.keys) {
            if (std::fmod(key.note.offset, 1.5) != 0)
                heard.push_back({key.seconds, static_cast<std::uint8_t>(key.note.pitch), 0.8F});
        }
        std::ranges::sort(heard, {}, &HeardOnset::seconds);
        const Notation notation = study.notation();
        const auto piece = searchByEar(notation, ScoreGraph(notation), ScoreOrigin::Written, heard, {}, {}).found;
        QVERIFY(piece && piece->excerpt.empty());
        QCOMPARE(piece->onsets.size(), heard.size());
    }

    void anExcerptStartsWithThePedalAsItStood() {
        MidiBuilder midi;
        midi.note(2, 1, 60).pedal(3, 20).pedal(5, 127).note(40, 1, 64).pedal(42, 0).pedal(200, 127);
        const Performance part = notesIn({{19, 21}}, readMidi("take", midi.bytes()).performance);
        QCOMPARE(part.notes.size(), 1U);
        const auto pedal = [](int depth) { return MidiMessage::make(MidiMessage::Controller, 0, 64, depth); };
        QCOMPARE(part.controls, (std::vector<TimedMessage>{{19, pedal(127)}, {21, pedal(0)}}));
    }

private:
    [[nodiscard]] Alignment align(const Take& take) const {
        return alignTake(study_.notation(), take.performance()).found.value();
    }

    Study study_;
    Study other_{40, 2};
};

const Registration<PieceSearchTest> registration("piece_search_test");

} // namespace agogic::testing::piece_search_test

#include "piece_search_test.moc"
