#include "core/feedback/time_findings.h"
#include "core/formats/midi/midi_writer.h"
#include "tests/support/registration.h"
#include "tests/support/score_text.h"
#include "tests/support/synthetic.h"

#include <QTest>

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>

namespace agogic::testing::time_findings_test {
namespace {

namespace xml = score_text;

/// The lengths of a bar's notes, in crotchets. A rest is negative.
using Rhythms = std::map<int, Numbers>;
using Words = std::map<int, QByteArray>;

constexpr int barCount = 24;

/// A tune in 4/4 with a bass note in each bar. Every four bars have the same rhythms.
Numbers writtenRhythm(int bar) {
    const std::array<Numbers, 4> rhythms{{{1, 1, 1, 1}, {1.5, 0.5, 1, 1}, {0.5, 0.5, 0.5, 0.5, 1, 1}, {1, 2, -1}}};
    return rhythms.at(static_cast<std::size_t>((bar - 1) % 4));
}

int degreeOf(int bar, int note) {
    return (bar * bar / 3 + note * (1 + bar % 3)) % 7;
}

QByteArray tuneScore(const Words& words) {
    QByteArrayList bars;
    for (int bar = 1; bar <= barCount; ++bar) {
        QByteArray content = bar == 1 ? xml::opening() : QByteArray();
        if (words.contains(bar))
            content += xml::direction(xml::tag("words", words.at(bar)));
        for (int note = 0; const double length : writtenRhythm(bar)) {
            const int duration = static_cast<int>(12 * std::abs(length));
            content += length < 0
                           ? xml::tag("note", "<rest/>" + xml::tag("duration", duration) + xml::in(1))
                           : xml::note(QByteArray(1, "CDEFGAB"[degreeOf(bar, note++)]) + '5', duration, xml::in(1));
        }
        bars << content + xml::backup(48) + xml::note(QByteArray(1, "CDEFGAB"[bar % 7]) + '3', 36, xml::in(2, 2));
    }
    return xml::solo(xml::measures(bars));
}

struct Playing {
    Rhythms rhythms;
    /// By the crotchets played so far.
    std::function<double(double)> tempo = [](double) { return 100.0; };
    double heldShare = 0.95;
    double bassDelay = 0;
};

Performance tunePlayed(const Playing& playing) {
    constexpr std::array scale{0, 2, 4, 5, 7, 9, 11};
    Performance take;
    Noise noise(3);
    double now = 1;
    double crotchets = 0;
    const auto strike = [&](double start, double seconds, int pitch) {
        take.notes.push_back({start + 0.005 * noise.normal(), start + seconds, static_cast<std::uint8_t>(pitch)});
    };
    for (int bar = 1; bar <= barCount; ++bar) {
        strike(now + playing.bassDelay, 1, 48 + scale.at(static_cast<std::size_t>(bar % 7)));
        for (int note = 0;
             const double length : playing.rhythms.contains(bar) ? playing.rhythms.at(bar) : writtenRhythm(bar)) {
            const double seconds = 60 * std::abs(length) / playing.tempo(crotchets);
            if (length > 0)
                strike(now, playing.heldShare * seconds,
                       72 + scale.at(static_cast<std::size_t>(degreeOf(bar, note++))));
            now += seconds;
            crotchets += std::abs(length);
        }
    }
    std::ranges::sort(take.notes, {}, &Note::start);
    return take;
}

/// "rhythm 6,10: ..."
QString wordsOnTime(const Recording& recording) {
    QStringList lines;
    for (const Finding& finding :
         findingsAboutTime(recording, analyseTempo(recording, {}), melodyShapeOf(recording, handOnsetsOf(recording)))) {
        QStringList bars;
        for (const BeatRange& place : finding.allPlaces())
            bars << QString::number(recording.knownTimeline().bars().placeOf(place.from + 0.002).bar);
        lines << nameOf(finding.kind) + u' ' + bars.join(u',') + ": " + finding.text.english() +
                     (finding.isExpected == finding.advice.isEmpty() ? "" : " (wrongly advised)");
    }
    return lines.join(" | ");
}

Rhythms inBars(std::initializer_list<int> bars, const Numbers& rhythm) {
    Rhythms rhythms;
    for (const int bar : bars)
        rhythms[bar] = rhythm;
    return rhythms;
}

} // namespace

class TimeFindingsTest : public QObject {
    Q_OBJECT

private slots:
    void aWrongRhythmIsOneFindingAndNoChangeOfTempo_data() {
        QTest::addColumn<Rhythms>("rhythms");
        QTest::addColumn<QString>("expected");
        QTest::newRow("right") << Rhythms() << "";
        QTest::newRow("flattened")
            << inBars({6, 14}, {1, 1, 1, 1})
            << "rhythm 6,14: The right hand evens out the rhythm: a dotted crotchet and a quaver come out equally long";
        QTest::newRow("dotted")
            << inBars({9}, {1, 1, 1.5, 0.5})
            << "rhythm 9: The right hand dots two equal notes: they sound like a dotted crotchet and a quaver";
        QTest::newRow("overdotted")
            << inBars({6, 10, 14}, {1.75, 0.25, 1, 1})
            << "rhythm 6,10,14: The right hand overdots the rhythm: a quaver comes late, and sounds like a semiquaver";
        QTest::newRow("swung")
            << inBars({3, 7, 11, 15}, {0.66, 0.34, 0.66, 0.34, 1, 1})
            << "rhythm 3,7,11,15: The right hand swings the quavers, long and short, though they are written even";
        QTest::newRow("halved") << inBars({9}, {0.5, 0.5, 0.5, 0.5})
                                << "rhythm 9: The right hand plays these notes twice as fast as written: a crotchet "
                                   "lasts only as long as a quaver";
        QTest::newRow("doubled") << inBars({7, 11}, {1, 1, 1, 1, 1, 1})
                                 << "rhythm 7,11: The right hand counts these notes at half speed, and so adds beats: "
                                    "a quaver lasts as long as a crotchet";
        QTest::newRow("cut") << inBars({8, 12}, {1, 2})
                             << "rhythm 8,12: A rest is cut short: about a crotchet is missing from the bar";
        QTest::newRow("held") << inBars({8}, {1, 2, -3})
                              << "rhythm 8: A rest lasts too long: about a minim is added to the bar";
    }

