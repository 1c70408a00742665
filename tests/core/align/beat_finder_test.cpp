#include "core/align/beats/beat_edits.h"

#include <QTest>

#include "tests/support/registration.h"
#include <cmath>
#include <random>

namespace agogic::testing::beat_finder_test {

namespace {

using Times = std::vector<double>;

enum class Style { Waltz, Minuet, Tune, TuneWithChords, Alberti, Jig, Scale };

/// A student's take: fairly steady, with every note a little early or late.
struct Take {
    Performance performance;
    Times beats;
    Meter meter;
};

struct Plan {
    Style style = Style::Waltz;
    double beatsAMinute = 100;
    /// The take leaves out so many beats of its first bar.
    int skippedBeats = 0;
    /// The player waits so long before this beat.
    int lateBeat = -1;
    double waitSeconds = 0;
};

class Player {
public:
    explicit Player(const Plan& plan) : plan_(plan) {}

    Take play() {
        constexpr int bars = 16;
        constexpr std::array roots{0, 3, 4, 0, 5, 1, 4, 0};
        const bool inThree = plan_.style == Style::Waltz || plan_.style == Style::Minuet;
        take_.meter = plan_.style == Style::Jig ? Meter{6, 8} : Meter{inThree ? 3 : 4, 4};
        const int length = take_.meter.beatsPerBar();
        for (int bar = 0; bar < bars; ++bar)
            playBar(bar * length, roots[static_cast<std::size_t>(bar) % roots.size()]);
        note(bars * length, length, 0, 75);
        for (int beat = plan_.skippedBeats; beat <= bars * length; ++beat)
            take_.beats.push_back(secondsAt(beat));
        std::ranges::sort(take_.performance.notes, {}, &Note::start);
        return take_;
    }

private:
    [[nodiscard]] double secondsAt(double beat) const {
        return 1 + beat * 60 / plan_.beatsAMinute + (beat >= plan_.lateBeat ? plan_.waitSeconds : 0);
    }

    double noise(double reach) { return reach * (static_cast<double>(random_() % 2001) / 1000 - 1); }

    /// `degree` counts steps of C major from middle C.
    void note(double beat, double length, int degree, int velocity) {
        constexpr std::array scale{0, 2, 4, 5, 7, 9, 11};
        if (beat < plan_.skippedBeats)
            return;
        const int pitch = 24 + (degree + 21) / 7 * 12 + scale[static_cast<std::size_t>(degree + 21) % scale.size()];
        const double start = secondsAt(beat) + noise(0.02);
        take_.performance.notes.push_back({start, start + 0.9 * length * 60 / plan_.beatsAMinute,
                                           static_cast<std::uint8_t>(pitch),
                                           static_cast<std::uint8_t>(velocity + noise(4))});
    }

    void chord(double beat, double length, int root) {
        for (const int degree : {0, 2, 4})
            note(beat, length, root - 7 + degree, 50);
    }

    void tune(int first, int root, std::initializer_list<double> rhythm) {
        double beat = first;
        int degree = root + 7;
        for (const double length : rhythm) {
            note(beat, length, degree++, beat == first ? 82 : 68);
            beat += length;
        }
    }

    void playBar(int first, int root) {
        constexpr double third = 1.0 / 3;
        switch (plan_.style) {
        case Style::Waltz:
            tune(first, root, {2, 1});
            note(first, 1, root - 14, 60);
            chord(first + 1, 0.6, root);
            chord(first + 2, 0.6, root);
            break;
        case Style::Minuet:
            tune(first, root, {1, 0.5, 0.5, 0.5, 0.5});
            note(first, 3, root - 7, 55);
            break;
        case Style::TuneWithChords:
            chord(first, 4, root);
            [[fallthrough]];
        case Style::Tune:
            tune(first, root, {1, 1, 1, 1});
            break;
        case Style::Alberti:
            tune(first, root, {2, 1, 1});
            for (std::size_t i = 0; i < 8; ++i)
                note(first + 0.5 * static_cast<double>(i), 0.5, root - 7 + std::array{0, 4, 2, 4}[i % 4], 50);
            break;
        case Style::Jig:
            tune(first, root, {third, third, third, 2 * third, third});
            note(first, 1, root - 7, 60);
            note(first + 1, 1, root - 3, 55);
            break;
        case Style::Scale:
            for (int i = 0; i < 8; ++i)
                note(first + 0.5 * i, 0.5, std::abs((2 * first + i + 14) % 28 - 14), i == 0 ? 80 : 70 - 6 * (i % 2));
        }
    }

