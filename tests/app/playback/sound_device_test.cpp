#include "core/base/statistics.h"
#include "tests/fixtures/window_fixture.h"
#include "tests/studio/limping.h"

#include <QLabel>
#include <QTest>

#include "tests/support/registration.h"
#include <complex>

namespace agogic::testing::sound_device_test {

namespace {

constexpr int sampleRate = 22050;

/// When a pitch first reaches half of its greatest strength, and that strength.
std::pair<double, double> onsetOf(int pitch, std::span<const float> sound) {
    constexpr std::size_t window = sampleRate / 20;
    constexpr std::size_t hop = sampleRate / 500;
    const double turn = 2 * std::numbers::pi * 440 * std::pow(2, (pitch - 69) / 12.0) / sampleRate;
    std::vector<std::complex<double>> probe;
    for (std::size_t i = 0; i < window; ++i)
        probe.push_back(std::polar(1 - std::cos(2 * std::numbers::pi * static_cast<double>(i) / window),
                                   turn * static_cast<double>(i)));
    Numbers strengths;
    for (std::size_t start = 0; start + window <= sound.size(); start += hop) {
        std::complex<double> sum;
        for (std::size_t i = 0; i < window; ++i)
            sum += probe[i] * static_cast<double>(sound[start + i]);
        strengths.push_back(std::abs(sum) / window);
    }
    const double strongest = std::ranges::max(strengths);
    const auto onset = std::ranges::find_if(strengths, [&](double strength) { return strength >= strongest / 2; });
    return {static_cast<double>(onset - strengths.begin()) * hop / sampleRate, strongest};
}

} // namespace

/// Plays through a real PulseAudio server that belongs to the test, and records what comes out.
class SoundDeviceTest : public QObject {
    Q_OBJECT

private slots:
    void init() {
        server_.emplace();
        fixture_.emplace(WindowFixture::Time::Real);
        fixture_->drop({scratch_.write("limping.mid", mappedPiece(limpingTempi()).bytes())});
    }

    void cleanup() {
        fixture_.reset();
        server_.reset();
    }

    void playsTheRightNotesAtTheRightTimes_data() {
        QTest::addColumn<Qt::Key>("key");
        QTest::addColumn<Numbers>("times");
        QTest::newRow("original") << Qt::Key_A << timesOf(limpingTempi(), 0);
        QTest::newRow("smoothed") << Qt::Key_B << timesOf(Numbers(10, 200), 0);
    }

    void playsTheRightNotesAtTheRightTimes() {
        QFETCH(Qt::Key, key);
        QFETCH(Numbers, times);
        const Samples sound = playThrough(key);
        QVERIFY(!sound.empty());
        const double start = onsetOf(melodyPitch(0), sound).first;
        // The twelfth pitch of the octave is never played.
        const double background = onsetOf(melodyPitch(11), sound).second;
        for (std::size_t note = 0; note < times.size(); ++note) {
            const auto [seconds, strength] = onsetOf(melodyPitch(note), sound);
            QVERIFY2(strength > 3 * background && strength > 1e-3, qPrintable(QString::number(strength / background)));
            COMPARE_NEAR(seconds - start, times[note], 0.04);
        }
    }

    void playsARecordingItselfAndItsSmoothedSound() {
        const LimpingRecording limping(scratch_, "phone", 200);
        fixture_->drop({limping.path, limping.beatsPath});
        const ScenePtr scene = fixture_->workspace.view.scene();
        for (const auto& [key, timeline] :
             {std::pair(Qt::Key_A, scene->timeline), {Qt::Key_B, scene->analysis->tempo.smoothedTimeline}}) {
            const Samples sound = playThrough(key);
            QVERIFY(!sound.empty());
            COMPARE_NEAR(largestDifference(differences(attacksIn(sound, sampleRate)), differences(timeline.seconds())),
                         0, 0.02);
        }
    }

