// Times the engine and the window. Any files given are opened together, and timed beside the synthetic inputs.
#include "core/analysis/sensitivity.h"
#include "core/io/midi_writer.h"
#include "tests/studio/sound_files.h"
#include "tests/support/marked_study.h"
#include "tests/support/synthetic_pianists.h"
#include "tests/support/window_fixture.h"
#include "widgets/compare/board_view.h"
#include "widgets/report/lesson_report.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QScrollBar>

#include <benchmark/benchmark.h>

using namespace agogic;
using namespace agogic::testing;

namespace {

using Recordings = std::vector<RecordingPtr>;

/// Each iteration takes the next recording, so the time is the mean for one.
template <class Work>
void timeEach(benchmark::State& state, const Recordings& recordings, const Work& work) {
    std::size_t next = 0;
    while (state.KeepRunning())
        benchmark::DoNotOptimize(work(*recordings[next++ % recordings.size()]));
}

void drawWhatIsPending() {
    // A lane's replot is queued, and queues the window's repaint in turn.
    QApplication::processEvents();
    QApplication::processEvents();
}

void timeFirstPicture(benchmark::State& state, const QStringList& paths) {
    WindowFixture fixture({1600, 1000});
    Workspace& workspace = fixture.workspace;
    std::vector<SourceRequest> requests;
    for (const QString& path : paths)
        requests.push_back({path});
    while (state.KeepRunning()) {
        workspace.document.open(requests);
        while (workspace.isBusy() && !(workspace.view.scene() && workspace.view.scene()->analysis))
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        drawWhatIsPending();
        state.PauseTiming();
        workspace.document.closeAll();
        fixture.waitUntilIdle();
        state.ResumeTiming();
    }
}

/// From a change of the view to the finished paint of a 1600 by 1000 window.
void timeRedraw(benchmark::State& state, const QStringList& paths, bool pans) {
    WindowFixture fixture({1600, 1000});
    fixture.drop(paths);
    ViewState& view = fixture.workspace.view;
    // Nearly all of the piece in sight is the most that a pan can have to draw.
    view.zoom(1.1, view.visible().from);
    for (int frame = 0; state.KeepRunning(); ++frame) {
        if (pans)
            view.pan(frame % 2 == 0 ? 0.05 : -0.05);
        else
            view.setPlayhead(view.visible().from + view.visible().length() * (frame % 500) / 500);
        drawWhatIsPending();
    }
}

/// Five minutes of the study, with a wait in every twentieth bar.
void addLesson(const Scratch& scratch) {
    const Study study(160);
    Take take(study);
    for (int bar = 1; bar < 160; bar += 20)
        take.play(bar, bar + 19).wait(1);
    const QStringList paths{scratch.write("lesson.mid", take.bytes()), scratch.write("lesson.xml", study.musicXml())};
    benchmark::RegisterBenchmark("lesson/findings_in_window", timeFirstPicture, paths)->Iterations(5)->UseRealTime();
    benchmark::RegisterBenchmark("lesson/report",
                                 [paths](benchmark::State& state) {
                                     WindowFixture fixture;
                                     fixture.drop(paths);
                                     while (state.KeepRunning())
                                         saveLessonReport(fixture.scratch.path("report.pdf"),
                                                          fixture.workspace.view.scene(), Paper::A4);
                                 })
        ->Iterations(5)
        ->UseRealTime();
}

void addEngine(const std::string& name, const Recordings& recordings, bool fits, bool segments) {
    const auto wholeRounds = static_cast<std::int64_t>(recordings.size() * (1 + 20 / recordings.size()));
    for (const auto& [label, each] : {std::pair("paper", Priors::Paper), {"adaptive", Priors::Adaptive}}) {
        const Priors priors = each;
        const auto fit = [=](benchmark::State& state) {
            timeEach(state, recordings, [&](const Recording& recording) { return analyseTempo(recording, priors); });
        };
        const auto segment = [=](benchmark::State& state) {
            timeEach(state, recordings,
                     [&](const Recording& recording) { return analysePhrases(recording, Feature::Tempo, priors); });
        };
        if (fits)
            benchmark::RegisterBenchmark(("fit/" + name + '/' + label).c_str(), fit)->Iterations(wholeRounds);
        if (segments)
            benchmark::RegisterBenchmark(("segmentation/" + name + '/' + label).c_str(), segment);
    }
}

void addWindow(const std::string& name, const QStringList& paths) {
    benchmark::RegisterBenchmark(("first_picture/" + name).c_str(), timeFirstPicture, paths)
        ->Iterations(5)
        ->UseRealTime();
    benchmark::RegisterBenchmark(("redraw_playing/" + name).c_str(), timeRedraw, paths, false)
        ->Iterations(300)
        ->UseRealTime();
    benchmark::RegisterBenchmark(("redraw_panning/" + name).c_str(), timeRedraw, paths, true)
        ->Iterations(200)
        ->UseRealTime();
}

/// The most that the whole process has held since the last call. Only Linux tells.
double takePeakMegabytes() {
    QFile status("/proc/self/status");
    QFile reset("/proc/self/clear_refs");
    const QString text = status.open(QIODevice::ReadOnly) ? status.readAll() : QString();
    if (reset.open(QIODevice::WriteOnly))
        reset.write("5");
    return text.section("VmHWM:", 1).section("kB", 0, 0).toDouble() / 1024;
}

/// From opening a table until the page has all its rows and its distances.
void timeComparePage(benchmark::State& state, const QStringList& paths) {
    WindowFixture fixture({1600, 1000});
    const CompareState& page = fixture.workspace.comparer.state();
    takePeakMegabytes();
    for (QElapsedTimer clock; state.KeepRunning();) {
        clock.start();
        fixture.workspace.document.open({{paths.front()}});
        const auto waitFor = [&](const std::function<bool()>& isThere) {
            while (fixture.workspace.isBusy() && !isThere())
                QApplication::processEvents(QEventLoop::WaitForMoreEvents);
            drawWhatIsPending();
            return static_cast<double>(clock.elapsed());
        };
        state.counters["first_curves_ms"] = waitFor([&] { return page.comparison() != nullptr; });
        waitFor([&] { return page.comparison() && page.comparison()->likeness; });
        state.PauseTiming();
        state.counters["all_idle_ms"] = waitFor([] { return false; });
        state.ResumeTiming();
    }
    state.counters["peak_MB"] = takePeakMegabytes();
    const QList<BoardView*> views = fixture.window.findChildren<BoardView*>();
    QScrollBar& rows = *views.at(1)->findChild<QScrollBar*>();
    for (const auto& [name, content] : {std::pair("scroll_states_ms", RowContent::States),
                                        {"scroll_ends_ms", RowContent::Boundaries},
                                        {"scroll_tempo_ms", RowContent::Tempo}}) {
        constexpr int frames = 100;
        fixture.workspace.comparer.state().setOptions({content});
        QElapsedTimer clock;
        clock.start();
        for (int frame = 1; frame <= frames; ++frame) {
            rows.setValue(rows.maximum() * frame / frames);
            drawWhatIsPending();
        }
        state.counters[name] = static_cast<double>(clock.elapsed()) / frames;
    }
}

void addComparison(const std::string& name, const QStringList& paths) {
    benchmark::RegisterBenchmark(("compare/" + name).c_str(), [paths](benchmark::State& state) {
        while (state.KeepRunning())
            benchmark::DoNotOptimize(compare({{}, openPaths(paths).recordings}));
    })->UseRealTime();
    benchmark::RegisterBenchmark(("compare_page/" + name).c_str(), timeComparePage, paths)
        ->Iterations(1)
        ->UseRealTime();
}

/// From files on disk to a recording with its timeline.
void addOpening(const std::string& name, const QStringList& paths) {
    benchmark::RegisterBenchmark(name.c_str(), [paths](benchmark::State& state) {
        takePeakMegabytes();
        double soundSeconds = 0;
        while (state.KeepRunning()) {
            const RecordingPtr recording = openPaths(paths).recordings.at(0);
            soundSeconds = recording->sound ? recording->sound->seconds : 0;
            if (!recording->timeline)
                state.SkipWithError("the take was refused");
        }
        state.counters["peak_MB"] = takePeakMegabytes();
        if (soundSeconds > 0)
            state.counters["times_real_time"] = {soundSeconds, benchmark::Counter::kIsIterationInvariantRate};
    })->MeasureProcessCPUTime();
}

/// With a slip in every twenty notes, and a restart half way.
void addTakes(const Scratch& scratch, int notes) {
    const int bars = notes / 11 + 1;
    const Study study(bars);
    Take take = Take(study).play(1, bars / 2).wait(2).play(bars / 2 - 3, bars);
    for (std::size_t key = 7; key < take.keys.size(); key += 20)
        ++take.keys[key].note.pitch;
    const QString stem = QString::number(notes) + "_notes";
    const QString path = scratch.write(stem + ".mid", take.bytes());
    addOpening("alignment/" + stem.toStdString(), {path, scratch.write(stem + ".xml", study.musicXml())});
    addOpening("beat_finding/" + stem.toStdString(), {path});
}

/// 5,000 notes in 2,730 onsets, with rubato, and a dynamic marking in every bar.
RecordingPtr markedMovement(const Scratch& scratch, std::uint64_t seed) {
    constexpr int bars = 455;
    const Study study(bars, seed);
    QMap<int, QString> signs;
    for (int bar = 1; bar < bars; ++bar)
        signs[bar] = direction(bar % 4 == 0 ? "<dynamics><p/></dynamics>"
                                            : (bar % 2 == 0 ? "<words>dim.</words>" : "<words>cresc.</words>"));
    Take take = Take(study).play(1, bars);
    const TimeWarp rubato(take.beats, timesOf(jittered(arcTempi(take.beats.size() - 1, 24), 0.05, 2)));
    Performance played = take.performance().retimed<InSeconds>([&](double seconds) { return rubato.apply(seconds); });
    for (Noise noise(1); Note & note : played.notes)
        note.velocity = nearestVelocity(60 + 20 * std::sin(note.start) + 5 * noise.normal());
    const QString stem = "marked" + QString::number(seed);
    return openPaths({scratch.write(stem + ".mid", midiFileBytes(played, nullptr)),
                      scratch.write(stem + ".xml", study.musicXml(signs))})
        .recordings.at(0);
}

void addModels(const std::string& name, const RecordingPtr& recording, const RecordingPtr& otherPiece) {
    const auto add = [&](const std::string& model, const auto& work) {
        benchmark::RegisterBenchmark(("models/" + name + '/' + model).c_str(),
                                     [=](benchmark::State& state) { timeEach(state, {recording}, work); });
    };
    for (const TempoModel model : {TempoModel::Additive, TempoModel::Multiplicative, TempoModel::Intervals}) {
        ModelSettings settings;
        settings.tempo.model = model;
        const std::string label = tempoModelNames()[static_cast<int>(model)].toStdString();
        add(label, [=](const Recording& each) { return analyseTempo(each, settings); });
        add(label + "_with_uncertainty",
            [=](const Recording& each) { return analyseTempo(each, settings, Doubt::Weighed); });
    }
    add("sensitivity", [](const Recording& each) { return testPriors(each, {}); });
    add("splines", [analysis = analyse(recording, {})](const Recording& each) {
        return fitBaselines(each, analysis->tempo, analysis->tempoPhrases);
    });
    add("phrases", [](const Recording& each) { return analysePhrases(each, Feature::Tempo, {}); });
    if (!recording->hasVelocities())
        return;
    add("markings", [](const Recording& each) { return analyseDynamics(each); });
    add("voices", [](const Recording& each) { return analyseVoices(each); });
    add("prediction", [otherPiece](const Recording& each) { return Predictor({&otherPiece, 1}, {}).predict(each); });
}

/// A study that never repeats itself, in stereo at 44.1 kHz. A bar lasts 1.8 s.
void addRecording(const Scratch& scratch, int minutes, const QStringList& suffixes) {
    const int bars = minutes * 100 / 3;
    const Study study(bars);
    const QString stem = QString::number(minutes) + "_minutes";
    const QString plain =
        writeSamples(scratch.path("plain.wav"), recordingOf(Take(study).play(1, bars).performance()), 16000);
    const QString score = scratch.write(stem + ".xml", study.musicXml());
    for (const QString& suffix : suffixes) {
        runFfmpeg({"-i", plain, "-ar", "44100", "-ac", "2", scratch.path(stem + suffix)});
        addOpening("audio_alignment/" + (stem + suffix).toStdString(), {scratch.path(stem + suffix), score});
    }
    addOpening("audio_beat_finding/" + stem.toStdString(), {scratch.path(stem + suffixes.front())});
}

/// As much rubato and noise as a mazurka has.
Numbers mazurkaTempi(std::size_t count, std::uint64_t seed) {
    return jittered(arcTempi(count, 24, seed), 0.13, seed + 100);
}

Recordings mazurkas(const Scratch& scratch, std::size_t events) {
    Recordings recordings;
    for (std::uint64_t seed = 0; seed < 10; ++seed)
        recordings.push_back(scratch.open(wideTable({"time"}, {timesOf(mazurkaTempi(events, seed))})));
    return recordings;
}

/// 1,000 beats and 5,000 notes.
QByteArray sonataMovement() {
    MidiBuilder midi = mappedPiece(mazurkaTempi(1000, 1));
    for (int sixteenth = 0; sixteenth < 4000; ++sixteenth)
        midi.note(sixteenth / 4.0, 0.25, 40 + sixteenth * 5 % 31, 40 + sixteenth % 37);
    return midi.bytes();
}

} // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
    const QApplication application(argc, argv);
    const Scratch scratch;
    for (const int notes : {5000, 50000})
        addTakes(scratch, notes);
    const RecordingPtr otherPiece = markedMovement(scratch, 2);
    addModels("5000_notes", markedMovement(scratch, 1), otherPiece);
    addRecording(scratch, 6, {".flac", ".mp3", ".m4a"});
    addRecording(scratch, 60, {".flac"});
    addEngine("231_events", mazurkas(scratch, 231), true, false);
    addEngine("287_beats", mazurkas(scratch, 287), false, true);
    for (const std::size_t count : {46U, 500U})
        addComparison(std::to_string(count) + "_recordings",
                      {scratch.write(QString::number(count) + ".csv", Pianists(count, 231).table())});
    addLesson(scratch);
    addWindow("mazurka", {scratch.write("mazurka.mid", mappedPiece(mazurkaTempi(231, 1)).bytes())});
    addWindow("sonata", {scratch.write("sonata.mid", sonataMovement())});
    if (const QStringList paths = QApplication::arguments().mid(1); !paths.isEmpty()) {
        Collection given = openPaths(paths);
        for (const Skipped& skipped : given.skipped)
            qWarning("%s", qPrintable(skipped.message));
        std::erase_if(given.recordings, [](const RecordingPtr& recording) { return !recording->timeline; });
        if (given.recordings.empty())
            return 1;
        addOpening("opening/given", paths);
        addEngine("given", given.recordings, true, true);
        addModels("given", given.recordings.front(), otherPiece);
        if (given.recordings.size() > 2)
            addComparison("given", paths);
        addWindow("given", paths);
    }
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
