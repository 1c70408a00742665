#include "core/document/wording.h"
#include "core/feedback/progress.h"
#include "core/feedback/review.h"
#include "core/formats/midi/midi_writer.h"
#include "tests/support/marked_study.h"

#include "core/feedback/lesson_edits.h"
#include "core/feedback/lessons/progress_words.h"
#include "tests/support/registration.h"
#include <QTest>

namespace agogic::testing::review_test {

namespace {

Numbers tempiOf(const std::function<double(int)>& ofBeat) {
    Numbers tempi;
    while (tempi.size() < 120)
        tempi.push_back(ofBeat(static_cast<int>(tempi.size())));
    return tempi;
}

/// Of the short list, but for its praise.
QString wordsOn(const RecordingPtr& recording) {
    QStringList lines;
    for (const ReviewedFinding& finding : reviewOf(*analyse(recording, {}), {}).shortList()) {
        if (finding.kind != FindingKind::WellDone)
            lines << barsText(recording->knownTimeline().bars(), finding.beats) + ": " + finding.text.english();
    }
    return lines.join(" | ");
}

} // namespace

class ReviewTest : public QObject {
    Q_OBJECT

private slots:
    void plantedTimingIsFoundOnceAndInItsBars_data() {
        QTest::addColumn<Numbers>("tempi");
        QTest::addColumn<QString>("expected");
        QTest::newRow("even") << tempiOf([](int) { return 100; }) << "";
        QTest::newRow("a lilt") << tempiOf([](int beat) { return beat % 3 == 1 ? 82 : 112; }) << "";
        QTest::newRow("a step") << tempiOf([](int beat) { return beat < 60 ? 100 : 80; })
                                << "Bar 21: The tempo drops from 100 to 80";
        QTest::newRow("a wait") << tempiOf([](int beat) { return beat == 61 ? 30 : 100; })
                                << "Bar 21: Waits 1.4 seconds extra on beat 2";
        QTest::newRow("a rush") << tempiOf([](int beat) { return 96 + 2 * std::clamp(beat - 29, 0, 12); })
                                << "Bars 1[01] to 1[45]: Speeds up from 96 to 12[01]";
        QTest::newRow("a drift") << tempiOf([](int beat) { return 100 + beat / 8.0; })
                                 << "Bars 1 to 40: Gets faster little by little, from 10. to 11.";
        QTest::newRow("a stumble") << tempiOf([](int beat) {
            return beat >= 60 && beat < 78 ? 100 + 10 * std::pow(-1, beat + beat / 7) : 100;
        }) << "Bars 2[01] to 2[67]: Uneven.*";
    }

    void plantedTimingIsFoundOnceAndInItsBars() {
        QFETCH(Numbers, tempi);
        QFETCH(QString, expected);
        const QString said = wordsOn(scratch_.open(wideTable({"Ann"}, {timesOf(jittered(tempi, 0.005))})));
        QVERIFY2(said.contains(QRegularExpression(QRegularExpression::anchoredPattern(expected))), qPrintable(said));
    }

    void aWrittenRitardandoIsExpectedAndOneNotPlayedIsSaid() {
        const QMap<int, QString> signs{{6, direction("<words>rit.</words>")}, {8, direction("<words>a tempo</words>")}};
        const Take even = Take(study_).play(1, 16);
        const Performance slowing = even.performance().retimed<InSeconds>([&](double seconds) {
            return seconds + 0.07 * std::pow(std::clamp(seconds - even.beats[18], 0.0, 3.6), 2);
        });
        QVERIFY(wordsOn(aligned(even.performance(), signs)).contains("Does not slow for the “rit.”"));
        const Review review = reviewOf(*analyse(aligned(slowing, signs), {}), {});
        QCOMPARE(review.findings.size(), 2U);
        QVERIFY(review.findings[1].isExpected &&
                review.findings[1].text.english().endsWith("where the score has “rit.”"));
        const QMap<int, QString> noTempo{{1, direction("<words>dolce</words>")}};
        QVERIFY(wordsOn(aligned(slowing, noTempo)).endsWith("Broadens into the end of the phrase"));
        const Performance slower = even.performance().retimed<InSeconds>(
            [&](double seconds) { return seconds + 0.3 * std::max(seconds - even.beats[18], 0.0); });
        QVERIFY(wordsOn(aligned(slower, noTempo)).endsWith("not marked"));
    }

