#include "core/align/beats/chord_cues.h"

#include "core/align/beats/harmony.h"
#include "core/base/statistics.h"

#include <cmath>

namespace agogic::align::beats {
namespace {

constexpr double velocityUnit = 10;

int signOf(double value) {
    return (value > 0 ? 1 : 0) - (value < 0 ? 1 : 0);
}

/// One step of the Fowler-Noll-Vo hash.
std::uint32_t hashed(std::uint32_t code, long value) {
    constexpr std::uint32_t prime = 16'777'619;
    constexpr long offset = 64;
    return (code ^ static_cast<std::uint32_t>(value + offset)) * prime;
}

double hasteAt(std::span<const Chord> chords, std::size_t index) {
    constexpr double mostForEvenNotes = 0.35;
    if (index == 0 || index + 1 == chords.size())
        return 0;
    const double haste = std::log((chords[index + 1].seconds - chords[index].seconds) /
                                  (chords[index].seconds - chords[index - 1].seconds));
    return std::abs(haste) < mostForEvenNotes ? haste : 0;
}

Cues plainCuesOf(std::span<const Chord> chords, std::size_t index, double spanSeconds) {
    constexpr double bassSpans = 0.7;
    constexpr double registerSemitones = 5;
    const Chord& chord = chords[index];
    const double longest = 2 * spanSeconds;
    const Neighbours near = neighboursOf(chords, index, longest);
    Cues cues{};
    const auto set = [&](Cue cue, auto value) { cues[cue] = static_cast<float>(value); };
    set(LogNoteCount, std::log(chord.noteCount));
    set(ShareHeld, std::min(chord.longestSeconds / spanSeconds, 1.0));
    set(NewBass, isNewBass(chord, neighboursOf(chords, index, bassSpans * spanSeconds).before));
    set(Velocity, chord.greatestVelocity / velocityUnit);
    set(BassShareHeld, std::min(chord.bassSeconds / spanSeconds, 1.0));
    const auto isAsLow = [&](const Chord& other) { return other.lowestPitch <= chord.lowestPitch + registerSemitones; };
    const auto low = std::ranges::find_if(near.after, isAsLow);
    set(LogBassGapAfter, std::log(low == near.after.end() ? longest : low->seconds - chord.seconds));
    const auto isAsHigh = [&](const Chord& other) {
        return other.highestPitch >= chord.highestPitch - registerSemitones;
    };
    const auto high = std::find_if(near.before.rbegin(), near.before.rend(), isAsHigh);
    set(LogTopGapBefore, std::log(high == near.before.rend() ? longest : chord.seconds - high->seconds));
    if (index > 0)
        set(Repeated, static_cast<double>((chords[index - 1].keys & chord.keys).count()) /
                          static_cast<double>(chord.keys.count()));
    set(LeadsOn, index + 1 < chords.size() && ((chord.keys << 1 | chord.keys >> 1) & chords[index + 1].keys).any());
    set(Haste, hasteAt(chords, index));
    set(TriadChange, triadChange(chords, index, spanSeconds));
    set(Dissonance, isDissonant(chord));
    set(PedalChange, chord.pedalChange);
    set(HarmonyChange, harmonyChange(chords, index, spanSeconds));
    return cues;
}

Neighbours contextOf(std::span<const Chord> chords, std::size_t index, double spanSeconds) {
    constexpr double contextSpans = 1.25;
    return neighboursOf(chords, index, contextSpans * spanSeconds);
}

void setContrasts(std::span<ChordCues> all, Cues ChordCues::*member, std::span<const Chord> chords,
                  double spanSeconds) {
    std::vector<std::array<double, CueCount>> totals(chords.size() + 1);
    for (std::size_t i = 0; i < chords.size(); ++i) {
        all[i].*member = plainCuesOf(chords, i, spanSeconds);
        std::ranges::transform(totals[i], all[i].*member, totals[i + 1].begin(), std::plus());
    }
    for (std::size_t i = 0; i < chords.size(); ++i) {
        const Neighbours near = contextOf(chords, i, spanSeconds);
        const std::size_t first = i - near.before.size();
        const std::size_t end = i + 1 + near.after.size();
        for (std::size_t cue = 0; cue < CueCount; ++cue)
            (all[i].*member)[cue] -=
                static_cast<float>((totals[end][cue] - totals[first][cue]) / static_cast<double>(end - first));
    }
}

void setTexture(std::span<ChordCues> all, std::span<const Chord> chords, double beatSeconds) {
    constexpr std::size_t reach = 12;
    constexpr double mostSparseness = 1.5;
    std::vector<double> logGaps;
    std::vector<double> velocities;
    for (std::size_t i = 0; i < chords.size(); ++i) {
        logGaps.push_back(std::log(i + 1 < chords.size() ? chords[i + 1].seconds - chords[i].seconds : beatSeconds));
        velocities.push_back(chords[i].greatestVelocity / velocityUnit);
    }
    const std::vector<double> gapsAround = movingMedian(logGaps, reach);
    const double usualGap = median(logGaps);
    const double usualVelocity = mean(velocities);
    for (std::size_t i = 0; i < chords.size(); ++i) {
        const std::size_t first = i - std::min(i, reach);
        const std::size_t end = std::min(chords.size(), i + reach + 1);
        const Neighbours near = contextOf(chords, i, beatSeconds);
        all[i].logCrowding = std::log(static_cast<float>(near.before.size() + 1 + near.after.size()));
        all[i].sparseness = static_cast<float>(std::clamp(gapsAround[i] - usualGap, -mostSparseness, mostSparseness));
        all[i].loudness = static_cast<float>(mean(std::span(velocities).subspan(first, end - first)) - usualVelocity);
    }
}

/// A repeated note, a step, a skip or a leap, with its direction.
int intervalClassOf(int semitones) {
    const int size = std::abs(semitones);
    return signOf(semitones) * (size <= 2 ? 1 : (size <= 7 ? 2 : 3));
}

void setCodes(std::span<ChordCues> all, std::span<const Chord> chords) {
    constexpr double shortestGap = 0.01;
    for (std::size_t i = 0; i < chords.size(); ++i) {
        const auto at = [&](std::ptrdiff_t away) {
            return static_cast<std::size_t>(
                std::clamp<std::ptrdiff_t>(static_cast<std::ptrdiff_t>(i) + away, 0, std::ssize(chords) - 1));
        };
        const auto gapAfter = [&](std::ptrdiff_t away) {
            return std::max(chords[at(away + 1)].seconds - chords[at(away)].seconds, shortestGap);
        };
        std::uint32_t contour = hashed(1, std::lround(std::min(chords[i].noteCount, 3.0)));
        for (const int away : {-1, 0})
            contour = hashed(hashed(contour, intervalClassOf(all[at(away)].topStep)),
                             intervalClassOf(all[at(away)].bassStep));
        std::uint32_t rhythm = 1;
        for (const int away : {-2, -1, 1})
            rhythm = hashed(rhythm, std::lround(std::log2(gapAfter(away) / gapAfter(0))));
        for (const int away : {-1, 0, 1})
            rhythm = hashed(rhythm, chords[at(away)].noteCount > 1 ? 1 : 0);
        all[i].contour = contour;
        all[i].rhythm = rhythm;
    }
}

} // namespace

std::vector<ChordCues> cuesOf(std::span<const Chord> chords, double beatSeconds, int beatsPerBar) {
    std::vector<ChordCues> all(chords.size());
    for (std::size_t i = 0; i + 1 < chords.size(); ++i) {
        all[i].topStep = static_cast<int>(chords[i + 1].highestPitch - chords[i].highestPitch);
        all[i].bassStep = static_cast<int>(chords[i + 1].lowestPitch - chords[i].lowestPitch);
        all[i + 1].profileBefore = all[i].profileBefore;
        addToProfile(all[i + 1].profileBefore, chords[i], beatSeconds);
    }
    setContrasts(all, &ChordCues::ofBeat, chords, beatSeconds);
    setContrasts(all, &ChordCues::ofBar, chords, beatSeconds * beatsPerBar);
    setTexture(all, chords, beatSeconds);
    setCodes(all, chords);
    return all;
}

double parallelism(std::span<const ChordCues> cues, std::size_t first, std::size_t second) {
    constexpr std::size_t stepsCompared = 4;
    const auto agreement = [](int a, int b) { return std::abs(a - b) <= 1 && a * b >= 0 ? 1 : 0; };
    int agreed = 0;
    // From the step that leads to them.
    for (std::size_t k = first == 0 ? 1 : 0; k < stepsCompared && second + k <= cues.size(); ++k) {
        const ChordCues& a = cues[first + k - 1];
        const ChordCues& b = cues[second + k - 1];
        agreed += agreement(a.topStep, b.topStep) + agreement(a.bassStep, b.bassStep);
    }
    return agreed / (2.0 * stepsCompared);
}

std::uint32_t figureOf(std::span<const Chord> chords, std::size_t from, std::size_t to) {
    std::uint32_t code = 1;
    for (std::size_t i = from; i < to; ++i) {
        code = hashed(code, chords[i].noteCount > 1 ? 1 : 0);
        if (i + 1 < to)
            code = hashed(code, signOf(chords[i + 1].lowestPitch - chords[i].lowestPitch));
    }
    return code;
}

} // namespace agogic::align::beats
