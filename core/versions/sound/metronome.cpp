#include "core/versions/sound/metronome.h"

#include "core/base/tolerances.h"
#include "core/versions/sound/clicks.h"

#include <algorithm>
#include <cmath>

namespace agogic::versions {

Performance metronomeClicks(const Notation& notation, std::size_t firstMeasure, MetronomeChoice choice) {
    constexpr double longestMinutes = 60;
    constexpr double clickSeconds = 0.05;
    constexpr std::uint8_t downbeatVelocity = 127;
    constexpr std::uint8_t beatVelocity = 96;
    const Measure& first = notation[firstMeasure];
    // A pickup may be written in a metre of its own.
    const std::size_t second = std::min(firstMeasure + 1, notation.size() - 1);
    const bool isPickup = opensMovement(notation, firstMeasure) &&
                          first.length < notation[second].meter.quartersPerBar() - positionTolerance;
    const Meter meter = isPickup ? notation[second].meter : first.meter;
    const int perBar = meter.beatsPerBar();
    const double beatsBefore = isPickup ? perBar - first.length / meter.quartersPerBeat() : 0;
    const int counted = choice.countsIn ? perBar + static_cast<int>(std::ceil(beatsBefore - pickupTolerance)) : 0;
    const bool keepsMeter = std::ranges::all_of(std::span(notation).subspan(second),
                                                [&](const Measure& measure) { return measure.meter == meter; });
    Performance clicks;
    for (int beat = 0; beat < (choice.goesOn ? longestMinutes * choice.tempo : counted); ++beat) {
        const bool isDownbeat = beat % perBar == 0 && (keepsMeter || beat < counted);
        const double start = 60 * beat / choice.tempo;
        clicks.notes.push_back({start, start + clickSeconds, isDownbeat ? downbeatClick : plainClick,
                                isDownbeat ? downbeatVelocity : beatVelocity, MidiMessage::drumChannel});
    }
    return clicks;
}

} // namespace agogic::versions
