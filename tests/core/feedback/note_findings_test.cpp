#include "core/feedback/review.h"
#include "core/formats/midi/midi_writer.h"
#include "tests/studio/sound_files.h"
#include "tests/support/registration.h"
#include "tests/support/score_text.h"
#include "tests/support/synthetic.h"

#include <QTest>

#include <algorithm>
#include <cmath>
#include <functional>

namespace agogic::testing::note_findings_test {
namespace {

namespace xml = score_text;

constexpr int songBars = 16;
constexpr double quaverSeconds = 0.3;
constexpr double barSeconds = 6 * quaverSeconds;
constexpr int gSharp = 80;

/// From A4 up, in A major.
const std::array<std::pair<const char*, int>, 8> tuneScale{
    {{"A4", 69}, {"B4", 71}, {"C#5", 73}, {"D5", 74}, {"E5", 76}, {"F#5", 78}, {"G#5", gSharp}, {"A5", 81}}};
const std::array<std::array<std::pair<const char*, int>, 3>, 3> songChords{{{{{"A2", 45}, {"C#3", 49}, {"E3", 52}}},
                                                                            {{{"D3", 50}, {"F#3", 54}, {"A3", 57}}},
                                                                            {{{"B2", 47}, {"D3", 50}, {"F#3", 54}}}}};

/// G♯ comes once in each of bars 3, 7 and 11, on the second beat.
std::pair<const char*, int> tuneNote(int bar, int quaver) {
    if (quaver == 3 && (bar == 3 || bar == 7 || bar == 11))
        return tuneScale[6];
    return tuneScale.at(static_cast<std::size_t>((bar * bar / 5 + quaver * (bar % 2 == 0 ? 1 : 5)) % 6));
}

const auto& chordOf(int bar) {
    return songChords.at(static_cast<std::size_t>(bar / 2 % 3));
}

/// In 6/8: slurred quavers over two staccato chords.
QByteArray songScore(bool marksPedal) {
    QByteArrayList bars;
    for (int bar = 1; bar <= songBars; ++bar) {
        QByteArray content = bar == 1 ? xml::opening(6, 8, 3) : QByteArray();
        if (marksPedal && bar >= 5 && bar <= 9)
            content += xml::direction(bar < 9 ? "<pedal type='start'/>" : "<pedal type='stop'/>");
        for (int quaver = 0; quaver < 6; ++quaver) {
            const QByteArray slur = quaver == 0 ? "<slur type='start'/>" : "<slur type='stop'/>";
            content += xml::note(tuneNote(bar, quaver).first, 6,
                                 xml::in(1) + (quaver % 5 == 0 ? xml::tag("notations", slur) : QByteArray()));
        }
        content += xml::backup(36);
        for (std::size_t note = 0; note < 6; ++note)
            content += xml::note(chordOf(bar).at(note % 3).first, 18,
                                 (note % 3 > 0 ? "<chord/>" : "") + xml::in(2, 2) +
                                     xml::tag("notations", xml::tag("articulations", "<staccato/>")));
        bars << content;
    }
    return xml::solo(xml::measures(bars));
}

struct SongKey {
    int bar = 0;
    int quaver = 0;
    bool isLeft = false;
    /// 0 leaves it out.
    int pitch = 0;
    double velocity = 0;
    double seconds = 0;
};

using Fault = std::function<void(SongKey&)>;

/// As a good pupil would, but for the fault.
Performance songPlayed(const Fault& fault) {
    Performance take;
    Noise noise(5);
    const auto strike = [&](SongKey key) {
        fault(key);
        const double start = 1 + (key.bar - 1) * barSeconds + key.quaver * quaverSeconds + 0.004 * noise.normal();
        if (key.pitch > 0)
            take.notes.push_back({start, start + key.seconds, static_cast<std::uint8_t>(key.pitch),
                                  static_cast<std::uint8_t>(key.velocity + noise.normal())});
    };
    for (int bar = 1; bar <= songBars; ++bar) {
        for (int quaver = 0; quaver < 6; ++quaver) {
            const double swell = 9 * std::sin((6 * bar + quaver) / 4.0);
            strike({bar, quaver, false, tuneNote(bar, quaver).second, 78 + swell, 0.97 * quaverSeconds});
            for (std::size_t note = 0; note < 3 && quaver % 3 == 0; ++note)
                strike({bar, quaver, true, chordOf(bar).at(note).second, 40, 0.25});
        }
    }
    std::ranges::sort(take.notes, {}, &Note::start);
    return take;
}

} // namespace

class NoteFindingsTest : public QObject {
    Q_OBJECT

private slots:
    void aGoodTakeGetsOnlyPraise() {
        QCOMPARE(cardsOf(*open(songPlayed([](SongKey&) {}))),
                 QStringList{"Throughout: There are no wrong notes, and the pulse is steady. The left hand is light, "
                             "and lets the melody through"});
    }

