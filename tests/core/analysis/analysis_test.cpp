#include "core/analysis/analysis.h"
#include "core/analysis/phrasing/phrase_comparison.h"
#include "core/base/statistics.h"
#include "core/document/wording.h"
#include "core/models/phrasing/peaks.h"
#include "core/versions/sound/clicks.h"
#include "core/versions/versions.h"
#include "tests/support/synthetic.h"

#include "tests/support/registration.h"
#include <QTest>

namespace agogic::testing::analysis_test {

namespace {

Numbers likelyEnds(const PhraseAnalysis& phrases) {
    Numbers ends;
    for (const Peak& peak : findSeparatePeaks(phrases.segmentation.boundaryCredence)) {
        if (peak.area > 0.6)
            ends.push_back(phrases.endBeats()[peak.summit]);
    }
    return ends;
}

Numbers scaled(Numbers values, double factor) {
    for (double& value : values)
        value *= factor;
    return values;
}

} // namespace

// A time cannot be given where a beat is wanted, nor be mixed with one.
template <class Place>
concept HasSeconds = requires(Timeline timeline, Place place) {
    timeline.secondsAt(place);
};
template <class First, class Second>
concept CanBeMixed = requires(First first, Second second) {
    first < second;
}
|| requires(First first, Second second) {
    first - second;
};
static_assert(HasSeconds<Beats> && !HasSeconds<Seconds> && !HasSeconds<Quarters>);
static_assert(CanBeMixed<Beats, Beats> && CanBeMixed<Beats, double> && !CanBeMixed<Beats, Seconds>);

class AnalysisTest : public QObject {
    Q_OBJECT

private slots:
    void phraseEndsAreFoundAtAnySpeed() {
        for (const double factor : {0.25, 0.6, 1.0, 2.0}) {
            const PhraseAnalysis phrases =
                analysePhrases(*played(scaled(arcTempi(48, 12), factor)), Feature::Tempo, Priors::Adaptive);
            QCOMPARE(phrases.series.stepBeats, factor < 0.4 ? 0.5 : 1);
            COMPARE_NEAR(largestDifference(likelyEnds(phrases), Numbers{12, 24, 36, 48}), 0, 0.5);
        }
    }

    void velocitiesGiveLoudnessPhrases() {
        const AnalysisPtr analysis =
            analyse(scratch_.open(mappedPiece(jittered(Numbers(47, 100), 0.02)).bytes()), Priors::Adaptive);
        QCOMPARE(analysis->phrases(Feature::Loudness).feature, Feature::Loudness);
        COMPARE_NEAR(largestDifference(likelyEnds(analysis->phrases(Feature::Loudness)), Numbers{12, 24, 36, 48}), 0,
                     1);
        QVERIFY_THROWS_EXCEPTION(
            FileError, std::ignore = analysePhrases(*played(arcTempi(48, 12)), Feature::Loudness, Priors::Adaptive));
    }

    void likePhrasingIsNearerThanUnlike() {
        const auto compare = [&](const Numbers& other) {
            const RecordingPtr a = played(arcTempi(96, 12, 1));
            const RecordingPtr b = played(other);
            return comparePhrasing(*a, analysePhrases(*a, Feature::Tempo, Priors::Adaptive), *b,
                                   analysePhrases(*b, Feature::Tempo, Priors::Adaptive));
        };
        QVERIFY(compare(arcTempi(96, 12, 2)).matching.distance < 0.07);
        QVERIFY(compare(arcTempi(96, 24, 2)).matching.distance > 0.25);
        // Slow enough to be analysed in half beats, which must not count as a difference. Only the prior on
        // length, which goes by the seconds in a bar, is another.
        COMPARE_NEAR(compare(scaled(arcTempi(96, 12, 1), 0.25)).matching.distance, 0, 0.02);
        const PhraseComparison opening = compare(arcTempi(48, 12, 1));
        QVERIFY(!opening.sameLength);
        QVERIFY(opening.matching.distance < 0.12);
    }

    void smoothingRemovesJitterAndKeepsTheDuration() {
        const RecordingPtr recording = played(jittered(Numbers(90, 100), 0.08));
        const Timeline smoothed = analyseTempo(*recording, Priors::Adaptive).smoothedTimeline;
        COMPARE_NEAR(smoothed.seconds().front(), recording->knownTimeline().seconds().front(), 1e-9);
        COMPARE_NEAR(smoothed.seconds().back(), recording->knownTimeline().seconds().back(), 1e-9);
        QVERIFY(variance(smoothed.tempi()) < 0.2 * variance(recording->knownTimeline().tempi()));
    }

    void aSpreadChordIsMergedAndReported() {
        QByteArray table = wideTable({"time"}, {timesOf(jittered(Numbers(40, 100), 0.02))});
        const qsizetype row = table.indexOf("\n5,1,") + 5;
        const qsizetype end = table.indexOf('\n', row);
        table.insert(end, "\n5,1.25," + QByteArray::number(table.mid(row, end - row).toDouble() + 0.004, 'f', 6));
        const RecordingPtr recording = scratch_.open(table);
        const TempoAnalysis tempo = analyseTempo(*recording, Priors::Adaptive);
        QCOMPARE(tempo.events.size(), 40U);
        QVERIFY(std::ranges::max(tempo.events, {}, &TempoEvent::tempo).tempo < 110);
        QVERIFY(shownTexts(tempo.warnings).join(u' ').contains("merged"));
        QCOMPARE(analyseTempo(*recording, Priors::Paper).events.size(), 41U);
    }

    void sevenOnsetsAreTooFewAndEightAreEnough() {
        QVERIFY_THROWS_EXCEPTION(FileError, std::ignore = analyse(played(arcTempi(6, 6)), Priors::Adaptive));
        QCOMPARE(analyse(played(arcTempi(7, 6)), Priors::Adaptive)->tempo.events.size(), 7U);
    }

    void clicksAccentTheDownbeats() {
        const RecordingPtr recording = played(arcTempi(9, 6));
        const Performance clicks = clicksOf(recording->knownTimeline());
        COMPARE_NEAR(largestDifference(clicks.onsets(), recording->knownTimeline().seconds()), 0, 1e-12);
        for (std::size_t beat = 0; beat < clicks.notes.size(); ++beat) {
            QCOMPARE(clicks.notes[beat].pitch, beat % 3 == 0 ? downbeatClick : plainClick);
            QCOMPARE(clicks.notes[beat].velocity == 127, beat % 3 == 0);
        }
    }

private:
    RecordingPtr played(const Numbers& tempi) const { return scratch_.open(wideTable({"time"}, {timesOf(tempi)})); }

    Scratch scratch_;
};

const Registration<AnalysisTest> registration("analysis_test");

} // namespace agogic::testing::analysis_test

#include "analysis_test.moc"
