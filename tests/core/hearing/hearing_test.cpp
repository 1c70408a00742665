#include "core/base/statistics.h"
#include "core/hearing/convolution.h"
#include "core/hearing/listener.h"
#include "tests/studio/sound_files.h"
#include "tests/support/lesson.h"

#include <QTest>
#include <hwy/targets.h>

#include "tests/support/registration.h"
#include <numbers>

namespace agogic::testing::hearing_test {

using namespace agogic::hearing;

namespace {

HeardSound heardIn(std::span<const float> sound, std::size_t pieceSamples = 5000) {
    Listener listener;
    for (; !sound.empty(); sound = sound.subspan(std::min(pieceSamples, sound.size())))
        listener.push(sound.first(std::min(pieceSamples, sound.size())));
    return listener.finish();
}

/// The share of the first's notes that the second has too, within 30 ms.
double shareFound(const Performance& wanted, const Performance& among, int semitones = 0) {
    const auto found = std::ranges::count_if(wanted.notes, [&](const Note& note) {
        return std::ranges::any_of(among.notes, [&](const Note& other) {
            return other.pitch == note.pitch + semitones && std::abs(other.start - note.start) < 0.03;
        });
    });
    return static_cast<double>(found) / static_cast<double>(wanted.notes.size());
}

Samples sine(double hertz, double amplitude) {
    Samples sound(sampleRate);
    for (std::size_t at = 0; at < sound.size(); ++at)
        sound[at] = static_cast<float>(amplitude *
                                       std::sin(2 * std::numbers::pi * hertz * static_cast<double>(at) / sampleRate));
    return sound;
}

double loudnessOf(const Samples& sound) {
    return heardIn(sound).loudness.between(0.5, 0.5).front();
}

} // namespace

class HearingTest : public QObject {
    Q_OBJECT

private slots:
    void aNoteEndsWhereItsDamperFalls() {
        Performance played;
        for (int count = 0; count < 24; ++count) {
            const double start = 0.5 + 0.5 * count;
            played.notes.push_back(
                {start, start + 0.15 + 0.25 * (count % 4), static_cast<std::uint8_t>(48 + count * 5 % 26), 70});
        }
        const Performance heard = heardIn(recordingOf(played)).notes;
        const auto ended = std::ranges::count_if(played.notes, [&](const Note& note) {
            return std::ranges::any_of(heard.notes, [&](const Note& other) {
                return other.pitch == note.pitch && std::abs(other.start - note.start) < 0.03 &&
                       std::abs(other.end - note.end) < 0.06;
            });
        });
        QVERIFY2(ended >= 20, QByteArray::number(ended).constData());
    }

    void aNoteOutlastsAMomentOfMaskingButNotItsNextStroke() {
        NoteEnd masked(0);
        for (int frame = 0; frame < 100 && !masked.isSettled(); ++frame) {
            const bool isHeard = frame < 20 || (frame >= 24 && frame < 50);
            masked.add(frame * frameSeconds, isHeard ? 4 : -4, frame == 50 ? -1 : -9);
        }
        QVERIFY(masked.isSettled());
        COMPARE_NEAR(masked.seconds(), 1, 0.04);
        NoteEnd repeated(0);
        for (int frame = 0; frame < 30; ++frame)
            repeated.add(frame * frameSeconds, 4, -9);
        repeated.strikeAgain(0.55);
        COMPARE_NEAR(repeated.seconds(), 0.55, 1e-9);
    }

    void everyInstructionSetAgreesWithPlainSums() {
        constexpr std::size_t inputCount = 7;
        constexpr std::size_t outputCount = 8;
        Noise noise(1);
        const auto draw = [&] { return static_cast<float>(noise.normal()); };
        std::vector<float> values(inputCount * semitoneCount);
        std::vector<float> weights((inputCount + 1) * outputCount);
        std::ranges::generate(values, draw);
        std::ranges::generate(weights, draw);
        std::vector<const float*> rows(inputCount);
        for (std::size_t input = 0; input < inputCount; ++input)
            rows[input] = &values[input * semitoneCount];
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            Planes mixed(1, outputCount);
            mixRows(rows, weights, true, mixed.row(0));
            for (std::size_t cell = 0; cell < outputCount * semitoneCount; ++cell) {
                const std::size_t output = cell / semitoneCount;
                double sum = weights[output];
                for (std::size_t input = 0; input < inputCount; ++input)
                    sum += weights[(input + 1) * outputCount + output] * rows[input][cell % semitoneCount];
                COMPARE_NEAR(mixed.row(0, output)[cell % semitoneCount], std::max(sum, 0.0), 1e-4);
            }
        }
        hwy::SetSupportedTargetsForTest(0);
    }

