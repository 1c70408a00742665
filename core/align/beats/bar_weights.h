#pragma once

#include "core/align/beats/chord_cues.h"

// What each piece of evidence adds to the score of a way to count the beats. All were fitted together, to maximise the
// expected number of beats found in annotated piano performances, and then rounded: one cannot be changed alone.
namespace agogic::align::beats::weights {

/// What a cue adds where a chord is a beat, and what more where it begins a bar.
struct OfCue {
    Cue cue;
    double beat = 0;
    double bar = 0;
};
constexpr std::array<OfCue, CueCount> cues{{{LogNoteCount, 1.7},
                                            {ShareHeld, 2.1, 13.4},
                                            {NewBass, 0.5, 1.7},
                                            {Velocity, 1.0, 0.7},
                                            {BassShareHeld, 3.6},
                                            {LogBassGapAfter, 1.2, 1.4},
                                            {LogTopGapBefore, -0.6},
                                            {Repeated, 1.7},
                                            {LeadsOn, 1.0},
                                            {Haste, -3.4},
                                            {TriadChange, 9.7},
                                            {Dissonance, -1.75},
                                            {PedalChange, 2.95, 3.65},
                                            {HarmonyChange, 0, 7.1}}};
constexpr double logCrowding = -2.05;

// For the votes of the take's other chords.
constexpr double contourVote = 1.0;
constexpr double rhythmVote = 0.55;
constexpr double cueVote = 0.45;
constexpr double downbeatVote = 1.65;

// For a step from one sounding beat to the next.
constexpr double soundingBeat = 5.05;
constexpr double heldBeat = -3.9;
constexpr double syncopatedBeat = -7.2;
constexpr double subdivision = 0.85;
constexpr double parallelBeats = 2.25;
constexpr double foreignNotes = -9.3;
/// For the log of how many chords within the step rival the accent that it begins with.
constexpr double rivalAccents = -1.9;
/// Players go slower where the notes are few or soft. These two are for the product with the log of the beat's length.
constexpr double slowWhereSparse = 5.0;
constexpr double slowWhereLoud = -3.2;

// For doing as the rest of the take does.
constexpr double usualSilence = 1.75;
constexpr double usualChordCount = 2.25;
constexpr double usualFigure = 2.0;
constexpr double usualLength = 2.15;

// For a change in the log of the beat's length. The first four are for heavy-tailed measures of its size.
constexpr double changeFromTempo = -1.05;
constexpr double changeFromLastBeat = -1.45;
constexpr double changeForThisPlayer = -1.3;
constexpr double slowingIntoLongNote = 2.9;
constexpr double rush = -5.2;
constexpr double hesitation = -9.25;
constexpr double hesitationSize = -5.15;
constexpr double hesitationIfSteady = -3.15;
/// For each beat, by the log of the tempo's distance from the expected one. The first only offsets what a path with
/// fewer beats fails to earn.
constexpr double slowerTempo = 7.45;
constexpr double fasterTempo = -7.15;

// For what follows what.
constexpr double sameChordCount = 1.35;
constexpr double silentDownbeat = -6.8;
constexpr double parallelBars = 1.3;

} // namespace agogic::align::beats::weights
