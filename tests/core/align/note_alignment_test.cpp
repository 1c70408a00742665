#include "core/align/search/take_alignment.h"
#include "core/analysis/analysis.h"
#include "core/analysis/phrasing/phrase_comparison.h"
#include "core/document/wording.h"
#include "core/music/score_map.h"
#include "tests/support/lesson.h"

#include "core/feedback/review.h"
#include "tests/support/registration.h"
#include <QTest>

namespace agogic::testing::note_alignment_test {

namespace {

/// The keys that are not matched to the note that was meant.
int mismatches(const Take& take, const Alignment& alignment) {
    int count = 0;
    for (const Take::Key& key : take.keys) {
        const auto isIt = [&](const AlignedNote& note) {
            return note.label == NoteLabel::Matched && note.written->id == key.note.id &&
                   std::abs(*note.seconds - key.seconds) < 0.002;
        };
        count += std::ranges::any_of(alignment.notes, isIt) ? 0 : 1;
    }
    return count;
}

QString barsOf(const Timeline& timeline) {
    QStringList labels;
    for (int index = timeline.bars().indexAt(timeline.span().from);
         index <= timeline.bars().indexAt(timeline.span().to); ++index)
        labels.push_back(barLabel(timeline.bars().bar(index)));
    return labels.join(u' ');
}

QString breaksOf(const Timeline& timeline) {
    QStringList texts;
    for (const Break& gap : timeline.breaks())
        texts.push_back(breakText(timeline, gap).english());
    return texts.join(u"; ");
}

QString words(const QString& text) {
    return "<direction><direction-type><words>" + text + "</words></direction-type></direction>";
}

} // namespace

class NoteAlignmentTest : public QObject {
    Q_OBJECT

private slots:
    /// A row's name is the runs of bars played; a number after "w" is a wait in seconds.
    void followsThePlayer_data() {
        QTest::addColumn<QString>("bars");
        QTest::addColumn<QString>("breaks");
        QTest::addColumn<double>("lastPosition");
        QTest::newRow("1-4 1-8") << "1 2 3 4 1′ 2′ 3′ 4′ 5 6 7 8"
                                 << "" << 35.5;
        QTest::newRow("1-8") << "1 2 3 4 5 6 7 8"
                             << "" << 23.5;
        QTest::newRow("1-2") << "1 2"
                             << "" << 5.5;
        QTest::newRow("6-9") << "6 7 8 9"
                             << "" << 26.5;
        QTest::newRow("1-7 w1.5 6-9") << "1 2 3 4 5 6 7 6 7 8 9"
                                      << "Goes back to bar 6" << 26.5;
        QTest::newRow("5-7 w2 7-9") << "5 6 7 7 8 9"
                                    << "Goes back to bar 7" << 26.5;
        QTest::newRow("1-3 w1 1-5") << "1 2 3 1 2 3 4 5"
                                    << "Goes back to bar 1" << 14.5;
        QTest::newRow("1-4 1-2 w2 2-5") << "1 2 3 4 1′ 2′ 2′ 3′ 4′ 5"
                                        << "Goes back to bar 2′" << 26.5;
        QTest::newRow("1-5 11-14") << "1 2 3 4 5 11 12 13 14"
                                   << "Skips to bar 11" << 41.5;
        QTest::newRow("5-8 7-10") << "5 6 7 8 7 8 9 10"
                                  << "Goes back to bar 7" << 29.5;
        QTest::newRow("5-8 10-12") << "5 6 7 8 10 11 12"
                                   << "Skips to bar 10" << 35.5;
        QTest::newRow("1-5 w6 6-8") << "1 2 3 4 5 6 7 8"
                                    << "Stops for 6 seconds" << 23.5;
        QTest::newRow("1-5 w1.2 6-8") << "1 2 3 4 5 6 7 8"
                                      << "" << 23.5;
    }

    void followsThePlayer() {
        Take take(study_);
        for (const QString& run : QString(QTest::currentDataTag()).split(u' ')) {
            if (run.startsWith(u'w'))
                take.wait(run.mid(1).toDouble());
            else
                take.play(run.section(u'-', 0, 0).toInt(), run.section(u'-', 1).toInt());
        }
        const Alignment alignment = align(take, {{4, Study::repeatSign}});
        QCOMPARE(mismatches(take, alignment), 0);
        QCOMPARE(alignment.count(NoteLabel::Missed), 0U);
        QTEST(barsOf(alignment.timeline), "bars");
        QTEST(breaksOf(alignment.timeline), "breaks");
        QTEST(alignment.timeline.positionAt(alignment.timeline.span().to).value(), "lastPosition");
    }

