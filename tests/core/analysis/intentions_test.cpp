#include "core/analysis/analysis.h"
#include "core/analysis/hesitation.h"
#include "core/analysis/tempo/sensitivity.h"
#include "core/analysis/timing/timing.h"
#include "core/base/statistics.h"
#include "core/feedback/review.h"
#include "tests/support/marked_study.h"

#include <QTest>

#include "tests/support/registration.h"
#include <numbers>

namespace agogic::testing::intentions_test {

using enum TempoState;

namespace {

Numbers sectionStartsOf(const TempoAnalysis& tempo) {
    Numbers beats;
    for (const TempoSection& section : tempo.sections)
        beats.push_back(section.beats.from);
    return beats;
}

ModelSettings withSections(SectionChoice choice, Priors priors = Priors::Adaptive) {
    ModelSettings settings(priors);
    settings.tempo.sections = choice;
    return settings;
}

/// Arches of two bars within arches of eight, in 3/4.
Numbers nestedArcs() {
    Numbers tempi;
    for (int beat = 0; beat < 192; ++beat) {
        const auto arch = [&](int length) { return std::sin(std::numbers::pi * (beat % length + 0.2) / length); };
        tempi.push_back(70 + 24 * arch(6) + 36 * arch(24));
    }
    return jittered(tempi, 0.02);
}

double usualArcBeats(const PhraseAnalysis& phrases) {
    Numbers lengths;
    for (const Arc& arc : phrases.segmentation.likeliest)
        lengths.push_back(phrases.beatsOf(arc.first, arc.last).length());
    return median(lengths);
}

} // namespace

class IntentionsTest : public QObject {
    Q_OBJECT

private slots:
    void aSlowIntroductionAndItsAllegroHaveAMeanTempoEach() {
        Numbers tempi(180, 144);
        std::fill_n(tempi.begin(), 36, 48);
        const Recording recording = played(jittered(tempi, 0.03));
        const TempoAnalysis tempo = analyseTempo(recording, {});
        QCOMPARE(sectionStartsOf(tempo), (Numbers{0, 36}));
        COMPARE_NEAR(tempo.sections[0].parameters.tempoMean, 48, 1.5);
        COMPARE_NEAR(tempo.mainSection().parameters.tempoMean, 144, 3);
        QVERIFY(tempo.events[35].state == Steady && tempo.events[36].state == Steady);
        QCOMPARE(findingsOf(recording, tempo).at(0).kind, Finding::Kind::TempoChange);
        COMPARE_NEAR(tempo.smoothedTimeline.secondsAt(36), recording.timeline->secondsAt(36), 1e-9);
        QCOMPARE(analyseTempo(recording, withSections(SectionChoice::None)).sections.size(), 1U);
        QCOMPARE(analyseTempo(recording, Priors::Paper).sections.size(), 1U);
    }

    void drawnSectionsAreFittedAsPiecesOfTheirOwn() {
        const Numbers tempi = jittered(arcTempi(96, 12), 0.05);
        Recording recording = played(tempi);
        recording.intentions.sectionStarts = {secondsAt(recording, 48), secondsAt(recording, 50)};
        const TempoAnalysis whole = analyseTempo(recording, Priors::Paper);
        QCOMPARE(sectionStartsOf(whole), (Numbers{0, 48}));
        QVERIFY(shownTexts(whole.warnings).join(u' ').contains("joined"));
        const double first = analyseTempo(played({tempi.begin(), tempi.begin() + 48}), Priors::Paper).objective;
        const double second = analyseTempo(played({tempi.begin() + 48, tempi.end()}), Priors::Paper).objective;
        COMPARE_NEAR(whole.objective, first + second, 0.05);
    }

