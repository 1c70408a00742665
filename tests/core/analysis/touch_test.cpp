#include "core/analysis/dynamics/pitch_profile.h"
#include "core/analysis/key_results.h"
#include "core/analysis/touch/touch_within.h"
#include "core/formats/midi/midi_writer.h"
#include "core/import/cache/result_cache.h"
#include "tests/support/marked_study.h"
#include "tests/support/registration.h"
#include "tests/support/synthetic_pianists.h"

#include <QTest>

namespace agogic::testing::touch_test {

namespace {

TimedMessage pedalAt(double seconds, int depth) {
    return {seconds, MidiMessage::make(MidiMessage::Controller, 0, MidiMessage::sustainPedal, depth)};
}

} // namespace

class TouchTest : public QObject {
    Q_OBJECT

private slots:
    void aChordIsMeasuredFromItsOuterNotes() {
        const ChordTouch chord =
            measureChord(std::vector<Note>{{1.0, 2, 40, 50}, {1.01, 2, 72, 80}, {1.05, 2, 60, 40}});
        COMPARE_NEAR(chord.melodyLead, 0.015, 1e-12);
        COMPARE_NEAR(chord.bassAnticipation, 0.03, 1e-12);
        COMPARE_NEAR(chord.spread, 0.05, 1e-12);
        QCOMPARE(chord.voicing, 35.0);
    }

    void aPedalChangeIsTimedAgainstItsBassNote() {
        const Performance played{
            {{1, 1.2, 40}, {1.5, 1.6, 60}, {1.8, 1.9, 60}, {2, 2.2, 43}, {2.02, 2.2, 70}, {4, 4.5, 50}},
            {pedalAt(1.1, 127), pedalAt(2.03, 0), pedalAt(2.15, 127), pedalAt(3, 0)}};
        const std::vector<PedalPress> presses = pedalPressesOf(played);
        QCOMPARE(presses.size(), 2U);
        QVERIFY(!presses[0].lift);
        COMPARE_NEAR(presses[0].delay.value_or(0), 0.1, 1e-9);
        COMPARE_NEAR(presses[1].delay.value_or(0), 0.15, 1e-9);
        COMPARE_NEAR(presses[1].lift.value_or(0), 0.03, 1e-9);
        COMPARE_NEAR(PedalDepth(played).meanIn({2, 4}), (0.03 + 0.85) / 2, 1e-9);
        // The second note is cut off when its key is struck again, and the last has no pedal.
        COMPARE_NEAR(largestDifference(soundingEndsOf(played), Numbers{2.03, 1.8, 2.03, 3, 3, 4.5}), 0, 1e-9);
    }

    void aPlantedTouchIsFound() {
        const RecordingPtr take = plantedTake();
        const TouchAnalysis touch = analyseTouch(*take).orThrow();
        const auto typical = [&](Dimension dimension) { return touch.typical(dimension).value_or(NAN); };
        COMPARE_NEAR(typical(Dimension::MelodyLead), 0.03, 0.002);
        COMPARE_NEAR(typical(Dimension::ChordSpread), 0.03, 0.002);
        COMPARE_NEAR(typical(Dimension::BassAnticipation), -0.015, 0.002);
        QCOMPARE(typical(Dimension::Voicing), 20.0);
        COMPARE_NEAR(typical(Dimension::BassArticulation), 0.9, 0.02);
        COMPARE_NEAR(typical(Dimension::InnerArticulation), 0.9, 0.02);
        COMPARE_NEAR(typical(Dimension::PedalDelay), 0.12, 0.003);
        COMPARE_NEAR(typical(Dimension::PedalDepth), 0.5, 0.03);
        const auto melodyIn = [&](BeatRange beats) {
            return touchWithin(touch, {&beats, 1}, *take->timeline).typical(Dimension::Articulation).value_or(NAN);
        };
        COMPARE_NEAR(melodyIn({0, 24}), 0.4, 0.04);
        COMPARE_NEAR(melodyIn({24, 48}), 0.8, 0.08);
        // The pedal holds the second quaver of each bar until the middle of the bar, and has let go of the last.
        for (const TouchAnalysis::HeldNote& note : touch.notes) {
            const double inBar = std::fmod(note.beat + 0.01, 3);
            if (note.line == Dimension::Articulation && inBar > 0.5 && inBar < 1)
                QVERIFY(note.soundingLength > 0.87);
            if (note.line == Dimension::Articulation && inBar > 2.5)
                QCOMPARE(note.soundingLength, note.articulation.value_or(0));
        }
        QCOMPARE(touchWithin(touch, std::array{BeatRange{3, 6}}, *take->timeline).chords.size(), 3U);
    }

