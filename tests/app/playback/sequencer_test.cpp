#include "app/playback/sequencer.h"
#include "core/music/message_order.h"
#include "tests/support/synthetic.h"

#include <QTest>

#include "tests/support/registration.h"
#include <set>

namespace agogic::testing::sequencer_test {

namespace {

/// Runs a sequencer on a made-up clock, and plays the instrument.
class Bench : private MidiSink {
public:
    /// Keys 60 to 67, a second each, with the pedal down from 2.5 to 5.5. Smoothed, the first four take half as long.
    Bench() {
        Performance piece{{},
                          {{2.5, MidiMessage::make(MidiMessage::Controller, 0, 64, 100)},
                           {5.5, MidiMessage::make(MidiMessage::Controller, 0, 64, 0)}}};
        for (std::uint8_t second = 0; second < 8; ++second)
            piece.notes.push_back({second + 0.0, second + 0.9, static_cast<std::uint8_t>(60 + second)});
        controls.sequence = std::make_shared<const PlaybackSequence>(
            PlaybackSequence{messagesInOrder(piece), TimeWarp(Numbers{0, 4, 8}, Numbers{0, 2, 6}), 7.9});
        controls.playing = true;
        controls.endSeconds = 8;
        cue(0);
    }

    void cue(double seconds) {
        ++controls.cue;
        controls.cueSeconds = seconds;
    }

    void run(double seconds) {
        sequencer.post(controls);
        for (const double until = now_ + seconds; now_ < until;) {
            const double step = std::min({sequencer.sendDue(), 0.01, until - now_ + 1e-12});
            sequencer.advance(step);
            now_ += step;
        }
    }

    Controls controls;
    Sequencer sequencer{*this};
    std::vector<int> struck;
    std::vector<int> velocities;
    Numbers times;
    std::multiset<int> down;
    int pedal = 0;

private:
    void send(MidiMessage message) override {
        if (message.kind() == MidiMessage::NoteOn) {
            struck.push_back(message.first);
            velocities.push_back(message.second);
            times.push_back(now_);
            down.insert(message.first);
        } else if (message.kind() == MidiMessage::NoteOff) {
            QVERIFY(down.extract(message.first));
        } else if (message.first == MidiMessage::sustainPedal) {
            pedal = message.second;
        }
    }

    double now_ = 0;
};

} // namespace

class SequencerTest : public QObject {
    Q_OBJECT

private slots:
    void theSecondVersionMayHaveOtherVelocities() {
        Bench bench;
        PlaybackSequence derived{bench.controls.sequence->messages};
        derived.derivedVelocities.assign(derived.messages.size(), 100);
        bench.controls.sequence = std::make_shared<const PlaybackSequence>(derived);
        bench.run(1.5);
        bench.controls.version = Version::Smoothed;
        bench.run(2);
        QCOMPARE(bench.velocities, (std::vector{64, 64, 100, 100}));
    }

    void playsSlowly() {
        Bench bench;
        bench.controls.speed = 0.5;
        bench.run(5);
        COMPARE_NEAR(largestDifference(bench.times, Numbers{0, 2, 4}), 0, 1e-6);
        COMPARE_NEAR(bench.sequencer.progress().seconds, 2.5, 1e-6);
    }

    void playsEachVersionOnItsOwnClock() {
        for (const Version version : {Version::Original, Version::Smoothed}) {
            Bench bench;
            bench.controls.version = version;
            bench.run(9);
            const Numbers right =
                version == Version::Original ? Numbers{0, 1, 2, 3, 4, 5, 6, 7} : Numbers{0, 0.5, 1, 1.5, 2, 3, 4, 5};
            COMPARE_NEAR(largestDifference(bench.times, right), 0, 1e-6);
            QVERIFY(bench.down.empty() && bench.sequencer.progress().finished);
        }
    }

    void aSwitchKeepsThePlaceTheNoteAndThePedal() {
        Bench bench;
        bench.run(2.6);
        bench.controls.version = Version::Smoothed;
        bench.run(0.01);
        QCOMPARE(bench.down, std::multiset<int>{62});
        QCOMPARE(bench.pedal, 100);
        COMPARE_NEAR(bench.sequencer.progress().seconds, 2.62, 1e-6);
        bench.run(9);
        COMPARE_NEAR(largestDifference(bench.times, Numbers{0, 1, 2, 2.8, 3.3, 4.3, 5.3, 6.3}), 0, 1e-6);
    }

    void anyNumberOfSwitchesStrikesEachNoteOnce() {
        Bench bench;
        Noise noise(4);
        for (int turn = 0; turn < 400; ++turn) {
            bench.controls.version = turn % 2 == 0 ? Version::Smoothed : Version::Original;
            bench.run(0.05 * noise.uniform());
        }
        QCOMPARE(bench.struck, (std::vector<int>{60, 61, 62, 63, 64, 65, 66, 67}));
        QVERIFY(bench.down.empty());
    }

    void aSeekLetsGoAndRestoresThePedal() {
        Bench bench;
        bench.run(0.5);
        bench.cue(4);
        bench.run(0.1);
        QCOMPARE(bench.down, std::multiset<int>{64});
        QCOMPARE(bench.pedal, 100);
        bench.cue(1);
        bench.run(0.1);
        QCOMPARE(bench.down, std::multiset<int>{61});
        QCOMPARE(bench.pedal, 0);
    }

    void aLoopKeepsTimeAndRestoresThePedal() {
        Bench bench;
        bench.controls.loopSeconds = 4;
        bench.controls.endSeconds = 6;
        bench.cue(4);
        bench.run(1.8);
        QCOMPARE(bench.pedal, 0);
        bench.run(2.4);
        QCOMPARE(bench.pedal, 100);
        QCOMPARE(bench.struck, (std::vector<int>{64, 65, 64, 65, 64}));
        COMPARE_NEAR(largestDifference(bench.times, Numbers{0, 1, 2, 3, 4}), 0, 1e-6);
    }

    void aPauseSilencesAllAndPlayingOnRestoresThePedal() {
        Bench bench;
        bench.run(3.2);
        bench.controls.playing = false;
        bench.run(5);
        QVERIFY(bench.down.empty());
        QCOMPARE(bench.pedal, 0);
        bench.controls.playing = true;
        bench.run(0.9);
        QCOMPARE(bench.pedal, 100);
        QCOMPARE(bench.struck, (std::vector<int>{60, 61, 62, 63, 64}));
    }

    void thePlayheadAllowsForLatency() {
        Bench bench;
        bench.sequencer.setLatency(0.2);
        bench.cue(3);
        bench.run(0.1);
        COMPARE_NEAR(bench.sequencer.progress().seconds, 3, 1e-6);
        bench.run(0.9);
        COMPARE_NEAR(bench.sequencer.progress().seconds, 3.8, 1e-6);
    }
};

const Registration<SequencerTest> registration("sequencer_test");

} // namespace agogic::testing::sequencer_test

#include "sequencer_test.moc"
