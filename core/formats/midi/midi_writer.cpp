#include "core/formats/midi/midi_writer.h"

#include "core/base/interpolation.h"
#include "core/formats/midi/midi_bytes.h"
#include "core/music/message_order.h"

#include "core/base/tolerances.h"
#include <bit>
#include <cmath>
#include <optional>

namespace agogic::formats {
namespace {

using namespace midi_bytes;

constexpr double ticksPerSixteenth = ticksPerQuarter / 4.0;

struct TrackEvent {
    std::int64_t tick;
    QByteArray bytes;
};

TrackEvent meterEvent(double tick, Meter meter) {
    return {std::llround(tick), QByteArray("\xFF\x58\x04") + static_cast<char>(meter.numerator) +
                                    static_cast<char>(std::countr_zero(static_cast<unsigned>(meter.denominator))) +
                                    "\x18\x08"};
}

/// The map from seconds to ticks, and the events that state it.
struct Grid {
    std::vector<double> seconds{0, 0.5};
    std::vector<double> ticks{0, ticksPerQuarter};
    std::vector<TrackEvent> events;
};

/// The time before the first onset and any pickup share one short opening bar.
std::optional<Grid> gridOf(const Timeline& timeline) {
    const BarGrid& bars = timeline.bars();
    const double firstBeat = timeline.beats().front();
    const auto ticksFromFirst = [&](double beat) {
        return (bars.quartersAt(beat) - bars.quartersAt(firstBeat)) * ticksPerQuarter;
    };
    const int firstWholeBar = bars.indexAt(firstBeat) + (bars.placeOf(firstBeat).beat > 1 ? 1 : 0);
    const double pickupTicks = ticksFromFirst(bars.startOf(firstWholeBar));
    const double leadSeconds = timeline.seconds().front();
    const double leadTicks =
        leadSeconds * ticksFromFirst(firstBeat + 1) / (timeline.secondsAt(firstBeat + 1) - leadSeconds);
    const double openingSixteenths =
        std::min(255.0, std::ceil((leadTicks + pickupTicks) / ticksPerSixteenth - beatTolerance));
    const double firstTick = std::round(openingSixteenths * ticksPerSixteenth - pickupTicks);

    Grid grid{{}, {}, {}};
    if (firstTick > 0) {
        grid.seconds.push_back(0);
        grid.ticks.push_back(0);
    }
    for (std::size_t onset = 0; onset < timeline.size(); ++onset) {
        constexpr double leastLeadSeconds = 1e-4;
        grid.seconds.push_back(std::max(timeline.seconds()[onset], firstTick > 0 ? leastLeadSeconds : 0));
        grid.ticks.push_back(std::round(firstTick + ticksFromFirst(timeline.beats()[onset])));
    }
    for (std::size_t i = 0; i + 1 < grid.ticks.size(); ++i) {
        const double microseconds =
            1e6 * (grid.seconds[i + 1] - grid.seconds[i]) * ticksPerQuarter / (grid.ticks[i + 1] - grid.ticks[i]);
        if (!(microseconds >= 1 && microseconds < 0xFFFFFF))
            return std::nullopt;
        grid.events.push_back({std::llround(grid.ticks[i]), "\xFF\x51\x03" + bigEndian(std::llround(microseconds), 3)});
    }

    if (openingSixteenths > 0)
        grid.events.push_back(meterEvent(0, {static_cast<int>(openingSixteenths), 16}));
    for (int index = firstWholeBar; index <= bars.indexAt(timeline.beats().back()); ++index) {
        if (index == firstWholeBar || bars.bar(index).meter != bars.bar(index - 1).meter)
            grid.events.push_back(meterEvent(firstTick + ticksFromFirst(bars.startOf(index)), bars.bar(index).meter));
    }
    return grid;
}

} // namespace

QByteArray midiFileBytes(const Performance& performance, const Timeline* timeline) {
    const std::vector<TimedMessage> messages = messagesInOrder(performance);
    const bool mappable = timeline != nullptr && timeline->size() > 1 && timeline->seconds().front() >= 0;
    Grid grid = (mappable ? gridOf(*timeline) : std::nullopt).value_or(Grid{});

    // A file cannot start before 0, though a table's clock may.
    const double delay = messages.empty() ? 0 : std::max(0.0, -messages.front().time);
    std::vector<TrackEvent> events = std::move(grid.events);
    for (const auto& [seconds, message] : messages) {

        events.push_back(
            {std::max(0LL, std::llround(readPolyline(grid.seconds, grid.ticks, seconds + delay))), bytesOf(message)});
    }
    std::ranges::stable_sort(events, {}, &TrackEvent::tick);

    QByteArray track;
    std::int64_t tick = 0;
    for (const TrackEvent& event : events)
        track += quantity(event.tick - std::exchange(tick, event.tick)) + event.bytes;
    track += endOfTrack();
    return header(track.size()) + track;
}

} // namespace agogic::formats
