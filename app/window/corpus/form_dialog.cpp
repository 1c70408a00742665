#include "app/window/corpus/form_dialog.h"

#include "app/session/forms.h"
#include "app/window/controls/page_parts.h"
#include "app/window/controls/preferences.h"
#include "app/window/controls/save_dialog.h"
#include "core/formats/files/file_access.h"
#include "core/formats/tables/form_table.h"
#include "core/formats/text/names.h"
#include "core/import/form_import.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QScopedValueRollback>
#include <QShortcut>
#include <QStyledItemDelegate>

namespace agogic::app {
namespace {

enum FormColumn : std::uint8_t { SectionName, SectionBars, SectionPlayed, FormColumnCount };
constexpr int nestingRole = Qt::UserRole;

/// Indents the name of a section that lies within another.
class NestingDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        option->text.prepend(QString(qsizetype{5} * index.data(nestingRole).toInt(), u' '));
    }
};

/// How many of the sections before it hold it. They must be in the order of the page.
int nestingOf(const Form& form, std::size_t index) {
    const auto endOf = [](const FormSection& section) {
        return std::pair(section.bars.last, section.lastBeat.value_or(HUGE_VAL));
    };
    return static_cast<int>(std::ranges::count_if(std::span(form).first(index), [&](const FormSection& outer) {
        return outer.bars.movement == form[index].bars.movement && endOf(outer) >= endOf(form[index]);
    }));
}

QString playedText(const FormSection& section, const Recording& recording) {
    const std::size_t times = recording.timeline ? timesOf(section, *recording.timeline).size() : 0;
    if (times < 2)
        return times == 0 ? FormDialog::tr("Not played") : FormDialog::tr("Played once");
    return FormDialog::tr("Played %1 times").arg(times);
}

} // namespace

FormDialog::FormDialog(Workspace& workspace, QWidget* window)
    : EditingDialog(workspace, window), heading_(makeTitle({})),
      doubt_(makeExplanation(tr("The bars of this recording are only estimated. Check them before you name any."))),
      table_(new QTableWidget(0, FormColumnCount)), name_(new QLineEdit), bars_(new QLineEdit),
      delete_(makeButton(tr("&Delete"), [this] { deleteSelected(); })),
      save_(makeButton(tr("&Save as Table…"), [this] { save(); })) {
    setObjectName("formDialog");
    setWindowTitle(tr("Form"));
    setUpTable();
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(heading_);
    layout->addWidget(
        makeExplanation(tr("Sections hold for every recording of the piece, and nest by their bars. A, A′ "
                           "and A″ are one theme. Type in a cell to change it; Ctrl+Z undoes.")));
    layout->addWidget(doubt_);
    layout->addWidget(table_, 1);
    layout->addLayout(makeNewSection());
    layout->addWidget(makeExplanation(
        tr("Write bars as 9-16, as 9- to the end, as 8:3-16:2 with beats, or as 2/9-16 in the second movement.")));
    addFoot(*layout, {delete_, makeImportButton()}, {save_});
    resize(600, 540);

    connect(&workspace.focus, &Focus::changed, this, &FormDialog::showForm);
    connect(&workspace.document.history(), &QUndoStack::indexChanged, this, &FormDialog::showForm);
    connect(&workspace.view, &widgets::ViewState::selectionChanged, this, &FormDialog::offerSelection);
    showForm();
    offerSelection();
    name_->setFocus();
}

void FormDialog::setUpTable() {
    table_->setObjectName("sections");
    table_->setAccessibleName(tr("Sections"));
    table_->setHorizontalHeaderLabels({tr("Name"), tr("Bars"), tr("In the recording shown")});
    table_->setItemDelegateForColumn(SectionName, new NestingDelegate(table_));
    table_->setShowGrid(false);
    table_->setWordWrap(false);
    table_->setTabKeyNavigation(false);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    QHeaderView& header = *table_->horizontalHeader();
    header.setHighlightSections(false);
    header.setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header.setSectionResizeMode(SectionName, QHeaderView::Stretch);
    header.resizeSection(SectionBars, fontMetrics().horizontalAdvance(u'0') * 17);
    header.resizeSection(SectionPlayed, header.sectionSizeHint(SectionPlayed) + 12);
    connect(table_, &QTableWidget::itemChanged, this, &FormDialog::edit);
    connect(table_, &QTableWidget::itemSelectionChanged, this, [this] {
        delete_->setEnabled(!table_->selectedItems().isEmpty());
        if (table_->hasFocus() && table_->selectedItems().size() == 1)
            selectBarsOf(table_->selectedItems().front()->row());
    });
    new QShortcut(QKeySequence::Delete, table_, this, &FormDialog::deleteSelected, Qt::WidgetShortcut);
}