    void followsADaCapo() {
        const Take take = Take(study_).play(1, 16).play(1, 3);
        const Alignment alignment = align(take, {{3, words("Fine")}, {16, words("D.C. al Fine")}});
        QVERIFY(barsOf(alignment.timeline).endsWith("16 1′ 2′ 3′"));
        QCOMPARE(alignment.notes.size(), take.keys.size());
        QVERIFY(alignment.timeline.breaks().empty());
    }

    void oneHandAtHalfSpeedMissesNothing() {
        for (const int staff : {1, 2}) {
            const Take take = Take(study_, 50).play(3, 12, staff);
            const Alignment alignment = align(take);
            QCOMPARE(mismatches(take, alignment), 0);
            QCOMPARE(alignment.count(NoteLabel::Missed), 0U);
            QCOMPARE(alignment.notes.size(), study_.notes().size());
        }
    }

    void namesEachSlip() {
        Take take = Take(study_).play(1, 8);
        take.key("b2n3").note.pitch += 1;
        std::erase_if(take.keys, [](const Take::Key& key) { return key.note.id == "b4n8"; });
        take.keys.push_back({take.key("b6n2").seconds + 0.1, {.pitch = 99}});
        const Alignment alignment = align(take);
        QStringList slips;
        for (const AlignedNote& note : alignment.notes) {
            if (note.isSlip())
                slips.push_back(QString::fromStdString(note.written.value_or(PlacedNote{}).id));
        }
        QCOMPARE(slips, (QStringList{"b2n3", "b4n8", ""}));
        QCOMPARE(noteCountsText(alignment), "86 matched, 1 wrong, 1 extra, 1 missed");
        QVERIFY(alignment.unsure.empty());
    }

    /// The left hand has one chord on every beat, so only the melody and the pulse say which is which.
    void anExtraChordShiftsNoHand() {
        Notation notation = study_.notation();
        Take take = Take(study_).play(1, 12);
        const auto isKept = [](double offset, int staff) { return staff == 1 && offset == std::floor(offset); };
        std::erase_if(take.keys, [&](const Take::Key& key) { return !isKept(key.note.offset, key.note.staff); });
        for (Measure& measure : notation) {
            std::erase_if(measure.notes, [&](const WrittenNote& note) { return !isKept(note.position, note.staff); });
            for (int note = 0; note < 9; ++note) {
                const int beat = note / 3;
                const int pitch = std::array{48, 52, 55}[static_cast<std::size_t>(note % 3)];
                const std::string id = "c" + std::to_string(9 * measure.number + note);
                measure.notes.push_back({.position = 1.0 * beat,
                                         .length = 1,
                                         .pitch = static_cast<std::uint8_t>(pitch),
                                         .staff = 2,
                                         .id = id});
                if (measure.number <= 12)
                    take.keys.push_back({take.beats[static_cast<std::size_t>(3 * (measure.number - 1) + beat)],
                                         {.length = 0.4, .pitch = pitch, .id = id}});
            }
        }
        for (const std::size_t beat : {4U, 12U, 20U}) {
            Take muddled = take;
            for (const int pitch : {48, 52, 55})
                muddled.keys.push_back({take.beats[beat] + 0.3, {.length = 0.4, .pitch = pitch}});
            const Alignment alignment = alignTake(notation, muddled.performance()).found.value();
            QCOMPARE(mismatches(take, alignment), 0);
            QCOMPARE(alignment.count(NoteLabel::Extra), 3U);
            QVERIFY(alignment.timeline.breaks().empty());
        }
    }

    void aSpreadChordIsAtItsMedian() {
        Take take = Take(study_).play(1, 4);
        const double beat = take.beats[4];
        take.key("b2n8").seconds = beat - 0.12;
        take.key("b2n9").seconds = beat - 0.02;
        take.key("b2n3").seconds = beat + 0.1;
        const Alignment alignment = align(take);
        QCOMPARE(mismatches(take, alignment), 0);
        COMPARE_NEAR(alignment.timeline.secondsAt(4), beat - 0.02, 0.001);
    }

    void aWrittenTrillIsNoSlip() {
        Notation notation = study_.notation();
        std::ranges::find(notation[2].notes, "b3n7", &WrittenNote::id)->ornament = Ornament::Trill;
        Take take = Take(study_).play(1, 6);
        const Take::Key main = take.key("b3n7");
        for (int beat = 1; beat < 8; ++beat)
            take.keys.push_back(
                {main.seconds + 0.07 * beat, {.length = 0.1, .pitch = main.note.pitch + 2 * (beat % 2)}});
        const Alignment alignment = alignTake(notation, take.performance()).found.value();
        QCOMPARE(mismatches(take, alignment), 7);
        QCOMPARE(alignment.count(NoteLabel::Ornament), 7U);
        QCOMPARE(alignment.count(NoteLabel::Extra), 0U);
    }

