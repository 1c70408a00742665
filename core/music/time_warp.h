#pragma once

#include "core/base/interpolation.h"

#include <span>
#include <vector>

namespace agogic {
inline namespace music {

/// A strictly rising map from one clock to another. Outside its knots both clocks run at the same rate.
/// Reading it does not allocate, so the audio thread may.
class TimeWarp {
public:
    TimeWarp() = default;
    TimeWarp(std::span<const double> fromSeconds, std::span<const double> toSeconds)
        : from_(fromSeconds.begin(), fromSeconds.end()), to_(toSeconds.begin(), toSeconds.end()) {}

    [[nodiscard]] double apply(double seconds) const { return read(from_, to_, seconds); }
    [[nodiscard]] double invert(double seconds) const { return read(to_, from_, seconds); }

    bool operator==(const TimeWarp&) const = default;

private:
    static double read(std::span<const double> from, std::span<const double> to, double seconds) {
        if (from.empty())
            return seconds;
        if (seconds <= from.front())
            return seconds + (to.front() - from.front());
        if (seconds >= from.back())
            return seconds + (to.back() - from.back());
        return readPolyline(from, to, seconds);
    }

    std::vector<double> from_;
    std::vector<double> to_;
};

} // namespace music
} // namespace agogic
