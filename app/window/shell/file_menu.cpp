#include "app/window/shell/file_menu.h"

#include "app/session/example.h"
#include "app/window/controls/preferences.h"
#include "app/window/controls/save_dialog.h"
#include "core/formats/files/folder_listing.h"

#include "app/session/forms.h"
#include "app/window/corpus/manifest_dialog.h"
#include "app/window/corpus/methods_dialog.h"
#include "widgets/plain_text.h"
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace agogic::app {

FileMenu::FileMenu(Workspace& workspace, QMenu* exportMenu, QWidget* window)
    : QMenu(tr("&File"), window), workspace_(workspace) {
    open_ = addAction(tr("&Open…"), QKeySequence::Open, this, [this] { askAndOpen(SourceRole::Detect); });
    open_->setToolTip(tr("Open takes, scores, tables or a project (Ctrl+O)"));
    addAction(tr("Open a &Folder…"), this, [this] {
        if (const QString folder =
                QFileDialog::getExistingDirectory(parentWidget(), tr("Open a Folder"), preferences::lastFolder());
            !folder.isEmpty())
            openPaths({folder});
    });
    QMenu* recent = addMenu(tr("Open &Recent"));
    example_ = addAction(tr("Open the &Example"), this, [this] {
        emit aboutToAddRecordings();
        workspace_.document.open(exampleRequests());
    });
    QMenu* companions = addMenu(tr("Open &As"));
    companions->addAction(tr("Beats of a Take…"), this, [this] { askAndOpen(SourceRole::Beats); });
    companions->addAction(tr("Score…"), this, [this] { askAndOpen(SourceRole::Score); });
    companions->addAction(tr("Loudness Table…"), this, [this] { askAndOpen(SourceRole::Loudness); });
    addSeparator();
    const QList<QAction*> saving{
        addAction(tr("&Save Project"), QKeySequence::Save, this, [this] { save(false); }),
        addAction(tr("Sa&ve Project As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this, [this] { save(true); })};
    addMenu(exportMenu);
    addSeparator();
    const QList<QAction*> ofRecordings{
        addAction(tr("&Manifest…"), Qt::CTRL | Qt::SHIFT | Qt::Key_M, this,
                  [this, window] { EditingDialog::showFor<ManifestDialog>(workspace_, window); }),
        addAction(tr("Methods &Paragraph…"), this, [this, window] { showMethodsParagraph(workspace_, window); })};
    addSeparator();
    addClosingActions(window);

    connect(recent, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QStringList& paths : preferences::recentFiles())
            recent->addAction(widgets::plainLabel(preferences::labelOf(paths)), this,
                              [this, paths] { openPaths(paths); });
        if (recent->isEmpty())
            recent->addAction(tr("Nothing Yet"))->setEnabled(false);
    });
    const auto showState = [this, saving, ofRecordings] {
        for (QAction* action : ofRecordings)
            action->setEnabled(!workspace_.document.entries().empty());
        for (QAction* action : saving)
            action->setEnabled(!workspace_.document.paths().isEmpty());
    };
    showState();
    connect(&workspace.keeper, &ProjectKeeper::changed, this, showState);
    connect(&workspace.document, &DocumentStore::filesOpened, this, &preferences::addRecentFiles);
    connect(&workspace.document, &DocumentStore::projectOpened, this, [this] {
        if (!workspace_.keeper.path().isEmpty())
            preferences::addRecentFiles({workspace_.keeper.path()});
    });
}

void FileMenu::addClosingActions(QWidget* window) {
    const auto closeEverything = [this] {
        if (mayLetGo())
            workspace_.keeper.close();
    };
    QAction* close = addAction(tr("&Close File"), QKeySequence::Close, this, [this, closeEverything] {
        const RecordingPtr recording = workspace_.view.scene()->recording;
        const auto isOfThatFile = [&](const Entry& entry) { return entry.recording->file == recording->file; };
        if (std::ranges::all_of(workspace_.document.entries(), isOfThatFile))
            closeEverything();
        else
            workspace_.document.closeFiles({recording->file, recording->beatsFile});
    });
    QMenu* scores = addMenu(tr("Close Score"));
    connect(scores, &QMenu::aboutToShow, this, [this, scores] { listScores(*scores); });
    QAction* closeAll = addAction(tr("Close A&ll"), this, closeEverything);
    addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, window, &QWidget::close);
    const auto enable = [this, close, closeAll] {
        const widgets::ScenePtr& scene = workspace_.view.scene();
        close->setEnabled(scene && !scene->liveSeconds);
        closeAll->setEnabled(!workspace_.document.paths().isEmpty());
    };
    enable();
    connect(&workspace_.view, &widgets::ViewState::sceneChanged, this, enable);
    connect(&workspace_.keeper, &ProjectKeeper::changed, this, enable);
}

void FileMenu::listScores(QMenu& menu) {
    menu.clear();
    for (const Source& source : workspace_.document.state().sources) {
        if (source.isScore())
            menu.addAction(widgets::plainLabel(preferences::labelOf({source.path})), this,
                           [this, file = source.id] { workspace_.document.closeFiles({file}); });
    }
    if (menu.isEmpty())
        menu.addAction(tr("No Score Is Open"))->setEnabled(false);
}

bool FileMenu::mayLetGo() {
    workspace_.tapper.endRun();
    if (!workspace_.keeper.hasUnsavedWork())
        return true;
    const QString path = workspace_.keeper.path();
    QMessageBox box(QMessageBox::Warning, tr("Unsaved Work"),
                    path.isEmpty() ? tr("Save your corrections as a project?")
                                   : tr("Save the changes to %1?").arg(QFileInfo(path).fileName()),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, parentWidget());
    box.setTextFormat(Qt::PlainText);
    box.button(QMessageBox::Discard)->setText(tr("Don't Save"));
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(false));
}

