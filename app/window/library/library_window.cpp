#include "app/window/library/library_window.h"

#include "app/window/controls/dropped_files.h"
#include "app/window/controls/notice.h"
#include "app/window/controls/page_parts.h"
#include "app/window/controls/preferences.h"
#include "app/window/library/assign_dialog.h"
#include "core/formats/files/file_access.h"
#include "core/library/backup.h"
#include "core/library/student_names.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QFileDialog>
#include <QHeaderView>
#include <QInputDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QProgressBar>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QShortcut>
#include <QTabBar>
#include <QTreeView>

namespace agogic::app {
namespace {

constexpr QMargins libraryMargins(14, 10, 14, 10);

std::vector<TakeId> idsOfListed(std::span<const library::ListedTake> takes) {
    std::vector<TakeId> ids(takes.size());
    std::ranges::transform(takes, ids.begin(), &library::ListedTake::id);
    return ids;
}

} // namespace

bool confirmLoss(QWidget* parent, const QString& question, const QString& consequence, const QString& answer) {
    QMessageBox box(QMessageBox::Warning, LibraryWindow::tr("Library"), question + "\n\n" + consequence,
                    QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    const QPushButton* const goAhead = box.addButton(answer, QMessageBox::DestructiveRole);
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    return box.clickedButton() == goAhead;
}

LibraryWindow::LibraryWindow(LibraryLink& link, const QList<QAction*>& adding, QMenu* more, QWidget* parent)
    : QFrame(parent, Qt::Dialog), link_(link), model_(new CatalogueModel(this)), search_(new QLineEdit),
      parts_(new QTabBar), tree_(new QTreeView), empty_(makeExplanation({})), hint_(makeExplanation({})) {
    setObjectName("library");
    setProperty("page", true);
    setWindowTitle(tr("Library"));
    setAcceptDrops(true);
    resize(980, 640);
    search_->setObjectName("librarySearch");
    search_->setPlaceholderText(tr("Search by name, piece, date or comment"));
    search_->setAccessibleName(tr("Search"));
    search_->setClearButtonEnabled(true);
    auto* top = new QHBoxLayout;
    top->setContentsMargins(libraryMargins);
    top->setSpacing(6);
    top->addWidget(search_, 1);
    for (QAction* action : adding)
        top->addWidget(makeButton(action->iconText(), [action] { action->trigger(); }));
    auto* moreButton = new QPushButton(tr("More"));
    moreButton->setMenu(more);
    top->addWidget(moreButton);

    parts_->setObjectName("libraryParts");
    parts_->setExpanding(false);
    parts_->setDrawBase(false);
    for (const QString& title : {tr("Students"), tr("Inbox"), tr("Scores and Model Takes")})
        parts_->addTab(title);
    tree_->setObjectName("catalogue");
    tree_->setAccessibleName(tr("Library"));
    tree_->setModel(model_);
    tree_->setFrameShape(QFrame::NoFrame);
    tree_->setUniformRowHeights(true);
    tree_->setAllColumnsShowFocus(true);
    tree_->setExpandsOnDoubleClick(false);
    tree_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    empty_->setAlignment(Qt::AlignCenter);
    empty_->setContentsMargins(120, 0, 120, 0);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(top);
    layout->addWidget(parts_);
    layout->addWidget(tree_, 1);
    layout->addWidget(empty_, 1);
    // Below the rows, which must not move under the pointer when a notice comes or goes.
    layout->addLayout(makeNotices());
    layout->addLayout(makeButtons());

    connect(&link, &LibraryLink::changed, this, &LibraryWindow::showCatalogue);
    connect(&link, &LibraryLink::opened, this, &QWidget::hide);
    connect(search_, &QLineEdit::textChanged, this, &LibraryWindow::showCatalogue);
    connect(parts_, &QTabBar::currentChanged, this, &LibraryWindow::showCatalogue);
    connect(tree_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &LibraryWindow::showSelection);
    connect(tree_, &QTreeView::activated, this, [this](const QModelIndex& index) {
        if (model_->part() == CatalogueModel::Part::Inbox)
            assignSelected();
        else if (open_->isEnabled())
            openSelected();
        else
            tree_->setExpanded(index.siblingAtColumn(0), !tree_->isExpanded(index.siblingAtColumn(0)));
    });
    connect(tree_, &QTreeView::expanded, this, [this](const QModelIndex& index) {
        if (!isRestoring_)
            expanded_.insert(model_->itemAt(index).key());
    });
    connect(tree_, &QTreeView::collapsed, this,
            [this](const QModelIndex& index) { expanded_.erase(model_->itemAt(index).key()); });
    new QShortcut(QKeySequence::Find, this, this, [this] { search_->setFocus(); });
    new QShortcut(QKeySequence::Cancel, this, this, [this] { hide(); });
}

QLayout* LibraryWindow::makeNotices() {
    auto* bar = new QProgressBar;
    bar->setTextVisible(false);
    bar->setFixedSize(200, 8);
    auto* busy = new Notice("libraryBusy", {bar, noticeButton(tr("Cancel"), [this] { link_.cancel(); })});
    auto* news = new Notice("libraryNews", {});
    auto* problem = new Notice("libraryProblem", {noticeButton(tr("Dismiss"), [this] { emit link_.failed({}); })});
    connect(&link_, &LibraryLink::progressed, bar, [bar](double done) { bar->setValue(static_cast<int>(100 * done)); });
    connect(&link_, &LibraryLink::busyChanged, this, [this, busy, bar, news] {
        bar->setValue(0);
        busy->say(link_.doing());
        if (!link_.doing().isEmpty())
            news->say({});
    });
    connect(&link_, &LibraryLink::said, news, [news](const QString& message) { news->say(message); });
    connect(&link_, &LibraryLink::opened, news, [news] { news->say({}); });
    connect(&link_, &LibraryLink::failed, problem, [problem](const QString& message) { problem->say(message); });
    auto* layout = new QVBoxLayout;
    for (Notice* notice : {busy, news, problem})
        layout->addWidget(notice);
    return layout;
}

QLayout* LibraryWindow::makeButtons() {
    open_ = makeButton(tr("Open"), [this] { openSelected(); });
    assign_ = makeButton(tr("Assign…"), [this] { assignSelected(); });
    rename_ = makeButton(tr("Rename…"), [this] { renameSelected(); });
    export_ = makeButton(tr("Export…"), [this] { exportSelected(); });
    export_->setToolTip(tr("Write a project for each of the student's pieces"));
    delete_ = makeButton(tr("Delete…"), [this] { deleteSelected(); });
    auto* row = new QHBoxLayout;
    row->setContentsMargins(libraryMargins);
    row->setSpacing(6);
    row->addWidget(hint_, 1);
    for (QPushButton* button : {delete_, export_, rename_, assign_, open_})
        row->addWidget(button);
    return row;
}

void LibraryWindow::showEvent(QShowEvent* /*event*/) {
    // The next student's name can be typed at once.
    search_->setFocus();
    search_->selectAll();
    showCatalogue();
}

void LibraryWindow::changeEvent(QEvent* event) {
    if (event->type() == QEvent::ActivationChange && isActiveWindow())
        link_.refresh();
    QFrame::changeEvent(event);
}

void LibraryWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!localPaths(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void LibraryWindow::dropEvent(QDropEvent* event) {
    link_.file(localPaths(*event->mimeData()));
    // A move would let the file manager delete what was dropped.
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void LibraryWindow::showCatalogue() {
    const CataloguePtr& catalogue = link_.catalogue();
    const auto part = static_cast<CatalogueModel::Part>(parts_->currentIndex());
    const bool isInbox = part == CatalogueModel::Part::Inbox;
    const bool isOtherPart = part != model_->part() || model_->rowCount() == 0;
    std::set<QString> selected;
    for (const CatalogueModel::Item& item : selection())
        selected.insert(item.key());
    const int scrolled = tree_->verticalScrollBar()->value();
    model_->show(catalogue, part, search_->text());
    {
        const QScopedValueRollback restoring(isRestoring_, true);
        restoreRows({}, selected, !search_->text().trimmed().isEmpty());
    }
    tree_->doItemsLayout();
    tree_->verticalScrollBar()->setValue(isOtherPart ? 0 : scrolled);
    tree_->setRootIsDecorated(!isInbox);
    const QList<int> widths = isInbox ? QList{230, 140, 130, 170} : QList{380, 150};
    for (int column = 0; isOtherPart && column < widths.size(); ++column)
        tree_->setColumnWidth(column, widths[column]);

    const auto waiting = std::ranges::count_if(catalogue->takes, &library::ListedTake::isInInbox);
    parts_->setTabText(static_cast<int>(CatalogueModel::Part::Inbox),
                       waiting == 0 ? tr("Inbox") : tr("Inbox (%1)").arg(waiting));
    const bool isEmpty = model_->rowCount() == 0;
    tree_->setVisible(!isEmpty);
    empty_->setVisible(isEmpty);
    empty_->setText(emptyText());
    hint_->setText(link_.watchedFolder().isEmpty()
                       ? tr("Drop files or folders here to file them.")
                       : tr("Watching the folder “%1”.").arg(QFileInfo(link_.watchedFolder()).fileName()));
    showSelection();
}

void LibraryWindow::restoreRows(const QModelIndex& parent, const std::set<QString>& selected, bool expandsAll) {
    for (int row = 0; row < model_->rowCount(parent); ++row) {
        const QModelIndex index = model_->index(row, 0, parent);
        // Its neighbours are takes too, which hold no rows.
        if (selected.empty() && model_->itemAt(index).take != nullptr)
            return;
        const QString key = model_->itemAt(index).key();
        if (selected.contains(key))
            tree_->selectionModel()->select(index, QItemSelectionModel::Select | QItemSelectionModel::Rows);
        if (model_->hasChildren(index) && (expandsAll || expanded_.contains(key))) {
            tree_->expand(index);
            restoreRows(index, selected, expandsAll);
        }
    }
}

QString LibraryWindow::emptyText() const {
    if (!search_->text().trimmed().isEmpty())
        return tr("Nothing here matches the search.");
    if (model_->part() == CatalogueModel::Part::Inbox)
        return tr("The inbox is empty. A take waits here while its student or its piece is unsure.");
    if (model_->part() == CatalogueModel::Part::Pieces)
        return tr("Drop the scores that you teach here. A take with “teacher” or “model” in its name or folder "
                  "becomes the reference for all students.");
    return tr("Drop scores and your students' recordings here. Each take finds its piece from its notes, and its "
              "student from its folder or its name. Whatever is unsure waits in the inbox.");
}

std::vector<CatalogueModel::Item> LibraryWindow::selection() const {
    std::vector<CatalogueModel::Item> items;
    for (const QModelIndex& index : tree_->selectionModel()->selectedRows())
        items.push_back(model_->itemAt(index));
    return items;
}

std::vector<library::ListedTake> LibraryWindow::selectedTakes() const {
    std::vector<library::ListedTake> takes;
    for (const CatalogueModel::Item& item : selection()) {
        if (item.take == nullptr)
            return {};
        takes.push_back(*item.take);
    }
    return takes;
}

void LibraryWindow::showSelection() {
    const std::vector<CatalogueModel::Item> items = selection();
    const CatalogueModel::Item only = items.size() == 1 ? items.front() : CatalogueModel::Item{};
    const bool isGroup = only.take == nullptr && (only.student || only.piece);
    const bool hasTakes = !selectedTakes().empty();
    open_->setEnabled(only.take != nullptr ||
                      (only.piece && !link_.catalogue()->takesOf(only.student, only.piece).empty()));
    assign_->setEnabled(hasTakes);
    rename_->setEnabled(isGroup);
    export_->setEnabled(isGroup && !only.piece);
    delete_->setEnabled(isGroup || hasTakes);
}

void LibraryWindow::openSelected() {
    const CatalogueModel::Item item = selection().front();
    const std::vector<TakeId> takes = item.take != nullptr && item.take->isInInbox()
                                          ? std::vector{item.take->id}
                                          : link_.catalogue()->takesOf(item.student, item.piece);
    link_.open(takes, item.take != nullptr ? item.take->id : takes.back());
}

void LibraryWindow::assignSelected() {
    const std::vector<library::ListedTake> takes = selectedTakes();
    if (takes.empty())
        return;
    AssignDialog dialog(*link_.catalogue(), takes, this);
    // One that is open would stay among the takes of the student whose it no longer is.
    if (dialog.exec() != QDialog::Accepted || (link_.hasOpen(idsOfListed(takes)) && !link_.closeTakes()))
        return;
    link_.change([&](library::Library& library) {
        library.assign(idsOfListed(takes), dialog.assignment());
        library::matchInboxToStudents(library);
    });
}

void LibraryWindow::renameSelected() {
    const CatalogueModel::Item item = selection().front();
    const QString old = item.piece ? link_.catalogue()->titleOf(item.piece) : link_.catalogue()->nameOf(item.student);
    const QString name =
        QInputDialog::getText(this, tr("Rename"), item.piece ? tr("Title:") : tr("Name:"), QLineEdit::Normal, old);
    if (name.trimmed().isEmpty())
        return;
    link_.change([&](library::Library& library) {
        if (item.piece)
            library.rename(item.piece, name);
        else
            library.rename(item.student, name);
    });
}

void LibraryWindow::exportSelected() {
    const PersonId student = selection().front().student;
    const QString name = formats::asFileName(link_.catalogue()->nameOf(student));
    const QString parent = QFileDialog::getExistingDirectory(this, tr("Export Into"), preferences::lastFolder());
    if (parent.isEmpty())
        return;
    link_.start(tr("Exporting…"),
                [student, folder = QDir(parent).filePath(name)](const library::Location& location, const Job& job) {
                    library::Library library(location);
                    const qsizetype count = library::exportStudent(library, student, folder, job.monitor()).size();
                    return (count == 1 ? tr("Wrote %1 project into %2.") : tr("Wrote %1 projects into %2."))
                        .arg(QString::number(count), QDir::toNativeSeparators(folder));
                });
}

void LibraryWindow::deleteSelected() {
    const CataloguePtr catalogue = link_.catalogue();
    const CatalogueModel::Item item = selection().front();
    const QString forGood = tr("This cannot be undone. Backups, exports, the files that you added and the folder into "
                               "which takes are recorded are not touched.");
    if (item.take == nullptr && !item.piece) {
        deleteAfterAsking(tr("Delete %1 from the library?").arg(catalogue->nameOf(item.student)),
                          tr("All of this student's takes and comments go too. Takes: %1.")
                                  .arg(library::takesHeldOf(*catalogue, item.student).size()) +
                              "\n\n" + forGood,
                          [student = item.student](library::Library& library) { library.remove(student); });
    } else if (item.take == nullptr && !item.student) {
        deleteAfterAsking(tr("Delete the score and the model takes of “%1”?").arg(catalogue->titleOf(item.piece)),
                          tr("The students' takes of it go to the inbox.") + "\n\n" + forGood,
                          [piece = item.piece](library::Library& library) { library.remove(piece); });
    } else {
        const std::vector<TakeId> takes =
            item.take != nullptr ? idsOfListed(selectedTakes()) : catalogue->takesOf(item.student, item.piece);
        deleteAfterAsking(takes.size() == 1 ? tr("Delete this take and its comments?")
                                            : tr("Delete %1 takes and their comments?").arg(takes.size()),
                          forGood, [takes](library::Library& library) { library.remove(takes); });
    }
}

void LibraryWindow::deleteAfterAsking(const QString& question, const QString& consequence,
                                      const std::function<void(library::Library&)>& remove) {
    if (!confirmLoss(this, question, consequence, tr("Delete")) || !link_.closeTakes())
        return;
    link_.start(tr("Deleting…"), [remove](const library::Location& location, const Job&) {
        library::Library library(location);
        remove(library);
        return tr("Deleted.");
    });
}

} // namespace agogic::app