    void aDynamicThatIsNotPlayedIsSaid() {
        const MarkedStudy marked;
        const auto wordsFor = [&](const QByteArray& take) {
            return wordsOn(openPaths({scratch_.write("take.mid", take), scratch_.write("score.xml", marked.musicXml())})
                               .recordings.at(0));
        };
        QVERIFY(!wordsFor(marked.midi()).contains("crescendo"));
        Performance flat = marked.performance();
        for (Note& note : flat.notes)
            note.velocity = note.pitch >= 60 ? 70 : 50;
        const QString said = wordsFor(midiFileBytes(flat, nullptr));
        QVERIFY2(said.contains("The crescendo does not grow") && said.contains("between p and f are hardly heard"),
                 qPrintable(said));
    }

    void aWrongNoteIsNamed() {
        Take take = Take(study_).play(1, 16);
        StudyNote& note = std::ranges::find_if(take.keys, [](const Take::Key& key) {
                              return key.note.bar == 7 && key.note.staff == 1;
                          })->note;
        const int written = note.pitch++;
        QCOMPARE(wordsOn(aligned(take.performance())),
                 QString("Bar 7: The right hand plays %1 for %2 (beat 1)")
                     .arg(pitchName(written + 1).english(), pitchName(written).english()));
    }

    void theHandsAreHeardApartAndOutOfBalance() {
        Take take = Take(study_).play(1, 16);
        for (Take::Key& key : take.keys)
            key.seconds += key.note.staff == 2 && key.note.bar >= 9 && key.note.bar <= 12 ? 0.09 : 0;
        Performance played = take.performance();
        for (Note& note : played.notes)
            note.velocity = note.pitch < 60 && note.start < take.beats[15] - 0.1 ? 80 : 60;
        const QString said = wordsOn(aligned(played));
        QVERIFY2(said.contains(QRegularExpression("Bars 9 to 12: The left hand comes just after")), qPrintable(said));
        QVERIFY2(said.contains("Bars 1 to 5: The left hand is too heavy") && !said.contains("Uneven"),
                 qPrintable(said));
    }

    void pedalThroughAChangeOfHarmonyIsSaidAndACleanChangeIsNot() {
        const auto wordsFor = [&](int barsToAPedal) {
            MidiBuilder midi;
            midi.tempo(0, 90).meter(0, 3, 2);
            for (int bar = 0; bar < 8; ++bar) {
                for (const int beat : {0, 1, 2}) {
                    for (const int pitch : bar % 2 == 0 ? std::array{48, 64, 67} : std::array{50, 65, 69})
                        midi.note(3 * bar + beat, 0.9, pitch);
                }
                if (bar % barsToAPedal == 0)
                    midi.pedal(3 * bar + 0.05, 0).pedal(3 * bar + 0.3, 127);
            }
            return wordsOn(scratch_.open(midi.bytes()));
        };
        QCOMPARE(wordsFor(1), "");
        QVERIFY2(wordsFor(2).contains("The pedal stays down as the harmony changes"), qPrintable(wordsFor(2)));
    }

    void staccatoInALegatoPieceIsSaid() {
        MidiBuilder midi;
        midi.tempo(0, 120).meter(0, 3, 2);
        for (int beat = 0; beat < 72; ++beat)
            midi.note(beat, beat >= 30 && beat < 42 ? 0.3 : 1, 64 + std::abs(beat % 8 - 4));
        QVERIFY(wordsOn(scratch_.open(midi.bytes())).startsWith("Bars 11 to 14: The tune is staccato here"));
    }

