#include "app/window/export/export_menu.h"

#include "app/session/exports.h"
#include "app/session/figure_provenance.h"
#include "app/window/compare/compare_page.h"
#include "app/window/controls/preferences.h"
#include "app/window/controls/save_dialog.h"
#include "app/window/export/figure_dialog.h"
#include "core/document/wording.h"
#include "core/formats/files/file_access.h"
#include "core/reports/labels.h"
#include "core/reports/table_list.h"
#include "core/versions/version_names.h"
#include "widgets/lanes/lane_stack.h"

#include <QFileInfo>
#include <QMessageBox>

namespace agogic::app {

ExportMenu::ExportMenu(Workspace& workspace, const widgets::LaneStack& lanes, const ComparePage& compare,
                       QWidget* window)
    : QMenu(tr("E&xport"), window), workspace_(workspace) {
    setObjectName("exportMenu");
    const Saver figure = [this, &lanes, &compare](const QString& path, const widgets::ScenePtr&) {
        constexpr int printScale = 3;
        if (workspace_.comparer.isShown() && workspace_.comparer.state().comparison()) {
            widgets::saveSheets(path, workspace_.comparer.state(),
                                {compare.size().expandedTo({1100, 700}), printScale, compare.sheet(),
                                 provenanceOfSheet(workspace_, compare.sheet())});
        } else if (lanes.isHidden()) {
            widgets::saveFigure(
                path, workspace_.view,
                {.scale = printScale, .lanes = lanes.shownLanes(), .provenance = provenanceOfLanes(workspace_)});
        } else {
            widgets::saveFigure(
                path, workspace_.view,
                {lanes.size().expandedTo({900, 560}), printScale, lanes.shownLanes(), provenanceOfLanes(workspace_)});
        }
        emit saved(path);
    };
    const auto numbers = [this](NumberExport kind) -> Saver {
        return [this, kind](const QString& path, const widgets::ScenePtr& scene) {
            saveInBackground(path, [=](const Monitor& monitor) { saveNumbers(path, kind, *scene, monitor); });
        };
    };
    const auto sound = [this](versions::SoundFormat format) -> Saver {
        return [this, format](const QString& path, const widgets::ScenePtr& scene) {
            saveInBackground(path, [=](const Monitor& monitor) {
                saveSound(path, {format}, *scene, versions::Version::Smoothed, monitor);
            });
        };
    };
    addAction(tr("Figure for Print…"), this, [this, &compare] { askForFigure(compare.sheet()); });
    addExport(tr("Figure as PNG…"), ".png", figure);
    addExport(tr("Figure as PDF…"), ".pdf", figure);
    addExport(tr("Figure as SVG…"), ".svg", figure);
    addScoreExports();
    addComparisonExports();
    addLabelExports(tr("For Sonic Visualiser"), ".svl");
    addLabelExports(tr("For Audacity"), ".txt");
    addSeparator();
    QMenu* tables = addMenu(tr("Numbers"));
    addExport(tr("Findings as CSV…"), tr(" findings.csv"), numbers(NumberExport::FindingsCsv), tables);
    addExport(tr("Tempo as CSV…"), tr(" tempo.csv"), numbers(NumberExport::TempoCsv), tables);
    addExport(tr("Sensitivity to the Priors as CSV…"), tr(" sensitivity.csv"), numbers(NumberExport::SensitivityCsv),
              tables);
    addExport(tr("Phrase Ends as CSV…"), tr(" phrases.csv"), numbers(NumberExport::PhrasesCsv), tables);
    addExport(tr("Matching as CSV…"), tr(" matching.csv"), numbers(NumberExport::MatchingCsv), tables);
    addExport(tr("Dynamics as CSV…"), tr(" dynamics.csv"), numbers(NumberExport::DynamicsCsv), tables);
    addExport(tr("Voices as CSV…"), tr(" voices.csv"), numbers(NumberExport::VoicesCsv), tables);
    addExport(tr("Touch as CSV…"), tr(" touch.csv"), numbers(NumberExport::TouchCsv), tables);
    addExport(tr("Intonation as CSV…"), tr(" intonation.csv"), numbers(NumberExport::IntonationCsv), tables);
    addExport(tr("Predicted Dynamics as CSV…"), tr(" prediction.csv"), numbers(NumberExport::PredictionCsv), tables);
    addExport(tr("Worm as CSV…"), tr(" worm.csv"), numbers(NumberExport::WormCsv), tables);
    addExport(tr("Aligned Notes as CSV…"), tr(" notes.csv"), numbers(NumberExport::NotesCsv), tables);
    addExport(tr("Aligned Notes as a Match File…"), ".match", numbers(NumberExport::MatchFile), tables);
    const QList<QAction*> ofAlignment = tables->actions().last(2);
    addExport(tr("All Numbers as JSON…"), ".json", numbers(NumberExport::Json), tables);
    addSeparator();
    addExport(tr("Version B as MIDI…"), " %1.mid", sound(versions::SoundFormat::Midi));
    addExport(tr("Version B as WAV…"), " %1.wav", sound(versions::SoundFormat::Wave));
    addExport(tr("Version B as FLAC…"), " %1.flac", sound(versions::SoundFormat::Flac));
    addExport(tr("What Plays Now as WAV…"), tr(" practice.wav"),
              [this](const QString& path, const widgets::ScenePtr& scene) {
                  const versions::Rendering rendering{versions::SoundFormat::Wave, workspace_.transport.speed(),
                                                      scene->clicksOnBeats};
                  const versions::Version version = workspace_.transport.version();
                  saveInBackground(
                      path, [=](const Monitor& monitor) { saveSound(path, rendering, *scene, version, monitor); });
              });

    // One at a time, since a newer job would cancel the one that is still writing.
    const auto enable = [this, ofAlignment] {
        const widgets::ScenePtr& scene = workspace_.view.scene();
        menuAction()->setEnabled(scene && scene->analysis && !jobs_.isBusy());
        for (QAction* action : ofAlignment)
            action->setEnabled(scene && scene->recording->hasAlignedNotes());
    };
    enable();
    connect(&workspace.view, &widgets::ViewState::sceneChanged, this, enable);
    connect(&jobs_, &JobRunner::busyChanged, this, enable);
    connect(&jobs_, &JobRunner::failed, this, &ExportMenu::failed);
}

void ExportMenu::askForFigure(widgets::Sheet sheet) {
    const widgets::Board* board = widgets::sheetLayouts()[static_cast<std::size_t>(sheet)].boards.front().first;
    const std::vector<widgets::FigurePanel> panels = widgets::figurePanels();
    FigureDialog dialog(
        workspace_,
        workspace_.comparer.isShown() ? std::ranges::find(panels, board, &widgets::FigurePanel::board)->name : "tempo",
        parentWidget());
    connect(&dialog, &FigureDialog::saveRequested, this, [this, &dialog](const QString& stem) {
        const QString path =
            askSavePath(&dialog, dialog.windowTitle(), folder_.isEmpty() ? preferences::lastFolder() : folder_,
                        formats::asFileName(stem) + ".pdf", tr("Figures (*.pdf *.svg *.png)"));
        if (path.isEmpty() || dialog.figure() == nullptr)
            return;
        folder_ = QFileInfo(path).absolutePath();
        try {
            formats::refuseToOverwrite(path, workspace_.document.paths());
            dialog.save(path);
            dialog.accept();
            emit saved(path);
        } catch (const FileError& error) {
            QMessageBox::warning(&dialog, dialog.windowTitle(), error.message());
        }
    });
    dialog.exec();
}

void ExportMenu::addScoreExports() {
    const Saver save = [this](const QString& path, const widgets::ScenePtr& scene) {
        saveInBackground(path,
                         [=, printing = workspace_.engravings.printing(preferences::paper())](const Monitor& monitor) {
                             widgets::ScorePages(scene, printing, monitor).save(path);
                         });
    };
    addExport(tr("Score as PDF…"), tr(" score") + ".pdf", save);
    addExport(tr("Score as SVG…"), tr(" score") + ".svg", save);
    addExport(tr("Score as PNG…"), tr(" score") + ".png", save);
    connect(&workspace_.view, &widgets::ViewState::sceneChanged, this, [this, ofScore = actions().last(3)] {
        for (QAction* action : ofScore)
            action->setEnabled(workspace_.engraver && workspace_.view.scene() && workspace_.view.scene()->playedScore);
    });
}

void ExportMenu::addComparisonExports() {
    QMenu* menu = addMenu(tr("Comparison"));
    const widgets::CompareState& state = workspace_.comparer.state();
    const auto add = [&](const QString& text, const QString& ending, const std::function<void(const QString&)>& save) {
        return menu->addAction(
            text, this, [=, this, &state] { askAndSave(text, state.comparison()->performances->title, ending, save); });
    };
    add(tr("All Its Figures as PDF…"), ".pdf", [this, &state](const QString& path) {
        widgets::saveSheets(path, state, {.provenance = provenanceOfSheet(workspace_, {})});
        emit saved(path);
    });
    for (const reports::ListedTable<reports::PieceTables>& table : reports::tablesOfPiece())
        add(tr("%1 as CSV…").arg(table.title), u' ' + table.name + ".csv", [this, &state, table](const QString& path) {
            saveInBackground(
                path, [=, comparison = state.comparison(), column = state.options().groupColumn](const Monitor&) {
                    formats::writeFile(path, table.toCsv({*comparison, column}));
                });
        });
    QList<QAction*> acrossPieces;
    for (const reports::ListedTable<comparison::AcrossPieces>& table : reports::tablesAcrossPieces())
        acrossPieces << add(tr("%1 as CSV…").arg(table.title), u' ' + table.name + ".csv",
                            [this, &state, table](const QString& path) {
                                saveInBackground(path, [=, across = state.across()](const Monitor&) {
                                    formats::writeFile(path, table.toCsv(*across));
                                });
                            });
    const auto enable = [this, menu, &state, acrossPieces] {
        menu->menuAction()->setEnabled(workspace_.comparer.isShown() && state.comparison() &&
                                       state.comparison()->hasAllFeatures());
        for (QAction* action : acrossPieces)
            action->setEnabled(state.across() != nullptr);
    };
    enable();
    connect(&state, &widgets::CompareState::pictureChanged, this, enable);
    connect(&workspace_.comparer, &Comparer::shownChanged, this, enable);
}

void ExportMenu::addLabelExports(const QString& title, const QString& suffix) {
    QMenu* menu = addMenu(title);
    const auto add = [&](const QString& text, const QString& ending,
                         std::vector<formats::Label> (*labelsOf)(const widgets::Scene&)) {
        const Saver save = [this, labelsOf](const QString& path, const widgets::ScenePtr& scene) {
            reports::saveLabels(path, *scene->recording, labelsOf(*scene));
            emit saved(path);
        };
        addExport(text, ending + suffix, save, menu);
    };
    add(tr("Beats…"), tr(" beats"), [](const widgets::Scene& scene) { return reports::beatLabels(scene.timeline); });
    add(tr("States…"), tr(" states"),
        [](const widgets::Scene& scene) { return reports::stateLabels(scene.timeline, scene.analysis->tempo); });
    add(tr("Phrase Boundaries…"), tr(" phrases"),
        [](const widgets::Scene& scene) { return reports::phraseLabels(scene.timeline, scene.phrases()); });
}

void ExportMenu::addExport(const QString& text, const QString& ending, const Saver& save, QMenu* submenu) {
    (submenu != nullptr ? submenu : this)->addAction(text, this, [this, text, ending, save] {
        const widgets::ScenePtr scene = workspace_.view.scene();
        if (scene && scene->analysis)
            askAndSave(
                text, scene->recording->title,
                QString(ending).replace("%1", scene->takeB ? "B" : versions::versionKindText(scene->versionB.kind)),
                [&](const QString& path) { save(path, scene); });
    });
}

void ExportMenu::askAndSave(const QString& text, const QString& stem, const QString& ending,
                            const std::function<void(const QString& path)>& save) {
    const QString path = askPath(text.chopped(1), formats::asFileName(stem) + ending);
    if (path.isEmpty())
        return;
    try {
        formats::refuseToOverwrite(path, workspace_.document.paths()
                                             << workspace_.keeper.path() << workspace_.blind.answersPath());
        save(path);
    } catch (const FileError& error) {
        emit failed(error.message());
    }
}

void ExportMenu::saveTable(const QString& text, const QString& stem, const formats::ResultTable& table) {
    askAndSave(text, stem, ".csv", [&](const QString& path) {
        formats::writeFile(path, table.toCsv());
        emit saved(path);
    });
}

QString ExportMenu::askPath(const QString& title, const QString& suggestion) {
    const QString suffix = QFileInfo(suggestion).suffix();
    QString path = askSavePath(parentWidget(), title, folder_.isEmpty() ? preferences::lastFolder() : folder_,
                               suggestion, tr("%1 files (*.%2)").arg(suffix.toUpper(), suffix));
    if (!path.isEmpty())
        folder_ = QFileInfo(path).absolutePath();
    return path;
}

void ExportMenu::saveInBackground(const QString& path, const std::function<void(const Monitor&)>& save) {
    jobs_.start([this, path, save](const Job& job) {
        save(job.monitor());
        job.finish([this, path] { emit saved(path); });
    });
}

} // namespace agogic::app