QLayout* FormDialog::makeNewSection() {
    auto* row = new QHBoxLayout;
    const auto addField = [&](QLineEdit* field, const char* name, const QString& text, const QString& spoken,
                              int share) {
        auto* label = new QLabel(text);
        label->setBuddy(field);
        field->setObjectName(name);
        field->setAccessibleName(spoken);
        row->addWidget(label);
        row->addWidget(field, share);
    };
    addField(name_, "name", tr("&New section:"), tr("Name of the new section"), 2);
    addField(bars_, "bars", tr("&Bars:"), tr("Bars of the new section"), 1);
    row->addWidget(makeButton(tr("&Add"), [this] { add(); }));
    connect(bars_, &QLineEdit::returnPressed, this, &FormDialog::add);
    connect(name_, &QLineEdit::returnPressed, this, [this] {
        if (bars_->text().isEmpty())
            bars_->setFocus();
        else
            add();
    });
    return row;
}

QWidget* FormDialog::makeImportButton() {
    auto* button = new QPushButton(tr("&Import"));
    auto* menu = new QMenu(button);
    rehearsalMarks_ = menu->addAction(tr("The Score's Rehearsal Marks"), this,
                                      [this] { importWith(importing::formOfRehearsalMarks); });
    menu->addAction(tr("A Table or a Label File…"), this, &FormDialog::importFile);
    button->setMenu(menu);
    return button;
}

void FormDialog::showForm() {
    const DocumentStore& document = workspace().document;
    const int row = workspace().focus.row();
    if (row < 0) {
        close();
        return;
    }
    const RecordingPtr before = std::exchange(recording_, document.entries()[static_cast<std::size_t>(row)].recording);
    title_ = std::ranges::find(document.pieces(), recording_->piece, &PieceGroup::id)->title;
    heading_->setText(title_);
    doubt_->setVisible(recording_->areBarsUnsure);
    rehearsalMarks_->setEnabled(recording_->writtenScore != nullptr);
    if (!before || before->piece != recording_->piece) {
        // What is half typed was meant for the other piece.
        table_->reset();
        say({});
    }
    form_ = formOf(document, recording_->piece);
    showRows();
}

// A cell that is as it was is left alone, since the user may be typing in it.
void FormDialog::showRows() {
    const QSignalBlocker quiet(table_);
    table_->setRowCount(static_cast<int>(form_.size()));
    for (int row = 0; row < table_->rowCount(); ++row) {
        const FormSection& section = form_[static_cast<std::size_t>(row)];
        const QStringList texts{QString::fromStdString(section.name), formats::sectionBarsText(section),
                                playedText(section, *recording_)};
        for (int column = 0; column < FormColumnCount; ++column) {
            if (table_->item(row, column) == nullptr)
                table_->setItem(row, column, new QTableWidgetItem);
            table_->item(row, column)->setText(texts[column]);
        }
        table_->item(row, SectionName)->setData(nestingRole, nestingOf(form_, static_cast<std::size_t>(row)));
        table_->item(row, SectionPlayed)->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
    }
    delete_->setEnabled(!table_->selectedItems().isEmpty());
    save_->setEnabled(!form_.empty());
}

const Timeline* FormDialog::shownTimeline() const {
    const widgets::ScenePtr& scene = workspace().view.scene();
    return scene && recording_ && scene->recording->isSameTake(*recording_) && scene->recording->timeline
               ? &*scene->recording->timeline
               : nullptr;
}

void FormDialog::offerSelection() {
    const std::optional<BeatRange> selection = workspace().view.selection();
    if (selection && !isSelecting_ && shownTimeline() != nullptr)
        bars_->setText(formats::sectionBarsText(sectionOver({}, *selection, *shownTimeline())));
}

