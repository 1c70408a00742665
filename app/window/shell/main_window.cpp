#include "app/window/shell/main_window.h"

#include "app/window/compare/compare_page.h"
#include "app/window/compare/compare_panel.h"
#include "app/window/controls/dropped_files.h"
#include "app/window/controls/keyboard_focus.h"
#include "app/window/controls/page_parts.h"
#include "app/window/controls/preferences.h"
#include "app/window/export/export_menu.h"
#include "app/window/lesson/lesson_menu.h"
#include "app/window/lesson/progress_page.h"
#include "app/window/library/library_menu.h"
#include "app/window/listening/listen_page.h"
#include "app/window/live/live_page.h"
#include "app/window/performance/mark_menu.h"
#include "app/window/performance/side_panel.h"
#include "app/window/performance/sound_status.h"
#include "app/window/performance/transport_bar.h"
#include "app/window/practice/practice_page.h"
#include "app/window/shell/file_menu.h"
#include "app/window/shell/help_menu.h"
#include "app/window/shell/notice_area.h"
#include "app/window/shell/page_switch.h"
#include "app/window/shell/progress_strip.h"
#include "app/window/shell/record_menu.h"
#include "app/window/shell/recording_list.h"
#include "app/window/shell/view_menu.h"
#include "app/window/shell/welcome_page.h"
#include "widgets/lanes/lane_stack.h"

#include "app/window/score/score_menu.h"
#include "app/window/score/score_page.h"
#include "app/window/shell/piece_menu.h"
#include <QBoxLayout>
#include <QDropEvent>
#include <QFileInfo>
#include <QLabel>
#include <QMenuBar>
#include <QScreen>
#include <QSplitter>

namespace agogic::app {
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

} // namespace