    Plan plan_;
    Take take_;
    std::mt19937 random_{1};
};

Take play(const Plan& plan) {
    return Player(plan).play();
}

FoundBeats find(const Take& take, const BeatCorrections& corrections = {}) {
    return findBeats(take.performance, std::nullopt, corrections);
}

bool has(const Times& beats, double seconds, double reach = 0) {
    return std::ranges::any_of(beats, [&](double beat) { return std::abs(beat - seconds) <= reach; });
}

bool agree(const Times& found, const Times& truth) {
    return std::ranges::equal(found, truth, [](double a, double b) { return std::abs(a - b) < 0.05; });
}

Times every(std::size_t stride, const Times& beats, std::size_t first = 0) {
    Times kept;
    for (std::size_t i = first; i < beats.size(); i += stride)
        kept.push_back(beats[i]);
    return kept;
}

Times outside(Times beats, double from, double to) {
    std::erase_if(beats, [&](double beat) { return beat > from && beat < to; });
    return beats;
}

bool isSound(const FoundBeats& found) {
    const Times& beats = found.seconds;
    return std::ranges::all_of(beats, [](double beat) { return std::isfinite(beat); }) &&
           std::ranges::adjacent_find(beats, std::greater_equal<>()) == beats.end() && found.meter.isValid() &&
           found.firstDownbeat < std::max<std::size_t>(beats.size(), 1);
}

Performance notesAt(const Times& starts) {
    Performance performance;
    for (const double start : starts)
        performance.notes.push_back({start, start + 0.2});
    return performance;
}

} // namespace

class BeatFinderTest : public QObject {
    Q_OBJECT

private slots:
    void simplePiecesComeOutRight_data() {
        QTest::addColumn<int>("style");
        QTest::addColumn<int>("tempo");
        for (int style = 0; style <= static_cast<int>(Style::Scale); ++style) {
            for (const int tempo : {84, 100, 120})
                QTest::addRow("style %d at %d", style, tempo) << style << tempo;
        }
    }

    void simplePiecesComeOutRight() {
        QFETCH(int, style);
        QFETCH(int, tempo);
        const Take take = play({static_cast<Style>(style), 1.0 * tempo});
        const FoundBeats found = find(take);
        QVERIFY(agree(found.seconds, take.beats));
        QCOMPARE(found.meter.numerator, take.meter.numerator);
        QCOMPARE(found.meter.denominator, take.meter.denominator);
        QCOMPARE(found.firstDownbeat, 0U);
    }

    void theEndOfARitardandoIsOneBeat() {
        Performance tune;
        Times beats{1};
        for (int beat = 0; beat < 48; ++beat) {
            const double x = beat % 12 / 11.0;
            const double length = 60 / (115 + 120 * x - 155 * x * x);
            tune.notes.push_back(
                {beats.back(), beats.back() + 0.8 * length, static_cast<std::uint8_t>(60 + beat * 7 % 12)});
            beats.push_back(beats.back() + length);
        }
        beats.pop_back();
        QVERIFY(agree(findBeats(tune, Meter{3, 4}, {.beatsAMinute = 115}).seconds, beats));
    }

    void anUpbeatIsHeard() {
        QCOMPARE(find(play({Style::Waltz, 110, 2})).firstDownbeat, 1U);
        QCOMPARE(find(play({Style::TuneWithChords, 90, 2})).firstDownbeat, 2U);
        QCOMPARE(find(play({Style::Tune, 90, 3})).firstDownbeat, 1U);
    }

    void aGivenMetreAndTempoAreObeyed() {
        const Take take = play({Style::Alberti, 100});
        BeatCorrections hint;
        hint.beatsAMinute = 55;
        const FoundBeats found = findBeats(take.performance, Meter{2, 2}, hint);
        QVERIFY(agree(found.seconds, every(2, take.beats)));
        QVERIFY(found.meter == (Meter{2, 2}));
    }

    void aBeatHasTheMedianTimeOfItsChord() {
        Times starts;
        for (int beat = 0; beat < 12; ++beat)
            starts.insert(starts.end(), {0.6 * beat, 0.6 * beat + 0.01, 0.6 * beat + 0.03});
        QCOMPARE(findBeats(notesAt(starts), {}, {}).seconds, every(3, starts, 1));
    }

