#include "core/analysis/phrasing/phrase_analysis.h"
#include "core/models/phrasing/expanded_map.h"
#include "core/models/phrasing/phrase_model.h"
#include "tests/support/synthetic.h"

#include <QTest>

#include "tests/support/registration.h"
#include <numbers>
#include <numeric>

namespace agogic::testing::phrase_levels_test {

namespace {

/// A synthetic passage in one metre.
struct Passage {
    int bars = 32;
    int beatsInBar = 3;
    int phraseBars = 8;
    /// How far the tempo gives way in the middle of each phrase, as a share of what it does at the end.
    double middle = 0;
};

/// From 0 where an arch begins, through 1, and down to 0 on its last beat.
double arch(int beat, int length) {
    return std::sqrt(std::sin(std::numbers::pi * (beat % length + 0.95) / length));
}

Recording played(const std::vector<Passage>& passages, double depth = 0.5, double jitter = 0.015) {
    std::vector<Bar> bars;
    Numbers tempi;
    for (const Passage& passage : passages) {
        for (int bar = 0; bar < passage.bars; ++bar)
            bars.push_back(Bar::of({passage.beatsInBar, 4}, static_cast<int>(bars.size()) + 1));
        const int length = passage.phraseBars * passage.beatsInBar;
        for (int beat = 0; beat < passage.bars * passage.beatsInBar; ++beat)
            tempi.push_back(90 *
                            std::exp(depth * std::lerp(arch(beat, length), arch(beat, length / 2), passage.middle)));
    }
    Numbers beats(tempi.size() + 1);
    std::iota(beats.begin(), beats.end(), 0);
    Recording recording;
    recording.timeline.emplace(timesOf(jittered(tempi, jitter)), beats, BarGrid(bars), 0);
    return recording;
}

/// In whole bars.
Numbers lengthsAt(const PhraseAnalysis& phrases, PhraseLevel level) {
    Numbers lengths;
    for (const Phrase& phrase : phrases.phrasesAt(level))
        lengths.push_back(std::round(phrases.barsOf(phrase.first, phrase.last)));
    return lengths;
}

PhraseAnalysis phrasesOf(const Recording& recording, Feature feature = Feature::Tempo) {
    return analysePhrases(recording, feature, {});
}

} // namespace

class PhraseLevelsTest : public QObject {
    Q_OBJECT

private slots:
    void aPlayerWhoBreathesInTheMiddleHasSubphrases() {
        const PhraseAnalysis divided = phrasesOf(played({{.middle = 0.6}}));
        QCOMPARE(lengthsAt(divided, PhraseLevel::Phrase), Numbers(4, 8));
        QCOMPARE(lengthsAt(divided, PhraseLevel::Subphrase), Numbers(8, 4));
        for (const PhraseEnd& end : divided.ends)
            COMPARE_NEAR(end.strength, end.level == PhraseLevel::Phrase ? 1 : 0.6, 0.15);
        QCOMPARE(lengthsAt(phrasesOf(played({{.middle = 0.2}})), PhraseLevel::Subphrase), Numbers(4, 8));
    }

    void arcsAreJoinedAcrossFaintEnds() {
        // Six values, cut in three pairs or in two threes; only the middle cut and the two ends are marked.
        Segmentation arcs{{0, 0.75, 0.25, 0.75, 0, 1}, ArcTable(6, 2, 0), 0, {}};
        for (const std::size_t first : {0U, 2U, 4U})
            arcs.arcCredence.at(first, 1) = 0.75;
        arcs.arcCredence.at(0, 2) = arcs.arcCredence.at(3, 2) = 0.25;
        ArcTable right(6, 5, 0);
        right.at(0, 5) = 0.75;
        right.at(0, 2) = right.at(3, 2) = 0.25;
        QVERIFY(joinFaintArcs(arcs, {true, false, false, true, false, false, true}, 5) == right);
    }

    void endsThatAreMarkedAlikeAreOfOneLevel() {
        QCOMPARE(lengthsAt(phrasesOf(played({{.phraseBars = 4}})), PhraseLevel::Phrase), Numbers(8, 4));
    }

    void thePlayingOverrulesTheUsualLengths() {
        for (const int bars : {3, 5, 7})
            QCOMPARE(lengthsAt(phrasesOf(played({{6 * bars, 3, bars}})), PhraseLevel::Phrase), Numbers(6, bars));
    }