    void aScoresHeadingsMakeSectionsAndItsRitardandiDoNot() {
        const Study study(24);
        const auto words = [](const QString& text) { return direction("<words>" + text + "</words>"); };
        const QByteArray score =
            study.musicXml({{4, words("rit.")}, {6, words("a tempo")}, {8, words("Allegro")}, {16, words("Tempo I")}});
        Take take = Take(study, 90).play(1, 24);
        for (Take::Key& key : take.keys)
            key.seconds -= 0.17 * std::max(key.seconds - take.beats[24], 0.0);
        const RecordingPtr recording =
            openPaths({scratch_.write("take.mid", take.bytes()), scratch_.write("score.xml", score)}).recordings.at(0);
        QCOMPARE(sectionStartsOf(analyseTempo(*recording, withSections(SectionChoice::Marks))), (Numbers{0, 24, 48}));
        // The player heeds the first heading, by too little to be found without it, and not the second.
        QCOMPARE(sectionStartsOf(analyseTempo(*recording, {})), (Numbers{0, 24}));
        QCOMPARE(sectionStartsOf(analyseTempo(*recording, withSections(SectionChoice::Found))), Numbers{0});
        QVERIFY(analyseTempo(played(Numbers(40, 90)), withSections(SectionChoice::Marks))
                    .warnings.at(0)
                    .english()
                    .contains("MusicXML"));
    }

    void whatWasMeantToBeSteadyIsHeardSo() {
        Numbers tempi(120, 100);
        for (std::size_t step = 0; step < 12; ++step)
            tempi[48 + step] = 97 - 3 * static_cast<double>(step);
        tempi[54] = 25;
        Recording recording = played(jittered(tempi, 0.015));
        QCOMPARE(analyseTempo(recording, {}).eventAt(52).state, Slowing);
        recording.intentions.overrule({secondsAt(recording, 48), secondsAt(recording, 60)}, Steady);
        for (const TempoModel model : {TempoModel::Additive, TempoModel::Multiplicative, TempoModel::Intervals}) {
            ModelSettings settings;
            settings.tempo.model = model;
            const TempoAnalysis tempo = analyseTempo(recording, settings, UncertaintyMode::Weighed);
            QCOMPARE(std::ranges::count(tempo.events, true, &TempoEvent::isOverruled), 12);
            COMPARE_NEAR(tempo.eventAt(54).chances[indexOf(Steady)], 1, 1e-6);
            QVERIFY(findTempoChanges({recording, tempo}).empty());
            COMPARE_NEAR(largestDifference(tempo.smoothedTimeline.tempi(), Numbers(120, 100)), 0, 1);
        }
    }

    void aStopGoesWhereItWasMeantToBeSteady() {
        const Study study;
        const QByteArray take = Take(study).play(1, 8).wait(6).play(9, 16).bytes();
        Recording recording =
            *openPaths({scratch_.write("stop.mid", take), scratch_.write("study.xml", study.musicXml())})
                 .recordings.at(0);
        const auto smoothedLength = [&] {
            const Timeline smoothed = analyseTempo(recording, {}).smoothedTimeline;
            return smoothed.secondsAt(45) - smoothed.secondsAt(0);
        };
        COMPARE_NEAR(smoothedLength(), 33, 0.1);
        recording.intentions.overrule({secondsAt(recording, 21), secondsAt(recording, 27)}, Steady);
        COMPARE_NEAR(smoothedLength(), 27, 0.1);
    }

    void aNewerOverrideCutsAnOlderOne() {
        Intentions intentions;
        intentions.overrule({0, 10}, Steady);
        intentions.overrule({2, 4}, Slowing);
        intentions.overrule({8, 12}, std::nullopt);
        QVERIFY((intentions.overrides ==
                 std::vector<StateOverride>{{{0, 2}, Steady}, {{2, 4}, Slowing}, {{4, 8}, Steady}}));
        intentions.overrule({1, 5}, Steady);
        QVERIFY((intentions.overrides == std::vector<StateOverride>{{{0, 8}, Steady}}));
    }