    void beatsSpanNotesThatBeginAndEndOffTheBeat() {
        Take take = play({Style::Minuet, 100});
        std::vector<Note>& notes = take.performance.notes;
        notes.insert(notes.begin(), {0.7, 0.9});
        notes.push_back({take.beats.back() + 0.3, take.beats.back() + 0.4});
        const FoundBeats found = find(take);
        QVERIFY(found.seconds.front() <= notes.front().start && found.seconds.back() >= notes.back().start);
        QCOMPARE(found.firstDownbeat, 1U);
    }

    void aHesitationAddsNoBeat() {
        for (const double wait : {0.25, 0.6, 1.1}) {
            const Take take = play({Style::Waltz, 100, 0, 22, wait});
            QVERIFY(agree(find(take).seconds, take.beats));
        }
    }

    void aLongSilenceKeepsTheTempoAndTheBars() {
        for (const double wait : {20.0, 61.3, 7200.0}) {
            const Take take = play({Style::Waltz, 100, 0, 24, wait});
            const FoundBeats found = find(take);
            for (std::size_t i = 1; i < found.seconds.size(); ++i)
                QVERIFY(std::abs(found.seconds[i] - found.seconds[i - 1] - 0.6) < 0.06);
            QVERIFY(has(every(3, found.seconds, found.firstDownbeat), take.beats[0], 0.05));
            QVERIFY(has(every(3, found.seconds, found.firstDownbeat), take.beats[24], 0.05));
        }
    }

    void drumsCountOnlyWhenAlone() {
        Take take = play({});
        const Times plain = find(take).seconds;
        Take drums = take;
        for (Note& note : drums.performance.notes)
            note.channel = MidiMessage::drumChannel;
        QCOMPARE(find(drums).seconds, plain);
        for (int i = 0; i < 100; ++i)
            take.performance.notes.push_back({0.37 * i, 0.37 * i + 0.1, 36, 127, MidiMessage::drumChannel});
        std::ranges::sort(take.performance.notes, {}, &Note::start);
        QCOMPARE(find(take).seconds, plain);
    }

    void oddInputGivesSoundBeats() {
        QVERIFY(findBeats({}, {}, {}).seconds.empty());
        QVERIFY(findBeats(notesAt(Times(500, 2.0)), {}, {}).seconds.empty());
        const std::vector<PinnedBeat> oddPins{{-50, false}, {1, true}, {1 + 1e-9, false}, {1e7, false}};
        for (const Times& starts : {Times{0, 0.11}, Times{0, 0.5, 1, 1.5}, Times{0, 1, 1e9, 1e9 + 1}}) {
            for (const double tempo : {-1.0, 1e-9, 90.0, 1e12, std::nan("")}) {
                for (const double rate : {1.0 / 36, 0.0, 1.5}) {
                    const FoundBeats found = findBeats(notesAt(starts), Meter{255, 64}, {tempo, rate, {}, 1e99});
                    QVERIFY(isSound(found) && found.seconds.size() >= 2);
                }
            }
        }
        for (const double rate : {1.0 / 36, 1.0, 36.0}) {
            const FoundBeats found = find(play({}), {{}, rate, oddPins, {}});
            QVERIFY(isSound(found) && has(found.seconds, -50) && has(found.seconds, 1) && has(found.seconds, 1e7));
        }
    }

    void itCanBeCancelled() {
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, (void)findBeats(play({}).performance, {}, {}, Monitor(stop.get_token())));
    }

    void doublingKeepsTheBeatsAndAddsNotes() {
        const Take take = play({Style::Alberti});
        const FoundBeats shown = find(take);
        const BeatCorrections doubled = withRate({}, shown, 2);
        const FoundBeats found = find(take, doubled);
        QCOMPARE(every(2, found.seconds), shown.seconds);
        for (const double added : every(2, found.seconds, 1))
            QVERIFY(has(take.performance.onsets(), added));
        QCOMPARE(find(take, withRate(doubled, found, 0.5)).seconds, shown.seconds);
    }

    void fewerBeatsStayInStepWithTheDownbeat() {
        const Take waltz = play({Style::Waltz, 110, 2});
        const FoundBeats shown = find(waltz);
        const FoundBeats thirded = find(waltz, withRate({}, shown, 1.0 / 3));
        QCOMPARE(thirded.seconds, every(3, shown.seconds, 1));
        QVERIFY(thirded.meter.isCompound());

        const Take tune = play({Style::TuneWithChords});
        const BeatCorrections moved = withDownbeatMoved({}, find(tune), 1);
        QCOMPARE(find(tune, withRate(moved, find(tune, moved), 0.5)).seconds, every(2, find(tune).seconds, 1));
    }

