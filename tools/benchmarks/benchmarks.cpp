// Times the engine, the programs and the window on synthetic inputs, or else on the files or the folder given.
#include "tests/support/synthetic_pianists.h"
#include "tools/benchmarks/timing.h"

#include <QApplication>
#include <QFileInfo>

using namespace agogic;
using namespace agogic::testing;

namespace {

Arguments fixed(const QStringList& arguments) {
    return [arguments] { return arguments; };
}

void addCommandsOnTables(const Scratch& scratch) {
    constexpr std::size_t pianists = 40;
    addCommand("tempo/231_events", fixed({"tempo", mazurkaTable(scratch, 231, pianists), "--priors=paper"}), pianists);
    addCommand("phrases/287_beats", fixed({"phrases", mazurkaTable(scratch, 287, pianists), "--priors=paper"}),
               pianists);
    for (const char* command : {"tempo", "phrases", "review"})
        addGrowth(std::string(command) + "/100000_onsets", fixed({command, mazurkaTable(scratch, 10000)}),
                  fixed({command, mazurkaTable(scratch, 100000)}));
}

void addCommandsOnTakes(const Scratch& scratch) {
    const QStringList small = faultyTake(scratch, 5000);
    const QStringList large = faultyTake(scratch, 50000);
    addCommand("align/5000_notes", fixed(QStringList{"align"} + small));
    addGrowth("align/50000_notes", fixed(QStringList{"align"} + small), fixed(QStringList{"align"} + large));
    addCommand("recital/90_minutes", [&scratch] { return QStringList{"onsets", "--strict"} + recital(scratch); });
    addGrowth("beats/50000_notes", fixed({"onsets", small.front()}), fixed({"onsets", large.front()}));

    const auto onSound = [&scratch](int minutes, const QString& suffix, int files) -> Arguments {
        return [=, &scratch] { return QStringList{"onsets"} + recordedStudy(scratch, minutes, suffix).first(files); };
    };
    for (const char* suffix : {".flac", ".mp3", ".m4a"})
        addAudioCommand(std::string("audio/6_minutes") + suffix, onSound(6, suffix, 2), 6 * 60);
    addGrowth("audio/60_minutes", onSound(6, ".flac", 2), onSound(60, ".flac", 2));
    addGrowth("audio_beats/60_minutes", onSound(6, ".flac", 1), onSound(60, ".flac", 1));
}

void addSynthetic(const Scratch& scratch) {
    addFits("231_events", mazurkas(scratch, 231));
    addSegmentation("287_beats", mazurkas(scratch, 287));
    addRefit("2000_beats", mazurkas(scratch, 2000).front());
    addRefit("5000_notes", markedMovement(scratch, 1));
    addModels("5000_notes", markedMovement(scratch, 1), markedMovement(scratch, 2));
    addCollection("60_recordings", {mazurkaTable(scratch, 287, 60)});
    addCommandsOnTables(scratch);
    addCommandsOnTakes(scratch);
    addBatch(
        "6_pieces",
        [&scratch] {
            QStringList tables;
            for (std::size_t piece = 1; piece <= 6; ++piece)
                tables << scratch.write(QStringLiteral("corpus/op%1.csv").arg(piece),
                                        Pianists(50, 192 + 48 * piece, piece).table());
            return tables;
        },
        scratch);
    addStart(scratch);
    addLibrary(scratch);
    addWindow("5000_notes", {sonataMovement(scratch, 1000)});
    addWindow("20000_notes", {sonataMovement(scratch, 4000)});
    for (const std::size_t count : {46U, 500U})
        addComparePage(std::to_string(count) + "_recordings",
                       {scratch.write(QString::number(count) + ".csv", Pianists(count, 231).table())});
    addCorpus("2025_in_tables", [&scratch] { return corpusOfTables(scratch); });
    addCorpus("2025_in_files", [&scratch] { return corpusOfFiles(scratch); });
    addEngraving("5000_notes", denseScore(scratch, 5000));
    addScoreViews("5000_notes", faultyTake(scratch, 5000));
    addLesson(lessonTake(scratch));
    addPracticeMap("40_minutes", [&scratch] { return longRehearsal(scratch); });
    addReopening("60_minutes_with_score", [&scratch] { return recordedStudy(scratch, 60, ".flac"); });
    addReopening("60_minutes_alone", [&scratch] { return recordedStudy(scratch, 60, ".flac").first(1); });
}

/// Gives whether there is anything to time.
bool addGiven(const Scratch& scratch, const QStringList& paths) {
    if (QFileInfo(paths.front()).isDir()) {
        addCollection("given", paths);
        addBatch("given", fixed(paths), scratch);
        addCorpus("given", fixed(paths));
        return true;
    }
    const QString score = firstScoreAmong(paths);
    if (!score.isEmpty())
        addEngraving("given", score);
    Collection given = openPaths(paths);
    for (const Skipped& skipped : given.skipped)
        qWarning("%s", qPrintable(skipped.message));
    std::erase_if(given.recordings, [](const RecordingPtr& recording) { return !recording->timeline; });
    if (given.recordings.empty())
        return !score.isEmpty();
    const RecordingPtr first = given.recordings.front();
    if (first->sound)
        addAudioCommand("onsets/given", fixed(QStringList{"onsets"} + paths), first->sound->seconds);
    else if (first->alignment)
        addCommand("align/given", fixed(QStringList{"align"} + paths), given.recordings.size());
    for (const char* command : {"tempo", "phrases"})
        addCommand(std::string(command) + "/given", fixed(QStringList{command, "--priors=paper"} + paths),
                   given.recordings.size());
    addFits("given", given.recordings);
    addSegmentation("given", given.recordings);
    addRefit("given", first);
    addModels("given", first, markedMovement(scratch, 2));
    if (given.recordings.size() > 2) {
        addCollection("given", paths);
        addComparePage("given", paths);
    }
    addWindow("given", paths);
    if (first->hasAlignedNotes())
        addPracticeMap("given", fixed(paths));
    if (first->writtenScore)
        addScoreViews("given", paths);
    return true;
}

} // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
    const QApplication application(argc, argv);
    const Scratch scratch;
    if (const QStringList paths = QApplication::arguments().mid(1); paths.isEmpty())
        addSynthetic(scratch);
    else if (!addGiven(scratch, paths))
        return 1;
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
