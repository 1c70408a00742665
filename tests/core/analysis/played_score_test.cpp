#include "core/analysis/score/note_readings.h"
#include "core/comparison/score_contrast.h"
#include "core/document/note_names.h"
#include "tests/support/lesson.h"
#include "tests/support/registration.h"
#include "tests/support/score_text.h"

#include <QTest>

#include <cmath>

namespace agogic::testing::played_score_test {

class PlayedScoreTest : public QObject {
    Q_OBJECT

private slots:
    void eachTimeThroughARepeatHasItsOwnKeys() {
        const Take take = Take(study_).play(1, 8).play(1, 16);
        const PlayedScore score(open(take, study_.musicXml({{8, Study::repeatSign}})));
        QCOMPARE(score.occurrences().size(), 24U);
        QCOMPARE(score.timesThrough(2), (std::vector<std::size_t>{2, 10}));
        QCOMPARE(score.timesThrough(8), std::vector<std::size_t>{16});
        QCOMPARE(score.occurrences()[7].run + 1, score.occurrences()[8].run);
        for (std::size_t key = 0; key < take.keys.size(); ++key) {
            const PlayedNoteIndex index{key / notesInBar, key % notesInBar};
            QCOMPARE(score.written(index).id, take.keys[key].note.id);
            COMPARE_NEAR(score.struck(index)->start, take.keys[key].seconds, 0.002);
        }
        QVERIFY(!score.leavesOutMuch());
    }

    void whatWasNotReachedIsToldFromWhatWasMissed() {
        Take take = Take(study_).play(1, 6).wait(2).play(5, 12);
        std::erase_if(take.keys, [](const Take::Key& key) { return key.note.id == "b10n3"; });
        const PlayedScore score(open(take, study_.musicXml()));
        QCOMPARE(score.timesThrough(4).size(), 2U);
        QVERIFY(score.timesThrough(12).empty() && score.leavesOutMuch() && score.isLinked(15, 0));
        const PlayedNoteIndex missed{score.timesThrough(9).front(), 2};
        QVERIFY(score.wasReached(missed) && score.struck(missed) == nullptr);
        QCOMPARE(score.aligned(missed)->label, NoteLabel::Missed);
    }

    void aTiedNoteLeadsToItsFirst() {
        // The last eighth of bar 2 is tied to the first of bar 3.
        Take take = Take(study_).play(1, 16);
        QString xml = study_.musicXml();
        const QString pitch = xml.section(R"(<note id="b2n6">)", 1).section("<duration>", 0, 0);
        xml.replace(R"(<note id="b2n6">)", R"(<note id="b2n6"><tie type="start"/>)");
        xml.replace(QRegularExpression(R"(<note id="b3n1">.*?</pitch>)"),
                    R"(<note id="b3n1"><tie type="stop"/>)" + pitch);
        std::erase_if(take.keys, [](const Take::Key& key) { return key.note.id == "b3n1"; });
        const PlayedScore score(open(take, xml.toUtf8()));
        QCOMPARE(score.played({2, 0}).tiedFrom, 5.5);
        QVERIFY(score.struck({2, 0}) != nullptr && score.struck({2, 0}) == score.struck({1, 5}) &&
                score.isLinked(2, 0));
    }

    void aTableOfBeatsLiesOnItsScore() {
        const Take take = Take(study_).play(1, 8).play(1, 16);
        const PlayedScore score(openPaths({scratch_.write("beats.csv", wideTable({"A"}, {take.beats})),
                                           scratch_.write("study.xml", study_.musicXml({{8, Study::repeatSign}}))})
                                    .recordings.front());
        QCOMPARE(score.timesThrough(1), (std::vector<std::size_t>{1, 9}));
        QCOMPARE(score.played({9, 3}).beat, 28.5);
        QVERIFY(score.wasReached({9, 3}) && score.aligned({9, 3}) == nullptr);
    }

    void aMidiScoreHasNoNotation() {
        const RecordingPtr take = openPaths({scratch_.write("take.mid", Take(study_).play(1, 16).bytes()),
                                             scratch_.write("score.mid", study_.midiScore())})
                                      .recordings.front();
        QVERIFY2(whyNoNotation(*take).startsWith("score.mid holds notes but no notation"),
                 qPrintable(whyNoNotation(*take)));
    }

