#include "core/hearing/fourier.h"
#include "core/versions/sound/sound_file.h"
#include "core/versions/versions.h"
#include "tests/studio/limping.h"

#include "tests/support/registration.h"
#include <QTest>

namespace agogic::testing::sound_render_test {

namespace {

constexpr int rate = LimpingRecording::sampleRate;

/// The strongest partial just after a time.
double hertzAt(const Samples& sound, double seconds) {
    hearing::Fourier fourier(1 << 15);
    std::copy_n(&sound[static_cast<std::size_t>(seconds * rate)], rate / 8, fourier.samples().begin());
    fourier.forward();
    const auto peak =
        std::ranges::max_element(fourier.bins(), {}, [](std::complex<float> bin) { return std::abs(bin); });
    return static_cast<double>(peak - fourier.bins().begin()) * rate / (1 << 15);
}

} // namespace

class SoundRenderTest : public QObject {
    Q_OBJECT

private slots:
    void theOriginalIsNotProcessedAtAll() {
        QVERIFY(rendered({SoundFormat::Flac}, nullptr) == readSamples(limping_.path));
        QCOMPARE(openSound(path_)->file().format, "FLAC");
    }

    void smoothedOnsetsFallWhereTheyAreMeantTo_data() {
        QTest::addColumn<double>("speed");
        QTest::newRow("full speed") << 1.0;
        QTest::newRow("for practice") << 0.7;
    }

    void smoothedOnsetsFallWhereTheyAreMeantTo() {
        QFETCH(double, speed);
        const TempoAnalysis tempo = analyseTempo(*recording_, Priors::Adaptive);
        Numbers meant(tempo.smoothedTimeline.seconds().begin(), tempo.smoothedTimeline.seconds().end());
        QVERIFY(largestDifference(meant, limping_.beats) > 0.06);
        std::ranges::transform(meant, meant.begin(), [&](double seconds) { return seconds / speed; });
        const Samples original = readSamples(limping_.path);
        const Samples smoothed = rendered({SoundFormat::Wave, speed}, &tempo);
        COMPARE_NEAR(largestDifference(attacksIn(smoothed, rate), meant), 0, 0.02);
        COMPARE_NEAR(static_cast<double>(smoothed.size()) * speed, static_cast<double>(original.size()), 2);
        COMPARE_NEAR(rootMeanSquare(smoothed) / rootMeanSquare(original), 1, 0.1);
        for (std::size_t beat = 0; beat < meant.size(); ++beat)
            COMPARE_NEAR(hertzAt(smoothed, meant[beat]) / hertzAt(original, limping_.beats[beat]), 1, 0.005);
    }

    void theErrorsOfAThousandSharpChangesDoNotAddUp() {
        constexpr int lowRate = 8000;
        Noise noise(3);
        Numbers from{0};
        Numbers to{0};
        for (int knot = 0; knot < 1000; ++knot) {
            from.push_back(from.back() + 0.05 + 0.1 * noise.uniform());
            to.push_back(to.back() + 0.1);
        }
        const Samples pip = playPlainTones({{{0, 0.05, 72, 100}}}, {lowRate, 0, 0.1});
        Samples sound(static_cast<std::size_t>((from.back() + 1) * lowRate));
        Numbers meant;
        for (std::size_t knot = 50; knot < from.size(); knot += 50) {
            mixInto(sound, pip, static_cast<std::size_t>(from[knot] * lowRate), 0.3);
            meant.push_back(to[knot]);
        }
        const QString path = writeSamples(scratch_.path("pips.wav"), sound, lowRate);
        writeSoundFile(path_, false, {path, from.back() + 1, {TimeWarp(from, to)}, lowRate, 1}, 0, {});
        COMPARE_NEAR(largestDifference(attacksIn(readSamples(path_), lowRate), meant), 0, 0.02);
    }

    void clicksLieOnTheBeats() {
        Samples clicks = rendered({SoundFormat::Wave, 1, true}, nullptr);
        mixInto(clicks, readSamples(limping_.path), 0, -1);
        COMPARE_NEAR(largestDifference(attacksIn(clicks, rate), limping_.beats), 0, 0.005);
    }

    void stereoStaysStereo() {
        runFfmpeg({"-i", limping_.path, "-af", "pan=stereo|c0=0*c0|c1=c0", "-ar", "48000", scratch_.path("right.m4a")});
        const RecordingPtr right = openPaths({scratch_.path("right.m4a"), limping_.beatsPath}).recordings.at(0);
        saveVersion(path_, {SoundFormat::Wave, 0.9}, *right, {});
        const Sound written = listenTo(path_);
        QCOMPARE(written.file.channels, 2);
        QCOMPARE(written.file.sampleRate, 48000);
        // Rubber Band 3.3 lets a tenth of this level into the silent channel. A mix to mono would give all of it.
        COMPARE_NEAR(rootMeanSquare(readSamples(path_)) / written.level, 0, 0.2);
    }

    void aSoundThatHasVanishedLeavesNoFile() {
        const LimpingRecording doomed(scratch_, "doomed");
        const RecordingPtr recording = doomed.open();
        QFile::remove(doomed.path);
        QVERIFY_THROWS_EXCEPTION(FileError,
                                 saveVersion(scratch_.path("never.wav"), {SoundFormat::Wave}, *recording, {}));
        QVERIFY(!QFile::exists(scratch_.path("never.wav")));
    }

private:
    Samples rendered(const Rendering& rendering, const TempoAnalysis* tempo) {
        saveVersion(path_, rendering, *recording_, {tempo != nullptr ? &tempo->smoothedTimeline : nullptr});
        return readSamples(path_);
    }

    Scratch scratch_;
    QString path_ = scratch_.path("out");
    LimpingRecording limping_{scratch_, "limping"};
    RecordingPtr recording_ = limping_.open();
};

const Registration<SoundRenderTest> registration("sound_render_test");

} // namespace agogic::testing::sound_render_test

#include "sound_render_test.moc"
