#include "app/window/main_window.h"

#include "app/window/compare_page.h"
#include "app/window/compare_panel.h"
#include "app/window/export_menu.h"
#include "app/window/file_menu.h"
#include "app/window/mark_menu.h"
#include "app/window/notice_area.h"
#include "app/window/page_switch.h"
#include "app/window/preferences.h"
#include "app/window/progress_strip.h"
#include "app/window/record_menu.h"
#include "app/window/recording_list.h"
#include "app/window/side_panel.h"
#include "app/window/transport_bar.h"
#include "app/window/view_menu.h"
#include "app/window/welcome_page.h"
#include "widgets/lane_stack.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QFileInfo>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSplitter>

namespace agogic {
namespace {

constexpr QSize titleBarRoom(10, 40);

/// One above the other. Those in `stretching` share the spare room.
QWidget* column(const QList<QWidget*>& fixed, const QList<QWidget*>& stretching) {
    auto* widget = new QWidget;
    auto* layout = new QVBoxLayout(widget);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget* part : fixed + stretching)
        layout->addWidget(part, stretching.contains(part) ? 1 : 0);
    return widget;
}

QStringList localPaths(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile())
            paths.push_back(url.toLocalFile());
    }
    return paths;
}

} // namespace

MainWindow::MainWindow(Workspace& workspace)
    : workspace_(workspace), lanes_(new LaneStack(workspace.view)), compare_(new ComparePage(workspace)),
      panels_(new QSplitter) {
    auto* exports = new ExportMenu(workspace, *lanes_, *compare_, this);
    auto* pages = new PageSwitch(workspace);
    files_ = new FileMenu(workspace, exports, this);
    auto* viewMenu = new ViewMenu(workspace.view, lanes_->toggles(), this);
    viewMenu->insertActions(viewMenu->insertSeparator(viewMenu->actions().front()), pages->actions());
    auto* playback = new PlaybackMenu(workspace, this);
    auto* edits = new EditMenu(workspace, this);
    auto* marks = new MarkMenu(workspace, this);
    auto* record = new RecordMenu(workspace, this);
    for (QMenu* menu : std::initializer_list<QMenu*>{files_, edits, marks, viewMenu, playback, record})
        menuBar()->addMenu(menu);
    addHelpMenu();

    auto* notices = new NoticeArea(workspace, *files_, *edits);
    auto* welcome = new WelcomePage(*files_, record->record());
    auto* progress = new ProgressStrip(workspace, exports->jobs(), this);
    auto* side = new SidePanel(workspace);
    auto* compareSide = new ComparePanel(workspace);
    panels_->setObjectName("panels");
    panels_->setHandleWidth(1);
    panels_->setChildrenCollapsible(false);
    panels_->addWidget(makeListPanel(pages, progress));
    panels_->addWidget(column({notices}, {lanes_, compare_, welcome}));
    panels_->addWidget(column({}, {side, compareSide}));
    panels_->setStretchFactor(1, 1);
    panels_->setSizes({205, 800, 260});
    setCentralWidget(column(
        {new TransportBar(workspace, *playback, {files_->openAction(), record->record(), edits->editing(), exports})},
        {panels_}));
    setAcceptDrops(true);
    resize(QSize(1500, 960).boundedTo(screen()->availableSize() - titleBarRoom));

    const auto showPage = [this, welcome, side, compareSide] {
        const ScenePtr& scene = workspace_.view.scene();
        welcome->setVisible(!scene);
        welcome->showOpening(workspace_.document.openingPaths());
        const bool compares = workspace_.comparer.isShown();
        // Hidden first, or for a moment the window would need the room of both.
        for (QWidget* part : compares ? QList<QWidget*>{lanes_, side} : QList<QWidget*>{compare_, compareSide})
            part->hide();
        for (QWidget* part : compares ? QList<QWidget*>{compare_, compareSide} : QList<QWidget*>{lanes_, side})
            part->setVisible(scene != nullptr);
        const bool isLive = scene && scene->liveSeconds;
        panels_->widget(0)->setVisible(!isLive && (scene || workspace_.document.isBusy()));
        panels_->widget(2)->setVisible(!isLive && scene);
        showTitle();
    };
    showPage();
    connect(&workspace.view, &ViewState::sceneChanged, this, showPage);
    connect(&workspace.document, &Document::busyChanged, this, showPage);
    connect(&workspace.comparer, &Comparer::shownChanged, this, showPage);
    connect(&workspace.keeper, &ProjectKeeper::changed, this, &MainWindow::showTitle);
    connect(exports, &ExportMenu::failed, this,
            [notices](const QString& message) { notices->showProblems({message}); });
    const auto saySaved = [progress](const QString& path) {
        progress->say(tr("Saved %1").arg(QFileInfo(path).fileName()));
    };
    connect(exports, &ExportMenu::saved, this, saySaved);
    connect(files_, &FileMenu::saved, this, saySaved);
    connect(&workspace.liveTake, &LiveTake::ended, this, [progress](const QString& path) {
        progress->say(tr("Saved in %1").arg(QDir::toNativeSeparators(QFileInfo(path).path())));
    });
    connect(&workspace.document, &Document::fileAdded, this,
            [progress](const QString& path) { progress->say(tr("Added %1").arg(QFileInfo(path).fileName())); });
    lanes_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(lanes_, &QWidget::customContextMenuRequested, this, [this, viewMenu, edits, marks](QPoint point) {
        if (workspace_.view.isEditing())
            edits->popUpForPoint(lanes_->mapToGlobal(point));
        else if (workspace_.view.selection().value_or(BeatRange{}).contains(workspace_.view.hover().value_or(-1e9)))
            marks->popup(lanes_->mapToGlobal(point));
        else
            viewMenu->popup(lanes_->mapToGlobal(point));
    });
}

