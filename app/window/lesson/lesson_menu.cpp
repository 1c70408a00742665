#include "app/window/lesson/lesson_menu.h"

#include "app/session/marks.h"
#include "app/window/controls/preferences.h"
#include "app/window/export/export_menu.h"
#include "core/document/correspondence.h"
#include "core/document/wording.h"
#include "core/feedback/clips.h"
#include "core/feedback/lesson_edits.h"
#include "widgets/plain_text.h"
#include "widgets/print/lesson_report.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QDateEdit>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QLabel>
#include <QPlainTextEdit>
#include <QShortcut>

namespace agogic::app {
namespace {

/// One field under its label, with OK and Cancel.
bool askIn(QWidget* parent, const QString& title, const QString& text, QWidget* field,
           const std::function<void()>& read) {
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    field->setAccessibleName(text);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    new QShortcut(Qt::CTRL | Qt::Key_Return, &dialog, &dialog, &QDialog::accept);
    auto* layout = new QVBoxLayout(&dialog);
    for (QWidget* part : QList<QWidget*>{label, field, buttons})
        layout->addWidget(part);
    dialog.resize(420, 0);
    if (dialog.exec() != QDialog::Accepted)
        return false;
    read();
    return true;
}

} // namespace

LessonMenu::LessonMenu(Workspace& workspace, ExportMenu& exports, QWidget* window)
    : QMenu(tr("&Lesson"), window), workspace_(workspace), exports_(exports) {
    comment_ = addAction(tr("Comment…"), Qt::Key_M, this, &LessonMenu::askComment);
    comment_->setToolTip(tr("Write a comment on the selected bars, or on the bar at the playhead (M)"));
    QAction* date = addAction(tr("Date of This Take…"), this, [this] { askDate(workspace_.view.scene()->recording); });
    references_ = addMenu(tr("Review Against"));
    references_->setObjectName("references");
    addSeparator();
    report_ = addAction(tr("Report…"), Qt::CTRL | Qt::Key_P, this, [this] { saveReport(false); });
    report_->setToolTip(tr("Save the findings and comments as a PDF to hand over (Ctrl+P)"));
    QAction* withClips = addAction(tr("Report with Sound Clips…"), this, [this] { saveReport(true); });
    addPapers();

    const auto enable = [this, date, withClips] {
        const bool hasReview = workspace_.view.scene() && workspace_.view.scene()->analysis;
        for (QAction* action : {comment_, date, references_->menuAction()})
            action->setEnabled(hasReview);
        for (QAction* action : {report_, withClips})
            action->setEnabled(hasReview && !exports_.jobs().isBusy());
    };
    enable();
    connect(&workspace.view, &widgets::ViewState::sceneChanged, this, enable);
    connect(&exports.jobs(), &JobRunner::busyChanged, this, enable);
    connect(references_, &QMenu::aboutToShow, this, &LessonMenu::listReferences);
}

void LessonMenu::addPapers() {
    QMenu* menu = addMenu(tr("Paper"));
    auto* papers = new QActionGroup(this);
    for (const widgets::Paper paper : {widgets::Paper::A4, widgets::Paper::Letter}) {
        QAction* action = menu->addAction(paper == widgets::Paper::A4 ? tr("A4") : tr("Letter", "a size of paper"),
                                          this, [paper] { preferences::setPaper(paper); });
        papers->addAction(action)->setCheckable(true);
        action->setChecked(preferences::paper() == paper);
    }
}

void LessonMenu::listReferences() {
    references_->clear();
    const widgets::ScenePtr scene = workspace_.view.scene();
    const auto add = [&](const QString& text, const ReferenceChoice& choice, bool isChosen) {
        QAction* action = references_->addAction(widgets::plainLabel(text), this, [this, scene, choice] {
            changeLesson(workspace_.document, *scene->recording, tr("Choice of Reference"),
                         [&](Lesson& lesson) { lesson.reference = choice; });
        });
        action->setCheckable(true);
        action->setChecked(isChosen);
    };
    const std::vector<RecordingPtr>& chosen = scene->review.references;
    std::vector<RecordingPtr> others = scene->openRecordings;
    std::erase_if(others, [&](const RecordingPtr& other) {
        return other->isSameTake(*scene->recording) || !other->isAnalysable() ||
               !areComparable(*other, *scene->recording);
    });
    add(tr("Nobody"), {ReferenceChoice::Kind::Nobody}, chosen.empty());
    if (others.size() > 1)
        add(tr("The Range of All the Others"), {ReferenceChoice::Kind::AllOthers}, chosen.size() > 1);
    for (const RecordingPtr& other : others)
        add(other->title, {ReferenceChoice::Kind::OneTake, other->id}, chosen == std::vector{other});
    if (others.empty())
        references_->addAction(tr("Open another recording of the piece first"))->setEnabled(false);
}

std::optional<QString> LessonMenu::askWords(const QString& title, const QString& label, const QString& words) {
    auto* field = new QPlainTextEdit(words);
    field->setTabChangesFocus(true);
    field->setFixedHeight(6 * fontMetrics().lineSpacing());
    field->selectAll();
    QString written;
    return askIn(parentWidget(), title, label, field, [&] { written = field->toPlainText().trimmed(); })
               ? std::optional(written)
               : std::nullopt;
}

void LessonMenu::askComment() {
    const widgets::ScenePtr scene = workspace_.view.scene();
    const BarGrid& bars = scene->timeline.bars();
    const int bar = bars.indexAt(std::max<double>(workspace_.view.playhead(), scene->timeline.span().from));
    const BeatRange beats = workspace_.view.selection().value_or(BeatRange{bars.startOf(bar), bars.startOf(bar + 1)});
    const QString words =
        askWords(tr("Comment"), passageText(*scene->recording, beats).shown(), {}).value_or(QString());
    if (!words.isEmpty())
        changeLesson(workspace_.document, *scene->recording, tr("Comment"), [&](Lesson& lesson) {
            lesson.addComment({secondsOf(scene->timeline, beats), words});
        });
}

void LessonMenu::reword(const widgets::ReviewItem& item) {
    const widgets::ScenePtr scene = workspace_.view.scene();
    const std::optional<QString> words =
        item.finding
            ? askWords(tr("Reword"), tr("%1. Leave it empty to have the first wording back.").arg(item.bars), item.text)
            : askWords(tr("Comment"), item.bars, item.text);
    if (!words || words == item.text)
        return;
    changeLesson(workspace_.document, *scene->recording, tr("Rewording"), [&](Lesson& lesson) {
        if (item.finding)
            feedback::editFinding(lesson, scene->timeline, *item.finding, *words, false);
        else
            feedback::rewordComment(lesson, scene->recording->lesson.comments[item.comment], *words);
    });
}

void LessonMenu::dismiss(const widgets::ReviewItem& item) {
    const widgets::ScenePtr scene = workspace_.view.scene();
    changeLesson(workspace_.document, *scene->recording, tr("Change to the Findings"), [&](Lesson& lesson) {
        if (item.finding)
            feedback::editFinding(lesson, scene->timeline, *item.finding, item.finding->wording,
                                  !item.finding->isDismissed);
        else
            feedback::rewordComment(lesson, scene->recording->lesson.comments[item.comment], {});
    });
}

void LessonMenu::askDate(const RecordingPtr& take) {
    auto* field = new QDateEdit(take->date.isValid() ? take->date : QDate::currentDate());
    field->setCalendarPopup(true);
    field->setDisplayFormat("yyyy-MM-dd");
    askIn(parentWidget(), tr("Date"), tr("The day on which %1 was played:").arg(take->title), field, [&] {
        changeLesson(workspace_.document, *take, tr("Change of Date"),
                     [&](Lesson& lesson) { lesson.date = field->date(); });
    });
}

void LessonMenu::saveReport(bool withClips) {
    const widgets::ScenePtr scene = workspace_.view.scene();
    exports_.askAndSave(report_->text(), scene->recording->title, tr(" report.pdf"), [&](const QString& path) {
        exports_.saveInBackground(
            path, [=, printing = workspace_.engravings.printing(preferences::paper())](const Monitor& monitor) {
                widgets::saveLessonReport(path, scene, printing, monitor);
                if (withClips)
                    feedback::saveClips(
                        QFileInfo(path).dir().filePath(tr("%1 clips").arg(QFileInfo(path).completeBaseName())),
                        *scene->analysis, scene->review, monitor);
            });
    });
}

} // namespace agogic::app