void FormDialog::selectBarsOf(int row) {
    if (shownTimeline() == nullptr)
        return;
    const std::vector<BeatRange> times = timesOf(form_[static_cast<std::size_t>(row)], *shownTimeline());
    const QScopedValueRollback selecting(isSelecting_, true);
    workspace().view.setSelection(times.empty() ? std::nullopt : std::optional(times.front()));
}

std::optional<FormSection> FormDialog::sectionOf(const QString& name, const QString& bars) {
    std::optional<FormSection> section = formats::parseSectionBars(bars);
    if (formats::tidyName(name).isEmpty() || bars.trimmed().isEmpty()) {
        sayProblem(tr("A section needs a name and its bars."));
        return std::nullopt;
    }
    if (section)
        section->name = formats::tidyName(name).toStdString();
    else
        sayProblem(Text::tr("“%1” is no range of bars, such as 9-16.").arg(bars));
    return section;
}

bool FormDialog::change(const Form& form, const QString& undoText) {
    return sayProblem(changeForm(workspace().document, recording_->piece, form, undoText));
}

void FormDialog::goTo(const FormSection& section, int column) {
    table_->setCurrentCell(static_cast<int>(std::ranges::find(form_, section) - form_.begin()), column,
                           QItemSelectionModel::ClearAndSelect);
}

void FormDialog::add() {
    const std::optional<FormSection> section = sectionOf(name_->text(), bars_->text());
    if (!section)
        return;
    Form form = form_;
    form.push_back(*section);
    if (!change(form, tr("New Section of the Form")))
        return;
    name_->clear();
    bars_->clear();
    name_->setFocus();
    goTo(*section, SectionName);
}

void FormDialog::edit(const QTableWidgetItem* cell) {
    const int row = cell->row();
    const int column = cell->column();
    const std::optional<FormSection> section =
        sectionOf(table_->item(row, SectionName)->text(), table_->item(row, SectionBars)->text());
    if (section) {
        Form form = form_;
        form[static_cast<std::size_t>(row)] = *section;
        if (change(form, tr("Change of the Form")))
            goTo(*section, column);
    }
    showRows();
}

void FormDialog::deleteSelected() {
    Form form;
    for (int row = 0; row < table_->rowCount(); ++row) {
        if (!table_->selectionModel()->rowIntersectsSelection(row))
            form.push_back(form_[static_cast<std::size_t>(row)]);
    }
    table_->clearSelection();
    change(form, tr("Deletion of Sections"));
}

void FormDialog::importFile() {
    const QString path =
        QFileDialog::getOpenFileName(this, tr("Import the Form"), preferences::lastFolder(),
                                     tr("Tables and labels (*.csv *.tsv *.txt *.xlsx *.svl *.lab);;All files (*)"));
    if (!path.isEmpty())
        importWith([&](const Recording& recording) { return importing::formInFile(path, recording, title_); });
}

void FormDialog::importWith(const std::function<Form(const Recording&)>& read) {
    Form form;
    try {
        form = read(*recording_);
    } catch (const FileError& error) {
        sayProblem(error.message());
        return;
    }
    const std::size_t count = form.size();
    if (!form_.empty()) {
        QMessageBox box(QMessageBox::Question, tr("Import the Form"), tr("This piece has sections already."),
                        QMessageBox::Cancel, this);
        QPushButton* const keep = box.addButton(tr("Add to Them"), QMessageBox::AcceptRole);
        const QPushButton* const replace = box.addButton(tr("Replace Them"), QMessageBox::DestructiveRole);
        box.setDefaultButton(keep);
        box.exec();
        if (box.clickedButton() == keep)
            form.insert(form.end(), form_.begin(), form_.end());
        else if (box.clickedButton() != replace)
            return;
    }
    if (change(form, Text::tr("Import of the Form")))
        say(tr("Sections imported: %1").arg(count));
}

void FormDialog::save() {
    const QString path = askSavePath(this, tr("Save the Form"), preferences::lastFolder(),
                                     tr("%1 form").arg(formats::asFileName(title_)) + ".csv", tr("Tables (*.csv)"));
    if (path.isEmpty())
        return;
    try {
        formats::refuseToOverwrite(path, workspace().document.paths());
        formats::writeFormTable(path, title_, form_);
        say(tr("Saved %1").arg(QFileInfo(path).fileName()));
    } catch (const FileError& error) {
        sayProblem(error.message());
    }
}

} // namespace agogic::app