    void aWrongRhythmIsOneFindingAndNoChangeOfTempo() {
        QFETCH(Rhythms, rhythms);
        QFETCH(QString, expected);
        const Recording take = aligned({rhythms});
        QCOMPARE(wordsOnTime(take), expected);
        const TempoAnalysis tempo = analyseTempo(take, {});
        for (const TempoEvent& event : tempo.events)
            COMPARE_NEAR(event.tempo, 100, 8);
        for (const double smoothed : tempo.smoothedTimeline.tempi())
            COMPARE_NEAR(smoothed, 100, 6);
    }

    void aMarkedFreedomIsNoWrongRhythm() {
        QVERIFY(!wordsOnTime(aligned({inBars({8}, {1, 2, -3})}, {{8, "ad lib."}})).contains("rhythm"));
    }

    void longNotesThatAreLetGoEarlyAreSaid() {
        QCOMPARE(wordsOnTime(aligned({.heldShare = 0.55})),
                 "rhythm 4,8,12,16,20: Long notes of the tune are let go early: a minim before a rest does not get its "
                 "full length");
    }

    void handsAQuaverApartAreOutOfStep() {
        const QString said = wordsOnTime(aligned({.bassDelay = 0.25}));
        QVERIFY2(said.contains("The hands are out of step: the left is late, and the gap is about a quaver"),
                 qPrintable(said));
    }

    void hesitationsAtOnePlaceInTheBarAreOneFinding() {
        QCOMPARE(wordsOnTime(aligned({inBars({7, 11, 19}, {0.5, 0.5, 0.5, 1.83, 1, 1})})),
                 "hesitation 7,11,19: Hesitates 3 times before beat 3, for up to 0.8 seconds");
    }