MainWindow::MainWindow(Workspace& workspace)
    : workspace_(workspace), lanes_(new widgets::LaneStack(workspace.view)), compare_(new ComparePage(workspace)),
      panels_(new QSplitter) {
    auto* exports = new ExportMenu(workspace, *lanes_, *compare_, this);
    auto* pages = new PageSwitch(workspace.pages);
    files_ = new FileMenu(workspace, exports, this);
    auto* viewMenu = new ViewMenu(workspace.view, workspace.pages, lanes_->toggles(), this);
    viewMenu->insertActions(viewMenu->insertSeparator(viewMenu->actions().front()), pages->actions());
    auto* playback = new PlaybackMenu(workspace, this);
    auto* edits = new EditMenu(workspace, this);
    edits->addSeparator();
    edits->addMenu(new PieceMenu(workspace, nullptr, this));
    auto* marks = new MarkMenu(workspace, this);
    auto* lesson = new LessonMenu(workspace, *exports, this);
    auto* scoreMenu = new ScoreMenu(workspace, this);
    auto* record = new RecordMenu(workspace, this);
    library_ = new LibraryMenu(
        workspace, [this] { return files_->mayLetGo(); }, this);
    for (QMenu* menu : std::initializer_list<QMenu*>{files_, library_, edits, marks, lesson, viewMenu, scoreMenu,
                                                     playback, record, new HelpMenu(this)})
        menuBar()->addMenu(menu);
    menuBar()->setCornerWidget(new SoundStatus(workspace));
    new KeyboardFocus(this);

    auto* notices = new NoticeArea(workspace, *files_, *edits);
    welcome_ = new WelcomePage(*files_, record->record(), library_->showAction());
    auto* progress = new ProgressStrip(workspace, exports->jobs(), this);
    auto* side = new SidePanel(workspace, *lesson);
    auto* compareSide = new ComparePanel(workspace);
    auto* takes = new ProgressPage(workspace, *lesson, *exports);
    auto* listen = new ListenPage(workspace, *exports);
    auto* practice = new PracticePage(workspace, *exports);
    using enum PageKind;
    auto* score = new ScorePage(workspace, *scoreMenu);
    live_ = new LivePage(workspace, record->record());
    record->addSeparator();
    record->addActions(live_->aids());
    connect(lesson, &LessonMenu::practiceRequested, live_, &LivePage::practise);
    connect(live_, &LivePage::wantedChanged, this, &MainWindow::showPage);
    pageParts_ = {{lanes_, {Performance}},  {score, {Score}},    {side, {Performance, Score}}, {compare_, {Compare}},
                  {compareSide, {Compare}}, {takes, {Progress}}, {listen, {Listen}},           {practice, {Practice}}};
    panels_->setObjectName("panels");
    panels_->setHandleWidth(1);
    panels_->setChildrenCollapsible(false);
    panels_->addWidget(makeListPanel(pages, progress));
    panels_->addWidget(column({notices}, {lanes_, score, live_, compare_, takes, listen, practice, welcome_}));
    panels_->addWidget(column({}, {side, compareSide}));
    panels_->setStretchFactor(1, 1);
    panels_->setSizes({205, 800, 260});
    transportBar_ =
        new TransportBar(workspace, *playback, {files_->openAction(), record->record(), edits->editing(), exports});
    setCentralWidget(column({transportBar_}, {panels_}));
    resize(QSize(1500, 960).boundedTo(screen()->availableSize() - titleBarRoom));

    showPage();
    connect(&workspace.view, &widgets::ViewState::sceneChanged, this, &MainWindow::showPage);
    connect(&workspace.document, &DocumentStore::busyChanged, this, &MainWindow::showPage);
    connect(&workspace.pages, &PageChoice::changed, this, &MainWindow::showPage);
    connect(&workspace.engravings, &EngravingStore::changed, this, &MainWindow::showPage);
    connect(&workspace.blind, &BlindSession::changed, this, &MainWindow::showPage);
    connect(&workspace.keeper, &ProjectKeeper::changed, this, &MainWindow::showTitle);
    const auto showProblem = [notices](const QString& message) { notices->showProblems({message}); };
    connect(exports, &ExportMenu::failed, this, showProblem);
    connect(&workspace.blind, &BlindSession::failed, this, showProblem);
    const auto saySaved = [progress](const QString& path) {
        progress->say(tr("Saved %1").arg(QFileInfo(path).fileName()));
    };
    connect(exports, &ExportMenu::saved, this, saySaved);
    connect(files_, &FileMenu::saved, this, saySaved);
    connect(files_, &FileMenu::aboutToAddRecordings, &library_->link(), &LibraryLink::closeTakes);
    connect(&library_->link(), &LibraryLink::said, progress, &ProgressStrip::say);
    connect(&workspace.liveTake, &LiveTake::ended, this, [progress](const QString& path) {
        progress->say(tr("Saved in %1").arg(QDir::toNativeSeparators(QFileInfo(path).path())));
    });
    connect(&workspace.document, &DocumentStore::fileAdded, this,
            [progress](const QString& path) { progress->say(tr("Added %1").arg(QFileInfo(path).fileName())); });
    score->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(score, &QWidget::customContextMenuRequested, this, [this, score, scoreMenu, marks](QPoint point) {
        const bool isOnSelection =
            workspace_.view.selection().value_or(BeatRange{}).contains(workspace_.view.hover().value_or(-1e9));
        (isOnSelection ? static_cast<QMenu*>(marks) : scoreMenu)->popup(score->mapToGlobal(point));
    });
    connect(&workspace.pages, &PageChoice::changed, this, [this, score] {
        const PageKind page = workspace_.pages.page();
        if (page == PageKind::Score || page == PageKind::Performance)
            preferences::setOpensOnScore(page == PageKind::Score);
        if (page == PageKind::Score)
            score->setFocus();
    });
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
    const widgets::ScenePtr& scene = workspace_.view.scene();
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

// During a blind test, nothing else may be seen, or be reached by its key.
void MainWindow::showPage() {
    const widgets::ScenePtr& scene = workspace_.view.scene();
    // A take with no notation to show keeps its piano roll.
    const bool lacksPages = !workspace_.engravings.absence().isEmpty() && !workspace_.engravings.systems();
    const PageKind page =
        workspace_.pages.page() == PageKind::Score && lacksPages ? PageKind::Performance : workspace_.pages.page();
    lanes_->setInLesson(workspace_.pages.page() == PageKind::Score && lacksPages);
    const bool isBlind = workspace_.blind.isRunning();
    welcome_->setVisible(!scene && !live_->isWanted());
    welcome_->showOpening(workspace_.document.openingPaths());
    const bool isFollowing = live_->isWanted();
    // Hidden first, or for a moment the window would need the room of both.
    for (const bool shows : {false, true}) {
        for (const auto& [part, kinds] : pageParts_) {
            if ((scene && !isFollowing && kinds.contains(page)) == shows)
                part->setVisible(shows);
        }
        if (isFollowing == shows)
            live_->setVisible(shows);
    }
    const bool isLive = scene && scene->liveSeconds;
    panels_->widget(0)->setVisible(!isLive && !isBlind && (scene || workspace_.document.isBusy()));
    panels_->widget(2)->setVisible(!isLive && scene && page != PageKind::Progress && page != PageKind::Listen &&
                                   page != PageKind::Practice);
    transportBar_->setVisible(!isBlind);
    for (QAction* menu : menuBar()->actions())
        menu->setEnabled(!isBlind);
    setAcceptDrops(!isBlind);
    showTitle();
}

void MainWindow::showSheet(widgets::Sheet sheet) {
    compare_->showSheet(sheet);
}

void MainWindow::restoreLayout() {
    const preferences::Layout layout = preferences::layout();
    restoreGeometry(layout.window);
    panels_->restoreState(layout.panels);
    lanes_->restoreLayout(layout.lanes);
    if (preferences::opensOnScore())
        workspace_.pages.setPage(PageKind::Score);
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

} // namespace agogic::app
