#include "core/align/beats/bars.h"

#include "core/align/beats/accents.h"
#include "core/align/beats/subdivision.h"
#include "core/support/statistics.h"

#include <cmath>

namespace agogic::beats {
namespace {

/// Bars seldom begin with a rest or a tie.
constexpr double silentDownbeatOdds = -1.5;

/// The chord that falls on a beat, if any.
std::optional<std::size_t> chordOn(std::span<const Chord> chords, double beat) {
    constexpr double reachSeconds = 0.05;
    const std::size_t nearest = nearestChord(chords, beat);
    return std::abs(chords[nearest].seconds - beat) < reachSeconds ? std::optional(nearest) : std::nullopt;
}

/// `downbeatOdds` for each beat. The beats of a long silence say nothing.
std::vector<double> oddsOfBeats(std::span<const Chord> chords, std::span<const double> beats, int beatsPerBar) {
    constexpr int longestRest = 4;
    const std::vector<double> odds = downbeatOdds(chords, beats, beatsPerBar);
    std::vector<double> ofBeats;
    int rest = 0;
    for (const double beat : beats) {
        const auto chord = chordOn(chords, beat);
        rest = chord ? 0 : rest + 1;
        ofBeats.push_back(chord ? odds[*chord] : rest < longestRest ? silentDownbeatOdds : 0);
    }
    return ofBeats;
}

/// For each choice of first downbeat, the log likelihood ratio of bars against no bars. Bars may slip now and then,
/// so that a missed beat costs only a little.
std::vector<double> barScores(std::span<const double> odds, std::size_t beatsPerBar) {
    constexpr double slipCost = 8;
    const double centre = mean(odds);
    std::vector<double> scores(beatsPerBar);
    for (std::size_t beat = odds.size(); beat-- > 0;) {
        scores[beat % beatsPerBar] += odds[beat] - centre;
        const double afterSlip = *std::ranges::max_element(scores) - slipCost;
        for (double& score : scores)
            score = std::max(score, afterSlip);
    }
    return scores;
}

bool isCompound(std::span<const Chord> chords, std::span<const double> beats) {
    constexpr double margin = 0.08;
    constexpr double leastTripleShare = 0.15;
    double duple = 0;
    double triple = 0;
    double sounding = 0;
    std::vector<double> places;
    for (std::size_t beat = 0; beat + 1 < beats.size(); ++beat) {
        places.clear();
        const double length = beats[beat + 1] - beats[beat];
        for (std::size_t i = firstChordFrom(chords, beats[beat] + margin * length);
             i < chords.size() && chords[i].seconds < beats[beat + 1] - margin * length; ++i)
            places.push_back((chords[i].seconds - beats[beat]) / length);
        const Division division = subdivisionOf(places, Division::Unknown).division;
        duple += division == Division::Duple ? 1 : 0;
        triple += division == Division::Triple ? 1 : 0;
        sounding += chordOn(chords, beats[beat]) ? 1 : 0;
    }
    return triple > duple && triple > leastTripleShare * sounding;
}

int estimateBeatsPerBar(std::span<const Chord> chords, std::span<const double> beats, bool compound) {
    // One span for all, so that their scores can be compared.
    constexpr int neutralBar = 3;
    const std::vector<double> odds = oddsOfBeats(chords, beats, neutralBar);
    const auto score = [&](std::size_t beatsPerBar) { return std::ranges::max(barScores(odds, beatsPerBar)); };
    const double two = score(2);
    const double three = score(3);
    const double four = score(4);
    constexpr double dupleFavour = 1.0;
    if (three > std::max(two, four) + dupleFavour)
        return 3;
    // Bars of four hold only half of the accents of bars of two, so a score above half shows that these alternate.
    constexpr double simpleFourShare = 0.6;
    constexpr double compoundFourShare = 1.1;
    return four + dupleFavour > (compound ? compoundFourShare : simpleFourShare) * two + (compound ? 2 : 0) ? 4 : 2;
}

} // namespace

std::vector<double> downbeatOdds(std::span<const Chord> chords, std::span<const double> beats, int beatsPerBar) {
    std::vector<double> odds = barAccents(chords, median(differences(beats)) * beatsPerBar);
    std::vector<double> onBeats;
    for (const double beat : beats) {
        if (const auto chord = chordOn(chords, beat))
            onBeats.push_back(odds[*chord]);
    }
    const double usual = mean(onBeats);
    for (double& value : odds)
        value -= usual;
    return odds;
}

Meter estimateMeter(std::span<const Chord> chords, std::span<const double> beats) {
    const bool compound = isCompound(chords, beats);
    const int beatsPerBar = estimateBeatsPerBar(chords, beats, compound);
    return compound ? Meter{3 * beatsPerBar, 8} : Meter{beatsPerBar, 4};
}

std::size_t estimateDownbeat(std::span<const Chord> chords, std::span<const double> beats, int beatsPerBar) {
    // Most pieces begin on a downbeat.
    constexpr double openingFavour = 1.5;
    const auto barLength = static_cast<std::size_t>(beatsPerBar);
    std::vector<double> scores = barScores(oddsOfBeats(chords, beats, beatsPerBar), barLength);
    scores[chordOn(chords, beats.front()) ? 0 : 1 % barLength] += openingFavour;
    scores.resize(std::min(barLength, beats.size()));
    return static_cast<std::size_t>(std::ranges::max_element(scores) - scores.begin());
}

} // namespace agogic::beats
