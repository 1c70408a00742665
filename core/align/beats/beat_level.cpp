#include "core/align/beats/beat_level.h"

#include "core/align/beats/bars.h"
#include "core/align/beats/beat_rate.h"
#include "core/align/beats/beat_tracker.h"
#include "core/base/statistics.h"

#include <cmath>

namespace agogic::align::beats {
namespace {

constexpr double tappedBeatSeconds = 0.6;

/// A long take is sampled, since every level must be tried on it.
std::vector<std::span<const Chord>> excerptsOf(std::span<const Chord> chords) {
    constexpr std::size_t count = 5;
    constexpr std::size_t length = 140;
    if (chords.size() <= count * length)
        return {chords};
    std::vector<std::span<const Chord>> excerpts(count);
    for (std::size_t i = 0; i < count; ++i)
        excerpts[i] = chords.subspan((chords.size() - length) * (2 * i + 1) / (2 * count), length);
    return excerpts;
}

/// What following one level through the excerpts showed.
struct Trial {
    double fit = 0;
    /// Where half beats group in threes, the beats run across the metre.
    double hemiola = 0;
    double compoundBeats = 0;
    /// How much more the beats divide in three than in two, and group in threes than evenly.
    double tripleLead = 0;
    double threesLead = 0;
    double chords = 0;
    double pedalledChords = 0;
    double beats = 0;
    std::vector<double> beatLengths;
};

void addExcerpt(Trial& trial, std::span<const Chord> chords, const Pulse& pulse, bool countsThrees,
                const Monitor& monitor) {
    // Accents depend on the level tried, so they compare less fairly between levels than the rest of the fit.
    constexpr double accentDiscount = 0.6;
    // Beats further than this from any note say nothing about the level.
    constexpr double longestRestSeconds = 1.5;
    const std::vector<Onset> onsets = onsetsOf(chords, pulse.seconds);
    const Track track = trackBeats(onsets, pulse, {}, monitor);
    trial.fit += track.score;
    trial.chords += static_cast<double>(chords.size());
    trial.pedalledChords += static_cast<double>(std::ranges::count_if(chords, &Chord::isPedalled));
    if (track.seconds.size() >= 2) {
        trial.hemiola += threesOverTwos(chords, dividedBeats(track.seconds, chords, 2));
        trial.threesLead += countsThrees ? threesOverEvens(chords, track.seconds) : 0;
    }
    const DividedBeats divided = countDivisions(chords, track.seconds);
    trial.tripleLead += divided.triple - divided.duple;
    if (isCompound(chords, track.seconds))
        trial.compoundBeats += static_cast<double>(track.seconds.size());
    for (std::size_t i = 0; i < track.seconds.size(); ++i) {
        const Onset& nearest = onsets[nearestChord(chords, track.seconds[i])];
        if (std::abs(nearest.seconds - track.seconds[i]) > longestRestSeconds)
            continue;
        ++trial.beats;
        if (nearest.seconds == track.seconds[i])
            trial.fit -= accentDiscount * nearest.accent;
        if (i > 0)
            trial.beatLengths.push_back(track.seconds[i] - track.seconds[i - 1]);
    }
}

/// 0 at `none`, 1 at `full`, and level beyond both.
double ramp(double value, double none, double full) {
    return std::clamp((value - none) / (full - none), 0.0, 1.0);
}

/// From 0 to 1, how like a plain tune with a note to each beat this is. Quick or pedalled notes are more often
/// figuration.
double plainness(const Trial& trial, double beatSeconds) {
    constexpr double plainChordsPerBeat = 1.1;
    constexpr double dividedChordsPerBeat = 1.4;
    constexpr double walkingSeconds = 0.46;
    constexpr double runningSeconds = 0.36;
    constexpr double fullyPedalledShare = 0.25;
    return ramp(trial.chords / trial.beats, dividedChordsPerBeat, plainChordsPerBeat) *
           ramp(beatSeconds, runningSeconds, walkingSeconds) *
           ramp(trial.pedalledChords / trial.chords, fullyPedalledShare, 0);
}

double meritOf(const Trial& trial, double beatSeconds, double preferredSeconds) {
    constexpr double hemiolaCost = 4;
    // Six even notes in a bar are more often three beats than two.
    constexpr double compoundCost = 0.15;
    // Makes up for the fit that undivided beats cannot earn by their subdivisions.
    constexpr double plainReward = 0.4;
    const double offset = std::log(beatSeconds / preferredSeconds);
    // In clean playing every level of the metre fits, and the slower ones only gather more of the same evidence.
    constexpr double convincingFit = 3.5;
    return std::min(trial.fit / trial.beats, convincingFit) - hemiolaCost * std::max(trial.hemiola, 0.0) / trial.beats +
           plainReward * plainness(trial, beatSeconds) -
           compoundCost * std::min(1.0, trial.compoundBeats / trial.beats) - offset * offset;
}

/// Beats tend to be longer where they are written longer, or where a bar has few.
double usualBeatSeconds(Meter meter) {
    constexpr double compoundSeconds = 0.9;
    constexpr double fewBeatsFactor = 1.2;
    constexpr double threeBeatsFactor = 0.8;
    if (meter.isCompound())
        return compoundSeconds;
    const double factor = meter.numerator % 3 == 0 ? threeBeatsFactor : (meter.numerator <= 2 ? fewBeatsFactor : 1);
    return tappedBeatSeconds * factor * std::sqrt(std::clamp(meter.quartersPerBeat(), 0.5, 2.0));
}

/// What it adds that the beats divide and group as the metre's do. Twos are found at nearly every level, so only threes
/// tell one level from another.
double meterMerit(const Trial& trial, Meter meter) {
    constexpr double divisionReward = 0.95;
    constexpr double groupingReward = 2.6;
    return ((meter.isCompound() ? divisionReward * trial.tripleLead : 0) + groupingReward * trial.threesLead) /
           trial.beats;
}

/// With no metre, `division` is all that is known.
double bestLevel(std::span<const Chord> chords, std::span<const double> trialSeconds, Division division,
                 const std::optional<Meter>& meter, const Monitor& monitor) {
    double bestSeconds = trialSeconds.front();
    double bestMerit = -HUGE_VAL;
    for (const double tried : trialSeconds) {
        Trial trial;
        for (const std::span<const Chord> excerpt : excerptsOf(chords))
            addExcerpt(trial, excerpt, {tried, division}, meter && meter->beatsPerBar() % 3 == 0, monitor);
        const double seconds =
            trial.beatLengths.empty() ? tried : std::clamp(median(trial.beatLengths), tried / 2, tried * 2);
        const double merit = meter ? meritOf(trial, seconds, usualBeatSeconds(*meter)) + meterMerit(trial, *meter)
                                   : meritOf(trial, seconds, tappedBeatSeconds);
        if (merit > bestMerit) {
            bestMerit = merit;
            bestSeconds = seconds;
        }
    }
    return bestSeconds;
}

} // namespace

double likeliestBeatSeconds(std::span<const Chord> chords, Division division, const Monitor& monitor) {
    constexpr std::array trialSeconds{0.33, 0.43, 0.56, 0.73, 0.95, 1.23, 1.6};
    return bestLevel(chords, trialSeconds, division, std::nullopt, monitor);
}

double beatSecondsIn(Meter meter, std::span<const Chord> chords, const Monitor& monitor) {
    // A metre may ask for beats quicker or slower than anyone would tap.
    constexpr std::array trialSeconds{0.24, 0.33, 0.43, 0.56, 0.73, 0.95, 1.23, 1.6, 2.1, 2.7};
    return bestLevel(chords, trialSeconds, divisionOf(meter), meter, monitor);
}

} // namespace agogic::align::beats
