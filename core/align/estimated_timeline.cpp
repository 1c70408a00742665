#include "core/align/estimated_timeline.h"

#include "core/align/table_layout.h"
#include "core/support/statistics.h"

#include <cmath>

namespace agogic {
namespace {

/// From the last key struck to the next, and when the keys were all up.
struct Silence {
    double struck;
    double released;
    double resumed;
};

std::vector<Silence> stopsOf(const Performance& performance, double barSeconds) {
    constexpr double leastSilentSeconds = 2.5;
    std::vector<Silence> stops;
    double struck = performance.notes.front().start;
    double released = struck;
    for (const Note& note : performance.notes) {
        // A shorter rest may well be written.
        if (note.start - released > std::max(leastSilentSeconds, barSeconds))
            stops.push_back({struck, released, note.start});
        struck = note.start;
        released = std::max(released, note.end);
    }
    return stops;
}

} // namespace

Timeline timelineOfEstimate(const FoundBeats& found, const Performance& performance, std::span<const PinnedBeat> pins,
                            std::optional<double> pickupBeats) {
    constexpr double chordSeconds = 0.1;
    const auto [bars, firstBeat] = regularBars(
        Bar::of(found.meter, 1), std::round(pickupBeats.value_or(static_cast<double>(found.firstDownbeat))));
    const int barBeats = found.meter.beatsPerBar();
    std::vector<double> seconds = found.seconds;
    std::vector<Break> breaks;
    const auto beatOf = [&, first = firstBeat](std::vector<double>::iterator beat) {
        return first + static_cast<double>(beat - seconds.begin());
    };
    for (const Silence& stop : stopsOf(performance, barBeats * median(differences(seconds)))) {
        const auto isInside = [&](const PinnedBeat& pin) {
            return pin.seconds > stop.released && pin.seconds < stop.resumed - chordSeconds;
        };
        const auto silent = std::ranges::upper_bound(seconds, stop.released);
        auto resumed = std::ranges::lower_bound(seconds, stop.resumed - chordSeconds);
        if (std::ranges::any_of(pins, isInside) || silent == seconds.begin() || resumed == seconds.end())
            continue;
        resumed = seconds.erase(resumed - (resumed - silent) / barBeats * barBeats, resumed);
        const auto last = std::ranges::upper_bound(seconds.begin() + 1, resumed, stop.struck + chordSeconds) - 1;
        breaks.push_back({Break::Kind::Stop, {beatOf(last), beatOf(resumed)}});
    }
    std::vector<double> beats;
    for (auto beat = seconds.begin(); beat != seconds.end(); ++beat)
        beats.push_back(beatOf(beat));
    return Timeline(std::move(seconds), std::move(beats), bars, firstBeat).withBreaks(std::move(breaks));
}

} // namespace agogic
