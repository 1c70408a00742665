#include "app/window/shell/notice_area.h"

#include "app/session/corrections.h"
#include "app/window/controls/meter_control.h"
#include "core/document/wording.h"
#include "core/formats/text/cell_values.h"

#include "app/window/controls/text_dialog.h"
#include "core/document/piece_editing.h"
#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace agogic::app {
namespace {

QWidget* buttonRow(const QString& title, const QList<QAction*>& actions) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    if (!title.isEmpty()) {
        layout->addWidget(new QLabel(title));
        layout->addSpacing(4);
    }
    for (QAction* action : actions) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setMinimumWidth(30);
        layout->addWidget(button);
    }
    return row;
}

QString estimateText(const Recording& recording) {
    const Timeline& timeline = recording.knownTimeline();
    const QString guess =
        Text::tr("Beats and bars are estimated: about %1 a minute, in %2.")
            .arg(QString::number(std::lround(timeline.usualTempo())), formats::meterText(timeline.openingBar().meter));
    return recording.areBarsUnsure ? Text::tr("%1 Findings go by time.").arg(guess) : guess;
}

} // namespace

NoticeArea::NoticeArea(Workspace& workspace, FileMenu& files, const EditMenu& edits, QWidget* parent)
    : QWidget(parent), workspace_(workspace) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    addDocumentNotices(files);
    addRecordingNotices(edits);

    connect(&workspace.document, &DocumentStore::problemsFound, this, &NoticeArea::showProblems);
    connect(&workspace.transport, &Transport::failed, this, [this](const QString& message) {
        const widgets::ScenePtr& scene = workspace_.view.scene();
        if (!scene || !scene->recording->sound || QFileInfo::exists(scene->recording->sound->file.path)) {
            showProblems({message});
            return;
        }
        const std::vector<Source>& sources = workspace_.document.state().sources;
        const auto source = std::ranges::find(sources, scene->recording->sound->file.path, &Source::path);
        missingFile_ = source == sources.end() ? FileId() : source->id;
        missing_->say(message);
    });
    connect(&workspace.keeper, &ProjectKeeper::changed, this, &NoticeArea::showDocument);
    connect(&workspace.liveTake, &LiveTake::changed, this, [this] {
        take_->say({});
        showDocument();
    });
    connect(&workspace.liveTake, &LiveTake::warningsChanged, this,
            [this] { take_->say(shownTexts(workspace_.liveTake.warnings()).join(u'\n')); });
    connect(&workspace.liveTake, &LiveTake::ended, this, [this](const QString& path, const QString& fault) {
        QStringList lines = shownTexts(workspace_.liveTake.warnings());
        if (!fault.isEmpty())
            lines.prepend(tr("%1 What was played until then is in %2.").arg(fault, QDir::toNativeSeparators(path)));
        take_->say(lines.join(u'\n'));
    });
    connect(&workspace.view, &widgets::ViewState::sceneChanged, this, &NoticeArea::showRecording);
    connect(&workspace.engravings, &EngravingStore::changed, this, &NoticeArea::showEngraving);
    connect(&workspace.view, &widgets::ViewState::editingChanged, this, &NoticeArea::showRecording);
    showDocument();
}

Notice* NoticeArea::add(const QString& name, const QList<QWidget*>& controls) {
    auto* notice = new Notice(name, controls);
    layout()->addWidget(notice);
    return notice;
}

