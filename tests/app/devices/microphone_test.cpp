#include "app/window/controls/preferences.h"
#include "app/window/lesson/spoken_comment_dialog.h"
#include "app/window/live/following.h"
#include "core/base/statistics.h"
#include "tests/fixtures/window_fixture.h"
#include "tests/studio/sound_files.h"
#include "tests/support/lesson.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QPushButton>
#include <QTest>

#include "tests/support/registration.h"
#include <csignal>

namespace agogic::testing::microphone_test {

/// Plays into a microphone of a real PulseAudio server, and records it.
class MicrophoneTest : public QObject {
    Q_OBJECT

private slots:
    void init() {
        server_.emplace();
        fixture_.emplace(WindowFixture::Time::Real);
        preferences::setTakesFolder(fixture_->scratch.path("takes"));
        preferences::setInputPort("Mike");
    }

    void cleanup() {
        fixture_.reset();
        server_.reset();
    }

    void aTakeIsShownAsItComesAndAnalysedAtTheEnd() {
        QCOMPARE(inputNames(Input::Kind::Microphone), QStringList{"Mike"});
        fixture_->drop({score_});
        fixture_->press(Qt::Key_R);
        QVERIFY(play());
        QVERIFY(scene().liveSeconds && fixture_->lane(notesChart()).isVisible());
        QVERIFY(std::ranges::max(scene().recording->sound->peaks.values) > 0.05);
        fixture_->press(Qt::Key_R);
        fixture_->waitUntilIdle();
        QVERIFY(scene().analysis && scene().recording->path.endsWith(".wav"));
        const Numbers beats = beatTimes(scene().timeline);
        COMPARE_NEAR(largestDifference(differences(beats), differences(take_.beats)), 0, 0.05);
    }

    void theCursorFollowsTheSound() {
        fixture_.emplace(WindowFixture::Time::Real, QSize(1400, 900), engraving::makeVerovio());
        preferences::setInputPort("Mike");
        fixture_->drop({score_});
        fixture_->press(Qt::Key_R);
        const LivePlaying& playing = fixture_->window.findChild<Following*>()->playing();
        QVERIFY(play());
        WAIT_UNTIL(playing.cursor && 3 * playing.cursor->measure == take_.beats.size());
        WAIT_UNTIL(fixture_->find<LiveScoreView>("liveScore").cursorBox());
        COMPARE_NEAR(playing.trace.tempi().at(1).back().tempo, 60 / (take_.beats[1] - take_.beats[0]), 10);
    }

    void aSpokenCommentIsKeptThoughItsDialogIsClosedWhileRecording() {
        fixture_->drop({fixture_->scratch.write("take.mid", take_.bytes()), score_});
        SpokenCommentDialog dialog(fixture_->workspace, &fixture_->window);
        dialog.show();
        const QList<QPushButton*> buttons = dialog.findChildren<QPushButton*>();
        (*std::ranges::find(buttons, QString("Record"), &QPushButton::text))->click();
        QVERIFY(play());
        dialog.reject();
        WAIT_UNTIL(!dialog.isVisible());
        fixture_->waitUntilIdle();
        const QString kept = fixture_->scratch.write("kept.mp3", scene().recording->lesson.spokenComment);
        QVERIFY(hearing::skim(kept).seconds > take_.beats.back());
    }

    void aLostMicrophoneEndsTheTakeAndKeepsIt() {
        fixture_->press(Qt::Key_R);
        QVERIFY(play());
        server_->stop();
        WAIT_UNTIL(!fixture_->workspace.liveTake.isRecording());
        fixture_->waitUntilIdle();
        QVERIFY(fixture_->notice("take").contains("has gone away"));
        QVERIFY(scene().recording->performance->end() > take_.beats.back());
    }

    void anUnpluggedMicrophoneIsNoticedThoughAnotherTakesItsPlace() {
        const QString plug = plugIn("Usb");
        preferences::setInputPort("Usb");
        fixture_->press(Qt::Key_R);
        QVERIFY(play());
        pactl({"unload-module", plug});
        // Plugging it in again does not bring the stream back to it.
        plugIn("Usb");
        WAIT_UNTIL(!fixture_->workspace.liveTake.isRecording());
        fixture_->waitUntilIdle();
        QVERIFY(fixture_->notice("take").contains("Usb: this microphone has gone away"));
        QVERIFY(scene().recording->performance->end() > take_.beats.back());
    }

    void theCommandLineNoticesItToo() {
        const QString plug = plugIn("Usb");
        Server recorder(CLI_PATH, {"record", "--json", "--port", "Usb", "-o", fixture_->scratch.path("take.wav"),
                                   "--score", score_});
        recorder.setReadChannel(QProcess::StandardError);
        QVERIFY(recorder.waitForReadyRead());
        QVERIFY(play());
        pactl({"unload-module", plug});
        QVERIFY(recorder.waitForFinished(patienceMs));
        QVERIFY(recorder.readAllStandardError().contains("Usb: this microphone has gone away"));
        QVERIFY(QJsonDocument::fromJson(recorder.readAllStandardOutput())["ended_early"].toBool());
    }

    void aChangeOfMicrophoneIsToldAndTheTakeGoesOn() {
        plugIn("Usb");
        fixture_->press(Qt::Key_R);
        WAIT_UNTIL(scene().liveSeconds > 0.2);
        const QString stream = pactl({"list", "short", "source-outputs"}).section(u'\n', -1).section(u'\t', 0, 0);
        pactl({"move-source-output", stream, "Usb"});
        WAIT_UNTIL(fixture_->notice("take").contains("changed to another microphone"));
        QVERIFY(fixture_->workspace.liveTake.isRecording());
    }

