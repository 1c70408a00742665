#pragma once

// Whether two files are about the same music, judged from their onsets alone.

#include "core/music/performance.h"
#include "core/music/timeline.h"

#include <optional>

namespace agogic::align {

/// 1 if every beat falls on a note, and 0 if no more do than by chance. NaNs among the beats are passed over.
[[nodiscard]] double coincidence(const Performance& performance, std::span<const double> beatSeconds);

/// How a timeline lies on a score.
struct Overlay {
    /// The score's quarters for each of the timeline's, since a table does not say what note value it counts in.
    double scale = 1;
    /// From the score's first note to the timeline's start. A table of beats lacks a pickup that is less than a beat.
    double leadQuarters = 0;
};

/// The share of the timeline's onsets that have a note, or 0 unless most do and the two are equally long to within
/// a bar.
[[nodiscard]] double scoreFit(const Score& score, const Timeline& timeline, Overlay overlay);

/// The notes of a score that fits, in the timeline's timing.
[[nodiscard]] Performance playAlong(const Score& score, const Timeline& timeline, Overlay overlay);

/// As `playAlong`, at the first of the usual scales that fits.
[[nodiscard]] std::optional<Performance> playInTiming(const Score& score, const Timeline& timeline);

} // namespace agogic::align