    void aHesitantTakeIsRenderedByIntervalsUnlessAModelIsChosen() {
        Numbers tempi = jittered(Numbers(90, 100), 0.03);
        QVERIFY(!settingsForRendering(played(tempi), {}).tempo.model);
        QVERIFY(!isHesitant(*played(arcTempi(96, 12)).timeline));
        tempi[20] = tempi[41] = tempi[70] = 58;
        const AnalysisPtr analysis = analyse(std::make_shared<Recording>(played(tempi)), {});
        QCOMPARE(analysis->tempo.model, TempoModel::Multiplicative);
        QCOMPARE(analysis->heardTempo().model, TempoModel::Intervals);
        ModelSettings chosen;
        chosen.tempo.model = TempoModel::Additive;
        QCOMPARE(settingsForRendering(played(tempi), chosen).tempoModel(), TempoModel::Additive);
    }

    void theSensitivityTableIsThatOfFitsMadeOneByOne() {
        const Recording recording = played(jittered(arcTempi(96, 12), 0.08));
        const std::vector<Sensitivity> rows = testPriors(recording, Priors::Paper);
        ModelSettings quiet(Priors::Paper);
        quiet.tempo.edits.noise = 0.1;
        const TempoAnalysis chosen = analyseTempo(recording, Priors::Paper);
        const TempoAnalysis other = analyseTempo(recording, quiet);
        double squares = 0;
        double same = 0;
        for (std::size_t i = 0; i < 96; ++i) {
            squares += std::pow(other.events[i].tempo - other.events[i].smoothed, 2);
            same += other.events[i].state == chosen.events[i].state ? 1 : 0;
        }
        QCOMPARE(rows.size(), 5U);
        QCOMPARE(rows[0].shareUnchanged, 1.0);
        QVERIFY(rows[2].name == "small-noise" && same < 96);
        COMPARE_NEAR(rows[2].rootMeanSquareError, std::sqrt(squares / 96), 1e-9);
        COMPARE_NEAR(rows[2].shareUnchanged, same / 96, 1e-12);
    }

    void thePhraseLengthChoosesBetweenGroupsAndSpans() {
        const Recording recording = played(nestedArcs());
        ModelSettings settings;
        for (const double bars : {2, 8}) {
            settings.phraseBars = bars;
            QCOMPARE(usualArcBeats(analysePhrases(recording, Feature::Tempo, settings)), 3 * bars);
        }
        for (const Priors priors : {Priors::Adaptive, Priors::Paper}) {
            for (const double bars : {ModelSettings::fewestPhraseBars, ModelSettings::mostPhraseBars}) {
                settings.priors = priors;
                settings.phraseBars = bars;
                for (const Recording& each : {recording, played(Numbers(7, 90))})
                    QVERIFY(std::isfinite(analysePhrases(each, Feature::Tempo, settings).segmentation.logEvidence));
            }
        }
    }

    void aFewMarkedPhrasesSetTheRest() {
        Recording recording = played(nestedArcs());
        for (const double beats : {6, 24}) {
            recording.intentions.phraseStarts = {secondsAt(recording, 0), secondsAt(recording, beats),
                                                 secondsAt(recording, 2 * beats)};
            const PhraseAnalysis phrases = analysePhrases(recording, Feature::Tempo, {});
            QCOMPARE(phrases.markedArcs, 2U);
            QCOMPARE(usualArcBeats(phrases), beats);
        }
    }

    void arcsComeBackInBeatsAMinute() {
        const Numbers tempi = arcTempi(96, 12);
        const PhraseAnalysis phrases = analysePhrases(played(tempi), Feature::Tempo, {});
        COMPARE_NEAR(phrases.series.unscaled(phrases.series.values[30]), tempi[30], 0.05);
        const Arc& arc = phrases.segmentation.likeliest.at(2);
        QCOMPARE(arc.first, 24U);
        COMPARE_NEAR(phrases.series.unscaled(arc.valueAt(30)), tempi[30], 0.06 * tempi[30]);
    }

private:
    Recording played(const Numbers& tempi) const { return *scratch_.open(wideTable({"time"}, {timesOf(tempi)})); }

    static double secondsAt(const Recording& recording, double beat) { return recording.timeline->secondsAt(beat); }

    Scratch scratch_;
};

const Registration<IntentionsTest> registration("intentions_test");

} // namespace agogic::testing::intentions_test

#include "intentions_test.moc"
