#pragma once

#include "core/analysis/rhythm/due_notes.h"
#include "core/analysis/rhythm/miscounts.h"
#include "core/analysis/timing/timing.h"
#include "core/feedback/finders.h"

#include <span>

namespace agogic::feedback {

using DueNotes = std::span<const analysis::DueNote>;

/// A smaller change of tempo within an uneven passage is part of the unevenness, and a greater one may explain it.
constexpr double plainChange = 0.2;
[[nodiscard]] analysis::Findings findUnevenness(const analysis::Timing& timing, const analysis::Findings& changes);

[[nodiscard]] analysis::Findings findWrongRhythms(const Recording& recording, DueNotes notes,
                                                  std::span<const analysis::Miscount> miscounts);
/// Long notes of the tune that are let go early, though the next note comes on time. It needs a MIDI take.
[[nodiscard]] analysis::Findings findShortenedNotes(const Recording& recording, DueNotes notes);
/// It needs a MIDI take.
[[nodiscard]] analysis::Findings findHandsApart(const Recording& recording, DueNotes notes);
[[nodiscard]] analysis::Findings findUnobservedTempoMarks(const analysis::Timing& timing,
                                                          const analysis::Findings& changes);
[[nodiscard]] analysis::Findings findWrongPace(const analysis::Timing& timing);

/// A voice or an instrument other than a piano holds a note of a beat or more, and breathes after it. Whoever is stuck
/// breaks off, or is silent for longer.
[[nodiscard]] bool endsInBreath(const Recording& recording, BeatRange note);
/// Whether such a note sounds all the way to the next.
[[nodiscard]] bool isSustained(const Recording& recording, BeatRange note);

/// Turns the findings that describe the rubato of fluent playing into findings of phrasing.
void describeRubato(const analysis::Timing& timing, DueNotes notes, std::size_t miscountCount, MelodyShape melody,
                    analysis::Findings& findings);

/// Makes one finding of those with one cause, or at the same bars in another attempt.
[[nodiscard]] analysis::Findings joinedByCause(const Recording& recording, analysis::Findings findings);

/// "a dotted crotchet", for the plain value that is nearest.
[[nodiscard]] Message noteValueText(double quarters);

} // namespace agogic::feedback
