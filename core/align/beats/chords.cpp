#include "core/align/beats/chords.h"

#include <cmath>
#include <numeric>

namespace agogic::align::beats {
namespace {

constexpr double tightestSpread = 0.045;
constexpr double loosestSpread = 0.1;
constexpr double shortestNote = 0.03;

std::vector<Note> playedNotes(const Performance& performance) {
    const bool onlyDrums = std::ranges::all_of(performance.notes, &Note::isDrum);
    std::vector<Note> notes;
    for (const Note& note : performance.notes) {
        if ((onlyDrums || !note.isDrum()) && std::isfinite(note.start) && std::isfinite(note.end))
            notes.push_back(note);
    }
    return notes;
}

/// How far apart notes may start and still be one chord: further where the notes around come slowly.
double spreadAt(std::span<const Note> notes, std::size_t first) {
    constexpr std::size_t reach = 10;
    constexpr double shareOfGap = 0.4;
    double logSum = 0;
    double count = 0;
    for (std::size_t i = first - std::min(first, reach); i < first + reach && i + 1 < notes.size(); ++i) {
        const double gap = notes[i + 1].start - notes[i].start;
        if (gap > tightestSpread) {
            logSum += std::log(gap);
            ++count;
        }
    }
    return count == 0 ? loosestSpread
                      : std::clamp(shareOfGap * std::exp(logSum / count), tightestSpread, loosestSpread);
}

/// A note that comes a step from an earlier one, and clearly after it, is the next of a run or an ornament.
bool followsByStep(std::span<const Note> earlier, const Note& note) {
    constexpr double leastSeconds = 0.035;
    const auto clearlyBefore = std::ranges::lower_bound(earlier, note.start - leastSeconds, {}, &Note::start);
    // More keys than two hands can play are a cluster, and searching them all would take quadratic time.
    constexpr std::ptrdiff_t mostKeys = 16;
    return std::any_of(earlier.begin(), earlier.begin() + std::min(clearlyBefore - earlier.begin(), mostKeys),
                       [&](const Note& other) { return std::abs(other.pitch - note.pitch) <= 2; });
}

double heldSeconds(const Note& note) {
    constexpr double longestHeard = 8;
    return std::clamp(note.end - note.start, shortestNote, longestHeard);
}

Chord chordOf(std::span<const Note> notes) {
    Chord chord;
    chord.seconds = std::midpoint(notes[(notes.size() - 1) / 2].start, notes[notes.size() / 2].start);
    chord.noteCount = static_cast<double>(notes.size());
    const auto [bass, top] = std::ranges::minmax(notes, {}, &Note::pitch);
    chord.lowestPitch = bass.pitch;
    chord.highestPitch = top.pitch;
    chord.bassSeconds = heldSeconds(bass);
    for (const Note& note : notes) {
        const double held = heldSeconds(note);
        chord.keys.set(note.pitch % chord.keys.size());
        chord.greatestVelocity = std::max<double>(chord.greatestVelocity, note.velocity);
        chord.longestSeconds = std::max(chord.longestSeconds, held);
        float& pitchClass = chord.pitchClassSeconds[note.pitch % chord.pitchClassSeconds.size()];
        pitchClass = std::max(pitchClass, static_cast<float>(held));
    }
    return chord;
}

/// In quick notes a change of pedal could belong to any of several chords, so each has a share in it.
void sharePedalChange(std::span<Chord> chords, double seconds) {
    constexpr double deviation = 0.1;
    for (std::size_t i = firstChordFrom(chords, seconds - 3 * deviation);
         i < chords.size() && chords[i].seconds < seconds + 3 * deviation; ++i) {
        const double error = (chords[i].seconds - seconds) / deviation;
        chords[i].pedalChange += std::exp(-error * error / 2);
    }
}

/// Pianists lift the pedal as they onset a new harmony, and press it again a moment later.
void markPedalling(std::span<const TimedMessage> controls, std::span<Chord> chords) {
    constexpr int halfway = 64;
    constexpr double liftLag = 0.02;
    constexpr double pressLag = 0.12;
    constexpr double changeLag = 0.075;
    constexpr double longestChange = 0.4;
    bool isDown = false;
    double lifted = -HUGE_VAL;
    for (const auto& [time, message] : controls) {
        const bool isSustain = message.kind() == MidiMessage::Controller && message.first == MidiMessage::sustainPedal;
        if (!isSustain || (message.second >= halfway) == isDown)
            continue;
        isDown = !isDown;
        if (!isDown) {
            lifted = time;
            continue;
        }
        const bool isChange = time - lifted < longestChange;
        sharePedalChange(chords, (isChange ? std::midpoint(lifted, time) : time) - changeLag);
        const double struck = isChange ? lifted - liftLag : time - pressLag;
        Chord& chord = chords[nearestChord(chords, struck)];
        chord.isPedalled = chord.isPedalled || std::abs(chord.seconds - struck) < longestChange;
    }
}

} // namespace

std::vector<Chord> groupChords(const Performance& performance) {
    const std::vector<Note> notes = playedNotes(performance);
    std::vector<Chord> chords;
    for (std::size_t first = 0, end = 0; first < notes.size(); first = end) {
        const double spread = spreadAt(notes, first);
        const auto belongs = [&](std::size_t i) {
            const double sinceFirst = notes[i].start - notes[first].start;
            const bool rollsOn = notes[i].start - notes[i - 1].start < spread / 2 && sinceFirst < 2 * spread;
            return (sinceFirst < spread || rollsOn) &&
                   !followsByStep(std::span(notes).subspan(first, i - first), notes[i]);
        };
        for (end = first + 1; end < notes.size() && belongs(end);)
            ++end;
        const Chord chord = chordOf(std::span(notes).subspan(first, end - first));
        if (chords.empty() || chord.seconds > chords.back().seconds)
            chords.push_back(chord);
    }
    if (!chords.empty())
        markPedalling(performance.controls, chords);
    return chords;
}

std::size_t firstChordFrom(std::span<const Chord> chords, double seconds) {
    return static_cast<std::size_t>(std::ranges::lower_bound(chords, seconds, {}, &Chord::seconds) - chords.begin());
}

std::size_t nearestChord(std::span<const Chord> chords, double seconds) {
    const std::size_t after = std::min(firstChordFrom(chords, seconds), chords.size() - 1);
    const bool isBefore = after > 0 && seconds - chords[after - 1].seconds < chords[after].seconds - seconds;
    return isBefore ? after - 1 : after;
}

Neighbours neighboursOf(std::span<const Chord> chords, std::size_t index, double reachSeconds) {
    constexpr std::size_t most = 48;
    std::size_t first = index;
    while (first > 0 && index - first < most && chords[index].seconds - chords[first - 1].seconds <= reachSeconds)
        --first;
    std::size_t end = index + 1;
    while (end < chords.size() && end - index <= most && chords[end].seconds - chords[index].seconds < reachSeconds)
        ++end;
    return {chords.subspan(first, index - first), chords.subspan(index + 1, end - index - 1)};
}

} // namespace agogic::align::beats
