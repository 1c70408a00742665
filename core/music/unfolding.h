#pragma once

#include "core/music/notation.h"
#include "core/music/performance.h"

#include <span>

namespace agogic {
inline namespace music {

/// Takes every repeat but those whose bit is set in `skippedRepeats`, counted from the start. After a da capo or dal
/// segno none is taken until the coda or the next movement, unless its sign says so.
[[nodiscard]] Route routeThrough(const Notation& notation, std::uint64_t skippedRepeats = 0);

/// The ways in which players might go, starting with the written one. Of two that skip as many repeats, the one that
/// skips the later comes first.
[[nodiscard]] std::vector<Route> likelyRoutes(const Notation& notation);

/// Each measure once, as it stands on the page.
[[nodiscard]] Route writtenOrder(const Notation& notation);

/// From the start of a route to its first note.
[[nodiscard]] double leadQuarters(const Notation& notation, std::span<const std::size_t> route);

/// In order of position, then pitch. Ties are joined; grace notes, cue notes and unisons are kept. The route starts at
/// `startPosition`, or else so that its first note is at 0.
[[nodiscard]] std::vector<WrittenNote> notesAlong(const Notation& notation, std::span<const std::size_t> route,
                                                  std::optional<double> startPosition = {});
[[nodiscard]] std::vector<Marking> markingsAlong(const Notation& notation, std::span<const std::size_t> route,
                                                 std::optional<double> startPosition = {});

/// For playing: at the written dynamics, with grace notes just before their beat and a unison struck once.
[[nodiscard]] Score soundingScore(const Notation& notation, std::span<const std::size_t> route);

} // namespace music
} // namespace agogic