    void aTableHasNoTouch() {
        QVERIFY(analyseTouch(*scratch_.open(Pianists(1).table())).reason().message().contains("MIDI"));
    }

    void theCubicFollowsAPlantedRiseWithPitch() {
        Performance played = MarkedStudy().performance();
        for (Note& note : played.notes)
            note.velocity = static_cast<std::uint8_t>(note.pitch + 10);
        const PitchProfile profile = pitchProfileOf(*scratch_.open(midiFileBytes(played, nullptr))).orThrow();
        COMPARE_NEAR(profile.r, 1, 1e-6);
        for (const PitchProfile::Key& key : profile.keys)
            COMPARE_NEAR(key.fitted, key.pitch + 10, 1e-3);
    }

    void keyResultsAreThoseOfTheWholeAnalysisAndSayWhatHasMoved() {
        const MarkedStudy marked;
        const RecordingPtr take = withScore(marked.midi(), marked.musicXml());
        const AnalysisPtr whole = analyse(take, {});
        SavedResults saved = resultsToSave(std::array{analyseForKeyResults(take, {})});
        QVERIFY(saved.ofTakes == resultsToSave(std::array{whole}).ofTakes);
        QVERIFY(!areOfOtherMethods(saved) && movedResultsOf(take, whole.get(), saved).empty());
        KeyResults& own = saved.ofTakes.at(take->id);
        QCOMPARE(own.at("matched_notes"), 176.0);
        QVERIFY(own.at("dynamics_r") > 0.95);
        own["median_tempo"] += 2;
        own["noise_deviation"] += 0.001;
        saved.methods = "earlier";
        const std::vector<MovedResult> moved = movedResultsOf(take, whole.get(), saved);
        QVERIFY(areOfOtherMethods(saved) && moved.size() == 1 && moved[0].name == "median_tempo");
        QCOMPARE(movedResultsOf(take, nullptr, saved).size(), own.size());
    }

private:
    [[nodiscard]] RecordingPtr withScore(const QByteArray& take, const QByteArray& score) const {
        return openPaths({scratch_.write("take.mid", take), scratch_.write("score.xml", score)}).recordings.at(0);
    }

    /// The tune comes 30 ms early and 20 steps louder. It is held for 40% of its length, and from bar 9 for 80%.
    [[nodiscard]] RecordingPtr plantedTake() const {
        constexpr double beat = 0.6;
        const Study study;
        Performance played;
        for (const StudyNote& note : study.notes()) {
            const bool isTune = note.staff == 1;
            const double start = 1 + beat * (3 * (note.bar - 1) + note.offset) - (isTune ? 0.03 : 0);
            const double tuneShare = note.bar < 9 ? 0.4 : 0.8;
            played.notes.push_back({start, start + beat * note.length * (isTune ? tuneShare : 0.9),
                                    static_cast<std::uint8_t>(note.pitch),
                                    static_cast<std::uint8_t>(isTune ? 70 : 50)});
        }
        std::ranges::stable_sort(played.notes, {}, &Note::start);
        for (int bar = 0; bar < 16; ++bar) {
            played.controls.push_back(pedalAt(1.12 + 3 * beat * bar, 127));
            played.controls.push_back(pedalAt(1.12 + 3 * beat * (bar + 0.5), 0));
        }
        return withScore(midiFileBytes(played, nullptr), study.musicXml());
    }
    Scratch scratch_;
};

const Registration<TouchTest> registration("touch_test");

} // namespace agogic::testing::touch_test

#include "touch_test.moc"
