#include "core/versions/sound/clicks.h"

#include "core/base/tolerances.h"
#include <cmath>

namespace agogic::versions {

Performance clicksOf(const Timeline& timeline) {
    constexpr double clickSeconds = 0.05;
    constexpr std::uint8_t downbeatVelocity = 127;
    constexpr std::uint8_t beatVelocity = 96;
    constexpr std::uint8_t offBeatVelocity = 68;
    Performance clicks;
    for (std::size_t onset = 0; onset < timeline.size(); ++onset) {
        const double beat = timeline.bars().placeOf(timeline.beats()[onset]).beat;
        const double start = timeline.seconds()[onset];
        const double end = onset + 1 < timeline.size() ? std::min(start + clickSeconds, timeline.seconds()[onset + 1])
                                                       : start + clickSeconds;
        const std::uint8_t velocity = beat == std::floor(beat) ? beatVelocity : offBeatVelocity;
        clicks.notes.push_back({start, end, beat == 1 ? downbeatClick : plainClick,
                                beat == 1 ? downbeatVelocity : velocity, MidiMessage::drumChannel});
    }
    return clicks;
}

Performance beatClicksOf(const Timeline& timeline) {
    std::vector<double> beats = timeline.beatGrid(1);
    std::erase_if(beats, [&](double beat) {
        const Break* gap = timeline.breakAt(beat);
        return gap != nullptr && beat > gap->beats.from + beatTolerance;
    });
    std::vector<double> seconds(beats.size());
    std::ranges::transform(beats, seconds.begin(), [&](double beat) { return timeline.secondsAt(beat); });
    return beats.empty() ? Performance{} : clicksOf(timeline.withOnsets(std::move(seconds), std::move(beats)));
}

} // namespace agogic::versions