    void eachFaultIsOneCardWithItsPlaces() {
        const std::vector<std::pair<Fault, QString>> cases{
            {[](SongKey& key) { key.pitch -= key.pitch == gSharp ? 1 : 0; },
             "Bars 3, 7 and 11: The right hand plays the G♯ of the key signature as G♮ (beat 2)"},
            {[](SongKey& key) { key.pitch = key.bar == 7 && key.quaver == 4 && !key.isLeft ? gSharp : key.pitch; },
             "Bar 7: The right hand plays G♯5 for F♯5 (the second quaver of beat 2)"},
            {[](SongKey& key) { key.pitch = key.bar == 6 && key.quaver == 2 ? 0 : key.pitch; },
             "Bar 6: The right hand leaves out D5 (the third quaver of beat 1)"},
            {[](SongKey& key) { key.pitch -= key.isLeft ? 12 : 0; },
             "Throughout: The left hand plays an octave lower than written"},
            {[](SongKey& key) { key.velocity = key.isLeft ? 85 : key.velocity; },
             "Throughout: The left hand is too heavy: it is louder than the right"},
            {[](SongKey& key) { key.velocity = key.isLeft ? key.velocity : 78; },
             "Throughout: The melody stays at one level, with little rise and fall in its phrases"},
            {[](SongKey& key) { key.seconds = key.isLeft && key.bar <= 10 ? 0.88 : key.seconds; },
             "Bars 1 to 10: The left hand holds notes that are marked staccato"},
            {[](SongKey& key) { key.seconds /= !key.isLeft && key.bar >= 9 ? 2 : 1; },
             "Bars 9 to 16: The right hand is not legato under the slurs"}};
        for (const auto& [fault, card] : cases)
            QCOMPARE(cardsOf(*open(songPlayed(fault)), false), QStringList{card});
    }

    void aRecordingShowsBrokenLegatoButNotAKeyThatIsHeld() {
        const auto cardsWith = [&](const Fault& fault) {
            const QString take = writeSamples(scratch_.path("take.wav"), recordingOf(songPlayed(fault)), 16000);
            return cardsOf(*openPaths({take, scratch_.write("song.xml", songScore(false))}).recordings.at(0), false);
        };
        QCOMPARE(cardsWith([](SongKey& key) { key.seconds /= !key.isLeft && key.bar >= 9 ? 2.5 : 1; }),
                 QStringList{"Bars 9 to 16: The right hand is not legato under the slurs"});
        // The pedal would sound the same, and is no fault under a staccato.
        QCOMPARE(cardsWith([](SongKey& key) { key.seconds = key.isLeft ? 0.88 : key.seconds; }), QStringList());
    }

    void softerChordsOutweighOnlyALevelMelody() {
        const auto isHeavy = [&](bool isLevel) {
            const Performance take =
                songPlayed([&](SongKey& key) { key.velocity = key.isLeft ? 76 : (isLevel ? 88 : key.velocity + 14); });
            return cardsOf(*open(take)).join(u' ').contains("too heavy");
        };
        QVERIFY(isHeavy(true) && !isHeavy(false));
    }

