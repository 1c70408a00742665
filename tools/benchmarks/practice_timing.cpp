#include "tests/fixtures/window_fixture.h"
#include "tests/support/lesson.h"
#include "tools/benchmarks/timing.h"

#include <QApplication>

#include <algorithm>

namespace agogic::testing {
namespace {

/// The time is from opening the files until the map has been drawn. The processor's time is that of all threads.
void timePracticeMap(benchmark::State& state, const Arguments& paths) {
    WindowFixture fixture(WindowFixture::Time::Injected, {1600, 1000}, engraving::makeVerovio());
    Workspace& workspace = fixture.workspace;
    auto& map = fixture.find<QWidget>("practiceMap");
    workspace.pages.setPage(PageKind::Practice);
    std::vector<SourceRequest> requests;
    std::ranges::transform(paths(), std::back_inserter(requests),
                           [](const QString& path) { return SourceRequest{path}; });
    while (state.KeepRunning()) {
        workspace.document.open(requests);
        while (workspace.isBusy() && !map.isVisible())
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QApplication::processEvents();
    }
    if (!map.isVisible())
        state.SkipWithError("there is no map");
    fixture.waitUntilIdle();
}

} // namespace

QStringList longRehearsal(const Scratch& scratch) {
    constexpr int bars = 200;
    constexpr double minutes = 40;
    const Study study(bars);
    Take session(study, 200);
    Noise noise(3);
    while (session.keys.empty() || session.keys.back().seconds < 60 * minutes) {
        const int first = 1 + static_cast<int>(noise.uniform() * (bars - 8));
        for (int round = 0; round < 12; ++round)
            session.play(first, first + 3 + round % 5, round < 2 ? round + 1 : 0).wait(1.5);
    }
    for (std::size_t key = 0; key < session.keys.size(); key += 29)
        ++session.keys[key].note.pitch;
    return {scratch.write("rehearsal.mid", session.bytes()), scratch.write("rehearsal.musicxml", study.musicXml())};
}

void addPracticeMap(const std::string& name, const Arguments& paths) {
    benchmark::RegisterBenchmark(("practice_map/" + name).c_str(), timePracticeMap, paths)
        ->Iterations(1)
        ->UseRealTime()
        ->MeasureProcessCPUTime();
}

} // namespace agogic::testing