    void theDownbeatMovesEitherWay() {
        const Take take = play({});
        const FoundBeats shown = find(take);
        QCOMPARE(find(take, withDownbeatMoved({}, shown, 1)).firstDownbeat, 1U);
        QCOMPARE(find(take, withDownbeatMoved({}, shown, -1)).firstDownbeat, 2U);
        QCOMPARE(find(take, withDownbeatMoved({}, shown, 1)).seconds, shown.seconds);
    }

    void aMovedBeatLeavesNoTwinAndFarBeatsStay() {
        const Take take = play({Style::Alberti});
        const FoundBeats shown = find(take);
        for (const std::size_t beat : {std::size_t{0}, std::size_t{30}, shown.seconds.size() - 1}) {
            for (const double by : {-0.45, -0.2, 0.03, 0.2, 0.45}) {
                const double old = shown.seconds[beat];
                const Times found = find(take, withBeatMoved({}, shown, beat, old + by)).seconds;
                QVERIFY(has(found, old + by) && !has(found, old));
                QCOMPARE(outside(found, old - 4, old + 4), outside(shown.seconds, old - 4, old + 4));
                QCOMPARE(found.size(), shown.seconds.size());
            }
        }
    }

    void beatsRealignAroundAPin() {
        const Take take = play({Style::Scale});
        const double offbeat = snappedToNote(take.performance, take.beats[30] + 0.3, 0.1);
        const Times found = find(take, {{}, 1, {{offbeat, false}}, {}}).seconds;
        for (const double beat : found)
            QVERIFY(beat == offbeat || std::abs(beat - offbeat) > 0.4);
    }

    void addingAndRemovingChangeOneBeat() {
        const Take take = play({Style::Minuet});
        const FoundBeats shown = find(take);
        for (const double seconds : {0.2, shown.seconds[20] + 0.1, shown.seconds.back() + 2}) {
            Times wanted = shown.seconds;
            wanted.insert(std::ranges::upper_bound(wanted, seconds), seconds);
            QCOMPARE(find(take, withBeatAdded({}, shown, seconds)).seconds, wanted);
        }
        BeatCorrections corrections;
        Times wanted = shown.seconds;
        for (const std::size_t beat :
             {wanted.size() - 1, std::size_t{20}, std::size_t{20}, std::size_t{0}, std::size_t{0}}) {
            corrections = withBeatRemoved(corrections, find(take, corrections), beat);
            wanted.erase(wanted.begin() + static_cast<std::ptrdiff_t>(beat));
            QCOMPARE(find(take, corrections).seconds, wanted);
        }
    }

    void editsSurviveAChangeOfRate() {
        const Take take = play({Style::Alberti});
        const FoundBeats first = find(take);
        for (const BeatCorrections& edit :
             {withBeatRemoved({}, first, 21), withBeatAdded({}, first, first.seconds[21] + 0.3),
              withBeatMoved({}, first, 20, first.seconds[20] + 0.05)}) {
            const FoundBeats shown = find(take, edit);
            QCOMPARE(every(2, find(take, withRate(edit, shown, 2)).seconds), shown.seconds);
            QCOMPARE(find(take, withRate(edit, shown, 0.5)).seconds, every(2, shown.seconds, shown.firstDownbeat % 2));
        }
    }

    void tapsReplaceTheirSpanAndSetTheLevel() {
        const Take take = play({Style::Alberti});
        const FoundBeats first = find(take);
        const BeatCorrections earlier = withBeatAdded({}, first, first.seconds[10] + 0.2);
        const Times halves = every(2, first.seconds);
        const Times taps(halves.begin() + 4, halves.begin() + 9);
        QCOMPARE(find(take, withTaps(earlier, find(take, earlier), taps)).seconds, halves);

        const Times twoTaps{first.seconds[8], first.seconds[10]};
        QCOMPARE(find(take, withTaps({}, first, twoTaps)).seconds, outside(first.seconds, twoTaps[0], twoTaps[1]));
    }

    void snappingPrefersAChordWithinReach() {
        const Performance performance = notesAt({1, 2, 2.01, 2.02, 2.2, 2.4, 3});
        QCOMPARE(snappedToNote(performance, 2.11, 0.15), 2.01);
        QCOMPARE(snappedToNote(performance, 2.19, 0.1), 2.2);
        QCOMPARE(snappedToNote(performance, 1.5, 0.15), 1.5);
        QCOMPARE(snappedToNote({}, 1.5, 0.15), 1.5);
    }
};

const Registration<BeatFinderTest> registration("beat_finder_test");

} // namespace agogic::testing::beat_finder_test

#include "beat_finder_test.moc"
