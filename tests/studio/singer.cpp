#include "tests/studio/singer.h"

#include "tests/studio/room.h"
#include "tests/support/score_text.h"
#include "tests/support/synthetic.h"

#include <array>
#include <cmath>
#include <numbers>

namespace agogic::testing {
namespace {

constexpr int singerRate = 16000;

int octaveOfDegree(int degree) {
    return (degree + 70) / 7 - 10;
}

std::size_t stepOfDegree(int degree) {
    return static_cast<std::size_t>(degree + 70) % 7;
}

void addVoice(Samples& sound, const SungNotes& notes) {
    constexpr double fullTurn = 2 * std::numbers::pi;
    constexpr double slideSeconds = 0.025;
    constexpr double consonantSeconds = 0.04;
    constexpr int partials = 6;
    double phase = 0;
    double before = notes.front().pitch;
    for (const SungNote& note : notes) {
        const auto end = static_cast<std::size_t>(note.end * singerRate);
        sound.resize(std::max<std::size_t>(sound.size(), end + singerRate));
        for (auto sample = static_cast<std::size_t>(note.start * singerRate); sample < end; ++sample) {
            const double held = static_cast<double>(sample) / singerRate - note.start;
            const double pitch = note.pitch + (before - note.pitch) * std::exp(-held / slideSeconds) +
                                 note.vibratoCents / 100 * std::sin(fullTurn * note.vibratoHertz * held);
            phase += fullTurn * 440 * std::exp2((pitch - 69) / 12) / singerRate;
            const double level = (1 - 0.6 * std::exp(-held / 0.1)) *
                                 std::clamp(std::min(held, note.end - note.start - held) / consonantSeconds, 0.0, 1.0);
            for (int partial = 1; partial <= partials; ++partial)
                sound[sample] += static_cast<float>(level * std::sin(partial * phase) / partial);
        }
        before = note.pitch;
    }
}

} // namespace

Song::Song(int bars, int parts, std::uint64_t seed) : parts_(static_cast<std::size_t>(parts)) {
    const std::array<Numbers, 4> rhythms{{{1, 1, 1, 1}, {2, 1, 1}, {1, 0.5, 0.5, 2}, {1.5, 0.5, 2}}};
    Noise noise(seed);
    for (int lowest = 0; std::vector<Written> & part : parts_) {
        int degree = lowest + 4;
        for (int bar = 0; bar < bars; ++bar) {
            double quarters = 4 * bar;
            for (const double length : rhythms.at(static_cast<std::size_t>(4 * noise.uniform()))) {
                part.push_back({degree, quarters, length});
                quarters += length;
                degree = std::clamp(degree + static_cast<int>(7 * noise.uniform()) - 3, lowest, lowest + 8);
            }
        }
        lowest -= 7;
    }
}

QByteArray Song::musicXml() const {
    using namespace score_text;
    QByteArray list;
    QByteArray music;
    for (int number = 0; const std::vector<Written>& part : parts_) {
        QByteArrayList bars{opening()};
        for (const Written& each : part) {
            bars.resize(static_cast<qsizetype>(each.quarters / 4) + 1);
            bars.back() +=
                note("CDEFGAB"[stepOfDegree(each.degree)] + QByteArray::number(4 + octaveOfDegree(each.degree)),
                     static_cast<int>(12 * each.length));
        }
        const QByteArray id = " id='P" + QByteArray::number(++number) + '\'';
        list += tag("score-part" + id, tag("part-name", "Voice"));
        music += tag("part" + id, measures(bars));
    }
    return tag("score-partwise", tag("part-list", list) + music);
}

SungNotes Song::sung(int firstBar, int lastBar, double startSeconds, std::size_t part) const {
    constexpr std::array semitones{0, 2, 4, 5, 7, 9, 11};
    constexpr double breathSeconds = 0.3;
    const auto secondsAt = [](double quarters) { return quarters * 60 / 90 + 0.3 * std::sin(quarters / 3); };
    const double shift = startSeconds - secondsAt(4 * (firstBar - 1));
    SungNotes notes;
    for (const Written& each : parts_.at(part)) {
        const int bar = static_cast<int>(each.quarters / 4) + 1;
        const double end = each.quarters + each.length;
        if (bar >= firstBar && bar <= lastBar)
            notes.push_back({bar, each.quarters, shift + secondsAt(each.quarters),
                             shift + secondsAt(end) - (std::fmod(end, 16) == 0 ? breathSeconds : 0),
                             60.0 + 12 * octaveOfDegree(each.degree) + semitones.at(stepOfDegree(each.degree))});
    }
    return notes;
}

Samples singing(const std::vector<SungNotes>& voices) {
    Samples sound;
    for (const SungNotes& voice : voices)
        addVoice(sound, voice);
    return recordedIn({.reverberationSeconds = 0.3, .wetDecibels = -15}, sound, singerRate);
}

} // namespace agogic::testing
