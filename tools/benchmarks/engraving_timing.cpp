#include "core/base/messages/file_error.h"
#include "tests/support/score_text.h"
#include "tools/benchmarks/timing.h"
#include "widgets/engraving/engraving.h"

#include <QElapsedTimer>
#include <QFile>

#include <ctime>

namespace agogic::testing {
namespace {

std::optional<formats::ScoreFile> scoreAt(const QString& path) {
    try {
        formats::InputFile file = formats::readInput(path, formats::readUnlessSound(path));
        if (auto* score = std::get_if<formats::ScoreFile>(&file))
            return std::move(*score);
    } catch (const FileError&) {
        return std::nullopt;
    }
    return std::nullopt;
}

/// Over all the threads of this process and of the helper, if that is running.
double processorMilliseconds(qint64 helper) {
    clockid_t helperClock{};
    timespec used{};
    if (helper != 0 && clock_getcpuclockid(static_cast<pid_t>(helper), &helperClock) == 0)
        clock_gettime(helperClock, &used);
    return 1e3 * (static_cast<double>(std::clock()) / CLOCKS_PER_SEC + static_cast<double>(used.tv_sec)) +
           1e-6 * static_cast<double>(used.tv_nsec);
}

/// The time that it reports is the one that passes until the first systems can be shown.
void timeEngraving(benchmark::State& state, const QString& path, std::optional<int> width, bool isCached) {
    const formats::ScoreFile score = scoreAt(path).value_or(formats::ScoreFile());
    const Scratch scratch;
    const importing::ResultCache cache(scratch.path("cache"));
    if (isCached)
        benchmark::DoNotOptimize(widgets::engrave(*engraving::makeVerovio(), score, width, cache));
    while (state.KeepRunning()) {
        const engraving::EngraverPtr engraver = engraving::makeVerovio();
        const double before = processorMilliseconds(0);
        QElapsedTimer timer;
        timer.start();
        bool isFirst = true;
        const auto show = [&](const widgets::EngravingPtr& engraving) {
            const double seconds = 1e-9 * static_cast<double>(timer.nsecsElapsed());
            const double processor = processorMilliseconds(engraver->processId()) - before;
            if (isFirst) {
                state.SetIterationTime(seconds);
                state.counters["first_cpu_ms"] = processor;
                state.counters["first_systems"] = static_cast<double>(engraving->systems.size());
            }
            isFirst = false;
            state.counters["whole_ms"] = 1e3 * seconds;
            state.counters["whole_cpu_ms"] = processor;
        };
        show(widgets::engrave(*engraver, score, width, cache, {}, show));
    }
}

} // namespace

QString denseScore(const Scratch& scratch, int notes) {
    constexpr int notesInBar = 24;
    return scratch.write("dense.musicxml", score_text::study(notes / notesInBar));
}

QString firstScoreAmong(const QStringList& paths) {
    const auto found = std::ranges::find_if(paths, [](const QString& path) { return scoreAt(path).has_value(); });
    return found == paths.end() ? QString() : *found;
}

void addEngraving(const std::string& name, const QString& scorePath) {
    constexpr int windowWidth = 160;
    for (const std::optional<int> width : {std::optional(windowWidth), std::optional<int>()}) {
        for (const bool isCached : {false, true}) {
            const std::string row =
                "engraving/" + name + (width ? "/pages" : "/line") + (isCached ? "/cached" : "/cold");
            benchmark::RegisterBenchmark(row.c_str(), timeEngraving, scorePath, width, isCached)
                ->Iterations(1)
                ->UseManualTime();
        }
    }
}

} // namespace agogic::testing
