#include "app/window/corpus/manifest_dialog.h"

#include "app/window/controls/page_parts.h"
#include "app/window/controls/preferences.h"
#include "app/window/controls/save_dialog.h"
#include "app/window/corpus/copied_cells.h"
#include "app/window/corpus/manifest_model.h"
#include "core/formats/files/file_access.h"
#include "core/import/manifests.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QCompleter>
#include <QFileInfo>
#include <QHeaderView>
#include <QInputDialog>
#include <QLineEdit>
#include <QScreen>
#include <QStyledItemDelegate>

#include <map>

namespace agogic::app {
namespace {

/// Offers the open scores, and completes a name from those that the column has.
class ManifestDelegate : public QStyledItemDelegate {
public:
    ManifestDelegate(const ManifestModel& model, const widgets::ViewState& view, QObject* parent)
        : QStyledItemDelegate(parent), model_(model), view_(view) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        const ManifestColumn::Kind kind = model_.columnAt(index.column()).kind;
        QStringList choices = model_.choicesIn(index.column());
        QWidget* editor = nullptr;
        if (kind == ManifestColumn::Score) {
            auto* box = new QComboBox(parent);
            choices << index.data().toString();
            choices.removeDuplicates();
            choices.removeAll(QString());
            box->addItem(ManifestDialog::tr("No Score"), QString());
            for (const QString& score : choices)
                box->addItem(score, score);
            // The list hands its choice in as the box loses the focus.
            connect(box, &QComboBox::activated, parent, [parent] { parent->setFocus(); });
            editor = box;
        } else {
            auto* line = new QLineEdit(parent);
            auto* completer = new QCompleter(choices, line);
            completer->setCaseSensitivity(Qt::CaseInsensitive);
            line->setCompleter(kind == ManifestColumn::Year ? nullptr : completer);
            editor = line;
        }
        editor->setAccessibleName(model_.headerData(index.column(), Qt::Horizontal, Qt::DisplayRole).toString());
        return editor;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        if (auto* box = qobject_cast<QComboBox*>(editor))
            box->setCurrentIndex(std::max(0, box->findData(index.data())));
        else
            QStyledItemDelegate::setEditorData(editor, index);
    }

    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override {
        if (const auto* box = qobject_cast<QComboBox*>(editor))
            model->setData(index, box->currentData());
        else
            QStyledItemDelegate::setModelData(editor, model, index);
    }

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        if (!model_.columnAt(index.column()).canBeEdited())
            option->palette.setColor(QPalette::Text, view_.theme().mutedInk);
    }

private:
    const ManifestModel& model_;
    const widgets::ViewState& view_;
};

} // namespace

ManifestDialog::ManifestDialog(Workspace& workspace, QWidget* window)
    : EditingDialog(workspace, window), model_(new ManifestModel(workspace.document, this)), table_(new QTableView),
      rename_(makeButton(tr("&Rename Column…"), [this] { askHeading(table_->currentIndex().column()); })),
      remove_(
          makeButton(tr("Re&move Column"), [this] { model_->removeFurtherColumn(table_->currentIndex().column()); })) {
    setObjectName("manifestDialog");
    setWindowTitle(tr("Manifest"));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeExplanation(
        tr("Type in a cell, or paste from a spreadsheet. To change many rows at once, select their cells and type. A "
           "score holds for its whole piece. Ctrl+Z undoes.")));
    layout->addWidget(table_, 1);
    addFoot(*layout, {makeButton(tr("&Add Column…"), [this] { askHeading(-1); }), rename_, remove_},
            {makeButton(tr("&Save as CSV…"), [this] { askPath(); })});
    setUpTable();
    addTableActions();
    resize(QSize(1100, 700).boundedTo(screen()->availableSize() * 0.88));
    connect(&workspace.document, &DocumentStore::entriesReplaced, this, &ManifestDialog::saveIfDerived);
    // The window's own notice of an edit that was withdrawn lies behind this dialog.
    connect(&workspace.document, &DocumentStore::problemsFound, this, [this](const QStringList& problems) {
        if (!problems.isEmpty())
            sayProblem(problems.front());
    });
    table_->setFocus();
}

