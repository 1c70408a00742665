#include "app/session/marks.h"
#include "app/window/controls/preferences.h"
#include "app/window/live/following.h"
#include "core/formats/midi/midi_reader.h"
#include "core/music/message_order.h"
#include "core/reports/analysis_report.h"
#include "core/reports/recording_report.h"
#include "tests/fixtures/window_fixture.h"
#include "tests/studio/sound_files.h"
#include "tests/support/lesson.h"

#include <QAction>
#include <QContextMenuEvent>
#include <QJsonDocument>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QScrollBar>
#include <QSpinBox>
#include <QTest>

#include <RtMidi.h>

#include "tests/support/registration.h"
#include <csignal>
#include <thread>

namespace agogic::testing::recording_test {

/// A digital piano on a JACK port.
class Keyboard {
public:
    Keyboard() : out_(RtMidi::UNIX_JACK, "Keyboard") { out_.openVirtualPort("keys"); }

    /// In real time, with the keep-alive bytes that real instruments send. Gives when each key was struck.
    Numbers play(const Performance& performance) {
        const std::vector<TimedMessage> messages = messagesInOrder(performance);
        Numbers struck;
        QElapsedTimer clock;
        clock.start();
        std::atomic<bool> isDone = false;
        const std::jthread player([&] {
            const auto start = std::chrono::steady_clock::now();
            for (const auto& [seconds, message] : messages) {
                const std::array<unsigned char, 4> bytes{0xFE, message.status, message.first, message.second};
                out_.sendMessage(bytes.data(), 1);
                std::this_thread::sleep_until(start + std::chrono::duration<double>(seconds - messages.front().time));
                out_.sendMessage(&bytes[1], 3);
                if (message.kind() == MidiMessage::NoteOn)
                    struck.push_back(static_cast<double>(clock.nsecsElapsed()) / 1e9);
            }
            isDone = true;
        });
        std::ignore = QTest::qWaitFor([&] { return isDone.load(); }, patienceMs);
        return struck;
    }

private:
    RtMidiOut out_;
};

std::vector<int> pitchesOf(const Performance& performance) {
    std::vector<int> pitches;
    std::ranges::transform(performance.notes, std::back_inserter(pitches), &Note::pitch);
    std::ranges::sort(pitches);
    return pitches;
}

/// Plays into a real JACK port, and records it.
class RecordingTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { jack_.emplace(); }
    void cleanupTestCase() { jack_.reset(); }

    void init() {
        keyboard_.emplace();
        fixture_.emplace(WindowFixture::Time::Real);
        preferences::setTakesFolder(fixture_->scratch.path("takes"));
        preferences::setInputPort("Keyboard:keys");
    }

    void cleanup() {
        fixture_.reset();
        keyboard_.reset();
    }

    void aTakeIsRecordedSavedAndReopenedTheSame() {
        Performance played = Take(study_, 200).play(1, 4).performance();
        played.controls = {{1.5, MidiMessage::make(MidiMessage::Controller, 0, MidiMessage::sustainPedal, 90)}};
        fixture_->drop({fixture_->scratch.write("study.xml", study_.musicXml())});
        Numbers struck = record(played);
        QVERIFY(scene().liveSeconds && fixture_->lane(notesChart()).isVisible());
        QVERIFY(fixture_->notice("take").contains("rounded to JACK's period"));
        fixture_->press(Qt::Key_R);
        fixture_->waitUntilIdle();

        const Performance heard = scene().recording->performance.value();
        QCOMPARE(pitchesOf(heard), pitchesOf(played));
        QCOMPARE(heard.controls.at(0).message, played.controls[0].message);
        COMPARE_NEAR(heard.notes.back().start - heard.notes.front().start, struck.back() - struck.front(), 0.1);
        QCOMPARE(scene().recording->alignment->count(NoteLabel::Matched), played.notes.size());
        const QJsonObject analysis = analysisJson(*scene().analysis);

        fixture_->answer({fixture_->scratch.path("lesson.agogic")});
        fixture_->action("Save Project").trigger();
        const QByteArray project = fixture_->scratch.read("lesson.agogic");
        fixture_.emplace(WindowFixture::Time::Real);
        fixture_->drop({fixture_->scratch.write("sent.agogic", project)});
        QVERIFY(scene().recording->performance == heard);
        QCOMPARE(analysisJson(*scene().analysis), analysis);
    }

