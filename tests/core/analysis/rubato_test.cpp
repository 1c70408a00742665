#include "core/analysis/tempo/tempo_analysis.h"
#include "core/base/statistics.h"
#include "core/models/tempo/metrical_grid.h"
#include "tests/support/synthetic.h"

#include "tests/support/registration.h"
#include <QTest>

namespace agogic::testing::rubato_test {

using enum TempoState;

namespace {

constexpr double fingerSeconds = 0.015;

/// In 4/4, with so many notes to each beat. `swing` is added to the place in the beat of every second note.
Timeline takeOf(const Numbers& tempi, std::size_t notesInBeat, double noiseSeconds = fingerSeconds, double swing = 0) {
    const Numbers times = timesOf(tempi);
    Noise noise(3);
    Numbers seconds;
    Numbers beats;
    for (std::size_t note = 0; note <= tempi.size() * notesInBeat; ++note) {
        const std::size_t beat = note / notesInBeat;
        const double share = static_cast<double>(note % notesInBeat) / static_cast<double>(notesInBeat);
        const double meant =
            share == 0 ? times[beat]
                       : std::lerp(times[beat], times[beat + 1], share + swing * static_cast<double>(note % 2));
        seconds.push_back(meant + noiseSeconds * noise.normal());
        beats.push_back(static_cast<double>(beat) + share);
    }
    return {seconds, beats, {}, 0};
}

TempoAnalysis fitOf(const Timeline& timeline, bool keepsLilt = true) {
    Recording recording;
    recording.timeline = timeline;
    ModelSettings settings;
    settings.tempo.keepsLilt = keepsLilt;
    return analyseTempo(recording, settings);
}

/// At 80, with a breath over the last four beats of every four bars.
Numbers breathingTempi() {
    Numbers tempi;
    for (int beat = 0; beat < 160; ++beat)
        tempi.push_back(80 * std::pow(0.91, std::max(0, beat % 16 - 11)));
    return tempi;
}

TempoPath statesByBeat(const TempoAnalysis& tempo) {
    TempoPath states;
    for (int beat = 0; beat < tempo.smoothedTimeline.span().to; ++beat)
        states.push_back(tempo.stepAt(beat + 0.5).state);
    return states;
}

double shareAlike(const TempoPath& first, const TempoPath& second) {
    Numbers alike;
    std::ranges::transform(first, second, std::back_inserter(alike), std::equal_to());
    return mean(alike);
}

double tempoOver(const Timeline& timeline, double from, double to) {
    return 60 * (to - from) / (timeline.secondsAt(to) - timeline.secondsAt(from));
}

} // namespace

class RubatoTest : public QObject {
    Q_OBJECT

private slots:
    void fingerNoiseIsMeasuredWhateverTheRubatoAndTheSwing() {
        COMPARE_NEAR(fingerNoise(takeOf(breathingTempi(), 6)), fingerSeconds, 0.002);
        COMPARE_NEAR(fingerNoise(takeOf(Numbers(320, 80), 2, fingerSeconds, 0.15)), fingerSeconds, 0.002);
    }

    void theGridIsTheBeatUnlessThatIsVerySlowOrVeryQuick() {
        for (const auto& [tempo, step] : {std::pair(25.0, 0.25), {55.0, 0.5}, {100.0, 1.0}, {260.0, 2.0}})
            QCOMPARE(fitOf(takeOf(Numbers(64, tempo), 4, 0.012)).stepAt(20).beats.length(), step);
    }

    void theBreathsOfDenseMusicAreNamedAndKept() {
        const TempoAnalysis tempo = fitOf(takeOf(breathingTempi(), 6));
        QCOMPARE(tempo.events.back().endOnset, 960U);
        for (int end = 16; end <= 160; end += 16) {
            QCOMPARE(tempo.stepAt(end - 1.5).state, Slowing);
            QCOMPARE(tempo.stepAt(end - 9.5).state, Steady);
            COMPARE_NEAR(tempoOver(tempo.smoothedTimeline, end - 1, end), 55, 3);
        }
    }

    void strictTimeIsSteadyAndComesOutEvenAtAnyDensity() {
        for (const std::size_t notesInBeat : {1U, 2U, 6U}) {
            const TempoAnalysis tempo = fitOf(takeOf(Numbers(160, 76), notesInBeat));
            QVERIFY(shareAlike(statesByBeat(tempo), TempoPath(160, Steady)) >= 0.98);
            // As played, nine gaps in ten are within 35 ms of even.
            const Numbers gaps = differences(tempo.smoothedTimeline.seconds());
            QVERIFY(quantile(gaps, 0.95) - quantile(gaps, 0.05) < 0.005);
        }
    }