void NoticeArea::addDocumentNotices(FileMenu& files) {
    problemDetails_ = noticeButton(tr("Details…"), [this] {
        showDetails(tr("Problems"), tr("Each line names a file, and why it could not be used."), allProblems_);
    });
    problems_ = add("problems", {problemDetails_, noticeButton(tr("Dismiss"), [this] { problems_->hide(); })});
    movedDetails_ = noticeButton(tr("Details…"), [this] {
        if (const std::optional<ResultRecord::Verdict>& verdict = workspace_.keeper.results().verdict())
            showDetails(tr("Results That Have Moved"), verdict->summary, verdict->lines);
    });
    moved_ = add("moved", {movedDetails_, noticeButton(tr("Dismiss"), [this] { moved_->hide(); })});
    connect(&workspace_.keeper.results(), &ResultRecord::verdictChanged, this, [this] {
        const ResultRecord::Verdict verdict = workspace_.keeper.results().verdict().value_or(ResultRecord::Verdict{});
        movedDetails_->setVisible(!verdict.lines.isEmpty());
        moved_->say(verdict.summary);
    });
    recovery_ = add("recovery", {noticeButton(tr("Recover"),
                                              [this, &files] {
                                                  if (files.mayLetGo())
                                                      workspace_.keeper.recover();
                                              }),
                                 noticeButton(tr("Discard"), [this] { workspace_.keeper.discardAbandoned(); })});
    missing_ = add("missing", {noticeButton(tr("Locate…"), [this, &files] { files.askWhereIs(missingFile_); })});
    take_ = add("take", {noticeButton(tr("Dismiss"), [this] { take_->hide(); })});
    status_ = add("status", {});
}

void NoticeArea::addRecordingNotices(const EditMenu& edits) {
    withoutScore_ = noticeButton(tr("Go On Without the Score"), [this] {
        setIgnoresScores(workspace_.document, *workspace_.view.scene()->recording, true);
    });
    needs_ = add("needs", {withoutScore_});
    warnings_ = add("warnings", {noticeButton(tr("Dismiss"), [this] {
                        dismissedWarnings_.push_back(warnings_->text());
                        showRecording();
                    })});
    grouping_ = add("grouping", {noticeButton(tr("Merge"), [this] { settleDoubt(true); }),
                                 noticeButton(tr("Keep Apart"), [this] { settleDoubt(false); })});

    auto* control = new MeterControl(workspace_);
    meter_ = add("assumedMeter", {control, noticeButton(tr("Keep"), [control] { control->confirm(); })});
    confirm_ = noticeButton(tr("Confirm"), [this] {
        emit workspace_.view.editRequested(workspace_.view.scene()->recording, agogic::edits::ConfirmBars{});
    });
    confirm_->setToolTip(tr("Listen with the clicks. If the metre, the beats and the bar lines are those of the music, "
                            "confirm them, and the findings will name bars."));
    estimate_ = add("estimate",
                    {buttonRow(tr("Beats"), edits.rateActions()), buttonRow(tr("Downbeat"), edits.downbeatActions()),
                     buttonRow({}, {edits.clicks()}), confirm_});
    engraveAgain_ = noticeButton(tr("Try Again"), [this] { workspace_.engravings.tryAgain(); });
    engraving_ = add("engraving", {engraveAgain_});
    editing_ = add("editing", {noticeButton(tr("Done"), [this] { workspace_.view.setEditing(false); })});
}

void NoticeArea::showProblems(const QStringList& messages) {
    constexpr qsizetype mostShown = 3;
    constexpr qsizetype longestShown = 400;
    QStringList lines;
    for (const QString& message : messages.mid(0, mostShown))
        lines.push_back(message.size() > longestShown ? message.left(longestShown) + "…" : message);
    if (messages.size() > mostShown)
        lines.push_back(tr("And %1 more.").arg(messages.size() - mostShown));
    allProblems_ = messages;
    problemDetails_->setVisible(lines != messages);
    problems_->say(lines.join(u'\n'));
}

void NoticeArea::showDetails(const QString& title, const QString& explanation, const QStringList& lines) {
    auto* dialog = new TextDialog(title, explanation, workspace_.document.paths(), window());
    dialog->setText(lines.join(u'\n') + u'\n');
    dialog->show();
}

