#include "tests/fixtures/window_fixture.h"
#include "tools/benchmarks/timing.h"
#include "widgets/compare/board_view.h"
#include "widgets/print/lesson_report.h"

#include "tests/support/layers.h"
#include <QApplication>
#include <QElapsedTimer>
#include <QScrollBar>

namespace agogic::testing {
namespace {

void drawWhatIsPending() {
    // A lane's replot is queued, and queues the window's repaint in turn.
    QApplication::processEvents();
    QApplication::processEvents();
}

void timeFirstPicture(benchmark::State& state, const QStringList& paths) {
    WindowFixture fixture(WindowFixture::Time::Injected, {1600, 1000});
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
    WindowFixture fixture(WindowFixture::Time::Injected, {1600, 1000});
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

/// From opening a table until the page has all its rows and its distances.
void timeComparePage(benchmark::State& state, const QStringList& paths) {
    WindowFixture fixture(WindowFixture::Time::Injected, {1600, 1000});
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
        waitFor([&] { return page.comparison() && page.comparison()->clustering; });
        state.PauseTiming();
        state.counters["all_idle_ms"] = waitFor([] { return false; });
        state.ResumeTiming();
    }
    state.counters["peak_MB"] = takePeakMegabytes();
    const QList<BoardView*> views = fixture.window.findChildren<BoardView*>();
    const auto showsRows = [](const BoardView* view) { return &view->board() == &rowsBoard(); };
    QScrollBar& rows = *(*std::ranges::find_if(views, showsRows))->findChild<QScrollBar*>();
    for (const auto& [name, content] : {std::pair("scroll_states_ms", RowContent::States),
                                        {"scroll_ends_ms", RowContent::Boundaries},
                                        {"scroll_tempo_ms", RowContent::Curve}}) {
        constexpr int frames = 100;
        fixture.workspace.comparer.state().setOptions({content});
        drawWhatIsPending();
        if (rows.maximum() < frames)
            continue;
        QElapsedTimer clock;
        clock.start();
        for (int frame = 1; frame <= frames; ++frame) {
            rows.setValue(rows.maximum() * frame / frames);
            drawWhatIsPending();
        }
        state.counters[name] = static_cast<double>(clock.elapsed()) / frames;
    }
}

/// Each time in a new window, so that only the disk remembers. The time is until the recording is shown and can be
/// played.
void timeReopening(benchmark::State& state, const Arguments& paths) {
    const Scratch scratch;
    const QString project = scratch.path("saved.agogic");
    const ResultCache cache(scratch.path("cache"));
    {
        WindowFixture first;
        first.workspace.document.useCache(cache);
        std::vector<SourceRequest> requests;
        std::ranges::transform(paths(), std::back_inserter(requests),
                               [](const QString& path) { return SourceRequest{path}; });
        first.workspace.document.open(requests);
        while (first.workspace.isBusy())
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        first.workspace.keeper.saveAs(project);
    }
    while (state.KeepRunning()) {
        state.PauseTiming();
        std::optional<WindowFixture> fixture(std::in_place, WindowFixture::Time::Injected, QSize(1600, 1000));
        Workspace& workspace = fixture->workspace;
        workspace.document.useCache(cache);
        QElapsedTimer clock;
        clock.start();
        state.ResumeTiming();
        workspace.document.open({{project}});
        while (workspace.isBusy() && !workspace.view.scene())
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        drawWhatIsPending();
        state.PauseTiming();
        while (workspace.isBusy())
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        drawWhatIsPending();
        state.counters["analysed_ms"] = static_cast<double>(clock.elapsed());
        fixture.reset();
        state.ResumeTiming();
    }
}

} // namespace

double takePeakMegabytes() {
    QFile status("/proc/self/status");
    QFile reset("/proc/self/clear_refs");
    const QString text = status.open(QIODevice::ReadOnly) ? status.readAll() : QString();
    if (reset.open(QIODevice::WriteOnly))
        reset.write("5");
    return text.section("VmHWM:", 1).section("kB", 0, 0).toDouble() / 1024;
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

void addComparePage(const std::string& name, const QStringList& paths) {
    benchmark::RegisterBenchmark(("compare_page/" + name).c_str(), timeComparePage, paths)
        ->Iterations(1)
        ->UseRealTime();
}

void addLesson(const QStringList& paths) {
    benchmark::RegisterBenchmark("lesson/findings_in_window", timeFirstPicture, paths)->Iterations(5)->UseRealTime();
    benchmark::RegisterBenchmark("lesson/report",
                                 [paths](benchmark::State& state) {
                                     WindowFixture fixture;
                                     fixture.drop(paths);
                                     while (state.KeepRunning())
                                         saveLessonReport(fixture.scratch.path("report.pdf"),
                                                          fixture.workspace.view.scene(), {});
                                 })
        ->Iterations(5)
        ->UseRealTime();
}

void addReopening(const std::string& name, const Arguments& paths) {
    benchmark::RegisterBenchmark(("reopen/" + name).c_str(), timeReopening, paths)->Iterations(3)->UseRealTime();
}

} // namespace agogic::testing
