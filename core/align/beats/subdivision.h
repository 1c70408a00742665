#pragma once

#include "core/music/meter.h"

#include <cstdint>
#include <span>

namespace agogic::align::beats {

/// Whether beats split first into two or into three.
enum class Division : std::uint8_t { Unknown, Duple, Triple };

[[nodiscard]] Division divisionOf(const std::optional<Meter>& meter);

/// How the chords between two beats lie.
struct Subdivision {
    /// The log likelihood ratio of the best even grid against chords placed at random.
    double fit = 0;
    Division division = Division::Unknown;
    /// The same for beats of the same rhythm.
    std::uint32_t rhythm = 0;
};

/// `places` are in beats from a beat, and may run on over several.
[[nodiscard]] Subdivision subdivisionOf(std::span<const double> places, Division expected);

} // namespace agogic::align::beats
