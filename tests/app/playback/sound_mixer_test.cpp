#include "app/playback/sound_mixer.h"
#include "tests/studio/limping.h"

#include <QTest>

#include "tests/support/registration.h"
#include <numbers>

namespace agogic::testing::sound_mixer_test {

namespace {

constexpr int rate = 48000;

/// Runs a mixer on a made-up clock, and keeps what it plays on the left.
struct Desk {
    explicit Desk(const Recording& recording) { load(recording); }

    void load(const Recording& recording, bool clicks = false) {
        const TempoAnalysis tempo = analyseTempo(recording, Priors::Adaptive);
        controls.sequence =
            std::make_shared<const PlaybackSequence>(sequenceOf(recording, {&tempo.smoothedTimeline}, clicks));
        controls.endSeconds = controls.sequence->endSeconds;
    }

    void cue(double seconds) {
        ++controls.cue;
        controls.cueSeconds = seconds;
    }

    void play(double seconds) {
        mixer.takeUp(controls);
        std::array<float, 480> stereo{};
        for (int block = 0; block < seconds * 200; ++block) {
            mixer.render(stereo);
            for (std::size_t at = 0; at < stereo.size(); at += 2)
                heard.push_back(stereo[at]);
        }
    }

    Controls controls{.playing = true};
    SoundMixer mixer{rate};
    Samples heard;
};

/// As they would be heard from a cue on the first of them.
Numbers fromCue(Numbers times) {
    std::ranges::transform(times, times.begin(),
                           [first = times.front()](double time) { return time - first + earlySeconds; });
    return times;
}

} // namespace

class SoundMixerTest : public QObject {
    Q_OBJECT

private slots:
    void playsFromTheCueToTheEnd() {
        Desk desk(*recording_);
        desk.cue(beats_[10]);
        desk.play(1);
        COMPARE_NEAR(desk.mixer.progress().seconds, beats_[10] + 1 - earlySeconds, 1e-6);
        desk.play(4);
        QVERIFY(desk.mixer.progress().finished && !desk.mixer.isSounding());
        COMPARE_NEAR(largestDifference(attacksIn(desk.heard, rate), fromCue({beats_.begin() + 10, beats_.end()})), 0,
                     0.012);
    }

    void switchesVersionAtTheSamePlaceInTheMusic() {
        Desk desk(*recording_);
        desk.cue(beats_[0]);
        desk.play(2.5 - 0.2);
        const double place = desk.mixer.progress().seconds;
        desk.controls.version = Version::Smoothed;
        desk.play(8);
        const TimeWarp& warp = desk.controls.sequence->smoothing;
        Numbers wanted = beats_;
        std::transform(wanted.begin() + 5, wanted.end(), wanted.begin() + 5,
                       [&](double seconds) { return place + warp.apply(seconds) - warp.apply(place); });
        COMPARE_NEAR(largestDifference(attacksIn(desk.heard, rate), fromCue(wanted)), 0, 0.02);
    }

    void anotherRecordingTakesOverAtTheSamePlaceAndLevel() {
        const LimpingRecording quiet(scratch_, "quiet", 100, 0.002);
        Desk desk(*recording_);
        desk.cue(beats_[0]);
        desk.play(3.8);
        const Samples first = std::exchange(desk.heard, {});
        const double share = (desk.mixer.progress().seconds - beats_[7]) / (beats_[8] - beats_[7]);
        desk.load(*quiet.open());
        desk.cue(quiet.beats[7]);
        desk.controls.handover = std::make_shared<const TimeWarp>(beats_, quiet.beats);
        desk.play(4.4);
        COMPARE_NEAR(attacksIn(desk.heard, rate).front(), (1 - share) * (quiet.beats[8] - quiet.beats[7]), 0.012);
        COMPARE_NEAR(20 * std::log10(rootMeanSquare(desk.heard) / rootMeanSquare(first)), 0, 1.5);
    }

    void noChangeMakesAClick() {
        Samples hum(std::size_t{10} * rate);
        for (std::size_t at = 0; at < hum.size(); ++at)
            hum[at] = static_cast<float>(0.1 * std::sin(2 * std::numbers::pi * 220 * static_cast<double>(at) / rate));
        const std::vector<SourceRequest> requests{{writeSamples(scratch_.path("hum.wav"), hum, rate)},
                                                  {limping_.beatsPath, SourceRole::Beats}};
        Desk desk(*openFiles(requests).recordings.at(0));
        desk.cue(1);
        desk.play(0.3);
        desk.controls.version = Version::Smoothed;
        desk.play(0.01);
        desk.cue(4.0013);
        desk.play(0.3);
        desk.controls.playing = false;
        desk.play(0.1);
        QVERIFY(!desk.mixer.isSounding());
        float steepest = 0;
        for (std::size_t at = 1; at < desk.heard.size(); ++at)
            steepest = std::max(steepest, std::abs(desk.heard[at] - desk.heard[at - 1]));
        const double ofTheHum = 0.1 * 2 * std::numbers::pi * 220 / rate;
        QVERIFY(steepest > 0.9 * ofTheHum && steepest < 2 * ofTheHum);
    }

    void aLoopKeepsItsLengthAndLeavesOutTheNextNote() {
        Desk desk(*recording_);
        desk.cue(beats_[2]);
        desk.controls.loopSeconds = beats_[2];
        desk.controls.endSeconds = beats_[4];
        desk.play(9.9);
        Numbers wanted;
        for (int round = 0; round < 10; ++round)
            wanted.insert(wanted.end(), {beats_[2] + round, beats_[3] + round});
        COMPARE_NEAR(largestDifference(attacksIn(desk.heard, rate), fromCue(wanted)), 0, 0.012);
    }

    void playsSlowly() {
        Desk desk(*recording_);
        desk.controls.speed = 0.5;
        desk.cue(beats_[14]);
        desk.play(3);
        const Numbers attacks = attacksIn(desk.heard, rate);
        QCOMPARE(attacks.size(), std::size_t{3});
        COMPARE_NEAR(attacks[2] - attacks[0], 2 * (beats_[16] - beats_[14]), 0.02);
    }

    void clicksJoinInWithoutDisturbingTheSound() {
        Desk plain(*recording_);
        Desk clicking(*recording_);
        for (Desk* desk : {&plain, &clicking}) {
            desk->cue(beats_[0]);
            desk->play(1.3);
            desk->load(*recording_, desk == &clicking);
            desk->play(1);
        }
        mixInto(clicking.heard, plain.heard, 0, -1);
        const Numbers wanted = fromCue(beats_);
        COMPARE_NEAR(largestDifference(attacksIn(clicking.heard, rate), Numbers{wanted[3], wanted[4]}), 0, 0.005);
    }

    void aFileThatHasVanishedIsAnErrorAndThenSilence() {
        const LimpingRecording doomed(scratch_, "doomed");
        Desk desk(*doomed.open());
        QFile::remove(doomed.path);
        desk.cue(1);
        QVERIFY_THROWS_EXCEPTION(FileError, desk.play(0.1));
        QVERIFY(!desk.mixer.isSounding());
    }

private:
    Scratch scratch_;
    LimpingRecording limping_{scratch_, "limping"};
    Numbers beats_ = limping_.beats;
    RecordingPtr recording_ = limping_.open();
};

const Registration<SoundMixerTest> registration("sound_mixer_test");

} // namespace agogic::testing::sound_mixer_test

#include "sound_mixer_test.moc"