void ManifestDialog::setUpTable() {
    table_->setObjectName("manifest");
    table_->setAccessibleName(tr("Recordings"));
    table_->setModel(model_);
    table_->setItemDelegate(new ManifestDelegate(*model_, workspace().view, table_));
    table_->setWordWrap(false);
    table_->setTextElideMode(Qt::ElideMiddle);
    table_->setTabKeyNavigation(false);
    table_->setCornerButtonEnabled(false);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    table_->verticalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    table_->verticalHeader()->setHighlightSections(false);
    table_->verticalHeader()->setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 5);
    QHeaderView& header = *table_->horizontalHeader();
    header.setHighlightSections(false);
    header.setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header.setResizeContentsPrecision(100);
    header.setStretchLastSection(true);
    header.setSortIndicator(-1, Qt::AscendingOrder);
    table_->setSortingEnabled(true);
    fitColumns();

    connect(model_, &ManifestModel::typed, this, [this](const QModelIndex& index, const QString& text) {
        if (table_->selectionModel()->isSelected(index))
            fillSelection(text, index.column());
        else
            sayProblem(model_->setTexts({{index, text}}));
    });
    connect(table_->itemDelegate(), &QAbstractItemDelegate::closeEditor, this,
            [this](const QWidget*, QAbstractItemDelegate::EndEditHint hint) {
                const QModelIndex below = table_->currentIndex().siblingAtRow(table_->currentIndex().row() + 1);
                if (hint == QAbstractItemDelegate::SubmitModelCache && below.isValid() &&
                    table_->selectionModel()->selectedIndexes().size() == 1)
                    table_->selectionModel()->setCurrentIndex(below, QItemSelectionModel::ClearAndSelect);
            });
    connect(table_->selectionModel(), &QItemSelectionModel::currentChanged, this, &ManifestDialog::showState);
    connect(model_, &QAbstractItemModel::modelReset, this, [this] {
        fitColumns();
        table_->selectionModel()->setCurrentIndex(model_->index(std::min(cursor_.y(), model_->rowCount({}) - 1),
                                                                std::min(cursor_.x(), model_->columnCount({}) - 1)),
                                                  QItemSelectionModel::ClearAndSelect);
        showState();
    });
    table_->setCurrentIndex(model_->index(0, 0));
    showState();
}

void ManifestDialog::addTableActions() {
    const auto add = [this](const QString& text, const QKeySequence& keys, const std::function<void()>& act) {
        QAction* const action = table_->addAction(text, keys, this, act);
        action->setShortcutContext(Qt::WidgetShortcut);
    };
    add(tr("Copy"), QKeySequence::Copy, [this] { copy(); });
    add(tr("Paste"), QKeySequence::Paste, [this] { paste(); });
    add(tr("Clear"), QKeySequence::Delete, [this] { fillSelection({}, -1); });
    add(tr("Sort by This Column"), Qt::CTRL | Qt::Key_T,
        [this] { table_->sortByColumn(table_->currentIndex().column(), Qt::AscendingOrder); });
    table_->addActions(actions());
    table_->setContextMenuPolicy(Qt::ActionsContextMenu);
}

void ManifestDialog::fitColumns() {
    const int digit = fontMetrics().horizontalAdvance(u'0');
    table_->resizeColumnsToContents();
    for (int column = 0; column < model_->columnCount({}); ++column) {
        const int least = model_->columnAt(column).kind == ManifestColumn::Year ? 7 : 14;
        table_->setColumnWidth(column, std::clamp(table_->columnWidth(column) + digit, least * digit, 28 * digit));
    }
}

void ManifestDialog::showState() {
    const QModelIndex current = table_->currentIndex();
    if (current.isValid())
        cursor_ = {current.column(), current.row()};
    for (QPushButton* button : {rename_, remove_})
        button->setEnabled(current.isValid() && model_->columnAt(current.column()).kind == ManifestColumn::Further);
}

void ManifestDialog::fillSelection(const QString& text, int column) {
    std::vector<std::pair<QModelIndex, QString>> texts;
    bool hasNames = false;
    for (const QModelIndex& index : table_->selectionModel()->selectedIndexes()) {
        const ManifestColumn& own = model_->columnAt(index.column());
        if (!own.canBeEdited() || (column >= 0 && index.column() != column))
            continue;
        texts.emplace_back(index, text);
        hasNames = hasNames || own.kind == ManifestColumn::PieceTitle || own.kind == ManifestColumn::Performer;
    }
    if (!sayProblem(model_->setTexts(texts)))
        return;
    if (texts.empty())
        say(tr("A recording's file and column cannot be changed."));
    else if (hasNames && text.trimmed().isEmpty())
        say(tr("A recording keeps its piece and its performer until you type others."));
}