    void aMuddleIsUnsure() {
        Take take = Take(study_).play(1, 12);
        for (Take::Key& key : take.keys)
            key.note.pitch += key.note.bar == 6 || key.note.bar == 7 ? 1 : 0;
        const Alignment alignment = align(take);
        QCOMPARE(alignment.unsure.size(), 1U);
        QVERIFY(alignment.unsure[0].from > take.beats[13] && alignment.unsure[0].contains(take.beats[18]) &&
                alignment.unsure[0].to < take.beats[23]);
        QCOMPARE(breaksOf(alignment.timeline) + barsOf(alignment.timeline), "1 2 3 4 5 6 7 8 9 10 11 12");
    }

    void anotherPieceIsRefused() {
        for (std::uint64_t seed = 2; seed < 8; ++seed) {
            const Study other(16, seed);
            QVERIFY(!alignTake(study_.notation(), Take(other).play(1, 8).performance()).found);
        }
    }

    void aPinChoosesBetweenLikePassages() {
        Notation twice = study_.notation();
        for (std::size_t index = 0; index < 8; ++index)
            twice[8 + index].notes = twice[index].notes;
        const Take take = Take(study_).play(2, 5);
        QCOMPARE(barsOf(alignTake(twice, take.performance()).found->timeline), "2 3 4 5");
        const Timeline pinned =
            alignTake(twice, take.performance(), {{{30, take.beats[3] + 0.01}}, {}}).found->timeline;
        QCOMPARE(barsOf(pinned), "10 11 12 13");
        QCOMPARE(pinned.secondsAt(30), take.beats[3] + 0.01);
    }

    void aBreakIsNeverARitardando() {
        const Take take = Take(study_).play(1, 6).wait(2).play(4, 10).wait(5).play(11, 16);
        const RecordingPtr recording = recordingOf(take);
        for (const Priors priors : {Priors::Adaptive, Priors::Paper}) {
            const AnalysisPtr analysis = analyse(recording, priors);
            QCOMPARE(std::ranges::count(analysis->tempo.events, true, &TempoEvent::isBreak), 2);
            QVERIFY(std::ranges::all_of(analysis->tempo.events,
                                        [](const TempoEvent& event) { return std::abs(event.smoothed - 100) < 6; }));
            QCOMPARE(findingsOf(*analysis->recording, analysis->tempo).size(), 2U);
            QCOMPARE(findingsOf(*analysis->recording, analysis->tempo)[1].text.english(), "Stops for 5 seconds");
            COMPARE_NEAR(analysis->tempo.smoothedTimeline.seconds().back(), recording->timeline->seconds().back(),
                         0.01);
        }
    }

    void takesOfOneScoreMeetBarForBar() {
        const RecordingPtr whole = recordingOf(Take(study_).play(1, 16));
        const RecordingPtr broken = recordingOf(Take(study_, 80).play(5, 9).wait(2).play(7, 12));
        const auto there = [&](double beat) { return sameWrittenBeat(*whole->timeline, *broken->timeline, beat); };
        QCOMPARE(there(13), 13.0);
        QCOMPARE(there(19), 28.0);
        QVERIFY(!there(3) && !there(40));
        const auto phrases = [](const RecordingPtr& each) {
            return analysePhrases(*each, Feature::Tempo, Priors::Adaptive);
        };
        const PhraseComparison comparison = comparePhrasing(*whole, phrases(whole), *broken, phrases(broken));
        QCOMPARE(comparison.first.beats.front(), 13.0);
        QCOMPARE(comparison.first.beats.size(), 23U);
    }

private:
    Alignment align(const Take& take, const QMap<int, QString>& signs = {}) const {
        return alignTake(study_.notation(signs), take.performance()).found.value();
    }

    RecordingPtr recordingOf(const Take& take) const {
        return openPaths({scratch_.write("take.mid", take.bytes()), scratch_.write("study.xml", study_.musicXml())})
            .recordings.at(0);
    }

    Study study_;
    Scratch scratch_;
};

const Registration<NoteAlignmentTest> registration("note_alignment_test");

} // namespace agogic::testing::note_alignment_test

#include "note_alignment_test.moc"
