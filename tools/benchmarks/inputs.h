#pragma once

#include "tests/support/synthetic.h"

// Synthetic inputs to be timed. Each is written to the scratch folder.
namespace agogic::testing {

using Recordings = std::vector<RecordingPtr>;

/// Ten tables of beats, with as much rubato and noise as a mazurka has.
Recordings mazurkas(const Scratch& scratch, std::size_t events);
/// One wide table of such beats.
QString mazurkaTable(const Scratch& scratch, std::size_t events, std::uint64_t pianists = 1);
/// A MIDI file in such a tempo, with five notes to a beat.
QString sonataMovement(const Scratch& scratch, int beats);
/// A take and its score, with a slip in every twenty notes and a restart half way.
QStringList faultyTake(const Scratch& scratch, int notes);
/// Five minutes and their score, with a wait in every twentieth bar.
QStringList lessonTake(const Scratch& scratch);
/// 5,000 notes in 2,730 onsets, with rubato, and a dynamic marking in every bar.
RecordingPtr markedMovement(const Scratch& scratch, std::uint64_t seed);
/// A study that never repeats itself, in stereo at 44.1 kHz, and its score.
QStringList recordedStudy(const Scratch& scratch, int minutes, const QString& suffix);

/// Ten scores, and 90 minutes of MIDI that hold them all, with slips, scales between, and one in another key.
[[nodiscard]] QStringList recital(const Scratch& scratch);

} // namespace agogic::testing
