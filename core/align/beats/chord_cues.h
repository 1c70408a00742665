#pragma once

#include "core/align/beats/chords.h"

#include <vector>

namespace agogic::align::beats {

/// What may mark a chord as a beat or a downbeat. Lengths are measured against a span: a beat, or a bar.
enum Cue : std::uint8_t {
    LogNoteCount,
    ShareHeld,
    NewBass,
    /// In tens of velocity steps.
    Velocity,
    BassShareHeld,
    /// The log of the time until a note as low comes again.
    LogBassGapAfter,
    /// The log of the time since a note as high came.
    LogTopGapBefore,
    /// The share of its keys that the chord before had.
    Repeated,
    /// A note goes on by a semitone.
    LeadsOn,
    /// Among even notes, the log of the gap after over the gap before: players take time before a beat.
    Haste,
    TriadChange,
    Dissonance,
    PedalChange,
    HarmonyChange,
    CueCount
};
using Cues = std::array<float, CueCount>;

/// What a chord shows before any beat is known.
struct ChordCues {
    /// Each less its mean over the chords around, since a chord is an accent only by contrast with them.
    Cues ofBeat{};
    Cues ofBar{};
    /// The log of the number of chords within about a beat.
    float logCrowding = 0;
    /// The log of the usual gap between chords here over that of the whole take.
    float sparseness = 0;
    /// How much louder the playing is here than in the whole take, in tens of velocity steps.
    float loudness = 0;
    /// Semitones to the next chord.
    int topStep = 0;
    int bassStep = 0;
    /// Chords that have the same contour or rhythm about them have the same code.
    std::uint32_t contour = 0;
    std::uint32_t rhythm = 0;
    /// The sum over all earlier chords.
    PitchClassProfile profileBefore{};
};

[[nodiscard]] std::vector<ChordCues> cuesOf(std::span<const Chord> chords, double beatSeconds, int beatsPerBar);

/// From 0 to 1, how alike the outer voices move about a chord and a later one.
[[nodiscard]] double parallelism(std::span<const ChordCues> cues, std::size_t first, std::size_t second);

/// A code for the figure from one chord up to another: which are single notes, and how the bass moves.
[[nodiscard]] std::uint32_t figureOf(std::span<const Chord> chords, std::size_t from, std::size_t to);

} // namespace agogic::align::beats
