#include "core/align/notes/score_follower.h"
#include "core/hearing/listener.h"
#include "core/music/growing_performance.h"
#include "tests/studio/sound_files.h"
#include "tests/support/lesson.h"
#include "tests/support/registration.h"
#include <QTest>

namespace agogic::testing::streams_test {

class StreamsTest : public QObject {
    Q_OBJECT

private slots:
    void theFollowerKnowsThePlaceWhileItIsPlayed() {
        const ScoreGraph graph(study_.notation());
        Take take(study_);
        take.play(1, 6).wait(2).play(3, 10);
        std::ranges::sort(take.keys, {}, &Take::Key::seconds);
        ScoreFollower follower(graph);
        QVERIFY(!follower.chord());
        std::size_t right = 0;
        for (std::size_t pushed = 1; const Take::Key& key : take.keys) {
            follower.push({key.seconds, static_cast<std::uint8_t>(key.note.pitch)});
            const std::size_t followed = pushed - std::min(pushed, ScoreFollower::lookAheadOnsets - 1);
            QCOMPARE(follower.steps().size(), followed);
            if (const std::optional<std::size_t> chord = follower.chord())
                right += std::cmp_equal(graph.chords()[*chord].measure + 1, take.keys[followed - 1].note.bar) ? 1 : 0;
            ++pushed;
        }
        // It lags by the look-ahead, and takes a few notes to believe in the restart.
        QVERIFY2(right + 15 >= take.keys.size(), qPrintable(QString::number(right)));
        follower.flush();
        QCOMPARE(graph.chords().at(follower.chord().value_or(0)).measure, 9U);
        QCOMPARE(std::ranges::count(follower.steps(), AlignmentStep::Move::Jumped, &AlignmentStep::move), 2);
    }

    void theHearingGivesOnsetsWithinItsLatency() {
        constexpr std::size_t blockFrames = 10;
        constexpr std::size_t pieceSamples = 160;
        const Performance played = Take(study_).play(1, 6).performance();
        const Samples sound = recordingOf(played, 30);
        hearing::Listener listener(blockFrames);
        std::vector<HeardOnset> heard;
        for (std::size_t end = pieceSamples; end <= sound.size(); end += pieceSamples) {
            for (const HeardOnset& onset : listener.push(std::span(sound).subspan(end - pieceSamples, pieceSamples))) {
                QVERIFY(static_cast<double>(end) / hearing::sampleRate - onset.seconds <=
                        blockFrames * hearing::frameSeconds + hearing::Listener::delaySeconds);
                heard.push_back(onset);
            }
        }
        const auto found = std::ranges::count_if(played.notes, [&](const Note& note) {
            return std::ranges::any_of(heard, [&](const HeardOnset& onset) {
                return onset.pitch == note.pitch && onset.confidence > 0.4 &&
                       std::abs(onset.seconds - note.start) < 0.05;
            });
        });
        QVERIFY2(10 * found >= 9 * std::ssize(played.notes), qPrintable(QString::number(found)));
    }

    void messagesBecomeNotesAsTheyCome() {
        GrowingPerformance take;
        take.push({1, MidiMessage::make(MidiMessage::NoteOn, 0, 60, 80)});
        take.push({2, MidiMessage::make(MidiMessage::NoteOn, 0, 64, 70)});
        take.push({2.5, MidiMessage::make(MidiMessage::Controller, 0, MidiMessage::sustainPedal, 127)});
        take.push({3, MidiMessage::make(MidiMessage::NoteOn, 0, 60, 0)});
        take.push({3.5, MidiMessage::make(MidiMessage::NoteOff, 0, 72)});
        QVERIFY((take.until(4).notes == std::vector<Note>{{1, 3, 60, 80}, {2, 4, 64, 70}}));
        QCOMPARE(take.until(4).controls.size(), 1U);
    }

private:
    Study study_;
};

const Registration<StreamsTest> registration("streams_test");

} // namespace agogic::testing::streams_test

#include "streams_test.moc"
