#include "core/align/beats/bars.h"

#include "core/align/beats/accents.h"
#include "core/align/beats/harmony.h"
#include "core/align/beats/subdivision.h"
#include "core/base/statistics.h"

#include <cmath>

namespace agogic::align::beats {
namespace {

/// Bars seldom begin with a rest or a tie.
constexpr double silentDownbeatOdds = -1.5;

/// Bars of different lengths are compared on the accents of one length.
constexpr int neutralBar = 3;

/// The chord that falls on a beat, if any.
std::optional<std::size_t> chordOn(std::span<const Chord> chords, double beat) {
    constexpr double reachSeconds = 0.05;
    const std::size_t nearest = nearestChord(chords, beat);
    return std::abs(chords[nearest].seconds - beat) < reachSeconds ? std::optional(nearest) : std::nullopt;
}

/// For each chord, how much likelier than the usual beat it is to begin a bar, in log odds.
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

/// The same for each beat. The beats of a long silence say nothing.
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

/// How much accent the downbeats gather, at best. Bars may slip now and then, so that a missed beat costs little.
double barScore(std::span<const double> odds, std::size_t beatsPerBar) {
    constexpr double slipCost = 8;
    const double centre = mean(odds);
    std::vector<double> scores(beatsPerBar);
    for (std::size_t beat = 0; beat < odds.size(); ++beat) {
        scores[beat % beatsPerBar] += odds[beat] - centre;
        const double afterSlip = std::ranges::max(scores) - slipCost;
        for (double& score : scores)
            score = std::max(score, afterSlip);
    }
    return std::ranges::max(scores);
}

int estimateBeatsPerBar(std::span<const Chord> chords, std::span<const double> beats, bool compound) {
    const std::vector<double> odds = oddsOfBeats(chords, beats, neutralBar);
    const double two = barScore(odds, 2);
    const double three = barScore(odds, 3);
    const double four = barScore(odds, 4);
    constexpr double dupleFavour = 1.0;
    if (three > std::max(two, four) + dupleFavour)
        return 3;
    // Bars of four hold only half of the accents of bars of two, so a score well above half shows that these alternate.
    constexpr double simpleFourShare = 0.75;
    constexpr double compoundFourShare = 1.2;
    if (compound)
        return four - dupleFavour > compoundFourShare * two ? 4 : 2;
    return four + dupleFavour > simpleFourShare * two ? 4 : 2;
}

/// An upbeat is seldom accompanied.
bool opensWithBass(std::span<const Chord> chords, double barSeconds) {
    constexpr double bassRange = 7;
    const std::span<const Chord> opening =
        chords.first(std::max<std::size_t>(1, firstChordFrom(chords, chords.front().seconds + 2 * barSeconds)));
    return chords.front().noteCount > 1 && chords.front().lowestPitch <= lowestPitchOf(opening) + bassRange;
}

} // namespace

DividedBeats countDivisions(std::span<const Chord> chords, std::span<const double> beats) {
    constexpr double margin = 0.08;
    DividedBeats counts;
    std::vector<double> places;
    for (std::size_t beat = 0; beat + 1 < beats.size(); ++beat) {
        places.clear();
        const double length = beats[beat + 1] - beats[beat];
        for (std::size_t i = firstChordFrom(chords, beats[beat] + margin * length);
             i < chords.size() && chords[i].seconds < beats[beat + 1] - margin * length; ++i)
            places.push_back((chords[i].seconds - beats[beat]) / length);
        const Division division = subdivisionOf(places, Division::Unknown).division;
        counts.duple += division == Division::Duple ? 1 : 0;
        counts.triple += division == Division::Triple ? 1 : 0;
        counts.sounding += chordOn(chords, beats[beat]) ? 1 : 0;
    }
    return counts;
}

bool isCompound(std::span<const Chord> chords, std::span<const double> beats) {
    constexpr double leastTripleShare = 0.15;
    constexpr double tripleLead = 1.2;
    const auto [duple, triple, sounding] = countDivisions(chords, beats);
    return triple > tripleLead * duple && triple > leastTripleShare * sounding;
}

double threesOverTwos(std::span<const Chord> chords, std::span<const double> beats) {
    const std::vector<double> odds = oddsOfBeats(chords, beats, neutralBar);
    return barScore(odds, 3) - barScore(odds, 2);
}

double threesOverEvens(std::span<const Chord> chords, std::span<const double> beats) {
    const std::vector<double> odds = oddsOfBeats(chords, beats, neutralBar);
    return barScore(odds, 3) - std::max(barScore(odds, 2), barScore(odds, 4));
}

Meter estimateMeter(std::span<const Chord> chords, std::span<const double> beats) {
    const bool compound = isCompound(chords, beats);
    const int beatsPerBar = estimateBeatsPerBar(chords, beats, compound);
    return compound ? Meter{3 * beatsPerBar, 8} : Meter{beatsPerBar, 4};
}

std::size_t estimateDownbeat(std::span<const Chord> chords, std::span<const double> beats, int beatsPerBar,
                             std::span<const double> counted) {
    // Most pieces begin on a downbeat. A misleading rhythm repeats in every bar, so this favour must grow as well.
    constexpr double openingFavour = 1.5;
    const double favourPerBar = opensWithBass(chords, median(differences(beats)) * beatsPerBar) ? 1.2 : 0.15;
    constexpr double countedFavour = 1;
    // Any missed beat puts the later bars out of step, so the earlier ones count for more.
    constexpr double horizonBars = 32;
    const auto barLength = static_cast<std::size_t>(beatsPerBar);
    const std::size_t opening = chordOn(chords, beats.front()) ? 0 : 1 % barLength;
    const std::vector<double> odds = oddsOfBeats(chords, beats, beatsPerBar);
    std::vector<double> scores(barLength);
    scores[opening] = openingFavour;
    for (std::size_t beat = 0; beat < beats.size(); ++beat) {
        const double weight = std::exp(-static_cast<double>(beat) / beatsPerBar / horizonBars);
        scores[beat % barLength] += weight * (odds[beat] + (beat % barLength == opening ? favourPerBar : 0) +
                                              (std::ranges::binary_search(counted, beats[beat]) ? countedFavour : 0));
    }
    scores.resize(std::min(barLength, beats.size()));
    return static_cast<std::size_t>(std::ranges::max_element(scores) - scores.begin());
}

} // namespace agogic::align::beats
