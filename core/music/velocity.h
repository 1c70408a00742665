#pragma once

#include <algorithm>
#include <cmath>

// The curve that General MIDI recommends, and that sound fonts follow: amplitude goes with the square of the velocity.
namespace agogic {
inline namespace music {

/// Against the loudest note.
[[nodiscard]] inline double powerOfVelocity(double velocity) {
    return std::pow(std::max(velocity, 1.0) / 127, 4);
}

[[nodiscard]] inline double decibelsOf(double velocity) {
    return 10 * std::log10(powerOfVelocity(velocity));
}

/// The velocity that is so much louder than another. It may lie beyond MIDI's range.
[[nodiscard]] inline double louderVelocity(double velocity, double decibels) {
    return velocity * std::pow(10, decibels / 40);
}

} // namespace music
} // namespace agogic
