#include "app/window/performance/edit_menu.h"

#include "app/session/corrections.h"

#include <QInputDialog>

#include <limits>
#include <map>

namespace agogic::app {
namespace {

/// 0, with no question, if the score is all of one piece. Nothing if the user cancels.
std::optional<int> askMovement(QWidget* parent, const Alignment& alignment, int shown) {
    const int count = alignment.barPlaces.rbegin()->first.first;
    if (count == 0)
        return 0;
    std::map<int, Movement> known;
    for (const AlignedNote& note : alignment.notes) {
        if (note.written)
            known.try_emplace(note.written->bar.movement.number, note.written->bar.movement);
    }
    QStringList names;
    for (int number = 1; number <= count; ++number)
        names.push_back(
            QString::fromStdString(known.try_emplace(number, Movement::untitled(number)).first->second.name));
    bool isAccepted = false;
    const QString name = QInputDialog::getItem(parent, EditMenu::tr("Which Bar?"), EditMenu::tr("The movement:"), names,
                                               shown - 1, false, &isAccepted);
    return isAccepted ? std::optional(static_cast<int>(names.indexOf(name)) + 1) : std::nullopt;
}

} // namespace

EditMenu::EditMenu(Workspace& workspace, QWidget* parent) : QMenu(tr("&Edit"), parent), workspace_(workspace) {
    QAction* undo = workspace.document.history().createUndoAction(this, tr("&Undo"));
    QAction* redo = workspace.document.history().createRedoAction(this, tr("&Redo"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    addActions({undo, redo});
    addSeparator();
    editing_ = addAction(tr("Edit Beats"), Qt::Key_E, &workspace.view, &widgets::ViewState::setEditing);
    editing_->setToolTip(tr("Drag, add and delete beats and alignment points (E)"));
    tap_ = addAction(tr("Tap a Beat"), Qt::Key_T, &workspace.tapper, &Tapper::tap);
    tap_->setAutoRepeat(false);
    clicks_ = addAction(tr("Click on the Beats"), Qt::Key_C, &workspace.focus, &Focus::setClicks);
    clicks_->setIconText(tr("Clicks"));
    clicks_->setToolTip(tr("Hear a click on each beat, to check them by ear (C)"));
    addPointActions();
    addSeparator();
    addEstimateActions();
    addSeparator();
    clear_ = addAction(tr("Clear the Corrections"), this, [this] { request(edits::ClearCorrections{}); });
    ignoreScore_ = addAction(tr("Do Without the Score"), this, [this](bool ignores) {
        setIgnoresScores(workspace_.document, *workspace_.view.scene()->recording, ignores);
    });
    for (QAction* action : {editing_, clicks_, ignoreScore_})
        action->setCheckable(true);

    connect(&workspace.view, &widgets::ViewState::editRequested, this,
            [this](const RecordingPtr& shown, const BeatEdit& edit) { editBeats(workspace_.document, *shown, edit); });
    connect(&workspace.view, &widgets::ViewState::sceneChanged, this, &EditMenu::showState);
    connect(&workspace.view, &widgets::ViewState::editingChanged, this, &EditMenu::showState);
    showState();
}

void EditMenu::addEstimateActions() {
    const auto add = [this](const QString& text, const QString& sign, const BeatEdit& edit) {
        QAction* action = addAction(text, this, [this, edit] { request(edit); });
        action->setIconText(sign);
        action->setToolTip(text);
        return action;
    };
    rateActions_ = {add(tr("Twice as Many Beats"), "×2", edits::ScaleBeat{2}),
                    add(tr("Three Times as Many Beats"), "×3", edits::ScaleBeat{3}),
                    add(tr("Half as Many Beats"), "÷2", edits::ScaleBeat{0.5}),
                    add(tr("A Third as Many Beats"), "÷3", edits::ScaleBeat{1.0 / 3})};
    downbeatActions_ = {add(tr("Downbeat One Beat Earlier"), "←", edits::MoveDownbeat{-1}),
                        add(tr("Downbeat One Beat Later"), "→", edits::MoveDownbeat{1})};
}

void EditMenu::addPointActions() {
    constexpr double reachSeconds = 0.06;
    const auto onNote = [this] {
        return snappedToPlaying(*workspace_.view.scene()->recording, pointedSeconds(), reachSeconds);
    };
    pointActions_ = {
        addAction(tr("Add a Point Here"), Qt::Key_Insert, this, [this, onNote] { request(edits::AddPoint{onNote()}); }),
        addAction(tr("Delete the Nearest Point"), this, [this] { request(edits::RemovePoint{pointedSeconds()}); })};
    pointActions_.back()->setShortcuts({Qt::Key_Delete, Qt::Key_Backspace});
    const auto addNudge = [this](const QString& text, Qt::Key key, double seconds) {
        pointActions_ << addAction(text, Qt::ALT | key, this, [this, seconds] {
            const double from =
                std::ranges::min(workspace_.view.scene()->timeline.seconds(), {},
                                 [pointed = pointedSeconds()](double each) { return std::abs(each - pointed); });
            request(edits::MovePoint{from, from + seconds});
        });
    };
    addNudge(tr("Move the Nearest Point Earlier"), Qt::Key_Left, -0.02);
    addNudge(tr("Move the Nearest Point Later"), Qt::Key_Right, 0.02);
    pinBar_ = addAction(tr("Say Which Bar Begins Here…"), this, &EditMenu::askBar);
}

void EditMenu::request(const BeatEdit& edit) {
    emit workspace_.view.editRequested(workspace_.view.scene()->recording, edit);
}

double EditMenu::pointedSeconds() const {
    const widgets::ViewState& view = workspace_.view;
    return view.scene()->timeline.secondsAt(menuBeat_.value_or(view.hover().value_or(view.playhead())));
}

void EditMenu::askBar() {
    const widgets::ScenePtr scene = workspace_.view.scene();
    const Alignment& alignment = *scene->recording->alignment;
    const double seconds = snappedToPlaying(*scene->recording, pointedSeconds(), 0.25);
    const Bar shown = scene->timeline.bars().barAt(scene->timeline.beatAt(seconds) + 0.5);
    const std::optional<int> movement = askMovement(parentWidget(), alignment, shown.movement.number);
    if (!movement)
        return;
    const auto first = alignment.barPlaces.lower_bound({*movement, std::numeric_limits<int>::min()});
    const auto end = alignment.barPlaces.upper_bound({*movement, std::numeric_limits<int>::max()});
    bool isAccepted = false;
    const int bar =
        QInputDialog::getInt(parentWidget(), tr("Which Bar?"), tr("The printed number of the bar that begins here:"),
                             shown.number, first->first.second, std::prev(end)->first.second, 1, &isAccepted);
    if (isAccepted)
        emit workspace_.view.editRequested(scene->recording, edits::PinBar{bar, seconds, *movement});
}

void EditMenu::popUpForPoint(QPoint globalPoint) {
    menuBeat_ = workspace_.view.hover();
    auto* menu = new QMenu(parentWidget());
    menu->addActions(pointActions_ + QList{pinBar_});
    // The chosen action runs after the menu has hidden, and before it is deleted.
    menu->setAttribute(Qt::WA_DeleteOnClose);
    connect(menu, &QObject::destroyed, this, [this] { menuBeat_.reset(); });
    menu->popup(globalPoint);
}

void EditMenu::showState() {
    const widgets::ViewState& view = workspace_.view;
    const bool hasBars = view.scene() && view.scene()->hasBars();
    const Recording none;
    const Recording& recording = view.scene() ? *view.scene()->recording : none;
    for (QAction* action : {editing_, tap_, clicks_})
        action->setEnabled(hasBars);
    editing_->setChecked(view.isEditing());
    for (QAction* action : rateActions_ + downbeatActions_)
        action->setEnabled(recording.beatOrigin == BeatOrigin::Estimated);
    for (QAction* action : pointActions_)
        action->setEnabled(view.isEditing());
    pinBar_->setEnabled(view.isEditing() && recording.beatOrigin == BeatOrigin::Score &&
                        !recording.referencePath.isEmpty());

    const Source* take = workspace_.document.state().find(recording.file);
    const Source* beats = workspace_.document.state().find(recording.beatsFile);
    const bool ignores = take != nullptr && take->corrections.ignoresScores;
    ignoreScore_->setChecked(ignores);
    ignoreScore_->setEnabled(ignores || !recording.referencePath.isEmpty() || !recording.refusal.isEmpty());
    clear_->setEnabled(beats != nullptr && (recording.beatOrigin == BeatOrigin::Estimated
                                                ? beats->corrections.beats != align::BeatCorrections{}
                                                : beats->corrections.pins.contains(recording.pinKey)));
}

} // namespace agogic::app