    void whereTheAlignmentIsUnsureOnlyThatIsSaid() {
        const Take take = Take(study_).play(1, 6).wait(1.2).play(7, 16);
        Recording recording = *aligned(take.performance());
        QVERIFY(wordsOn(std::make_shared<Recording>(recording)).contains("Waits"));
        Alignment unsure = *recording.alignment;
        unsure.unsure = {{take.beats[15], take.beats[21]}};
        recording.alignment = std::make_shared<Alignment>(unsure);
        QCOMPARE(wordsOn(std::make_shared<Recording>(recording)),
                 "Bars 6 to 8: The playing could not be followed in the score here, so it is not judged");
    }

    void aReferenceShowsThePhraseEndsThatAreNotMarked() {
        const Collection both = openPaths(
            {scratch_.write("both.csv", wideTable({"Pupil", "Model"}, {timesOf(jittered(Numbers(96, 70), 0.005)),
                                                                       timesOf(arcTempi(96, 12))}))});
        const Review review = reviewOf(*analyse(both.recordings[0], {}), {both.recordings[1]});
        QVERIFY(std::ranges::count(review.findings, Finding::Kind::OverallTempo, &Finding::kind) == 1);
        QVERIFY(std::ranges::count(review.findings, Finding::Kind::PhraseEnd, &Finding::kind) == 1);
        const Finding& ends = *std::ranges::find(review.findings, Finding::Kind::PhraseEnd, &Finding::kind);
        QVERIFY(ends.places.size() >= 4);
        for (const BeatRange& place : ends.places)
            QVERIFY(std::abs(std::remainder(place.to, 12)) < 1.5);
    }

    void anEditStaysWithItsFinding() {
        Recording recording =
            *aligned(Take(study_).play(1, 4).wait(1).play(5, 10).wait(1.5).play(11, 16).performance());
        const auto review = [&] { return reviewOf(*analyse(std::make_shared<Recording>(recording), {}), {}); };
        const Review before = review();
        editFinding(recording.lesson, *recording.timeline, before.findings[1], {}, true);
        editFinding(recording.lesson, *recording.timeline, before.findings[2], "Breathe, but count", false);
        const Review after = review();
        QCOMPARE(after.shortList().size(), 2U);
        QCOMPARE(after.findings[1].words().shown(), "Breathe, but count");
        QVERIFY(after.findings[2].isDismissed && after.findings[2].beats == before.findings[1].beats);
    }

    void troubleSpotsAreFollowedByDate() {
        const Collection takes = openPaths(
            {scratch_.write("2026-03-15.mid",
                            Take(study_).play(1, 4).play(5, 10).wait(0.6).play(11, 13).wait(1).play(14, 16).bytes()),
             scratch_.write("2026-03-01.mid",
                            Take(study_).play(1, 4).wait(1).play(5, 10).wait(1.5).play(11, 16).bytes()),
             scratch_.write("score.xml", study_.musicXml())});
        const TakeHistory history = historyOf({analyse(takes.recordings[0], {}), analyse(takes.recordings[1], {})});
        QCOMPARE(history.takes[0]->recording->date, QDate(2026, 3, 1));
        QStringList spots;
        for (const TroubleSpot& spot : history.spots)
            spots << history.barsOf(spot) + ": " + trendText(spot.trend).english();
        QCOMPARE(spots, (QStringList{"Bar 4: gone", "Bar 10: less", "Bar 13: new"}));
    }

private:
    RecordingPtr aligned(const Performance& take, const QMap<int, QString>& signs = {}) const {
        return openPaths({scratch_.write("take.mid", midiFileBytes(take, nullptr)),
                          scratch_.write("score.xml", study_.musicXml(signs))})
            .recordings.at(0);
    }

    Scratch scratch_;
    Study study_;
};

const Registration<ReviewTest> registration("review_test");

} // namespace agogic::testing::review_test

#include "review_test.moc"
