#include "core/base/statistics.h"
#include "core/feedback/finders.h"

#include <cmath>

namespace agogic::feedback {

analysis::Findings findFlatMelody(const Recording& recording, std::span<const Strike> strikes) {
    // Two notes in three then lie within 3 dB, which is less than one step of the dynamics.
    constexpr double leastDeviation = 1.5;
    constexpr std::size_t fewestNotes = 24;
    if (!hasTouch(recording))
        return {};
    std::vector<double> levels;
    for (const Strike& strike : strikes) {
        if (strike.staff == 1 && strike.top().played)
            levels.push_back(decibelsOf(keyOf(recording, strike.top()).velocity));
    }
    const double flatness = 1 - std::sqrt(variance(levels)) / leastDeviation;
    if (levels.size() < fewestNotes || flatness <= 0)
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
