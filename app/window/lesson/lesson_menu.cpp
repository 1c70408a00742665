#include "app/window/lesson/lesson_menu.h"

#include "app/handout/handouts.h"
#include "app/session/marks.h"
#include "app/window/controls/preferences.h"
#include "app/window/export/export_menu.h"
#include "app/window/lesson/spoken_comment_dialog.h"
#include "core/document/correspondence.h"
#include "core/document/wording.h"
#include "core/feedback/clips.h"
#include "core/feedback/lesson_edits.h"
#include "widgets/plain_text.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QDateEdit>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QShortcut>
#include <QSpinBox>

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

QPlainTextEdit* wordsField(const QString& words) {
    auto* field = new QPlainTextEdit(words);
    field->setTabChangesFocus(true);
    field->setFixedHeight(6 * field->fontMetrics().lineSpacing());
    field->selectAll();
    return field;
}

/// A scene follows an edit after a moment, and until then its comments' indices may be those of others.
bool hasSameComments(const Lesson& lesson, const widgets::Scene& scene) {
    return std::ranges::equal(lesson.comments, scene.recording->lesson.comments, {}, &Comment::seconds,
                              &Comment::seconds);
}

} // namespace

LessonMenu::LessonMenu(Workspace& workspace, ExportMenu& exports, QWidget* window)
    : QMenu(tr("&Lesson"), window), workspace_(workspace), exports_(exports) {
    comment_ = addAction(tr("Comment…"), Qt::Key_M, this, &LessonMenu::askComment);
    comment_->setToolTip(tr("Write a comment on the selected bars, or on the bar at the playhead (M)"));
    QAction* spoken =
        addAction(tr("Spoken Comment…"), this, [this] { SpokenCommentDialog(workspace_, parentWidget()).exec(); });
    QAction* date = addAction(tr("Date of This Take…"), this, [this] { askDate(workspace_.view.scene()->recording); });
    QAction* target = addAction(tr("Target Tempo…"), this, &LessonMenu::askTargetTempo);
    QAction* noTarget = addAction(tr("No Target Tempo"), this, [this] {
        changeLesson(workspace_.document, *workspace_.view.scene()->recording, tr("Target Tempo"),
                     [](Lesson& lesson) { lesson.targetTempo.reset(); });
    });
    references_ = addMenu(tr("Review Against"));
    references_->setObjectName("references");
    addSeparator();
    report_ =
        addAction(tr("Report…"), Qt::CTRL | Qt::Key_P, this, [this] { askReport(ReportDialog::Form::Pdf, false); });
    report_->setToolTip(tr("See the report, and save it as a PDF or for a phone (Ctrl+P)"));
    QAction* forPhone =
        addAction(tr("Report for a Phone…"), this, [this] { askReport(ReportDialog::Form::WebPage, false); });
    QAction* withClips =
        addAction(tr("Report with Sound Clips…"), this, [this] { askReport(ReportDialog::Form::Pdf, true); });
    addPapers();

    const auto enable = [this, spoken, date, target, noTarget, forPhone, withClips] {
        const bool hasReview = workspace_.view.scene() && workspace_.view.scene()->analysis;
        for (QAction* action : {comment_, spoken, date, target, references_->menuAction()})
            action->setEnabled(hasReview);
        noTarget->setEnabled(hasReview && workspace_.view.scene()->recording->lesson.targetTempo);
        for (QAction* action : {report_, forPhone, withClips})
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
    QPlainTextEdit* field = wordsField(words);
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

void LessonMenu::rewordFinding(const widgets::ReviewItem& item) {
    const widgets::ScenePtr scene = workspace_.view.scene();
    auto* fields = new QWidget;
    QPlainTextEdit* words = wordsField(item.text);
    auto* advice = new QLineEdit(item.advice);
    advice->setObjectName("advice");
    advice->setAccessibleName(tr("How to practise it"));
    advice->setCursorPosition(0);
    auto* layout = new QVBoxLayout(fields);
    layout->setContentsMargins({});
    for (QWidget* part : QList<QWidget*>{words, new QLabel(advice->accessibleName()), advice})
        layout->addWidget(part);
    const auto keepWords = [&](FindingEdit& edit) {
        const QString text = words->toPlainText().trimmed();
        const QString line = advice->text().trimmed();
        edit.wording = text == item.finding->text.shown() ? QString() : text;
        edit.advice = line == item.finding->advice.shown() ? std::nullopt : std::optional(line);
        edit.isDismissed = false;
        edit.isKept = edit.isKept || edit.advice;
    };
    const QString label = tr("%1. Leave it empty to have the first wording back.").arg(item.bars);
    words->setAccessibleName(label);
    askIn(parentWidget(), tr("Reword"), label, fields, [&] {
        if (words->toPlainText().trimmed() != item.text || advice->text().trimmed() != item.advice)
            changeLesson(workspace_.document, *scene->recording, tr("Rewording"), [&](Lesson& lesson) {
                feedback::editFinding(lesson, scene->timeline, *item.finding, keepWords);
            });
    });
}

void LessonMenu::reword(const widgets::ReviewItem& item) {
    if (item.finding) {
        rewordFinding(item);
        return;
    }
    const widgets::ScenePtr scene = workspace_.view.scene();
    if (const std::optional<QString> words = askWords(tr("Comment"), item.bars, item.text); words && words != item.text)
        changeLesson(workspace_.document, *scene->recording, tr("Rewording"), [&](Lesson& lesson) {
            feedback::rewordComment(lesson, scene->recording->lesson.comments[item.point.index], *words);
        });
}

void LessonMenu::dismiss(const widgets::ReviewItem& item) {
    const widgets::ScenePtr scene = workspace_.view.scene();
    changeLesson(workspace_.document, *scene->recording, tr("Change to the Findings"), [&](Lesson& lesson) {
        if (item.finding)
            feedback::editFinding(lesson, scene->timeline, *item.finding, item.finding->wording,
                                  !item.finding->isDismissed);
        else
            feedback::rewordComment(lesson, scene->recording->lesson.comments[item.point.index], {});
    });
}

void LessonMenu::keep(const widgets::ReviewItem& item, bool isKept) {
    const widgets::ScenePtr scene = workspace_.view.scene();
    changeLesson(workspace_.document, *scene->recording, tr("Change to the Findings"), [&](Lesson& lesson) {
        if (hasSameComments(lesson, *scene))
            feedback::keepPoint(lesson, scene->timeline, scene->review, item.point, isKept);
    });
}

void LessonMenu::moveTo(const widgets::ReviewItem& item, std::size_t place) {
    const widgets::ScenePtr scene = workspace_.view.scene();
    changeLesson(workspace_.document, *scene->recording, tr("Change of Order"), [&](Lesson& lesson) {
        if (!hasSameComments(lesson, *scene))
            return;
        std::vector<feedback::Point> points = feedback::keptPoints(scene->review, lesson);
        std::erase(points, item.point);
        points.insert(points.begin() + static_cast<std::ptrdiff_t>(std::min(place, points.size())), item.point);
        feedback::orderPoints(lesson, scene->timeline, scene->review, points);
    });
}

void LessonMenu::askTargetTempo() {
    const widgets::ScenePtr scene = workspace_.view.scene();
    const long usual = std::lround(scene->timeline.usualTempo());
    auto* field = new QSpinBox;
    field->setRange(Lesson::slowestTarget, Lesson::fastestTarget);
    field->setValue(static_cast<int>(scene->recording->lesson.targetTempo.value_or(usual)));
    field->selectAll();
    const QString label = tr("The tempo to aim for, in beats a minute. This take is at about %1.").arg(usual);
    askIn(parentWidget(), tr("Target Tempo"), label, field, [&] {
        changeLesson(workspace_.document, *scene->recording, tr("Target Tempo"),
                     [&](Lesson& lesson) { lesson.targetTempo = field->value(); });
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

void LessonMenu::askReport(ReportDialog::Form usual, bool withClips) {
    const widgets::ScorePrinting printing = workspace_.engravings.printing(preferences::paper());
    widgets::ScenePtr scene = workspace_.view.scene();
    QString ending;
    if (ReportDialog dialog(scene, printing, usual, parentWidget()); dialog.exec() == QDialog::Accepted) {
        scene = dialog.scene();
        ending = dialog.form() == ReportDialog::Form::Pdf ? tr(" report.pdf") : tr(" report.html");
    } else {
        return;
    }
    exports_.askAndSave(report_->text(), scene->recording->title, ending, [&](const QString& path) {
        exports_.saveInBackground(path, [=](const Monitor& monitor) {
            saveReport(path, scene, printing, monitor);
            if (withClips)
                feedback::saveClips(
                    QFileInfo(path).dir().filePath(tr("%1 clips").arg(QFileInfo(path).completeBaseName())),
                    *scene->analysis, scene->review, monitor);
        });
    });
}

} // namespace agogic::app
