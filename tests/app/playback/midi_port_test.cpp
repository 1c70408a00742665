#include "tests/fixtures/window_fixture.h"

#include <QLabel>
#include <QMenu>
#include <QTest>

#include <RtMidi.h>

#include "tests/support/registration.h"
#include <mutex>

namespace agogic::testing::midi_port_test {

/// A digital piano on a JACK port.
class Listener {
public:
    Listener() : in_(RtMidi::UNIX_JACK, "Listener") {
        in_.setCallback([](double wait, std::vector<unsigned char>* bytes,
                           void* self) { static_cast<Listener*>(self)->receive(wait, *bytes); },
                        this);
        in_.openVirtualPort("keys");
    }

    std::vector<TimedMessage> take() {
        const std::scoped_lock lock(mutex_);
        return std::exchange(messages_, {});
    }

private:
    void receive(double wait, const std::vector<unsigned char>& bytes) {
        const std::scoped_lock lock(mutex_);
        now_ += wait;
        messages_.push_back({now_, {bytes.at(0), bytes.at(1), bytes.back()}});
    }

    std::mutex mutex_;
    std::vector<TimedMessage> messages_;
    double now_ = 0;
    RtMidiIn in_;
};

struct Heard {
    std::vector<int> pitches;
    Numbers times;
    int keysDown = 0;
    int pedal = 0;
};

Heard hear(const std::vector<TimedMessage>& messages) {
    Heard heard;
    const auto first =
        std::ranges::find(messages, MidiMessage::NoteOn, [](const TimedMessage& each) { return each.message.kind(); });
    for (const auto& [time, message] : messages) {
        if (message.kind() == MidiMessage::NoteOn) {
            heard.pitches.push_back(message.first);
            heard.times.push_back(time - first->time);
            ++heard.keysDown;
        }
        heard.keysDown -= message.kind() == MidiMessage::NoteOff ? 1 : 0;
        heard.pedal = message.kind() == MidiMessage::Controller ? message.second : heard.pedal;
    }
    return heard;
}

std::vector<int> melody(std::size_t first, std::size_t end) {
    std::vector<int> pitches;
    while (first < end)
        pitches.push_back(melodyPitch(first++));
    return pitches;
}

/// Plays through a real JACK server that belongs to the test, and receives what comes out.
class MidiPortTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        server_.emplace();
        listener_.emplace();
    }

    void cleanupTestCase() {
        listener_.reset();
        server_.reset();
    }

    void init() {
        fixture_.emplace(WindowFixture::Time::Real);
        fixture_->drop({fixture_->scratch.write("limping.mid", mappedPiece(limpingTempi()).bytes())});
        emit fixture_->find<QMenu>("outputs").aboutToShow();
        fixture_->action("Listener:keys").trigger();
        fixture_->waitUntilIdle();
        QCOMPARE(fixture_->find<QLabel>("sound").text(), "Plays through Listener:keys");
        QVERIFY(fixture_->find<QLabel>("sound").toolTip().contains("is a JACK port"));
        listener_->take();
    }

    void cleanup() { fixture_.reset(); }

    void sendsTheRightNotesAtTheRightTimes() {
        for (const Qt::Key key : {Qt::Key_A, Qt::Key_B}) {
            fixture_->press(key);
            fixture_->press(Qt::Key_Space);
            const Heard heard = hearToTheEnd();
            QCOMPARE(heard.pitches, melody(0, 11));
            COMPARE_NEAR(
                largestDifference(heard.times, timesOf(key == Qt::Key_A ? limpingTempi() : Numbers(10, 200), 0)), 0,
                0.045);
            QCOMPARE(heard.keysDown, 0);
            QCOMPARE(heard.pedal, 0);
        }
    }

    void switchingWhilePlayingLosesNoNote() {
        fixture_->press(Qt::Key_Space);
        for (int turn = 0; turn < 16; ++turn) {
            QTest::qWait(130);
            fixture_->press(turn % 2 == 0 ? Qt::Key_B : Qt::Key_A);
        }
        const Heard heard = hearToTheEnd();
        QCOMPARE(heard.pitches, melody(0, 11));
        QCOMPARE(heard.keysDown, 0);
    }

    void aSeekPutsThePedalDownBeforeTheFirstNote() {
        fixture_->click(tempoChart(), 6.6, 200);
        fixture_->press(Qt::Key_Space);
        QTest::qWait(100);
        WAIT_UNTIL(fixture_->workspace.view.playhead() > 7.5);
        const std::vector<TimedMessage> messages = listener_->take();
        QCOMPARE(messages.at(0).message, MidiMessage::make(MidiMessage::Controller, 0, 64, 127));
        QCOMPARE(hear(messages).pitches.at(0), melodyPitch(7));
    }

    void closingTheWindowLeavesNoNoteStuck() {
        fixture_->press(Qt::Key_Space);
        WAIT_UNTIL(fixture_->workspace.view.playhead() > 0.4);
        fixture_.reset();
        QTest::qWait(300);
        const Heard heard = hear(listener_->take());
        QVERIFY(!heard.pitches.empty());
        QCOMPARE(heard.keysDown, 0);
        QCOMPARE(heard.pedal, 0);
    }

    void aMissingPortIsNamedAndTheRestWorks() {
        fixture_->workspace.transport.openOutput("Old piano");
        fixture_->waitUntilIdle();
        QCOMPARE(fixture_->find<QLabel>("sound").text(),
                 "Playback is silent. The MIDI port “Old piano” is not connected.");
        fixture_->press(Qt::Key_Space);
        WAIT_UNTIL(fixture_->workspace.view.playhead() > 1);
    }

private:
    Heard hearToTheEnd() {
        std::ignore = QTest::qWaitFor([&] { return !fixture_->workspace.transport.isPlaying(); }, patienceMs);
        QTest::qWait(100);
        return hear(listener_->take());
    }

    std::optional<JackServer> server_;
    std::optional<Listener> listener_;
    std::optional<WindowFixture> fixture_;
};

const Registration<MidiPortTest> registration("midi_port_test");

} // namespace agogic::testing::midi_port_test

#include "midi_port_test.moc"
