#include "core/base/statistics.h"
#include "core/feedback/finders.h"
#include "core/music/velocity.h"

#include <algorithm>
#include <cmath>

namespace agogic::feedback {
namespace {

/// None if they are too few to tell anything, or the keyboard has no touch.
std::vector<double> melodyVelocitiesOf(const Recording& recording, std::span<const HandOnset> onsets) {
    constexpr std::size_t fewestNotes = 24;
    if (!hasTouch(recording))
        return {};
    std::vector<double> velocities;
    for (const HandOnset& onset : onsets) {
        if (onset.staff == 1 && onset.top().played)
            velocities.push_back(keyOf(recording, onset.top()).velocity);
    }
    return velocities.size() < fewestNotes ? std::vector<double>() : velocities;
}

} // namespace

MelodyShape melodyShapeOf(const Recording& recording, std::span<const HandOnset> onsets) {
    // Single notes differ by accident, so the line is taken over four.
    constexpr std::size_t notesInLine = 4;
    constexpr std::array leastDeviations{3.5, 4.2, 9.0};
    const std::vector<double> velocities = melodyVelocitiesOf(recording, onsets);
    if (velocities.empty())
        return MelodyShape::Unknown;
    std::vector<double> line;
    for (std::size_t first = 0; first + notesInLine <= velocities.size(); ++first)
        line.push_back(mean(std::span(velocities).subspan(first, notesInLine)));
    const auto reached = std::ranges::upper_bound(leastDeviations, std::sqrt(variance(line))) - leastDeviations.begin();
    return static_cast<MelodyShape>(static_cast<int>(MelodyShape::Level) + reached);
}

analysis::Findings findFlatMelody(const Recording& recording, std::span<const HandOnset> onsets, MelodyShape melody) {
    // Two notes in three then lie within 3 dB, which is less than one step of the dynamics.
    constexpr double leastDeviation = 1.5;
    if (melody != MelodyShape::Level)
        return {};
    std::vector<double> levels = melodyVelocitiesOf(recording, onsets);
    std::ranges::transform(levels, levels.begin(), decibelsOf);
    const double flatness = 1 - std::sqrt(variance(levels)) / leastDeviation;
    if (flatness <= 0)
        return {};
    return {{.kind = FindingKind::Shaping,
             .beats = recording.knownTimeline().span(),
             .text = Message::tr("The melody stays at one level, with little rise and fall in its phrases"),
             .weight = 0.7 + flatness,
             .size = flatness,
             .cause = "flat",
             .advice = Message::tr("Sing each phrase, choose its high point, and grow towards it and away again.")}};
}

} // namespace agogic::feedback