    void theCursorFollowsThePlayerAndTurnsThePage() {
        openWithEngraver(WindowFixture::Time::Real, {});
        fixture_->action("Mark Wrong Notes").trigger();
        fixture_->press(Qt::Key_R);
        auto& score = fixture_->find<LiveScoreView>("liveScore");
        const LivePlaying& playing = fixture_->window.findChild<Following*>()->playing();
        QVERIFY(score.isVisible() && !fixture_->lane(notesChart()).isVisible() && !score.cursorBox());
        WAIT_UNTIL(fixture_->workspace.engravings.systems() && !fixture_->workspace.engravings.isBusy());
        QTest::qWait(settleMilliseconds);

        // Each stretch ends with the cursor waiting at the next bar, in sight.
        const auto waitsAtBar = [&](std::size_t bar) {
            return playing.cursor && playing.cursor->measure + 1 == bar && playing.cursor->offset == 0 &&
                   score.viewport()->rect().contains(score.cursorBox().value().toRect());
        };
        Take opening = Take(study_, 240).play(1, 4);
        opening.keys.at(14).note.pitch = 94;
        keyboard_->play(opening.performance());
        WAIT_UNTIL(waitsAtBar(5));
        QCOMPARE(playing.trace.wrongNotes().size(), 1U);
        COMPARE_NEAR(playing.trace.tempo().value_or(0), 240, 60);
        QCOMPARE(score.verticalScrollBar()->value(), 0);
        QTest::qWait(1000);
        keyboard_->play(Take(study_, 240).play(2, 3).performance());
        WAIT_UNTIL(waitsAtBar(4));
        keyboard_->play(Take(study_, 300).play(4, 15).performance());
        WAIT_UNTIL(waitsAtBar(16));
        QVERIFY(score.verticalScrollBar()->value() > 0);

        fixture_->press(Qt::Key_R);
        fixture_->waitUntilIdle();
        QVERIFY(!score.isVisible() && fixture_->find<QWidget>("scoreView").isVisible());
        QVERIFY(!scene().review.findings.empty());
    }

    void theCountInAndTheMetronomeClick() {
        openWithEngraver(WindowFixture::Time::Injected, Take(study_, 120).play(1, 16).bytes());
        fixture_->workspace.transport.openOutput({});
        WAIT_UNTIL(!fixture_->workspace.transport.isOpening());
        const std::vector<TestClock::Heard>& heard = fixture_->clock.heard();
        fixture_->action("Count In").trigger();
        fixture_->press(Qt::Key_R);
        fixture_->clock.advance(5);
        QCOMPARE(heard.size(), 3U);
        COMPARE_NEAR(heard[2].seconds - heard[0].seconds, 1, 0.05);
        fixture_->find<QSpinBox>("liveTempo").setValue(60);
        fixture_->action("Metronome").trigger();
        fixture_->clock.advance(9.5);
        QCOMPARE(heard.size(), 13U);
        fixture_->press(Qt::Key_R);
        fixture_->clock.advance(5);
        QCOMPARE(heard.size(), 13U);
    }

    void eachAttemptAtAFindingIsJudged() {
        openWithEngraver(WindowFixture::Time::Real, Take(study_, 200).play(1, 8).wait(1.4).play(9, 16).bytes());
        auto& findings = fixture_->find<QListWidget>("findings");
        const QList<QListWidgetItem*> found = findings.findItems("Bar 8", Qt::MatchStartsWith);
        QCOMPARE(found.size(), 1);
        QContextMenuEvent click(QContextMenuEvent::Mouse, findings.visualItemRect(found.front()).center(), {});
        QApplication::sendEvent(findings.viewport(), &click);
        fixture_->action("Practise These Bars").trigger();
        QVERIFY(fixture_->workspace.liveTake.isRecording());
        QTest::qWait(settleMilliseconds);
        const auto& verdict = fixture_->find<QLabel>("verdict");
        keyboard_->play(Take(study_, 200).play(7, 8).wait(0.6).play(9, 9).performance());
        WAIT_UNTIL_EQUAL(verdict.text(), "Better");
        keyboard_->play(Take(study_, 200).play(7, 9).performance());
        WAIT_UNTIL_EQUAL(verdict.text(), "That's it");
        QVERIFY(verdict.isVisible());
        QCOMPARE(fixture_->find<QListWidget>("attempts").count(), 1);
        fixture_->press(Qt::Key_R);
        WAIT_UNTIL(scene().recording->isExcluded);
        QVERIFY(fixture_->workspace.pages.page() == PageKind::Practice);
    }

    void aNewTakeHasTheTargetTempo() {
        openWithEngraver(WindowFixture::Time::Real, Take(study_, 200).play(1, 16).bytes());
        changeLesson(fixture_->workspace.document, *scene().recording, {},
                     [](Lesson& lesson) { lesson.targetTempo = 132; });
        fixture_->waitUntilIdle();
        const TakeId earlier = scene().recording->id;
        record(Take(study_, 240).play(1, 4).performance());
        fixture_->press(Qt::Key_R);
        WAIT_UNTIL(scene().recording->id != earlier && scene().recording->lesson.targetTempo == 132);
        QVERIFY(!scene().recording->isExcluded);
    }

