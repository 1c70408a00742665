#include "core/hearing/fourier.h"
#include "core/versions/sound/piano.h"
#include "tests/support/registration.h"
#include "tests/support/synthetic.h"

#include <QTest>

#include <numeric>

namespace agogic::testing::piano_test {

namespace {

constexpr int rate = 22050;
using Sound = std::vector<float>;

TimedMessage sustain(double seconds, int depth) {
    return {seconds, MidiMessage::make(MidiMessage::Controller, 0, MidiMessage::sustainPedal, depth)};
}

TimedMessage soft(double seconds, int depth) {
    return {seconds, MidiMessage::make(MidiMessage::Controller, 0, MidiMessage::softPedal, depth)};
}

/// The left channel of two seconds, in which one key is struck at the start.
Sound played(std::vector<TimedMessage> messages, double releaseSeconds, int key = 60, std::size_t bufferFrames = rate) {
    messages.push_back({0, MidiMessage::make(MidiMessage::NoteOn, 0, key, 80)});
    messages.push_back({releaseSeconds, MidiMessage::make(MidiMessage::NoteOff, 0, key)});
    messages.push_back(sustain(2, 0));
    std::ranges::stable_sort(messages, {}, &TimedMessage::time);
    versions::Piano piano(rate);
    Sound sound;
    for (const auto& [seconds, message] : messages) {
        for (const auto until = static_cast<std::size_t>(seconds * rate); sound.size() < until;) {
            Sound stereo(2 * std::min(bufferFrames, until - sound.size()));
            piano.render(stereo);
            for (std::size_t sample = 0; sample < stereo.size(); sample += 2)
                sound.push_back(stereo[sample]);
        }
        piano.send(message);
    }
    return sound;
}

/// Of the fifth of a second from a time on.
double decibelsAt(const Sound& sound, double seconds) {
    const auto from = sound.begin() + std::lround(seconds * rate);
    return 10 * std::log10(std::inner_product(from, from + rate / 5, from, 1e-12));
}

/// The spectral centroid of the attack, in hertz.
double brightnessOf(const Sound& sound) {
    constexpr std::size_t size = 4096;
    hearing::PowerSpectrum spectrum(size);
    spectrum.measure(&sound[size / 2]);
    double sum = 0;
    double moment = 0;
    for (int bin = 0; const double power : spectrum.power()) {
        sum += std::sqrt(power);
        moment += std::sqrt(power) * bin++;
    }
    return moment / sum * rate / size;
}

} // namespace

class PianoTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { warm_ = versions::keepPianoWarm(); }
    void cleanupTestCase() { warm_.reset(); }

    void theDeeperThePedalTheLongerANoteRings() {
        Numbers levels;
        for (const int depth : {0, 50, 64, 75, 127})
            levels.push_back(decibelsAt(played({sustain(0, depth)}, 0.2), 1));
        for (std::size_t step = 1; step < levels.size(); ++step)
            QVERIFY(levels[step] > levels[step - 1] + (step == 1 ? 0 : 3));
        // Half way down the dampers take 15 dB a second, here for 0.9 s. Reverberation gives a little of it back.
        COMPARE_NEAR(levels[4] - levels[2], 13.5, 3);
        QVERIFY(levels[2] > levels[0] + 10);
    }

    void halfPedalLeavesAHeldKeyAlone() { QVERIFY(played({sustain(0, 64)}, 2) == played({}, 2)); }

    void aHalfChangeKeepsWhatIsLeft() {
        const Sound full = played({sustain(0, 127)}, 0.2);
        const Sound changed = played({sustain(0, 127), sustain(0.3, 64), sustain(0.7, 127)}, 0.2);
        for (const double seconds : {1.4, 1.7})
            COMPARE_NEAR(decibelsAt(full, seconds) - decibelsAt(changed, seconds), 0.4 * 15, 1);
    }

    void playbackInSmallBuffersDampsAsAFileDoes() {
        COMPARE_NEAR(decibelsAt(played({sustain(0, 64)}, 0.2, 60, 37), 1), decibelsAt(played({sustain(0, 64)}, 0.2), 1),
                     0.2);
    }

    void theSoftPedalIsSofterAndDuller() {
        for (const int key : {36, 60, 84}) {
            const Sound plain = played({}, 1, key);
            const Sound half = played({soft(0, 64)}, 1, key);
            const Sound softest = played({soft(0, 127)}, 1, key);
            COMPARE_NEAR(decibelsAt(plain, 0) - decibelsAt(half, 0), 2, 0.5);
            COMPARE_NEAR(decibelsAt(plain, 0) - decibelsAt(softest, 0), 4.5, 1);
            QVERIFY(brightnessOf(softest) < 0.95 * brightnessOf(plain));
            QVERIFY(brightnessOf(softest) < brightnessOf(half));
        }
    }

    void theSoftPedalActsOnlyOnTheStroke() {
        QVERIFY(played({soft(0.3, 127)}, 1) == played({}, 1));
        QVERIFY(played({soft(0, 127), soft(0.3, 0)}, 1) == played({soft(0, 127)}, 1));
    }

    void aNoteAfterTheSoftPedalIsPlainAgain() {
        // The later note is given the voices that the soft one has left.
        const auto later = [](int depth) {
            const Sound sound =
                played({soft(0, depth), soft(0.1, 0), {1.7, MidiMessage::make(MidiMessage::NoteOn, 0, 60, 80)}}, 0.05);
            return brightnessOf({sound.begin() + std::lround(1.7 * rate), sound.end()});
        };
        COMPARE_NEAR(later(127) / later(0), 1, 0.01);
    }

private:
    std::unique_ptr<versions::Piano> warm_;
};

const Registration<PianoTest> registration("piano_test");

} // namespace agogic::testing::piano_test

#include "piano_test.moc"
