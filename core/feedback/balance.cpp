#include "core/base/statistics.h"
#include "core/feedback/finders.h"
#include "core/feedback/places.h"
#include "core/music/velocity.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace agogic::feedback {
namespace {

struct BarBalance {
    int bar = 0;
    /// Of the left hand over the right, in decibels.
    double excess = 0;
    double leftVelocity = 0;
    /// Of its stronger notes, which carry the tune.
    double rightVelocity = 0;
    /// Chords under a tune, so that it is plain which hand should lead.
    bool isAccompanied = false;
};

/// The notes of a chord add up, so that three soft ones outweigh a louder one.
double summedPower(const Recording& recording, const HandOnset& onset, std::vector<double>& velocities) {
    double power = 0;
    for (const AlignedNote* note : onset.notes) {
        if (note->played) {
            velocities.push_back(keyOf(recording, *note).velocity);
            power += powerOfVelocity(velocities.back());
        }
    }
    return power;
}

std::vector<BarBalance> barBalancesOf(const Recording& recording, std::span<const HandOnset> onsets) {
    std::map<int, std::map<Hand, std::vector<const HandOnset*>>> bars;
    for (const HandOnset& onset : onsets) {
        if (std::ranges::any_of(onset.notes, [](const AlignedNote* note) { return note->played.has_value(); }))
            bars[onset.bar][onset.hand].push_back(&onset);
    }
    std::vector<BarBalance> balances;
    for (auto& [bar, hands] : bars) {
        std::vector<const HandOnset*>& left = hands[Hand::Left];
        const std::vector<const HandOnset*>& right = hands[Hand::Right];
        if (left.empty() || right.empty())
            continue;
        // An octave is a line that is doubled, and no chord.
        const auto isLine = [](const HandOnset* onset) {
            return std::ranges::all_of(onset->notes, [&](const AlignedNote* note) {
                return (note->written->pitch - onset->top().written->pitch) % 12 == 0;
            });
        };
        const bool isAccompanied = !std::ranges::all_of(left, isLine);
        if (isAccompanied)
            std::erase_if(left, isLine);
        const auto levelOf = [&](std::span<const HandOnset* const> own, std::vector<double>& velocities) {
            double power = 0;
            for (const HandOnset* onset : own)
                power += summedPower(recording, *onset, velocities);
            return 10 * std::log10(power / static_cast<double>(own.size()));
        };
        std::vector<double> leftVelocities;
        std::vector<double> rightVelocities;
        const double excess = levelOf(left, leftVelocities) - levelOf(right, rightVelocities);
        balances.push_back({bar, excess, median(leftVelocities), quantile(rightVelocities, 0.75), isAccompanied});
    }
    return balances;
}

/// A single line in the left hand may be the tune, and so it must be far the louder. A soft hand is not heard as heavy.
bool isHeavy(const BarBalance& bar, bool isEstimated) {
    // A piano and a microphone can make the bass seem so much louder than it was played.
    constexpr double errorDecibels = 5;
    constexpr double mezzoForte = 64;
    constexpr double chordsDecibels = 0.5;
    constexpr double lineDecibels = 3;
    const double excess = bar.excess - (isEstimated ? errorDecibels : 0);
    return bar.leftVelocity >= (isEstimated ? bar.rightVelocity : mezzoForte) &&
           excess >= (bar.isAccompanied ? chordsDecibels : lineDecibels);
}

} // namespace

analysis::Findings findImbalance(const Recording& recording, std::span<const HandOnset> onsets, MelodyShape melody) {
    constexpr std::size_t fewestBars = 4;
    // A melody that rises and falls draws the ear, so only chords that are struck nearly as hard can hide it.
    constexpr double nearlyAsHard = 7;
    const bool isEstimated = recording.hasEstimatedVelocities();
    if (!recording.hasVelocities() && !isEstimated)
        return {};
    const bool isShaped = melody >= MelodyShape::Shaped;
    const BarGrid& grid = recording.knownTimeline().bars();
    const std::vector<BarBalance> bars = barBalancesOf(recording, onsets);
    std::vector<BeatRange> places;
    std::vector<double> excesses;
    // One bar between two heavy ones belongs to their place.
    for (int last = 0; const BarBalance& bar : bars) {
        if (!isHeavy(bar, isEstimated) || (isShaped && bar.leftVelocity + nearlyAsHard < bar.rightVelocity))
            continue;
        if (places.empty() || bar.bar > last + 2)
            places.push_back({grid.startOf(bar.bar), 0});
        places.back().to = grid.startOf(bar.bar + 1);
        last = bar.bar;
        excesses.push_back(bar.excess);
    }
    // With one velocity for all keys, any chord outweighs any tune.
    const std::vector<Note>& keys = recording.performance->notes;
    if (excesses.size() < fewestBars ||
        std::ranges::adjacent_find(keys, std::not_equal_to(), &Note::velocity) == keys.end())
        return {};
    const double share = static_cast<double>(excesses.size()) / static_cast<double>(bars.size());
    return {placedAt(
        {.kind = FindingKind::Balance,
         .text = isEstimated
                     ? Message::tr("The left hand sounds too heavy: in this recording it is much louder than the right")
                     : Message::tr("The left hand is too heavy: it is louder than the right"),
         .weight = std::min(2 * share, 1.3) * prominenceOf(recording, share),
         .size = median(excesses),
         .cause = "left",
         .advice = Message::tr("Play the right hand aloud while the left only touches its keys, then "
                               "let the left sound softly.")},
        places)};
}

bool isMelodyClear(const Recording& recording, std::span<const HandOnset> onsets) {
    constexpr std::size_t fewestBars = 4;
    constexpr double leastDecibels = 2;
    if (!hasTouch(recording))
        return false;
    std::vector<double> excesses;
    // Chords in the right hand would outweigh the left, whether or not their top notes sing.
    std::vector<HandOnset> tuneOverLeft(onsets.begin(), onsets.end());
    for (HandOnset& onset : tuneOverLeft) {
        if (onset.hand == Hand::Right)
            onset.notes = {&onset.top()};
    }
    for (const BarBalance& bar : barBalancesOf(recording, tuneOverLeft)) {
        if (bar.isAccompanied)
            excesses.push_back(bar.excess);
    }
    return excesses.size() >= fewestBars && median(excesses) <= -leastDecibels && quantile(excesses, 0.8) < 0;
}

} // namespace agogic::feedback