    void theWeightsFitTheLayers() {
        std::size_t count = 0;
        for (const Layer& layer : networkLayers())
            count += layer.weightCount();
        QCOMPARE(trainedWeights().size(), count);
        QVERIFY((Network::delayFrames() + 3) * frameSeconds < NotePicker::blindSeconds);
    }

    void hearsTheKeysInAnyTuning_data() {
        QTest::addColumn<double>("cents");
        QTest::addColumn<int>("semitones");
        QTest::newRow("440") << 0.0 << 0;
        QTest::newRow("446") << 23.4 << 0;
        QTest::newRow("430") << -39.8 << 0;
        QTest::newRow("415") << -101.3 << -1;
    }

    void hearsTheKeysInAnyTuning() {
        QFETCH(double, cents);
        QFETCH(int, semitones);
        const HeardSound heard = heardIn(recordingOf(played_, cents));
        COMPARE_NEAR(heard.tuningCents + 100 * semitones, cents, 5);
        QVERIFY(shareFound(played_, heard.notes, semitones) > 0.9);
        // A strong second partial passes for a key an octave up.
        QVERIFY(shareFound(heard.notes, played_, -semitones) > 0.75);
        QVERIFY(shareFound(heard.notes, played_, -semitones) + shareFound(heard.notes, played_, -semitones - 12) >
                0.95);
    }

    void hearsPlainTonesToo() {
        Numbers dryShares;
        for (const std::uint64_t seed : {1, 2, 3}) {
            const Samples dry = playPlainTones(played_, {}, seed);
            QVERIFY(shareFound(played_, heardIn(recordedIn({}, dry, sampleRate, seed)).notes) > 0.95);
            dryShares.push_back(shareFound(played_, heardIn(dry).notes));
        }
        // With no room at all, the click of an abrupt tone hides some.
        QVERIFY(mean(dryShares) > 0.75);
    }

    void neitherGainNorTheSizeOfThePiecesMatters() {
        Samples sound = recordingOf(Take(Study(20)).play(1, 20).performance());
        const HeardSound loud = heardIn(sound);
        QVERIFY(heardIn(sound, 777).onsets == loud.onsets);
        setLevel(sound, rootMeanSquare(sound) / 100);
        const HeardSound quiet = heardIn(sound);
        QVERIFY(shareFound(loud.notes, quiet.notes) > 0.99);
        COMPARE_NEAR(loud.level / quiet.level, 100, 1);
    }

    void hearsAKeyOnTheVeryFirstSample() {
        const double start = played_.notes.front().start;
        const HeardSound heard =
            heardIn(recordingOf(played_.retimed<InSeconds>([&](double seconds) { return seconds - start; })));
        COMPARE_NEAR(heard.notes.notes.front().start, 0, 0.025);
    }

    void hearsNoNotesWhereThereIsNoMusic() {
        for (const Samples& sound :
             {Samples(), Samples(3), Samples(100000), recordedIn({}, babble(20, sampleRate), sampleRate),
              recordedIn({}, applause(20, sampleRate), sampleRate)})
            QCOMPARE(heardIn(sound).notes.notes.size(), std::size_t{0});
    }

    void loudnessIsPerceptual() {
        COMPARE_NEAR(loudnessOf(sine(1000, 0.1 * std::sqrt(10))) / loudnessOf(sine(1000, 0.1)), 2, 0.02);
        QVERIFY(loudnessOf(sine(60, 0.1)) < loudnessOf(sine(1000, 0.1)) / 3);
    }

private:
    Performance played_ = Take(Study(8)).play(1, 8).performance();
};

const Registration<HearingTest> registration("hearing_test");

} // namespace agogic::testing::hearing_test

#include "hearing_test.moc"
