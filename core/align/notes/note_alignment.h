#pragma once

#include "core/base/monitor.h"
#include "core/music/alignment.h"
#include "core/music/performance.h"
#include "core/music/timing_pins.h"

namespace agogic::align {

/// Aligns a take to a score, through the user's pins. Gives nothing if the take is of another piece.
[[nodiscard]] std::optional<Alignment> alignNotes(const Notation& notation, const Performance& performance,
                                                  const TimingPins& pins = {}, const Monitor& monitor = {});

/// As `alignNotes`, and failing that with the score an octave higher or lower, as on a small keyboard.
[[nodiscard]] std::optional<Alignment> alignInAnyOctave(const Notation& notation, const Performance& performance,
                                                        const TimingPins& pins, const Monitor& monitor);

/// From pairs that are already known, for a score with no repeats. Gives nothing if there are none.
[[nodiscard]] std::optional<Alignment> alignmentOfPairs(const Notation& notation, const Performance& performance,
                                                        const NotePairs& pairs, const TimingPins& pins = {});

} // namespace agogic::align
