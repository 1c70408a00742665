#include "core/align/beats/accents.h"

#include "core/align/beats/harmony.h"

#include <cmath>

namespace agogic::align::beats {
namespace {

/// What each cue adds to the log odds. Fitted to annotated piano performances, and rounded.
struct CueWeights {
    double logNoteCount = 0;
    double shareHeld = 0;
    double lowerThanNeighbours = 0;
    double newBass = 0;
    double pedal = 0;
    double velocity = 0;
    double logGapAfter = 0;
    double newHarmony = 0;
};
constexpr CueWeights beatWeights{1.35, 2.25, 0.3, 0.8, 0.75, 0.03, 0.8, 0};
constexpr CueWeights barWeights{0.3, 2.0, 0.35, 0.5, 0.7, 0.05, 0, 3.0};

// How far each comparison looks, in beats or bars.
constexpr double contextReach = 1.25;
constexpr double bassReach = 0.7;

double bassCue(const Chord& chord, const Neighbours& near, const CueWeights& weights) {
    const auto depthBelow = [&](std::span<const Chord> others) {
        constexpr double clearInterval = 3;
        return others.empty() ? 0 : std::clamp((lowestPitchOf(others) - chord.lowestPitch) / clearInterval, -1.0, 1.0);
    };
    return weights.lowerThanNeighbours * (depthBelow(near.before) + depthBelow(near.after)) +
           (isNewBass(chord, near.before) ? weights.newBass : 0);
}

double cueSum(std::span<const Chord> chords, std::size_t i, double spanSeconds, const CueWeights& weights) {
    const Chord& chord = chords[i];
    const double gap =
        std::min(i + 1 < chords.size() ? chords[i + 1].seconds - chord.seconds : HUGE_VAL, 2 * spanSeconds);
    double sum = weights.logNoteCount * std::log(chord.noteCount) + weights.logGapAfter * std::log(gap) +
                 weights.shareHeld * std::min(chord.longestSeconds / spanSeconds, 1.0) +
                 weights.velocity * chord.greatestVelocity + (chord.isPedalled ? weights.pedal : 0) +
                 bassCue(chord, neighboursOf(chords, i, bassReach * spanSeconds), weights);
    if (weights.newHarmony > 0)
        sum += weights.newHarmony * harmonyChange(chords, i, spanSeconds);
    return sum;
}

/// A chord is an accent only by contrast with those around it. `crowding` weighs the log of their number.
std::vector<double> contrasts(std::span<const Chord> chords, double spanSeconds, const CueWeights& weights,
                              double crowding) {
    std::vector<double> totals(chords.size() + 1);
    for (std::size_t i = 0; i < chords.size(); ++i)
        totals[i + 1] = totals[i] + cueSum(chords, i, spanSeconds, weights);
    std::vector<double> accents(chords.size());
    for (std::size_t i = 0; i < chords.size(); ++i) {
        const Neighbours near = neighboursOf(chords, i, contextReach * spanSeconds);
        const std::size_t first = i - near.before.size();
        const std::size_t end = i + 1 + near.after.size();
        const auto count = static_cast<double>(end - first);
        accents[i] = totals[i + 1] - totals[i] - (totals[end] - totals[first]) / count - crowding * std::log(count);
    }
    return accents;
}

} // namespace

std::vector<double> beatAccents(std::span<const Chord> chords, double beatSeconds) {
    constexpr double crowding = 2.3;
    constexpr double loneChordOdds = 3.85;
    std::vector<double> accents = contrasts(chords, beatSeconds, beatWeights, crowding);
    for (double& accent : accents)
        accent += loneChordOdds;
    return accents;
}

std::vector<double> barAccents(std::span<const Chord> chords, double barSeconds) {
    return contrasts(chords, barSeconds, barWeights, 0);
}

} // namespace agogic::align::beats