    void aRushThatIsLetGoIsOneFinding() {
        const QString said =
            wordsOnTime(aligned({.tempo = [](double beat) { return beat >= 32 && beat < 48 ? 124.0 : 100.0; }}));
        QVERIFY2(said.contains(QRegularExpression("^speeding [89]: Rushes from 100 to 12., and then falls back$")),
                 qPrintable(said));
    }

    void slowingIntoEachPhraseEndIsPhrasing() {
        const QString said = wordsOnTime(
            aligned({.tempo = [](double beat) { return 100 - 5 * std::max(0.0, std::fmod(beat, 32) - 23); }}));
        QVERIFY2(said.contains(QRegularExpression("^phrasing [67],1[45]: Broadens into the end of the phrase")),
                 qPrintable(said));
        QVERIFY2(!said.contains("not marked") && !said.contains("rhythm"), qPrintable(said));
    }

    void paceIsJudgedByTheWordTheMarkOrTheTarget() {
        QCOMPARE(wordsOnTime(aligned({}, {{1, "Moderato"}})), "");
        QCOMPARE(wordsOnTime(aligned({}, {{1, "Presto"}})), "pace 1: Slow for “Presto”, at about 100 beats a minute");
        QVERIFY(!wordsOnTime(aligned({.tempo = [](double) { return 29.0; }}, {{1, "Andante"}})).contains("Slow for"));
        QVERIFY(wordsOnTime(aligned({.tempo = [](double) { return 42.0; }}, {{1, "Andante"}})).contains("Slow for"));
        Recording take = aligned({}, {{1, "Moderato ♩ = 76"}});
        QCOMPARE(wordsOnTime(take),
                 "pace 1: Faster than the metronome mark: about 100 beats a minute, where 76 is asked for");
        take.lesson.targetTempo = 104;
        QCOMPARE(wordsOnTime(take), "");
        take.lesson.targetTempo = 120;
        QCOMPARE(wordsOnTime(take), "pace 1: Slower than the target: about 100 beats a minute, where 120 is asked for");
    }

    void aClosingRitardandoMustBePlain() {
        const auto wordsFor = [&](double fall) {
            return wordsOnTime(
                aligned({.tempo = [=](double beat) { return 100 - fall * std::max(0.0, beat - 87); }}, {{23, "rit."}}));
        };
        QCOMPARE(wordsFor(0), "unobserved 23: Does not slow for the “rit.”");
        QCOMPARE(wordsFor(1.5), "unobserved 23: Hardly slows for the “rit.”");
        QVERIFY2(wordsFor(5).endsWith("where the score has “rit.”"), qPrintable(wordsFor(5)));
    }

    void aTableOfBeatsKnowsTheFermatasOfItsScore() {
        Numbers tempi = jittered(Numbers(95, 100), 0.005);
        tempi[33] = 35;
        Recording table = *scratch_.open(wideTable({"Ann"}, {timesOf(tempi)}, 4));
        QVERIFY(wordsOnTime(table).startsWith("hesitation 9"));
        Measure held{.length = 4, .markings = {{1, Marking::Kind::Fermata, {}, 1}}};
        table.writtenScore = std::make_shared<formats::ScoreFile>(formats::ScoreFile{.notation = {held}});
        table.lentMeasures = {{0, {32, 36}}};
        QCOMPARE(wordsOnTime(table), "fermata 9: Holds the fermata for 1.7 seconds");
    }

private:
    [[nodiscard]] Recording aligned(const Playing& playing, const Words& words = {}) const {
        return *openPaths({scratch_.write("take.mid", midiFileBytes(tunePlayed(playing), nullptr)),
                           scratch_.write("score.xml", tuneScore(words))})
                    .recordings.at(0);
    }

    Scratch scratch_;
};

const Registration<TimeFindingsTest> registration("time_findings_test");

} // namespace agogic::testing::time_findings_test

#include "time_findings_test.moc"
