#include "core/base/statistics.h"
#include "tests/fixtures/window_fixture.h"
#include "tools/benchmarks/timing.h"
#include "widgets/score/score_view.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QScrollBar>

#include <algorithm>

namespace agogic::testing {
namespace {

/// The mean and the 99th percentile of the time from a change to its finished paint.
void countFrames(benchmark::State& state, const std::string& name, const std::function<void(int frame)>& change) {
    constexpr int frames = 600;
    Numbers times;
    QElapsedTimer clock;
    for (int frame = 0; frame < frames; ++frame) {
        clock.start();
        change(frame);
        // A lane's replot is queued, and queues the window's repaint in turn.
        QApplication::processEvents();
        QApplication::processEvents();
        times.push_back(1e-6 * static_cast<double>(clock.nsecsElapsed()));
    }
    state.counters[name + "_ms"] = mean(times);
    state.counters[name + "_p99"] = quantile(times, 0.99);
}

/// The time is from opening the files, with no helper running, until the first systems are on the screen.
void timeScoreViews(benchmark::State& state, const QStringList& paths) {
    WindowFixture fixture(WindowFixture::Time::Injected, {1600, 1000}, engraving::makeVerovio());
    Workspace& workspace = fixture.workspace;
    ViewState& view = workspace.view;
    auto& pages = fixture.find<ScoreView>("scoreView");
    workspace.pages.setPage(PageKind::Score);
    std::vector<SourceRequest> requests;
    std::ranges::transform(paths, std::back_inserter(requests),
                           [](const QString& path) { return SourceRequest{path}; });
    for (QElapsedTimer clock; state.KeepRunning();) {
        clock.start();
        workspace.document.open(requests);
        while (workspace.isBusy() && !(view.scene() && view.scene()->analysis))
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        state.counters["analysed_ms"] = static_cast<double>(clock.elapsed());
        while (workspace.isBusy() && pages.sheet() == nullptr)
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QApplication::processEvents();
    }
    fixture.waitUntilIdle();
    if (pages.sheet() == nullptr) {
        state.SkipWithError("there is no engraved score");
        return;
    }
    // Twice as fast as the take, so that the frames hold several turns of the page.
    const auto play = [&](int frame) {
        view.setPlayhead(view.scene()->timeline.beatAt(view.scene()->timeline.seconds().front() + 0.032 * frame));
    };
    QScrollBar& bar = *pages.verticalScrollBar();
    countFrames(state, "pages_scroll", [&](int frame) { bar.setValue(15 * frame % (bar.maximum() + 1)); });
    bar.setValue(0);
    countFrames(state, "pages_play", play);

    play(0);
    workspace.pages.setPage(PageKind::Performance);
    fixture.waitUntilIdle();
    view.zoomToNotation();
    countFrames(state, "line_play", play);
    countFrames(state, "line_scroll", [&](int frame) { view.pan(frame < 300 ? 0.015 : -0.015); });
}

} // namespace

void addScoreViews(const std::string& name, const QStringList& paths) {
    benchmark::RegisterBenchmark(("score_views/" + name).c_str(), timeScoreViews, paths)->Iterations(1)->UseRealTime();
}

} // namespace agogic::testing