void NoticeArea::showDocument() {
    const std::vector<Source>& sources = workspace_.document.state().sources;
    const QString left = workspace_.keeper.recoverable();
    recovery_->say(left.isEmpty() ? left : tr("Agogic did not close properly, and left unsaved work: %1.").arg(left));
    const auto missing = std::ranges::find_if(sources, &Source::isMissing);
    missingFile_ = missing == sources.end() ? FileId() : missing->id;
    missing_->say(missing == sources.end() ? QString() : missing->fault);

    const auto score = std::ranges::find_if(sources, &Source::isScore);
    if (workspace_.liveTake.isRecording())
        status_->say(tr("Recording from %1. Play when you are ready; Stop analyses the take.")
                         .arg(workspace_.liveTake.inputName()));
    else if (score != sources.end() && workspace_.document.entries().empty())
        status_->say(
            tr("%1 is open as the score. Now drop a take here, or record one.").arg(QFileInfo(score->path).fileName()));
    else
        status_->say({});
}

const PieceGroup* NoticeArea::doubtfulPiece() const {
    const widgets::ScenePtr& scene = workspace_.view.scene();
    if (!scene)
        return nullptr;
    // The doubt concerns both pieces, so it is shown with either.
    const std::vector<PieceGroup>& groups = workspace_.document.pieces();
    const auto found = std::ranges::find_if(groups, [&](const PieceGroup& group) {
        const Piece* const piece = workspace_.document.state().find(group.id);
        return piece != nullptr && !group.warnings.isEmpty() &&
               (group.id == scene->recording->piece || piece->resembles == scene->recording->piece);
    });
    return found == groups.end() ? nullptr : &*found;
}

void NoticeArea::settleDoubt(bool merges) {
    const PieceGroup* const group = doubtfulPiece();
    if (group == nullptr)
        return;
    workspace_.document.edit(merges ? Text::tr("Merging of Pieces") : Text::tr("Splitting of a Piece"),
                             [&](Document& document) {
                                 if (merges)
                                     mergePieces(document, group->id, document.at(group->id).resembles);
                                 else
                                     keepApart(document, group->id);
                             });
}

void NoticeArea::showEngraving() {
    const PageKind page = workspace_.pages.page();
    const QString fault = workspace_.engravings.fault();
    engraveAgain_->setVisible(!fault.isEmpty());
    if (!fault.isEmpty() &&
        (page == PageKind::Score || (page == PageKind::Performance && workspace_.view.options().showNotation)))
        engraving_->say(tr("%1 could not be drawn. %2")
                            .arg(QFileInfo(workspace_.view.scene()->recording->writtenScore->path).fileName(), fault));
    else
        engraving_->say(page == PageKind::Score ? workspace_.engravings.absence() : QString());
}

void NoticeArea::showRecording() {
    const int row = workspace_.liveTake.isRecording() || !workspace_.view.scene() ? -1 : workspace_.focus.row();
    const Entry entry = row >= 0 ? workspace_.document.entries()[static_cast<std::size_t>(row)] : Entry{};
    const bool isEstimated = entry.recording && entry.recording->beatOrigin == BeatOrigin::Estimated;
    needs_->say(entry.error);
    const PieceGroup* const doubtful = doubtfulPiece();
    grouping_->say(doubtful != nullptr ? doubtful->warnings.front().shown() : QString());
    withoutScore_->setVisible(entry.recording && !entry.recording->refusal.isEmpty());
    const QString warnings = entry.recording ? shownTexts(entry.recording->warnings).join(u'\n') : QString();
    warnings_->say(dismissedWarnings_.contains(warnings) ? QString() : warnings);
    meter_->say(entry.recording && entry.error.isEmpty() && !isEstimated ? assumedMeterText(*entry.recording).shown()
                                                                         : QString());
    estimate_->say(isEstimated ? estimateText(*entry.recording) : QString());
    confirm_->setVisible(isEstimated && entry.recording->areBarsUnsure && entry.recording->estimate &&
                         !entry.recording->estimate->hasRestart());
    editing_->say(workspace_.view.isEditing()
                      ? tr("Drag a line, double-click to add one, or right-click for more. T taps along.")
                      : QString());
}

} // namespace agogic::app