    void aLateNoteAndAShortOneAreRead() {
        Take take = Take(study_).play(1, 16);
        take.key("b6n4").seconds += 0.09;
        take.key("b9n7").note.length = 0.25;
        const RecordingPtr recording = open(take, study_.musicXml());
        const NoteReadings readings(std::make_shared<const PlayedScore>(recording), analyse(recording, {}));
        COMPARE_NEAR(readings.of({5, 3}).lateSeconds.value(), 0.09, 0.025);
        COMPARE_NEAR(readings.of({5, 1}).lateSeconds.value(), 0, 0.025);
        COMPARE_NEAR(readings.of({8, 6}).heldShare.value() / readings.of({9, 6}).heldShare.value(), 0.25, 0.03);
    }

    void theKeyboardStepsThroughOnsetsAndChords() {
        const PlayedScore score(open(Take(study_).play(1, 16), study_.musicXml()));
        QVERIFY((score.onsetFrom(2.5, 1) == PlayedNoteIndex{1, 0} && score.onsetFrom(3, -1) == PlayedNoteIndex{0, 5}));
        QVERIFY(
            (score.onsetFrom(3, 0) == PlayedNoteIndex{1, 0} && !score.onsetFrom(0, -1) && !score.onsetFrom(47.5, 1)));
        QVERIFY((score.neighbourInChord({0, 2}, true) == PlayedNoteIndex{0, 8} &&
                 score.neighbourInChord({0, 2}, false) == PlayedNoteIndex{0, 7}));
    }

    void barsAreSetAgainstTheSameBarsOfAnotherRoute() {
        const Collection opened = openPaths({scratch_.write("a.mid", Take(study_, 120).play(1, 8).play(1, 16).bytes()),
                                             scratch_.write("b.mid", Take(study_, 100).play(1, 12).bytes()),
                                             scratch_.write("study.xml", study_.musicXml({{8, Study::repeatSign}}))});
        const std::vector<MeasureContrast> contrasts = contrastsOf(
            PlayedScore(opened.recordings[0]), *analyse(opened.recordings[0], {}), *analyse(opened.recordings[1], {}));
        QVERIFY((contrasts[10].beats == BeatRange{6, 9} && contrasts[17].beats == BeatRange{27, 30} &&
                 !contrasts[22].beats));
        COMPARE_NEAR(contrasts[10].tempoRatio.value(), 1.2, 0.03);
    }

    void pianistsDifferWhereTheirRubatoDoes() {
        std::vector<Numbers> columns;
        for (std::uint64_t pianist = 0; pianist < 5; ++pianist) {
            Numbers tempi = jittered(Numbers(47, 90 + 10.0 * static_cast<double>(pianist)), 0.02, pianist + 1);
            tempi[20] *= 0.6 + 0.2 * static_cast<double>(pianist);
            columns.push_back(timesOf(tempi));
        }
        const Collection opened =
            openPaths({scratch_.write("five.csv", wideTable({"A", "B", "C", "D", "E"}, columns))});
        const Agreement agreement =
            agreementAround(*opened.recordings[0], *compare({.recordings = opened.recordings})).value();
        QCOMPARE(std::ranges::max(agreement.cells, {}, &Agreement::Cell::spread).beats.from, 20);
        COMPARE_NEAR(agreement.cellAt(5)->median, 90, 4);
    }

    void keysAreSpelledAsTheScoreSpellsThem() {
        using namespace score_text;
        const auto nameIn = [](const QByteArray& written, int pitch) {
            return noteName(spellingIn(scoreFrom(solo(measures({opening() + note(written, 48)}))).notation, 0, pitch))
                .english();
        };
        QCOMPARE(nameIn("G#3", 68), "G♯4");
        QCOMPARE(nameIn("Ab3", 68), "A♭4");
        QCOMPARE(nameIn("Bb3", 66), "G♭4");
        QCOMPARE(nameIn("Bb3", 71), "B4");
        QCOMPARE(noteName(spellingOf({.pitch = 60, .alter = 1})).english(), "B♯3");
    }

private:
    static constexpr std::size_t notesInBar = 11;

    [[nodiscard]] RecordingPtr open(const Take& take, const QByteArray& score) const {
        return openPaths({scratch_.write("take.mid", take.bytes()), scratch_.write("study.xml", score)})
            .recordings.front();
    }

    Scratch scratch_;
    Study study_;
};

const Registration<PlayedScoreTest> registration("played_score_test");

} // namespace agogic::testing::played_score_test

#include "played_score_test.moc"