    void theStatesAreThoseOfTheTakeSlowedAndOfItsBeatsAlone() {
        const Timeline take = takeOf(breathingTempi(), 6);
        const TempoPath states = statesByBeat(fitOf(take));
        Numbers slowed;
        std::ranges::transform(take.seconds(), std::back_inserter(slowed), [](double time) { return 2.5 * time; });
        QCOMPARE(statesByBeat(fitOf(take.withSeconds(slowed))), states);
        std::vector<std::size_t> beats;
        for (std::size_t onset = 0; onset < take.size(); onset += 6)
            beats.push_back(onset);
        QVERIFY(shareAlike(statesByBeat(fitOf(take.withOnly(beats))), states) >= 0.95);
    }

    void aLiltIsNoStressAndIsKeptOrRemoved() {
        Numbers tempi;
        for (int bar = 0; bar < 30; ++bar)
            tempi.insert(tempi.end(), {110, 80, 110, 110});
        const Timeline take = takeOf(tempi, 2, fingerSeconds, 1.0 / 6);
        for (const bool isKept : {true, false}) {
            const TempoAnalysis tempo = fitOf(take, isKept);
            QVERIFY(shareAlike(statesByBeat(tempo), TempoPath(120, Steady)) >= 0.98);
            const Timeline& heard = tempo.smoothedTimeline;
            COMPARE_NEAR(tempoOver(heard, 60, 61) / tempoOver(heard, 61, 62), isKept ? 110.0 / 80 : 1, 0.06);
            COMPARE_NEAR(tempoOver(heard, 60.5, 61) / tempoOver(heard, 60, 60.5), isKept ? 2 : 1, 0.2);
            COMPARE_NEAR(heard.seconds().back(), take.seconds().back(), 1e-6);
        }
    }

    void aHeldNoteStaysWhereItWasHeld() {
        const Timeline even = takeOf(Numbers(80, 100), 4, 0.012);
        Numbers seconds(even.seconds().begin(), even.seconds().end());
        for (std::size_t onset = 163; onset < seconds.size(); ++onset)
            seconds[onset] += 1;
        const TempoAnalysis tempo = fitOf(even.withSeconds(seconds));
        const Numbers gaps = differences(tempo.smoothedTimeline.seconds());
        COMPARE_NEAR(largestDifference(std::span(gaps).subspan(160, 4), Numbers{0.15, 0.15, 1.15, 0.15}), 0, 0.06);
        QCOMPARE(std::ranges::count(tempo.events, true, &TempoEvent::isPause), 1);
        QVERIFY(tempo.eventAt(40.6).isPause);
    }

    void aHesitationIsNotSharedWithTheOtherNoteOfItsBeat() {
        const Timeline even = takeOf(Numbers(80, 100), 2, 0.012);
        Numbers seconds(even.seconds().begin(), even.seconds().end());
        for (std::size_t onset = 82; onset < seconds.size(); ++onset)
            seconds[onset] += 0.4;
        const Numbers gaps = differences(fitOf(even.withSeconds(seconds)).smoothedTimeline.seconds());
        COMPARE_NEAR(largestDifference(std::span(gaps).subspan(80, 2), Numbers{0.3, 0.7}), 0, 0.05);
    }

    void oneMisplacedOnsetIsNoStress() {
        const Timeline even = takeOf(Numbers(80, 100), 1);
        Numbers seconds(even.seconds().begin(), even.seconds().end());
        seconds[41] -= 0.3;
        const TempoAnalysis tempo = fitOf(even.withSeconds(seconds));
        COMPARE_NEAR(largestDifference(tempo.smoothedTimeline.tempi(), Numbers(80, 100)), 0, 3);
    }

    void theSmoothedVersionHasNoLurchThatWasNotPlayed() {
        // Gentle waves, from which the model's straight ramps must jump back.
        Numbers tempi;
        for (int beat = 0; beat < 160; ++beat)
            tempi.push_back(90 + 22 * std::sin(beat / 2.2));
        const Timeline take = takeOf(tempi, 1, 0.008);
        const Numbers played = take.tempi();
        const Numbers heard = fitOf(take).smoothedTimeline.tempi();
        for (std::size_t i = 1; i < played.size(); ++i)
            QVERIFY(std::abs(std::log(heard[i] / heard[i - 1])) < std::abs(std::log(played[i] / played[i - 1])) + 0.04);
    }

    void thePublishedPriorsSeeEveryOnset() {
        Recording recording;
        recording.timeline = takeOf(breathingTempi(), 2);
        QCOMPARE(analyseTempo(recording, Priors::Paper).steps.size(), 320U);
    }
};

const Registration<RubatoTest> registration("rubato_test");

} // namespace agogic::testing::rubato_test

#include "rubato_test.moc"
