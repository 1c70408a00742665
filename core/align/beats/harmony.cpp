#include "core/align/beats/harmony.h"

#include <cmath>
#include <numeric>

namespace agogic::align::beats {
namespace {

/// Just short of the span, so that the chord on the next beat or bar line stays out.
constexpr double harmonyReach = 0.9;

float totalOf(const PitchClassProfile& profile) {
    return std::accumulate(profile.begin(), profile.end(), 0.0F);
}

/// The weight on the best major or minor triad. Its seventh counts for half.
float triadWeight(const PitchClassProfile& profile) {
    float best = 0;
    for (std::size_t root = 0; root < profile.size(); ++root) {
        const auto at = [&](std::size_t interval) { return profile[(root + interval) % profile.size()]; };
        best = std::max(best, at(0) + std::max(at(3), at(4)) + at(7) + at(10) / 2);
    }
    return best;
}

struct Sides {
    PitchClassProfile before{};
    /// With the chord itself.
    PitchClassProfile after{};
    double notesAfter = 0;
};

Sides sidesOf(std::span<const Chord> chords, std::size_t index, double spanSeconds) {
    const Neighbours near = neighboursOf(chords, index, harmonyReach * spanSeconds);
    Sides sides;
    for (const Chord& chord : near.before)
        addToProfile(sides.before, chord, spanSeconds);
    for (const Chord& chord : chords.subspan(index, near.after.size() + 1)) {
        addToProfile(sides.after, chord, spanSeconds);
        sides.notesAfter += chord.noteCount;
    }
    return sides;
}

} // namespace

double lowestPitchOf(std::span<const Chord> chords) {
    return std::ranges::min_element(chords, {}, &Chord::lowestPitch)->lowestPitch;
}

bool isNewBass(const Chord& chord, std::span<const Chord> before) {
    return before.empty() || std::lround(lowestPitchOf(before) - chord.lowestPitch) % 12 != 0;
}

bool isDissonant(const Chord& chord) {
    const PitchClassProfile& held = chord.pitchClassSeconds;
    for (std::size_t k = 0; k < held.size(); ++k) {
        if (held[k] > 0 && held[(k + 1) % held.size()] + held[(k + 2) % held.size()] > 0)
            return true;
    }
    return false;
}

void addToProfile(PitchClassProfile& profile, const Chord& chord, double spanSeconds) {
    for (std::size_t k = 0; k < profile.size(); ++k) {
        if (chord.pitchClassSeconds[k] > 0)
            profile[k] += std::sqrt(std::min(chord.pitchClassSeconds[k] / static_cast<float>(spanSeconds), 1.0F));
    }
}

double foreignShare(const PitchClassProfile& profile) {
    // One note more is counted, since a few say little.
    const float total = totalOf(profile);
    return (total - triadWeight(profile)) / (total + 1);
}

double harmonyChange(std::span<const Chord> chords, std::size_t index, double spanSeconds) {
    const auto [before, after, notes] = sidesOf(chords, index, spanSeconds);
    const auto dot = [](const PitchClassProfile& a, const PitchClassProfile& b) {
        return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
    };
    const double scale = std::sqrt(dot(before, before) * dot(after, after));
    if (scale == 0)
        return 0;
    // A few notes of a tune say little about the harmony.
    constexpr double fewNotes = 6;
    constexpr double usualSimilarity = 0.5;
    return (usualSimilarity - dot(before, after) / scale) * notes / (notes + fewNotes);
}

double triadChange(std::span<const Chord> chords, std::size_t index, double spanSeconds) {
    const Sides sides = sidesOf(chords, index, spanSeconds);
    PitchClassProfile both{};
    std::ranges::transform(sides.before, sides.after, both.begin(), std::plus());
    return (triadWeight(sides.before) + triadWeight(sides.after) - triadWeight(both)) / totalOf(both);
}

} // namespace agogic::align::beats
