#include "app/window/pictures.h"

#include "app/session/figure_provenance.h"
#include "app/window/shell/main_window.h"
#include "core/formats/files/file_access.h"
#include "widgets/lanes/figure.h"
#include "widgets/practice/practice_map.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

namespace agogic::app {

namespace {

void saveScore(const QString& path, const Workspace& workspace) {
    const widgets::ScenePtr& scene = workspace.view.scene();
    if (!scene->playedScore)
        throw scene->recording->error(workspace.engravings.absence());
    widgets::ScorePages(scene, workspace.engravings.printing(widgets::usualPaper())).save(path);
}

} // namespace

int writePictures(const Launch& launch) {
    for (const QString& output : {launch.figurePath, launch.screenshotPath})
        formats::refuseToOverwrite(output, launch.input.paths());
    const QTemporaryDir noPreferences;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, noPreferences.path());
    const QSize size = launch.size.value_or(widgets::FigureOptions().size);

    // A figure of the lanes shows the whole piece, which is too much for notation.
    const bool engraves = launch.figurePath.isEmpty() || launch.page == PageKind::Score;
    Workspace workspace(Clock::system(), {}, engraves ? engraving::makeVerovio() : nullptr);
    std::optional<MainWindow> window;
    if (!launch.screenshotPath.isEmpty()) {
        window.emplace(workspace).resize(size);
        window->show();
    }
    QObject::connect(&workspace.document, &DocumentStore::problemsFound,
                     [](const QStringList& messages) { std::ranges::for_each(messages, complain); });
    openInput(workspace, launch);
    if (window)
        window->showSheet(launch.sheet.value_or(widgets::Sheet::SideBySide));
    while (workspace.isBusy())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    for (const Entry& entry : workspace.document.entries()) {
        if (!entry.error.isEmpty())
            complain(entry.error);
    }
    if (workspace.document.entries().empty() && !workspace.document.paths().isEmpty()) {
        for (const Skipped& skipped : workspace.document.skipped())
            complain(skipped.message);
    }
    const auto analysed = std::ranges::find_if(workspace.document.entries(),
                                               [](const Entry& entry) { return entry.analysis != nullptr; });
    const bool hasFigure = analysed != workspace.document.entries().end();
    // A project says which recording to show.
    if (hasFigure && !workspace.document.entries()[static_cast<std::size_t>(workspace.focus.row())].analysis)
        workspace.focus.setRow(static_cast<int>(analysed - workspace.document.entries().begin()));
    // The last rounds let the window lay itself out and draw.
    for (int idleRounds = 0; idleRounds < 3; idleRounds += workspace.isBusy() ? 0 : 1)
        QApplication::processEvents();

    if (window)
        formats::writeFile(launch.screenshotPath, [&](QIODevice& file) { window->grab().save(&file, "PNG"); });
    if (launch.page == PageKind::Compare && workspace.comparer.state().comparison() && !launch.figurePath.isEmpty())
        widgets::saveSheets(launch.figurePath, workspace.comparer.state(),
                            {size, 1, launch.sheet, provenanceOfSheet(workspace, launch.sheet)});
    else if (hasFigure && !launch.figurePath.isEmpty() && launch.page == PageKind::Score)
        saveScore(launch.figurePath, workspace);
    else if (hasFigure && !launch.figurePath.isEmpty() && launch.page == PageKind::Practice)
        widgets::savePracticeMap(launch.figurePath, *workspace.view.scene()->recording,
                                 feedback::practiceOf(*workspace.view.scene()->recording), size);
    else if (hasFigure && !launch.figurePath.isEmpty())
        widgets::saveFigure(launch.figurePath, workspace.view,
                            {.size = size, .provenance = provenanceOfLanes(workspace)});
    const bool companionFailed = std::ranges::any_of(workspace.document.skipped(), &Skipped::isCompanion);
    return (hasFigure || launch.input.requests.empty()) && !companionFailed ? 0 : 1;
}

} // namespace agogic::app
