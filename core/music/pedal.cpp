#include "core/music/pedal.h"

namespace agogic {
inline namespace music {

std::vector<TimeRange> pedalSpansOf(const Performance& performance) {
    constexpr int halfWay = 64;
    constexpr int halfLift = 40;
    std::vector<TimeRange> spans;
    const double end = performance.end();
    bool isDown = false;
    // The deepest since it went down, or the highest since it came up.
    int extreme = 0;
    for (const auto& [time, message] : performance.controls) {
        if (message.kind() != MidiMessage::Controller || message.first != MidiMessage::sustainPedal)
            continue;
        const int depth = message.second;
        extreme = isDown ? std::max(extreme, depth) : std::min(extreme, depth);
        const bool goesDown = !isDown && depth >= halfWay && (extreme < halfWay || depth > extreme + halfLift / 4);
        const bool comesUp = isDown && (depth < halfWay || depth <= extreme - halfLift);
        if (goesDown)
            spans.push_back({time, std::max(time, end)});
        if (comesUp)
            spans.back().to = time;
        if (goesDown || comesUp) {
            isDown = goesDown;
            extreme = depth;
        }
    }
    return spans;
}

const TimeRange* spanAt(std::span<const TimeRange> spans, double seconds) {
    const auto span = std::ranges::lower_bound(spans, seconds, {}, &TimeRange::to);
    return span != spans.end() && span->contains(seconds) ? &*span : nullptr;
}

} // namespace music
} // namespace agogic
