#pragma once

#include "tools/benchmarks/inputs.h"

#include <benchmark/benchmark.h>

// Each of these registers benchmarks under a name.
namespace agogic::testing {

/// An input is made only when its benchmark runs, since an hour of audio takes a while.
using Arguments = std::function<QStringList()>;

// The engine, in this process.
void addFits(const std::string& name, const Recordings& recordings);
void addSegmentation(const std::string& name, const Recordings& recordings);
void addRefit(const std::string& name, const RecordingPtr& recording);
void addModels(const std::string& name, const RecordingPtr& recording, const RecordingPtr& otherPiece);
/// Reading, fitting, segmenting and comparing, piece by piece, on one core and on two.
void addCollection(const std::string& name, const QStringList& paths);

// Engraving.
/// A score for the piano, in sixteenths over chords.
[[nodiscard]] QString denseScore(const Scratch& scratch, int notes);
/// Empty if none of them has notation.
[[nodiscard]] QString firstScoreAmong(const QStringList& paths);
/// The first systems of a score and the whole of it, with no helper running and from the cache.
void addEngraving(const std::string& name, const QString& scorePath);

/// A library of 50 students, 300 scores and 10,000 takes: opening, searching and filing.
void addLibrary(const Scratch& scratch);

// The programs, from start to end.
/// The time is for one of `count` recordings.
void addCommand(const std::string& name, const Arguments& arguments, std::size_t count = 1);
void addAudioCommand(const std::string& name, const Arguments& arguments, double soundSeconds);
/// How time and memory grow from one input to another.
void addGrowth(const std::string& name, const Arguments& small, const Arguments& large);
/// The processor time for each recording, with the program's start; and how much sooner it ends on two cores.
void addBatch(const std::string& name, const Arguments& paths, const Scratch& scratch);
void addStart(const Scratch& scratch);

// The window, in this process.
/// The most that the whole process has held since the last call. Only Linux tells.
double takePeakMegabytes();
void addWindow(const std::string& name, const QStringList& paths);
/// A take with its score, on the pages and on the line.
void addScoreViews(const std::string& name, const QStringList& paths);
/// Forty minutes of short attempts, some with one hand, with a slip in every 29 notes; and their score.
[[nodiscard]] QStringList longRehearsal(const Scratch& scratch);
void addPracticeMap(const std::string& name, const Arguments& paths);
void addComparePage(const std::string& name, const QStringList& paths);
/// A project of these files, once their sound has been heard and cached.
void addReopening(const std::string& name, const Arguments& paths);
/// 45 pieces of 45 recordings, laid out as MazurkaBL is: a table of beats and one of loudness for each piece.
[[nodiscard]] QStringList corpusOfTables(const Scratch& scratch);
/// The same beats with a file for each recording, and their manifest.
[[nodiscard]] QStringList corpusOfFiles(const Scratch& scratch);
/// Opening it, opening it again, editing its form and its manifest, saving it as a project, and looking at each piece.
void addCorpus(const std::string& name, const Arguments& paths);
void addLesson(const QStringList& paths);

} // namespace agogic::testing