void ManifestDialog::copy() {
    std::map<int, std::map<int, QString>> cells;
    for (const QModelIndex& index : table_->selectionModel()->selectedIndexes())
        cells[index.row()][index.column()] = index.data().toString();
    QList<QStringList> rows;
    for (const auto& row : cells) {
        QStringList& texts = rows.emplace_back();
        for (const auto& cell : row.second)
            texts << cell.second;
    }
    QApplication::clipboard()->setText(copiedTextOf(rows));
}

void ManifestDialog::paste() {
    const QList<QStringList> rows = cellsOfCopiedText(QApplication::clipboard()->text());
    const QItemSelection selection = table_->selectionModel()->selection();
    if (rows.isEmpty() || selection.isEmpty())
        return;
    if (rows.size() == 1 && rows.front().size() == 1) {
        fillSelection(rows.front().front(), -1);
        return;
    }
    const int top = std::ranges::min(selection, {}, &QItemSelectionRange::top).top();
    const int left = std::ranges::min(selection, {}, &QItemSelectionRange::left).left();
    const qsizetype width = std::ranges::max(rows, {}, &QStringList::size).size();
    if (top + rows.size() > model_->rowCount({}) || left + width > model_->columnCount({})) {
        sayProblem(tr("Nothing was pasted: the clipboard has %1 × %2 cells, and from here there is room for %3 × %4.")
                       .arg(rows.size())
                       .arg(width)
                       .arg(model_->rowCount({}) - top)
                       .arg(model_->columnCount({}) - left));
        return;
    }
    std::vector<std::pair<QModelIndex, QString>> texts;
    for (int row = 0; row < rows.size(); ++row) {
        for (int column = 0; column < rows[row].size(); ++column)
            texts.emplace_back(model_->index(top + row, left + column), rows[row][column]);
    }
    sayProblem(model_->setTexts(texts));
}

void ManifestDialog::askHeading(int column) {
    bool isAccepted = false;
    const QString former = column < 0 ? QString() : model_->columnAt(column).heading;
    const QString heading =
        QInputDialog::getText(this, column < 0 ? tr("Add a Column") : tr("Rename the Column"),
                              tr("Its name, such as school or teacher:"), QLineEdit::Normal, former, &isAccepted);
    // An import may have ended meanwhile, and brought other columns.
    const bool isStillThere =
        column < 0 || (column < model_->columnCount({}) && model_->columnAt(column).heading == former);
    if (!isAccepted || !isStillThere || !sayProblem(model_->setHeading(column, heading)))
        return;
    if (column < 0)
        table_->setCurrentIndex(model_->index(cursor_.y(), model_->columnCount({}) - 1));
    table_->setFocus();
}

void ManifestDialog::askPath() {
    pendingPath_ =
        askSavePath(this, tr("Save the Manifest"), preferences::lastFolder(), "manifest.csv", tr("Tables (*.csv)"));
    if (!pendingPath_.isEmpty())
        say(tr("Saving…"));
    saveIfDerived();
}

void ManifestDialog::saveIfDerived() {
    const DocumentStore& document = workspace().document;
    if (pendingPath_.isEmpty() || !document.isDerived() || document.entries().empty())
        return;
    const QString path = std::exchange(pendingPath_, {});
    try {
        formats::refuseToOverwrite(path, document.paths());
        formats::writeManifest(path, importing::manifestOf(document.state(), document.pieces(), path));
    } catch (const FileError& error) {
        sayProblem(error.message());
        return;
    }
    const QString name = QFileInfo(path).fileName();
    const auto isOnDisk = [](const QString& each) { return !each.startsWith(u":/") && QFileInfo::exists(each); };
    if (std::ranges::all_of(document.paths(), isOnDisk))
        say(tr("Saved %1").arg(name));
    else
        sayProblem(tr("Saved %1. Some of its files are only inside a project, or are gone. Correct their paths before "
                      "you open it.")
                       .arg(name));
}

} // namespace agogic::app