void MainWindow::showTitle() {
    const ScenePtr& scene = workspace_.view.scene();
    QStringList names{scene ? scene->recording->title : QString(), QFileInfo(workspace_.keeper.path()).fileName(),
                      tr("Agogic")};
    names.removeAll(QString());
    setWindowTitle((workspace_.keeper.hasUnsavedWork() ? "• " : "") + names.join(u" – "));
}

QWidget* MainWindow::makeListPanel(QWidget* pages, QWidget* progress) {
    auto* panel = new QWidget;
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins(6, 8, 4, 6);
    layout->addWidget(pages);
    QLabel* heading = makeHeading(tr("Recordings"));
    heading->setIndent(8);
    layout->addWidget(heading);
    layout->addWidget(new RecordingList(workspace_), 1);
    auto* hint = new QLabel(tr("Ctrl+click one to match it."));
    hint->setObjectName("hint");
    hint->setIndent(8);
    hint->setWordWrap(true);
    layout->addWidget(hint);
    connect(&workspace_.focus, &Focus::changed, hint,
            [this, hint] { hint->setVisible(workspace_.document.entries().size() > 2); });
    layout->addWidget(progress);
    return panel;
}

void MainWindow::addHelpMenu() {
    QMenu* help = menuBar()->addMenu(tr("&Help"));
    help->addAction(tr("&Reading the Lanes"), QKeySequence::HelpContents, this, [this] {
        QString text;
        for (const FigureLane& lane : standardLanes())
            text += "<p><b>" + lane.chart->title() + ".</b> " + lane.chart->help();
        text += tr("<p>Click to move the playhead, and drag to select bars. Space plays, A and B switch between the "
                   "original and the smoothed version, L loops, and [ and ] change the speed. Ctrl+wheel zooms, and 0 "
                   "shows all. R records a take. E edits the beats, T taps them during playback, and C clicks on them. "
                   "S says that the selected bars were meant to be steady, and P that they are one phrase. N goes to "
                   "the next pianist, and X to the one that is matched, at the same place.");
        QMessageBox::about(this, tr("Reading the Lanes"), text);
    });
    help->addAction(tr("&About Agogic"), this, [this] {
        QMessageBox::about(
            this, tr("About Agogic"),
            tr("<p><b>Agogic %1</b> shows and plays back how a piece was performed."
               "<p>The tempo model is that of McDonald, McBride, Gu and Raphael (2021), and the phrase "
               "model that of Guichaoua, Lascabettes and Chew (2024)."
               " The models of intervals and of voices are those of Gu and Raphael (2012), and the model "
               "of markings is that of Grachten, Cancino Chacón and Widmer."
               "<p>Free software under the GNU General Public License, version 3 or later.")
                .arg(AGOGIC_VERSION));
    });
}

void MainWindow::showSheet(Sheet sheet) {
    compare_->setCurrentIndex(static_cast<int>(sheet));
}

void MainWindow::restoreLayout() {
    const preferences::Layout layout = preferences::layout();
    restoreGeometry(layout.window);
    panels_->restoreState(layout.panels);
    lanes_->restoreLayout(layout.lanes);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    workspace_.liveTake.stop();
    if (!files_->mayLetGo()) {
        event->ignore();
        return;
    }
    workspace_.keeper.endAutosaving();
    preferences::setLayout({saveGeometry(), panels_->saveState(), lanes_->saveLayout()});
    QMainWindow::closeEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!localPaths(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    files_->openPaths(localPaths(*event->mimeData()));
    // A move would let the file manager delete what was dropped.
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace agogic
