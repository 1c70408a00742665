#include "app/session/forms.h"
#include "app/window/corpus/manifest_model.h"
#include "tests/fixtures/window_fixture.h"
#include "tests/support/layers.h"
#include "tools/benchmarks/timing.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QTableView>

#include <ctime>

namespace agogic::testing {
namespace {

constexpr int corpusPieces = 45;
constexpr int corpusPianists = 45;

/// From 180 to 576 beats, and four pieces of each length, as MazurkaBL has several that are equally long.
std::vector<Numbers> corpusTimes(int piece) {
    const std::size_t beats = 180 + 36 * static_cast<std::size_t>(piece % 12);
    const auto seed = static_cast<std::uint64_t>(piece) + 1;
    const Numbers common = jittered(arcTempi(beats, 12, seed), 0.12, seed);
    std::vector<Numbers> columns;
    for (std::uint64_t pianist = 0; pianist < corpusPianists; ++pianist)
        columns.push_back(timesOf(jittered(common, 0.08, 1000 * seed + pianist)));
    return columns;
}

QStringList corpusNames(int piece) {
    QStringList names;
    for (int pianist = 0; pianist < corpusPianists; ++pianist)
        names << QStringLiteral("pid%1-%2").arg(9000 + pianist).arg(piece + 10);
    return names;
}

/// Counts the elapsed time and that of the processor, over all threads, until the window is at rest.
void timeStep(benchmark::State& state, WindowFixture& fixture, const std::string& name,
              const std::function<void()>& step) {
    QElapsedTimer clock;
    clock.start();
    const std::clock_t start = std::clock();
    step();
    QApplication::processEvents();
    while (fixture.workspace.isBusy())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    QApplication::processEvents();
    QApplication::processEvents();
    state.counters[name + "_ms"] = static_cast<double>(clock.elapsed());
    state.counters[name + "_cpu_ms"] = 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

void timeEdits(benchmark::State& state, WindowFixture& fixture) {
    Workspace& workspace = fixture.workspace;
    DocumentStore& document = workspace.document;
    timeStep(state, fixture, "other_piece",
             [&] { workspace.focus.setRow(static_cast<int>(document.entries().size() / 2)); });
    timeStep(state, fixture, "form_edit", [&] {
        const PieceId piece = document.entries()[static_cast<std::size_t>(workspace.focus.row())].recording->piece;
        std::ignore = changeForm(document, piece, {{"A", {1, 8}}}, {});
    });
    timeStep(state, fixture, "manifest_dialog", [&] { fixture.action("Manifest…").trigger(); });
    auto& table = fixture.find<QTableView>("manifest");
    auto& model = dynamic_cast<ManifestModel&>(*table.model());
    std::ignore = model.setHeading(-1, "benchmark");
    table.selectAll();
    timeStep(state, fixture, "fill_column", [&] {
        QElapsedTimer clock;
        clock.start();
        model.setData(model.index(0, model.columnCount({}) - 1), "Warsaw", Qt::EditRole);
        table.viewport()->repaint();
        state.counters["fill_shown_ms"] = static_cast<double>(clock.elapsed());
    });
}

void showEachPiece(WindowFixture& fixture) {
    std::size_t row = 0;
    for (const PieceGroup& piece : fixture.workspace.document.pieces()) {
        fixture.workspace.focus.setRow(static_cast<int>(std::exchange(row, row + piece.recordings.size())));
        while (fixture.workspace.isBusy())
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

enum class CorpusTrial { Editing, Saving, Browsing };

/// Each opening is in a new window, so that only the disk remembers. It lasts until all the recordings are listed, and
/// the piece in view is analysed and compared.
void timeCorpus(benchmark::State& state, const Arguments& makePaths, CorpusTrial trial) {
    const Scratch scratch;
    const ResultCache cache(scratch.path("cache"));
    std::optional<WindowFixture> fixture;
    const auto open = [&](const std::string& name, const QStringList& paths) {
        fixture.emplace(WindowFixture::Time::Injected, QSize(1600, 1000));
        fixture->workspace.document.useCache(cache);
        std::vector<SourceRequest> requests;
        std::ranges::transform(paths, std::back_inserter(requests),
                               [](const QString& path) { return SourceRequest{path}; });
        timeStep(state, *fixture, name, [&] { fixture->workspace.document.open(requests); });
    };
    const QStringList paths = makePaths();
    takePeakMegabytes();
    while (state.KeepRunning()) {
        open("open", paths);
        state.counters["recordings"] = static_cast<double>(fixture->workspace.document.entries().size());
        state.counters["pieces"] = static_cast<double>(fixture->workspace.document.pieces().size());
        state.counters["open_MB"] = takePeakMegabytes();
        if (trial == CorpusTrial::Browsing) {
            timeStep(state, *fixture, "browse", [&] { showEachPiece(*fixture); });
        } else if (trial == CorpusTrial::Saving) {
            const QString project = scratch.path("corpus.agogic");
            timeStep(state, *fixture, "save_with_results", [&] { fixture->workspace.keeper.saveAs(project); });
            open("reopen_project", {project});
            timeStep(state, *fixture, "save_again", [&] { fixture->workspace.keeper.saveAs(project); });
        } else {
            open("reopen", paths);
            timeEdits(state, *fixture);
        }
    }
    state.counters["peak_MB"] = takePeakMegabytes();
}

} // namespace

QStringList corpusOfTables(const Scratch& scratch) {
    QStringList paths;
    for (int piece = 0; piece < corpusPieces; ++piece) {
        std::vector<Numbers> columns = corpusTimes(piece);
        paths << scratch.write(QStringLiteral("beat_time/M%1-1beat_time.csv").arg(piece + 10),
                               wideTable(corpusNames(piece), columns));
        for (Numbers& column : columns)
            column = jittered(Numbers(column.size(), 0.5), 0.15, static_cast<std::uint64_t>(1e6 * column.back()));
        paths << scratch.write(QStringLiteral("beat_dyn/M%1-1beat_dynNORM.csv").arg(piece + 10),
                               wideTable(corpusNames(piece), columns));
    }
    return paths;
}

QStringList corpusOfFiles(const Scratch& scratch) {
    QByteArray manifest = "file,piece,performer,year,school\n";
    for (int piece = 0; piece < corpusPieces; ++piece) {
        const std::vector<Numbers> columns = corpusTimes(piece);
        for (int pianist = 0; pianist < corpusPianists; ++pianist) {
            const QString name = QStringLiteral("files/%1/%2.csv").arg(piece).arg(corpusNames(piece)[pianist]);
            scratch.write(name, wideTable({"time"}, {columns[static_cast<std::size_t>(pianist)]}));
            manifest += QStringLiteral("%1,Piece %2,Synthetic %3,%4,School %5\n")
                            .arg(name)
                            .arg(piece)
                            .arg(pianist)
                            .arg(1950 + pianist)
                            .arg(pianist % 4)
                            .toUtf8();
        }
    }
    return {scratch.write("manifest.csv", manifest)};
}

void addCorpus(const std::string& name, const Arguments& paths) {
    for (const auto& [prefix, trial] : {std::pair("corpus/", CorpusTrial::Editing),
                                        {"corpus_project/", CorpusTrial::Saving},
                                        {"corpus_browsing/", CorpusTrial::Browsing}})
        benchmark::RegisterBenchmark((prefix + name).c_str(), timeCorpus, paths, trial)->Iterations(1)->UseRealTime();
}

} // namespace agogic::testing