    void aPulledCableEndsTheTakeAndKeepsIt() {
        const Performance played = Take(study_, 240).play(1, 2).performance();
        record(played);
        keyboard_.reset();
        WAIT_UNTIL(!fixture_->workspace.liveTake.isRecording());
        fixture_->waitUntilIdle();
        QVERIFY(fixture_->notice("take").contains("has gone away"));
        QCOMPARE(pitchesOf(scene().recording->performance.value()), pitchesOf(played));
    }

    void aSilentTakeLeavesNoFile() {
        fixture_->press(Qt::Key_R);
        fixture_->press(Qt::Key_R);
        QVERIFY(fixture_->notice("problems").contains("No key was struck"));
        QVERIFY(QDir(fixture_->scratch.path("takes")).isEmpty());
    }

    void theCommandLineRecordsAndATakeSurvivesAKill() {
        const Performance played = Take(study_, 240).play(1, 2).performance();
        for (const int signal : {SIGINT, SIGKILL}) {
            const QString name = QStringLiteral("take%1.mid").arg(signal);
            Server recorder(CLI_PATH,
                            {"record", "--json", "--port", "Keyboard:keys", "-o", fixture_->scratch.path(name),
                             "--score", fixture_->scratch.write("study.xml", study_.musicXml())});
            recorder.setReadChannel(QProcess::StandardError);
            QVERIFY(recorder.waitForReadyRead());
            QTest::qWait(settleMilliseconds);
            keyboard_->play(played);
            QTest::qWait(settleMilliseconds);
            kill(static_cast<pid_t>(recorder.processId()), signal);
            QVERIFY(recorder.waitForFinished());
            QVERIFY(recorder.readAllStandardError().contains("rounded to JACK's period"));
            QCOMPARE(pitchesOf(readMidi(name, fixture_->scratch.read(name)).performance), pitchesOf(played));
            QCOMPARE(
                QJsonDocument::fromJson(recorder.readAllStandardOutput())["recordings"][0]["beats_from"].toString(),
                signal == SIGINT ? "score" : "");
        }
    }

    void anOverrunOfSoundFromJackKeepsTheClock() {
        // A desktop's server would be asked for its microphones first.
        qputenv("PULSE_SERVER", "unix:" + fixture_->scratch.path("none").toUtf8());
        const Server metronome("jack_metro", {"--bpm", "120"});
        WAIT_UNTIL(inputNames(Input::Kind::Microphone).contains("metro"));
        const QString path = fixture_->scratch.path("take.wav");
        Server recorder(CLI_PATH, {"record", "--port", "metro", "--seconds", "5", "-o", path});
        const auto process = static_cast<pid_t>(recorder.processId());
        recorder.setReadChannel(QProcess::StandardError);
        QVERIFY(recorder.waitForReadyRead());
        QTest::qWait(1000);
        kill(process, SIGSTOP);
        QTest::qWait(1000);
        kill(process, SIGCONT);
        QVERIFY(recorder.waitForFinished(patienceMs));
        QCOMPARE(recorder.exitStatus(), QProcess::NormalExit);
        QVERIFY(recorder.readAllStandardError().contains("Sound was lost"));
        constexpr double jackRate = 48000;
        COMPARE_NEAR(static_cast<double>(readSamples(path).size()) / jackRate, 5, 0.25);
    }

private:
    /// JACK takes up a new connection, and hands on a message, at its next cycle.
    static constexpr int settleMilliseconds = 500;

    const Scene& scene() const { return *fixture_->workspace.view.scene(); }

    /// The window is low, so that the study needs more than one page.
    void openWithEngraver(WindowFixture::Time time, const QByteArray& take) {
        fixture_.emplace(time, QSize(1000, 560), engraving::makeVerovio());
        preferences::setInputPort("Keyboard:keys");
        QStringList paths{fixture_->scratch.write("study.xml", study_.musicXml())};
        if (!take.isEmpty())
            paths << fixture_->scratch.write("take.mid", take);
        fixture_->drop(paths);
    }

    Numbers record(const Performance& played) {
        fixture_->press(Qt::Key_R);
        QTest::qWait(settleMilliseconds);
        Numbers struck = keyboard_->play(played);
        if (!QTest::qWaitFor([&] { return scene().notes.size() == played.notes.size(); }, patienceMs))
            throw std::runtime_error("the notes did not appear while they were played");
        return struck;
    }

    Study study_;
    std::optional<JackServer> jack_;
    std::optional<Keyboard> keyboard_;
    std::optional<WindowFixture> fixture_;
};

const Registration<RecordingTest> registration("recording_test");

} // namespace agogic::testing::recording_test

#include "recording_test.moc"