    void wrongNotesInNeighbouringBarsAreOneStumble() {
        const Performance take = songPlayed([](SongKey& key) {
            const bool slips =
                !key.isLeft && ((key.bar == 8 && key.quaver % 3 == 1) || (key.bar == 9 && key.quaver == 2));
            key.pitch += slips ? 1 : 0;
        });
        const QStringList cards = cardsOf(*open(take), false);
        QVERIFY2(cards.size() == 1 && cards[0].startsWith("Bars 8 and 9: The right hand stumbles"),
                 qPrintable(cards.join(" | ")));
    }

    void aHandThatFallsSilentIsNotPraisedForItsNotes() {
        const Performance take = songPlayed(
            [](SongKey& key) { key.pitch = key.isLeft && key.bar == 16 && key.quaver == 3 ? 0 : key.pitch; });
        QVERIFY(!cardsOf(*open(take)).join(u' ').contains("no wrong notes"));
    }

    void aPedalThatIsMarkedAndNotUsedIsSaid() {
        QCOMPARE(cardsOf(*open(songPlayed([](SongKey&) {}), true), false),
                 QStringList{"Bars 5 to 8: There is no pedal where the score marks it"});
    }

    void placesComeInTheOrderOfTheScoreAndOnlyOnce() {
        Performance twice = songPlayed([](SongKey& key) { key.pitch = key.bar > 12 ? 0 : key.pitch; });
        std::ranges::copy(songPlayed([](SongKey&) {}).retimed<InSeconds>([](double at) { return at + 24; }).notes,
                          std::back_inserter(twice.notes));
        const RecordingPtr take = open(twice);
        const auto placeOf = [&](int index) {
            const BarGrid& bars = take->knownTimeline().bars();
            return BeatRange{bars.startOf(index), bars.startOf(index + 1)};
        };
        const auto textOf = [&](std::initializer_list<int> indices) {
            Finding finding{.beats = placeOf(*indices.begin())};
            std::ranges::transform(indices, std::back_inserter(finding.places), placeOf);
            return placesText(*take, finding).english();
        };
        QCOMPARE(textOf({6, 8, 9, 13, 18, 22}), "Bars 2, 7 and 9–11");
        QCOMPARE(textOf({4, 16}), "Bar 5");
    }

    void aSecondPlayThroughIsNoFault() {
        Performance twice = songPlayed([](SongKey&) {});
        std::ranges::copy(twice.retimed<InSeconds>([](double at) { return at + 33; }).notes,
                          std::back_inserter(twice.notes));
        const RecordingPtr take = open(twice);
        QCOMPARE(cardsOf(*take, false), QStringList());
        QVERIFY(cardsOf(*take).contains("Bar 16: Reaches the end, and begins again at bar 1"));
    }

private:
    RecordingPtr open(const Performance& take, bool marksPedal = false) const {
        return openPaths({scratch_.write("take.mid", midiFileBytes(take, nullptr)),
                          scratch_.write("song.xml", songScore(marksPedal))})
            .recordings.at(0);
    }

    /// Of the short list. A fault without advice is marked.
    static QStringList cardsOf(const Recording& take, bool withExpected = true) {
        QStringList cards;
        for (const ReviewedFinding& finding :
             reviewOf(*analyse(std::make_shared<Recording>(take), {}), {}).shortList()) {
            if (withExpected || !finding.isExpected)
                cards << placesText(take, finding).english() + ": " + finding.text.english() +
                             (finding.isExpected || !finding.advice.isEmpty() ? "" : " (no advice)");
        }
        return cards;
    }

    Scratch scratch_;
};

const Registration<NoteFindingsTest> registration("note_findings_test");

} // namespace agogic::testing::note_findings_test

#include "note_findings_test.moc"