    void aMonoOutputPlaysNotesAndRecordings() {
        QCOMPARE(QProcess::execute("pactl", {"load-module", "module-null-sink", "sink_name=mono", "channels=1",
                                             "norewinds=1", "sink_properties=device.description=Mono"}),
                 0);
        QCOMPARE(QProcess::execute("pactl", {"set-default-sink", "mono"}), 0);
        const Samples notes = playThrough(Qt::Key_A, "mono");
        QVERIFY(!notes.empty());
        COMPARE_NEAR(onsetOf(melodyPitch(9), notes).first - onsetOf(melodyPitch(0), notes).first,
                     timesOf(limpingTempi(), 0)[9], 0.04);

        const LimpingRecording limping(scratch_, "phone", 200);
        fixture_->drop({limping.path, limping.beatsPath});
        const Samples sound = playThrough(Qt::Key_A, "mono");
        QVERIFY(!sound.empty());
        COMPARE_NEAR(largestDifference(differences(attacksIn(sound, sampleRate)), differences(limping.beats)), 0, 0.02);
    }

    void aRecordingThatHasVanishedCanBeLocated() {
        const LimpingRecording limping(scratch_, "gone");
        fixture_->workspace.transport.openOutput({});
        fixture_->drop({limping.path, limping.beatsPath});
        QVERIFY(QFile::rename(limping.path, scratch_.path("renamed.wav")));
        fixture_->press(Qt::Key_Space);
        WAIT_UNTIL(fixture_->notice("missing").contains("gone.wav: there is no such file"));
        QVERIFY(!fixture_->workspace.transport.isPlaying());
        fixture_->answer({scratch_.path("renamed.wav")});
        fixture_->clickButton("Locate…");
        QCOMPARE(fixture_->notice("missing"), "");
        QCOMPARE(fixture_->workspace.document.entries().back().recording->sound->file.path,
                 scratch_.path("renamed.wav"));
    }

    void saysSoWhenTheDeviceGoesAway() {
        fixture_->workspace.transport.openOutput({});
        fixture_->waitUntilIdle();
        const auto& label = fixture_->find<QLabel>("sound");
        QCOMPARE(label.text(), "");
        server_->stop();
        WAIT_UNTIL(label.text().contains("gone away"));
        fixture_->press(Qt::Key_Space);
        WAIT_UNTIL(fixture_->workspace.view.playhead() > 1);
    }

    void saysSoWhenThePianoIsMissing() {
        qputenv("AGOGIC_SOUNDFONT", scratch_.path("nothing.sf2").toUtf8());
        fixture_->workspace.transport.openOutput({});
        fixture_->waitUntilIdle();
        qunsetenv("AGOGIC_SOUNDFONT");
        QVERIFY(fixture_->find<QLabel>("sound").text().contains("nothing.sf2"));
    }

private:
    /// What comes out while a version plays to its end; nothing if it does not.
    Samples playThrough(Qt::Key version, const QString& sink = "speakers") {
        Transport& transport = fixture_->workspace.transport;
        Server recorder("parec", {"--device=" + sink + ".monitor", "--format=float32ne", "--channels=1",
                                  "--latency-msec=30", QStringLiteral("--rate=%1").arg(sampleRate)});
        transport.openOutput({});
        fixture_->waitUntilIdle();
        if (!transport.silence().isEmpty() ||
            !QTest::qWaitFor([&] { return recorder.bytesAvailable() > sampleRate; }, patienceMs))
            return {};
        fixture_->press(version);
        fixture_->press(Qt::Key_Space);
        if (!transport.isPlaying() || !QTest::qWaitFor([&] { return !transport.isPlaying(); }, patienceMs))
            return {};
        QTest::qWait(300);
        const QByteArray bytes = recorder.readAllStandardOutput();
        Samples sound(static_cast<std::size_t>(bytes.size()) / sizeof(float));
        std::memcpy(sound.data(), bytes.constData(), sound.size() * sizeof(float));
        return sound;
    }

    Scratch scratch_;
    std::optional<PulseServer> server_;
    std::optional<WindowFixture> fixture_;
};

const Registration<SoundDeviceTest> registration("sound_device_test");

} // namespace agogic::testing::sound_device_test

#include "sound_device_test.moc"