    void aMicrophoneThatStopsSendingEndsTheTake() {
        fixture_->press(Qt::Key_R);
        WAIT_UNTIL(scene().liveSeconds > 0.2);
        pactl({"suspend-sink", "room", "1"});
        WAIT_UNTIL(!fixture_->workspace.liveTake.isRecording());
        QVERIFY(fixture_->notice("problems").contains("has gone away"));
    }

    void lostSoundIsToldAndTheClockIsKept() {
        fixture_->press(Qt::Key_R);
        QVERIFY(play());
        QElapsedTimer clock;
        clock.start();
        const double before = scene().liveSeconds.value();
        loseASecond();
        WAIT_UNTIL(fixture_->notice("take").contains("Sound was lost at 0:0"));
        QTest::qWait(500);
        COMPARE_NEAR(scene().liveSeconds.value() - before, static_cast<double>(clock.elapsed()) / 1000, 0.25);
        fixture_->press(Qt::Key_R);
        fixture_->waitUntilIdle();
        QVERIFY(fixture_->notice("take").contains("Sound was lost"));
    }

    void theCommandLineTellsLostSoundFromLateSound() {
        const QString path = fixture_->scratch.path("take.wav");
        Server recorder(CLI_PATH, {"record", "--json", "-o", path, "--score", score_});
        const auto process = static_cast<pid_t>(recorder.processId());
        recorder.setReadChannel(QProcess::StandardError);
        QVERIFY(recorder.waitForReadyRead());
        QVERIFY(play());
        // The server queues the sound meanwhile.
        kill(process, SIGSTOP);
        QTest::qWait(1000);
        kill(process, SIGCONT);
        QTest::qWait(2000);
        QVERIFY(!recorder.readAllStandardError().contains("lost"));
        loseASecond();
        QVERIFY(recorder.waitForReadyRead());
        QVERIFY(recorder.readAllStandardError().contains("Sound was lost"));
        kill(process, SIGINT);
        QVERIFY(recorder.waitForFinished(patienceMs));
        const QJsonDocument json = QJsonDocument::fromJson(recorder.readAllStandardOutput());
        QVERIFY(json["recordings"][0]["warnings"].toArray().last().toString().startsWith("Sound was lost"));
        QCOMPARE(json["ended_early"], false);
    }

    void aMutedMicrophoneLeavesNoFile() {
        fixture_->press(Qt::Key_R);
        WAIT_UNTIL(scene().liveSeconds > 0.2);
        fixture_->press(Qt::Key_R);
        QVERIFY(fixture_->notice("problems").contains("No sound came from Mike"));
        QVERIFY(QDir(fixture_->scratch.path("takes")).isEmpty());
    }

    void theCommandLineRecordsAndATakeSurvivesAKill() {
        for (const int signal : {SIGINT, SIGKILL}) {
            const QString path = fixture_->scratch.path(QStringLiteral("take%1.wav").arg(signal));
            Server recorder(CLI_PATH, {"record", "--json", "-o", path, "--score", score_});
            recorder.setReadChannel(QProcess::StandardError);
            QVERIFY(recorder.waitForReadyRead());
            QVERIFY(play());
            kill(static_cast<pid_t>(recorder.processId()), signal);
            QVERIFY(recorder.waitForFinished());
            const RecordingPtr recording = openPaths({path, score_}).recordings.at(0);
            QCOMPARE(recording->knownTimeline().beatGrid(1).size(), take_.beats.size());
            QCOMPARE(shownTexts(recording->warnings), QStringList());
            QCOMPARE(
                QJsonDocument::fromJson(recorder.readAllStandardOutput())["recordings"][0]["beats_from"].toString(),
                signal == SIGINT ? "score" : "");
        }
    }

private:
    const Scene& scene() const { return *fixture_->workspace.view.scene(); }

    static QString pactl(const QStringList& arguments) {
        Server control("pactl", arguments);
        if (!control.waitForFinished(patienceMs) || control.exitCode() != 0)
            throw std::runtime_error("pactl failed: " + control.readAllStandardError().toStdString());
        return control.readAllStandardOutput().trimmed();
    }

    /// Adds a microphone in the room, and gives its module. Like a real one, its streams are moved when it goes.
    static QString plugIn(const QString& name) {
        return pactl({"load-module", "module-remap-source", "master=room.monitor", "source_name=" + name,
                      "source_properties=device.description=" + name});
    }

    static void loseASecond() {
        pactl({"suspend-sink", "room", "1"});
        QTest::qWait(1000);
        pactl({"suspend-sink", "room", "0"});
    }

    bool play() {
        Server player("paplay", {"--device=room", "--latency-msec=200", sound_});
        return QTest::qWaitFor([&] { return player.state() == QProcess::NotRunning; }, patienceMs) &&
               player.exitCode() == 0;
    }

    Scratch scratch_;
    Study study_;
    Take take_ = Take(study_, 160).play(1, 4);
    QString score_ = scratch_.write("study.xml", study_.musicXml());
    QString sound_ = writeSamples(scratch_.path("played.wav"), recordingOf(take_.performance()), 16000);
    std::optional<PulseServer> server_;
    std::optional<WindowFixture> fixture_;
};

const Registration<MicrophoneTest> registration("microphone_test");

} // namespace agogic::testing::microphone_test

#include "microphone_test.moc"
