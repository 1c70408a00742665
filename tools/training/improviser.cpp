#include "tools/training/improviser.h"

#include <bitset>

namespace agogic::testing {
namespace {

using PitchClasses = std::bitset<12>;

enum class Figure { Tune, Chords, RepeatedChords, Run, Arpeggio, BrokenChord, Trill, RepeatedNote };

struct Harmony {
    PitchClasses chord;
    PitchClasses scale;
};

PitchClasses classesOf(int root, std::initializer_list<int> intervals) {
    PitchClasses classes;
    for (const int interval : intervals)
        classes.set(static_cast<std::size_t>((root + interval) % 12));
    return classes;
}

Harmony harmonyIn(int key, Chance& chance) {
    const int root = key + chance.oneOf(std::array{0, 0, 0, 7, 7, 5, 2, 9, 4, 11, 3, 8});
    const std::array chords{classesOf(root, {0, 4, 7}),    classesOf(root, {0, 4, 7}),
                            classesOf(root, {0, 3, 7}),    classesOf(root, {0, 4, 7, 10}),
                            classesOf(root, {0, 3, 6, 9}), classesOf(root, {0, 3, 7, 10}),
                            classesOf(root, {0, 2, 5, 7})};
    const PitchClasses chord = chance.oneOf(chords);
    return {chord, chance.happens(0.15) ? ~PitchClasses() : chord | classesOf(key, {0, 2, 4, 5, 7, 9, 11})};
}

/// So many steps up or down among these classes.
int stepped(int pitch, int steps, PitchClasses classes) {
    const int direction = steps < 0 ? -1 : 1;
    for (int left = std::max(std::abs(steps), 1); left > 0;) {
        pitch += direction;
        left -= classes[static_cast<std::size_t>((pitch + 120) % 12)] ? 1 : 0;
    }
    return pitch;
}

class Hand {
public:
    Hand(Chance& chance, int centre, double pulseSeconds, double velocity)
        : chance_(chance), centre_(centre), velocity_(velocity + chance.between(-16, 16)) {
        const bool isQuick = figure_ != Figure::Tune && figure_ != Figure::Chords;
        pulses_ = isQuick ? chance.oneOf(std::array{1, 1, 1, 2}) : chance.oneOf(std::array{1, 2, 2, 3, 4, 4, 8});
        heldSeconds_ = pulses_ * pulseSeconds * chance.oneOf(std::array{0.35, 0.6, 0.9, 1.05, 1.2, 2.0});
    }

    void play(int pulse, double seconds, const Harmony& harmony, Performance& performance) {
        if (pulse % pulses_ != 0 || chance_.happens(restShare_))
            return;
        const double start = seconds + looseness_ * chance_.normal();
        const double roll = chance_.happens(0.05) ? chance_.between(0.02, 0.06) : 0;
        std::vector<int> keys = nextKeys(harmony);
        if (doubling_ != 0)
            keys.push_back(std::abs(doubling_) == 12 ? keys.front() + doubling_
                                                     : stepped(keys.front(), doubling_, harmony.scale));
        for (int index = 0; const int key : keys) {
            const double struck = std::max(0.0, start + roll * index++ + 0.6 * looseness_ * chance_.normal());
            const double velocity = std::clamp(velocity_ + 8 * chance_.normal(), 14.0, 120.0);
            if (key >= 21 && key <= 108)
                performance.notes.push_back({struck, struck + std::max(0.03, heldSeconds_ * chance_.between(0.8, 1.2)),
                                             static_cast<std::uint8_t>(key), static_cast<std::uint8_t>(velocity)});
        }
    }

private:
    std::vector<int> nextKeys(const Harmony& harmony) {
        if (std::abs(pitch_ - centre_) > 12)
            direction_ = pitch_ > centre_ ? -1 : 1;
        else if (chance_.happens(0.15))
            direction_ = -direction_;
        ++count_;
        const int lowest = stepped(centre_ - 5, 1, harmony.chord);
        switch (figure_) {
        case Figure::Tune:
            if (chance_.happens(0.85))
                pitch_ = stepped(pitch_, direction_ * chance_.oneOf(std::array{1, 1, 1, 2, 3, 4, 7}), harmony.scale);
            return {pitch_};
        case Figure::Run:
        case Figure::Arpeggio:
            pitch_ = stepped(pitch_, direction_, figure_ == Figure::Run ? harmony.scale : harmony.chord);
            return {pitch_};
        case Figure::BrokenChord:
            return {count_ % 4 == 0 ? lowest : stepped(lowest, count_ % 2 == 1 ? span_ + 1 : 1, harmony.chord)};
        case Figure::Trill:
            return {count_ % 2 == 0 ? lowest : stepped(lowest, span_ == 3 ? 7 : 1, harmony.scale)};
        case Figure::RepeatedNote:
            return {lowest};
        default:
            pitch_ = figure_ == Figure::Chords ? stepped(pitch_, direction_, harmony.chord) : lowest;
            std::vector<int> keys{pitch_};
            while (std::ssize(keys) <= span_)
                keys.push_back(stepped(keys.back(), keys.back() < 48 ? 2 : 1, harmony.chord));
            return keys;
        }
    }

