#include "core/align/estimated_timeline.h"

#include "core/align/table_layout.h"

#include <cmath>

namespace agogic::align {

Timeline timelineOfEstimate(const FoundBeats& found, std::span<const PinnedBeat> pins,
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
    for (const Interruption& gap : found.estimate.interruptions) {
        const auto isInside = [&](const PinnedBeat& pin) {
            return pin.seconds > gap.lastSeconds + chordSeconds && pin.seconds < gap.resumedSeconds - chordSeconds;
        };
        const auto silent = std::ranges::upper_bound(seconds, gap.lastSeconds + chordSeconds);
        auto resumed = std::ranges::lower_bound(seconds, gap.resumedSeconds - chordSeconds);
        if (std::ranges::any_of(pins, isInside) || silent == seconds.begin() || resumed == seconds.end())
            continue;
        // A chord or two between two breaks may have no beat of their own.
        const double from =
            std::max(beatOf(silent - 1), breaks.empty() ? beatOf(seconds.begin()) : breaks.back().beats.to.value());
        resumed = seconds.erase(resumed - (resumed - silent) / barBeats * barBeats, resumed);
        if (from < beatOf(resumed))
            breaks.push_back({gap.backToSeconds ? Break::Kind::Restart : Break::Kind::Stop, {from, beatOf(resumed)}});
    }
    std::vector<double> beats;
    for (auto beat = seconds.begin(); beat != seconds.end(); ++beat)
        beats.push_back(beatOf(beat));
    return Timeline(std::move(seconds), std::move(beats), bars, firstBeat).withBreaks(std::move(breaks));
}

} // namespace agogic::align