    void evenPlayingHasNoPhraseEnds() {
        for (const double jitter : {0.0, 0.01, 0.03}) {
            const PhraseAnalysis phrases = phrasesOf(played({{.bars = 64}}, 0, jitter));
            QVERIFY(phrases.ends.empty());
            QCOMPARE(lengthsAt(phrases, PhraseLevel::Phrase), Numbers{64});
        }
    }

    void loudnessShowsThePhrasesOfAPlayerInStrictTime() {
        Recording recording = played({{}}, 0);
        LoudnessCurve& loudness = recording.loudness.emplace();
        for (int beat = 0; beat <= 96; ++beat) {
            loudness.beats.push_back(beat);
            loudness.levels.push_back(0.2 + 0.6 * arch(beat, 24));
        }
        QVERIFY(phrasesOf(recording).ends.empty());
        const PhraseAnalysis both = phrasesOf(recording, Feature::Both);
        QCOMPARE(both.feature, Feature::Both);
        QCOMPARE(lengthsAt(both, PhraseLevel::Phrase), Numbers(4, 8));
    }

    void softeningStrengthensAnEnd() {
        Recording recording = played({{.middle = 0.55}});
        const auto middleStrength = [&](int archBeats) {
            LoudnessCurve& loudness = recording.loudness.emplace();
            for (int beat = 0; beat <= 96; ++beat) {
                loudness.beats.push_back(beat);
                loudness.levels.push_back(0.2 + 0.6 * arch(beat, archBeats));
            }
            const PhraseAnalysis phrases = phrasesOf(recording, Feature::Both);
            const auto middle = std::ranges::lower_bound(phrases.ends, 34U, {}, &PhraseEnd::last);
            return middle != phrases.ends.end() && middle->last < 38 ? middle->strength : 0;
        };
        QVERIFY(middleStrength(12) > middleStrength(24) + 0.15);
    }

    void aLongBarDoesNotRuleOutEightBars() {
        for (const int beatsInBar : {4, 6, 12}) {
            const PhraseAnalysis phrases = phrasesOf(played({{.beatsInBar = beatsInBar}}));
            QCOMPARE(lengthsAt(phrases, PhraseLevel::Phrase), Numbers(4, 8));
            QVERIFY(phrases.segmentation.arcCredence.longestSpan() >= static_cast<std::size_t>(8 * beatsInBar));
        }
    }

    void lengthIsInBarsThroughAChangeOfMetre() {
        const Recording recording = played({{8, 4, 4}, {24, 6, 4}, {16, 2, 4}});
        for (const std::optional<double> bars : {std::optional<double>(), std::optional(4.0)}) {
            ModelSettings settings;
            settings.phraseBars = bars;
            const PhraseAnalysis phrases = analysePhrases(recording, Feature::Tempo, settings, 1);
            QCOMPARE(lengthsAt(phrases, PhraseLevel::Subphrase), Numbers(12, 4));
            const ExpandedMap map(phrases.segmentation.arcCredence, phrases.series.bars);
            // A beat in each metre.
            for (const std::size_t value : {24U, 68U, 188U}) {
                double credence = 0;
                for (std::size_t row = map.rowOf(3.5); row <= map.rowOf(4.5); ++row)
                    credence += map.at(value, row);
                QVERIFY(credence > 0.7);
            }
        }
    }

    void aMeanOverBarsWeighsEachValueByItsShareOfABar() {
        const Numbers bars{0, 0.5, 1, 1.25, 1.5, 1.75, 2};
        const Numbers means = meansAround(bars, Numbers{2, 4, 8, 8, 12, 12}, -1, 1);
        COMPARE_NEAR(largestDifference(Numbers{means[0], means[2], means[6]}, Numbers{3, 6.5, 10}), 0, 1e-12);
    }

    void anEndThatIsSpreadOverABarIsChosenOnceAndAnUnlikelyOneNot() {
        Numbers bars;
        for (int cut = 0; cut <= 48; ++cut)
            bars.push_back(cut / 3.0);
        Numbers credence(bars.size());
        credence.front() = credence.back() = 1;
        std::ranges::copy(Numbers{0.25, 0.1, 0.35, 0.2}, credence.begin() + 10);
        credence[24] = 0.2;
        credence[36] = 0.9;
        QCOMPARE(chooseEnds(bars, credence), (std::vector<std::size_t>{12, 36}));
    }
};

const Registration<PhraseLevelsTest> registration("phrase_levels_test");

} // namespace agogic::testing::phrase_levels_test

#include "phrase_levels_test.moc"