    Chance& chance_;
    int centre_;
    double velocity_;
    Figure figure_ = chance_.oneOf(std::array{
        Figure::Tune, Figure::Tune, Figure::Tune, Figure::Chords, Figure::Chords, Figure::RepeatedChords, Figure::Run,
        Figure::Run, Figure::Arpeggio, Figure::Arpeggio, Figure::BrokenChord, Figure::Trill, Figure::RepeatedNote});
    int doubling_ = chance_.happens(0.25) ? chance_.oneOf(std::array{12, -12, 12, -12, -2, -5}) : 0;
    int span_ = chance_.wholeBetween(1, 3);
    double restShare_ = chance_.oneOf(std::array{0.0, 0.0, 0.1, 0.3});
    double looseness_ = chance_.between(0.002, 0.016);
    int pulses_ = 1;
    double heldSeconds_ = 0;
    int pitch_ = centre_;
    int direction_ = 1;
    int count_ = 0;
};

} // namespace

Performance improvise(double seconds, Chance& chance) {
    Performance performance;
    const auto pedal = [&](double time, int depth) {
        performance.controls.push_back(
            {time, MidiMessage::make(MidiMessage::Controller, 0, MidiMessage::sustainPedal, depth)});
    };
    const int key = chance.wholeBetween(0, 11);
    const double usualVelocity = chance.between(35, 90);
    for (double now = chance.between(0.3, 0.8); now < seconds;) {
        const double pulseSeconds =
            chance.happens(0.7) ? chance.scaleBetween(0.07, 0.22) : chance.scaleBetween(0.2, 0.7);
        const double velocity = usualVelocity + 10 * chance.normal();
        std::vector<Hand> hands;
        for (const auto& [low, high, share] : {std::tuple(30, 58, 0.85), {50, 72, 0.35}, {62, 96, 0.85}}) {
            if (chance.happens(share))
                hands.emplace_back(chance, chance.wholeBetween(low, high), pulseSeconds, velocity);
        }
        const bool isPedalled = chance.happens(0.5);
        const int harmonyPulses = chance.oneOf(std::array{2, 4, 4, 6, 8, 12});
        const double end = std::min(seconds, now + chance.between(1.5, 4));
        Harmony harmony;
        for (int pulse = 0; now < end; ++pulse, now += pulseSeconds * chance.between(0.88, 1.12)) {
            if (pulse % harmonyPulses == 0) {
                harmony = harmonyIn(key, chance);
                pedal(now + 0.02, 0);
                pedal(now + 0.1, isPedalled ? 127 : 0);
            }
            for (Hand& hand : hands)
                hand.play(pulse, now, harmony, performance);
        }
        now += chance.happens(0.15) ? chance.between(0.3, 1.5) : 0;
    }
    std::ranges::sort(performance.notes, {}, &Note::start);
    // Two hands cannot onset one key.
    std::array<double, 128> freeFrom{};
    std::erase_if(performance.notes, [&](const Note& note) {
        return note.start < std::exchange(freeFrom[note.pitch], note.start + 0.055);
    });
    return performance;
}

} // namespace agogic::testing
