#include "app/window/library/library_menu.h"
#include "core/formats/files/file_digest.h"
#include "core/library/piece_finder.h"
#include "tests/fixtures/window_fixture.h"
#include "tests/support/lesson.h"
#include "tools/benchmarks/timing.h"

#include <QAction>
#include <QApplication>
#include <QLineEdit>

namespace agogic::testing {
namespace {

constexpr int studioStudents = 50;
constexpr int studioScores = 300;
constexpr int studioTakes = 10000;
/// 2,200 notes.
constexpr int studioBars = 200;

Source studioSource(const QString& name, const QByteArray& bytes) {
    Source source = readSource({name}, bytes);
    source.digest = {formats::sha256Of(bytes), bytes.size(), {}};
    return source;
}

/// It is made once, when the first benchmark needs it. Each take has 32 bars and a comment.
library::Location largeLibrary(const Scratch& scratch) {
    library::Location location{scratch.path("large library"), {}};
    if (QFile::exists(location.databasePath()))
        return location;
    library::Library library(location);
    library::Transaction transaction(library.database());
    std::vector<Study> studies;
    std::vector<PieceId> pieces;
    for (int number = 0; number < studioScores; ++number) {
        const QString title = QStringLiteral("Étude no. %1").arg(number);
        library.addScore(studioSource("study.musicxml", studies.emplace_back(studioBars, number + 1).musicXml()),
                         title);
        pieces.push_back(library.pieceTitled(title));
    }
    for (int number = 0; number < studioTakes; ++number) {
        const int student = number % studioStudents;
        const auto piece = static_cast<std::size_t>((7 * student + number / 500) % studioScores);
        const QString name = QStringLiteral("take %1.mid").arg(number);
        const Source source = studioSource(name, Take(studies[piece], 60 + 0.01 * number).play(1, 32).bytes());
        document::Take take{TakeId::create(), source.id, {}, pieces[piece]};
        take.annotations.lesson.date = QDate(2022, 1, 1).addDays(number / 7);
        take.annotations.lesson.addComment({{1, 5}, QStringLiteral("Count aloud in bar %1").arg(number % 32)});
        library.add({source, name, {take}, {}, library.studentNamed(QStringLiteral("Zoë Student%1").arg(student))});
    }
    transaction.commit();
    const library::PieceFinder indexing(library);
    return location;
}

void timeLibrarySearch(benchmark::State& state, const Scratch* scratch) {
    const library::Location location = largeLibrary(*scratch);
    while (state.KeepRunning()) {
        const library::Catalogue catalogue = library::Library(location).catalogue();
        if (catalogue.search("student7 etude aloud").empty())
            state.SkipWithError("nothing was found");
    }
}

/// From asking for the library's window until it has drawn what a search for every take finds.
void timeLibraryWindow(benchmark::State& state, const Scratch* scratch) {
    const library::Location location = largeLibrary(*scratch);
    WindowFixture fixture;
    fixture.window.libraryMenu().use(location);
    while (state.KeepRunning()) {
        fixture.window.libraryMenu().showAction()->trigger();
        fixture.find<QLineEdit>("librarySearch").setText("aloud");
        QApplication::processEvents();
    }
}

/// From opening the library until a whole take with slips has been filed under its piece.
void timeLibraryFiling(benchmark::State& state, const Scratch* scratch) {
    const library::Location location = largeLibrary(*scratch);
    std::uint64_t seed = 0;
    while (state.KeepRunning()) {
        state.PauseTiming();
        const Study study(studioBars, 1 + ++seed * 29 % studioScores);
        Take played(study, 90, seed);
        played.play(1, studioBars);
        for (std::size_t key = 0; key < played.keys.size(); key += 29)
            ++played.keys[key].note.pitch;
        const QString path = scratch->write("Zoe Student7.mid", played.bytes());
        state.ResumeTiming();
        library::Library library(location);
        if (library::fileAll(library, library::arrivalsOf({path})).front().result != library::Filed::Result::Take)
            state.SkipWithError("the take was not filed");
    }
}

} // namespace

void addLibrary(const Scratch& scratch) {
    benchmark::RegisterBenchmark("library/open_and_search", timeLibrarySearch, &scratch)->UseRealTime();
    benchmark::RegisterBenchmark("library/window", timeLibraryWindow, &scratch)->Iterations(1)->UseRealTime();
    benchmark::RegisterBenchmark("library/file_a_take", timeLibraryFiling, &scratch)->Iterations(10)->UseRealTime();
}

} // namespace agogic::testing
