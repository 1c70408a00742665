#pragma once

#include "core/music/notation.h"
#include "core/music/performance.h"

#include <span>

namespace agogic {

/// Indices of measures, in the order played.
using Route = std::vector<std::size_t>;

/// Takes every repeat but those whose bit is set in `skippedRepeats`, counted from the start. After a da capo or dal
/// segno none is taken until the coda.
[[nodiscard]] Route routeThrough(const Notation& notation, std::uint64_t skippedRepeats = 0);

/// The ways in which players might go, starting with the written one. Of two that skip as many repeats, the one that
/// skips the later comes first.
[[nodiscard]] std::vector<Route> likelyRoutes(const Notation& notation);

/// In order of position, then pitch. Ties are joined; grace notes and unisons are kept.
[[nodiscard]] std::vector<WrittenNote> notesAlong(const Notation& notation, std::span<const std::size_t> route);

/// For playing: at the written dynamics, with grace notes just before their beat and a unison struck once.
[[nodiscard]] Score soundingScore(const Notation& notation, std::span<const std::size_t> route);

} // namespace agogic
