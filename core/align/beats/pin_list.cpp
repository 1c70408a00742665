#include "core/align/beats/pin_list.h"

#include "core/align/beats/beat_times.h"

#include <cmath>

namespace agogic::align::beats {
namespace {

/// For so many beats in place of each one. A join of ordinary length is let go, so that the new beats fall on notes.
Pins dividedPins(const Pins& pins, std::span<const double> shown, int parts) {
    constexpr double ordinaryLogRatio = 0.15;
    Pins divided;
    for (std::size_t i = 0; i < pins.size(); ++i) {
        divided.push_back(pins[i]);
        if (!pins[i].joinsNext || i + 1 == pins.size())
            continue;
        const double length = pins[i + 1].seconds - pins[i].seconds;
        if (std::abs(std::log(length / beatLengthAt(shown, pins[i].seconds))) < ordinaryLogRatio) {
            divided.back().joinsNext = false;
            continue;
        }
        for (int k = 1; k < parts; ++k)
            divided.push_back({pins[i].seconds + length * k / parts, true});
    }
    return divided;
}

/// For one beat of each group, in step with an anchor. Joins widen to the beats that stay, to keep the count they set.
Pins groupedPins(const Pins& pins, std::span<const double> shown, std::size_t anchor, std::size_t group) {
    Pins grouped;
    for (const PinnedBeat& pin : pins) {
        const std::size_t beat = nearestBeat(shown, pin.seconds);
        const std::size_t pastKept = (beat + group - anchor % group) % group;
        if (pin.joinsNext && beat >= pastKept) {
            const std::size_t kept = beat - pastKept;
            pinAt(grouped, shown[kept]);
            if (kept + group < shown.size())
                pinAt(grouped, shown[kept + group]);
            pinAt(grouped, shown[kept]).joinsNext = true;
        } else if (pastKept == 0) {
            pinAt(grouped, pin.seconds);
        }
    }
    return grouped;
}

} // namespace

Pins::iterator firstPinFrom(Pins& pins, double seconds) {
    return std::ranges::lower_bound(pins, seconds - sameBeatSeconds, {}, &PinnedBeat::seconds);
}

PinnedBeat& pinAt(Pins& pins, double seconds) {
    const auto after = std::ranges::upper_bound(pins, seconds + sameBeatSeconds, {}, &PinnedBeat::seconds);
    if (after == pins.begin())
        return *pins.insert(after, {seconds, false});
    PinnedBeat& before = *(after - 1);
    return seconds - before.seconds < sameBeatSeconds ? before : *pins.insert(after, {seconds, before.joinsNext});
}

bool unpin(Pins& pins, double from, double to) {
    const auto first = firstPinFrom(pins, from);
    const auto end = std::ranges::upper_bound(first, pins.end(), to + sameBeatSeconds, {}, &PinnedBeat::seconds);
    const bool joined = first != end && (end - 1)->joinsNext;
    pins.erase(first, end);
    return joined;
}

Pins pinsAtRate(const Pins& pins, std::span<const double> shown, std::size_t anchor, double factor) {
    constexpr double tolerance = 0.2;
    const double whole = std::round(std::max(factor, 1 / factor));
    constexpr double greatestFactor = 36;
    if (whole > greatestFactor || std::abs(std::log(std::max(factor, 1 / factor) / whole)) > tolerance)
        return {};
    if (whole == 1)
        return pins;
    return factor > 1 ? dividedPins(pins, shown, static_cast<int>(whole))
                      : groupedPins(pins, shown, anchor, static_cast<std::size_t>(whole));
}

} // namespace agogic::align::beats
