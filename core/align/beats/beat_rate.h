#pragma once

#include "core/align/beats/chords.h"

namespace agogic::align::beats {

/// A rate as `parts` beats for each `group` of beats.
struct RateRatio {
    int parts = 1;
    int group = 1;
};

/// The nearest ratio of twos and threes from 1/36 to 36. Anything but a positive number is taken as 1.
[[nodiscard]] RateRatio ratioOf(double rate);

/// Keeps the beats and adds more between them, on chords where there are some.
[[nodiscard]] std::vector<double> dividedBeats(std::span<const double> beats, std::span<const Chord> chords, int parts);

/// Keeps one beat of each group. The count starts afresh at each anchor, of which there is one or more, in order.
[[nodiscard]] std::vector<double> groupedBeats(std::span<const double> beats, std::span<const std::size_t> anchors,
                                               int group);

} // namespace agogic::align::beats
