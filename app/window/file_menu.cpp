#include "app/window/file_menu.h"

#include "app/document/example.h"
#include "app/window/preferences.h"

#include <QFileDialog>

namespace agogic {

FileMenu::FileMenu(Workspace& workspace, QMenu* exportMenu, QWidget* window)
    : QMenu(tr("&File"), window), workspace_(workspace) {
    open_ = addAction(tr("&Open…"), QKeySequence::Open, this, [this] { askAndOpen(SourceRole::Detect); });
    open_->setToolTip(tr("Open MIDI files, tables of onsets, beats or loudness (Ctrl+O)"));
    QMenu* recent = addMenu(tr("Open &Recent"));
    example_ = addAction(tr("Open the &Example"), this, [this] { workspace_.document.open(exampleRequests()); });
    QMenu* companions = addMenu(tr("Open &As"));
    companions->addAction(tr("Beats of a MIDI Take…"), this, [this] { askAndOpen(SourceRole::Beats); });
    companions->addAction(tr("Score for a Table…"), this, [this] { askAndOpen(SourceRole::Score); });
    companions->addAction(tr("Loudness Table…"), this, [this] { askAndOpen(SourceRole::Loudness); });
    addSeparator();
    addMenu(exportMenu);
    addSeparator();
    QAction* close = addAction(tr("&Close File"), QKeySequence::Close, this, [this] {
        if (const ScenePtr scene = workspace_.view.scene())
            workspace_.document.closeFilesOf(*scene->recording);
    });
    QAction* closeAll = addAction(tr("Close A&ll"), &workspace.document, &Document::closeAll);
    addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, window, &QWidget::close);

    connect(recent, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QStringList& paths : preferences::recentFiles())
            recent->addAction(preferences::labelOf(paths).replace(u'&', "&&"), this,
                              [this, paths] { openPaths(paths); });
        if (recent->isEmpty())
            recent->addAction(tr("Nothing Yet"))->setEnabled(false);
    });
    const auto enable = [this, close, closeAll] {
        close->setEnabled(workspace_.view.scene() != nullptr);
        closeAll->setEnabled(close->isEnabled());
    };
    enable();
    connect(&workspace.view, &ViewState::sceneChanged, this, enable);
    connect(&workspace.document, &Document::filesOpened, this, &preferences::addRecentFiles);
}

void FileMenu::openPaths(const QStringList& paths, SourceRole role) {
    std::vector<SourceRequest> requests;
    for (const QString& path : paths)
        requests.push_back({path, role});
    if (!requests.empty())
        workspace_.document.open(requests);
}

void FileMenu::askAndOpen(SourceRole role) {
    openPaths(QFileDialog::getOpenFileNames(parentWidget(), tr("Open"), preferences::lastFolder(),
                                            tr("Performances, tables and scores (*.mid *.midi *.musicxml *.mxl *.xml "
                                               "*.csv *.tsv *.txt *.lab *.svl);;All files (*)")),
              role);
}

} // namespace agogic