QString FileMenu::askAboutConflict(const QString& path) {
    QMessageBox box(
        QMessageBox::Warning, tr("Project Changed"),
        tr("Another window or program has saved %1 since you opened it. Replacing it would erase that work.")
            .arg(QFileInfo(path).fileName()),
        QMessageBox::Cancel, parentWidget());
    box.setTextFormat(Qt::PlainText);
    QPushButton* const copy = box.addButton(tr("Save Under Another Name…"), QMessageBox::AcceptRole);
    const QPushButton* const replace = box.addButton(tr("Replace It"), QMessageBox::DestructiveRole);
    box.setDefaultButton(copy);
    box.exec();
    if (box.clickedButton() != copy)
        return box.clickedButton() == replace ? path : QString();
    const QFileInfo file(path);
    return askSavePath(parentWidget(), tr("Save Project"), file.absolutePath(),
                       tr("%1 copy").arg(file.completeBaseName()) + ".agogic", tr("Agogic projects (*.agogic)"));
}

QString FileMenu::askProjectPath() {
    const QString current = workspace_.keeper.path();
    const QString first = workspace_.document.paths().value(0);
    return askSavePath(parentWidget(), tr("Save Project"),
                       current.isEmpty() ? preferences::lastFolder() : QFileInfo(current).absolutePath(),
                       QFileInfo(current.isEmpty() ? first : current).completeBaseName() + ".agogic",
                       tr("Agogic projects (*.agogic)"));
}

bool FileMenu::save(bool asksForName) {
    workspace_.tapper.endRun();
    QString path = asksForName || workspace_.keeper.path().isEmpty() ? askProjectPath() : workspace_.keeper.path();
    try {
        if (!path.isEmpty() && workspace_.keeper.conflictsWith(path))
            path = askAboutConflict(path);
        if (path.isEmpty())
            return false;
        workspace_.keeper.saveAs(path);
    } catch (const FileError& error) {
        emit workspace_.document.problemsFound({error.message()});
        return false;
    }
    preferences::addRecentFiles({path});
    emit saved(path);
    return true;
}

void FileMenu::askWhereIs(FileId missing) {
    const Source* const source = workspace_.document.state().find(missing);
    if (source == nullptr)
        return;
    const QString path = QFileDialog::getOpenFileName(
        parentWidget(), tr("Where is %1?").arg(QFileInfo(source->path).fileName()), preferences::lastFolder());
    if (!path.isEmpty())
        workspace_.document.relocate(missing, path);
}

bool FileMenu::openAsForm(const QString& path) {
    const int row = workspace_.focus.row();
    const std::optional<formats::FormTable> table = row >= 0 ? formTableAt(path) : std::nullopt;
    if (!table)
        return false;
    DocumentStore& document = workspace_.document;
    if (table->forms.size() != 1 || !table->forms.begin()->first.isEmpty()) {
        document.open({{path}});
        return true;
    }
    const QString problem = changeForm(document, document.entries()[static_cast<std::size_t>(row)].recording->piece,
                                       table->forms.begin()->second, Text::tr("Import of the Form"));
    if (problem.isEmpty())
        emit document.fileAdded(path);
    else
        emit document.problemsFound({problem});
    return true;
}

void FileMenu::openPaths(const QStringList& paths, SourceRole role) {
    if (paths.size() == 1 && role == SourceRole::Detect && openAsForm(paths.front()))
        return;
    std::vector<SourceRequest> requests;
    for (const QString& path : paths)
        requests.push_back({path, role});
    const bool hasProject = std::ranges::any_of(paths, isProjectFile);
    if (!requests.empty() && !hasProject && role == SourceRole::Detect)
        emit aboutToAddRecordings();
    if (!requests.empty() && (!hasProject || mayLetGo()))
        workspace_.document.open(requests);
}

void FileMenu::askAndOpen(SourceRole role) {
    // Camcorders write their names in capitals, and some systems' dialogs tell those from small letters.
    const QString suffixes = formats::inputSuffixes().join(u" *.");
    const QString filter = tr("Audio, takes, scores, tables and projects (*.%1);;All files (*)")
                               .arg(suffixes + " *." + suffixes.toUpper());
    openPaths(QFileDialog::getOpenFileNames(parentWidget(), tr("Open"), preferences::lastFolder(), filter, nullptr,
                                            QFileDialog::HideNameFilterDetails),
              role);
}

} // namespace agogic::app
