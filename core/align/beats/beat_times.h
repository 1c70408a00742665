#pragma once

#include "core/base/statistics.h"

#include <algorithm>
#include <span>

namespace agogic::align::beats {

/// Pins nearer than this are one beat.
constexpr double sameBeatSeconds = 0.005;

/// Needs one beat or more.
[[nodiscard]] inline std::size_t nearestBeat(std::span<const double> beats, double seconds) {
    const auto after =
        static_cast<std::size_t>(std::lower_bound(beats.begin(), beats.end() - 1, seconds) - beats.begin());
    return after > 0 && seconds - beats[after - 1] < beats[after] - seconds ? after - 1 : after;
}

/// The usual length of the beats around a time. Needs two beats or more.
[[nodiscard]] inline double beatLengthAt(std::span<const double> beats, double seconds) {
    constexpr std::size_t reach = 4;
    const std::size_t nearest = nearestBeat(beats, seconds);
    const std::size_t first = nearest - std::min(nearest, reach);
    return median(differences(beats.subspan(first, std::min(beats.size(), nearest + reach + 1) - first)));
}

} // namespace agogic::align::beats
