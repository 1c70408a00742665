#pragma once

#include "core/formats/midi/midi_file.h"
#include "core/music/notation.h"
#include "core/music/timeline.h"

// MIDI files as scores.
namespace agogic::align {

/// The file's notes in the timeline's bars, with each track as a staff and the markers as rehearsal marks. With
/// `isPlayed`, notes that are struck together become chords, and chords near a beat are put on it.
[[nodiscard]] Notation transcribe(const formats::MidiFile& file, const Timeline& timeline, bool isPlayed);

/// The same for notes that were heard, as far as the timeline goes. They are all on one staff.
[[nodiscard]] Notation transcribe(const Performance& heard, const Timeline& timeline);

/// The map of a take on to its own transcription, so that it can be set beside takes aligned to that.
[[nodiscard]] ScoreMap mapOfTranscription(const Notation& notation, const Timeline& timeline);

/// Only the onsets on whole beats, and those at its breaks and ends. Between beats, a played score's positions are
/// its own player's timing.
[[nodiscard]] Timeline onWholeBeats(const Timeline& timeline);

/// With an onset on each whole beat that was played. The note on a beat may not have been heard, and its neighbours
/// time it better than the beats on either side would.
[[nodiscard]] Timeline withEveryBeat(const Timeline& timeline);

} // namespace agogic::align
