#include "app/window/library/library_menu.h"

#include "app/window/controls/preferences.h"
#include "app/window/controls/save_dialog.h"
#include "app/window/library/library_window.h"
#include "core/library/backup.h"

#include <QFileDialog>
#include <QInputDialog>

namespace agogic::app {
namespace {

QString backupFilter() {
    return LibraryMenu::tr("Backups of the library (*.%1)").arg(library::backupSuffix);
}

} // namespace

LibraryMenu::LibraryMenu(Workspace& workspace, std::function<bool()> mayLetGo, QWidget* window)
    : QMenu(tr("Li&brary"), window), link_(new LibraryLink(workspace, std::move(mayLetGo), this)) {
    show_ = addAction(tr("&Show the Library"), Qt::CTRL | Qt::Key_L, this, [this] { showWindow(); });
    addSeparator();
    const QList<QAction*> adding{addAction(tr("&New Student…"), this, &LibraryMenu::addStudent),
                                 addAction(tr("Add &Files…"), this, &LibraryMenu::addFiles),
                                 addAction(tr("Add a F&older…"), this, &LibraryMenu::addFolder)};
    addSeparator();
    const qsizetype firstOfMore = actions().size();
    addAction(tr("&Watch a Folder…"), this, &LibraryMenu::watchFolder);
    unwatch_ = addAction(tr("S&top Watching"), this,
                         [this] { link_->change([](library::Library& library) { library.setWatchedFolder({}); }); });
    addSeparator();
    addAction(tr("&Back Up…"), this, &LibraryMenu::backUp);
    addAction(tr("&Restore a Backup…"), this, &LibraryMenu::restore);
    auto* more = new QMenu(this);
    more->addActions(actions().mid(firstOfMore));
    window_ = new LibraryWindow(*link_, adding, more, window);

    showState();
    connect(link_, &LibraryLink::changed, this, &LibraryMenu::showState);
    connect(link_, &LibraryLink::opened, window, &QWidget::activateWindow);
    connect(link_, &LibraryLink::failed, this, [this, &workspace](const QString& message) {
        if (!window_->isVisible() && !message.isEmpty())
            emit workspace.document.problemsFound({message});
    });
}

void LibraryMenu::use(const library::Location& location) {
    link_->use(location);
    showState();
}

void LibraryMenu::showState() {
    for (QAction* action : actions())
        action->setEnabled(link_->isInUse());
    unwatch_->setEnabled(!link_->watchedFolder().isEmpty());
}

QWidget* LibraryMenu::showWindow() {
    window_->show();
    window_->raise();
    window_->activateWindow();
    return window_;
}

void LibraryMenu::addFiles() {
    const QStringList paths =
        QFileDialog::getOpenFileNames(showWindow(), tr("Add Scores and Recordings"), preferences::lastFolder());
    if (!paths.isEmpty())
        link_->file(paths);
}

void LibraryMenu::addFolder() {
    const QString folder =
        QFileDialog::getExistingDirectory(showWindow(), tr("Add a Folder"), preferences::lastFolder());
    if (!folder.isEmpty())
        link_->file({folder});
}

void LibraryMenu::addStudent() {
    const QString name = QInputDialog::getText(showWindow(), tr("New Student"), tr("Name:"));
    if (name.trimmed().isEmpty())
        return;
    link_->change([&](library::Library& library) {
        library.studentNamed(name);
        library::matchInboxToStudents(library);
    });
}

void LibraryMenu::watchFolder() {
    const QString& watched = link_->watchedFolder();
    const QString folder = QFileDialog::getExistingDirectory(showWindow(), tr("Watch a Folder"),
                                                             watched.isEmpty() ? preferences::lastFolder() : watched);
    if (!folder.isEmpty())
        link_->change([&](library::Library& library) { library.setWatchedFolder(folder); });
}

void LibraryMenu::backUp() {
    const QString name =
        tr("Library %1").arg(QDate::currentDate().toString(Qt::ISODate)) + u'.' + library::backupSuffix;
    const QString path = askSavePath(showWindow(), tr("Back Up the Library"), QDir::homePath(), name, backupFilter());
    if (path.isEmpty())
        return;
    link_->start(tr("Backing up…"), [path](const library::Location& location, const Job& job) {
        library::Library library(location);
        const QStringList warnings = library::backUp(library, path, job.monitor());
        return (QStringList{tr("Saved %1").arg(QDir::toNativeSeparators(path))} + warnings).join(u'\n');
    });
}

void LibraryMenu::restore() {
    const QString path = QFileDialog::getOpenFileName(showWindow(), tr("Restore a Backup"), QDir::homePath(),
                                                      backupFilter() + ";;" + tr("All files (*)"));
    if (path.isEmpty() ||
        !confirmLoss(window_, tr("Restore the library from %1?").arg(QFileInfo(path).fileName()),
                     tr("The backup takes the place of all that the library holds now."), tr("Restore")) ||
        !link_->closeTakes())
        return;
    link_->start(tr("Restoring…"), [path](const library::Location& location, const Job& job) {
        library::restore(location, path, job.monitor());
        return tr("The library has been restored.");
    });
}

} // namespace agogic::app
