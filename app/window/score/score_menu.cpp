#include "app/window/score/score_menu.h"

#include "app/window/controls/preferences.h"
#include "widgets/score/note_colours.h"

#include <QActionGroup>

#include <algorithm>

namespace agogic::app {

void changeScoreOptions(widgets::ViewState& view, const std::function<void(widgets::ScoreOptions&)>& change) {
    widgets::ViewOptions options = view.options();
    change(options.score);
    view.setOptions(options);
    preferences::setScoreOptions(options.score);
}

ScoreMenu::ScoreMenu(Workspace& workspace, QWidget* parent) : QMenu(tr("&Score"), parent), workspace_(workspace) {
    addColourings();
    addLayer(tr("Findings, Comments and Stops"), tr("Findings"), &widgets::ScoreOptions::showsFindings);
    addLayer(tr("Phrase Arcs"), tr("Phrases"), &widgets::ScoreOptions::showsPhrases);
    addLayer(tr("Pedal as Played"), tr("Pedal"), &widgets::ScoreOptions::showsPedal);
    pedal_ = layers_.back();
    addLayer(tr("Curves of Tempo and Loudness"), tr("Curves"), &widgets::ScoreOptions::showsCurves);
    addSeparator();
    addMoves();
    connect(&workspace.view, &widgets::ViewState::pictureChanged, this, [this, revision = 0U]() mutable {
        if (std::exchange(revision, workspace_.view.revision()) != revision)
            showState();
    });
    showState();
}

void ScoreMenu::addColourings() {
    colourings_ = addMenu(tr("Colour the Notes By"));
    colourings_->setToolTipsVisible(true);
    auto* choices = new QActionGroup(this);
    const auto add = [&](const QString& text, std::optional<widgets::Colouring> colouring) {
        QAction* action = colourings_->addAction(text, this, [this, colouring] {
            changeScoreOptions(workspace_.view, [&](widgets::ScoreOptions& options) { options.colouring = colouring; });
        });
        choices->addAction(action)->setCheckable(true);
    };
    for (int index = 0; index < widgets::colouringNames().size(); ++index)
        add(widgets::colouringTitle(static_cast<widgets::Colouring>(index)), static_cast<widgets::Colouring>(index));
    add(tr("Whichever suits the take"), std::nullopt);

    moves_ << addAction(tr("Next Colouring"), Qt::Key_K, this, [this] {
        const QList<QAction*> actions = colourings_->actions();
        auto index = static_cast<qsizetype>(widgets::shownColouring(workspace_.view));
        do
            index = (index + 1) % widgets::colouringNames().size();
        while (!actions[index]->isEnabled());
        actions[index]->trigger();
    });
}

void ScoreMenu::addLayer(const QString& text, const QString& shortText, bool widgets::ScoreOptions::*option) {
    QAction* action = addAction(text, this, [this, option](bool isShown) {
        changeScoreOptions(workspace_.view, [&](widgets::ScoreOptions& options) { options.*option = isShown; });
    });
    action->setCheckable(true);
    action->setIconText(shortText);
    action->setToolTip(text);
    const auto showChoice = [this, action, option] { action->setChecked(workspace_.view.options().score.*option); };
    showChoice();
    connect(&workspace_.view, &widgets::ViewState::optionsChanged, action, showChoice);
    layers_ << action;
}

void ScoreMenu::addMoves() {
    widgets::ViewState& view = workspace_.view;
    moves_ << addAction(tr("Later Time Through"), Qt::Key_Period, this, [&view] {
        view.stepTime(view.playhead(), 1);
    }) << addAction(tr("Earlier Time Through"), Qt::Key_Comma, this, [&view] { view.stepTime(view.playhead(), -1); });
    addSeparator();
    moves_ << addAction(tr("Next Note"), Qt::ALT | Qt::Key_Right, this, [&view] { view.stepOnset(1); })
           << addAction(tr("Previous Note"), Qt::ALT | Qt::Key_Left, this, [&view] { view.stepOnset(-1); })
           << addAction(tr("Lower Note of the Chord"), Qt::ALT | Qt::Key_Down, this,
                        [&view] { view.stepInChord(true); })
           << addAction(tr("Higher Note of the Chord"), Qt::ALT | Qt::Key_Up, this,
                        [&view] { view.stepInChord(false); });
    addSeparator();
    moves_ << addAction(tr("Zoom to the Notation"), Qt::Key_Z, &view, &widgets::ViewState::zoomToNotation);
}

// The collection is compared only once its colouring has been chosen.
QString ScoreMenu::absenceOf(widgets::Colouring colouring) const {
    const widgets::Scene& scene = *workspace_.view.scene();
    const auto isOfPiece = [&](const RecordingPtr& other) {
        return other->piece == scene.recording->piece && !other->isExcluded;
    };
    if (colouring == widgets::Colouring::Agreement &&
        std::cmp_greater_equal(std::ranges::count_if(scene.openRecordings, isOfPiece),
                               comparison::Agreement::fewestPianists))
        return {};
    return widgets::colouringAbsence(workspace_.view, colouring);
}

void ScoreMenu::showState() {
    const widgets::ViewState& view = workspace_.view;
    const bool hasScore = view.scene() && view.scene()->playedScore;
    for (QAction* action : moves_ + layers_ + QList<QAction*>{colourings_->menuAction()})
        action->setEnabled(hasScore);
    if (!hasScore)
        return;
    pedal_->setVisible(view.scene()->recording->isOfKeyboard());
    const QList<QAction*> actions = colourings_->actions();
    for (int index = 0; index + 1 < actions.size(); ++index) {
        const QString absence = absenceOf(static_cast<widgets::Colouring>(index));
        actions[index]->setEnabled(absence.isEmpty());
        actions[index]->setToolTip(absence);
    }
    const std::optional<widgets::Colouring> chosen = view.options().score.colouring;
    (chosen ? actions[static_cast<qsizetype>(*chosen)] : actions.back())->setChecked(true);
    colourings_->menuAction()->setIconText(
        tr("Colour: %1").arg(widgets::colouringTitle(widgets::shownColouring(view))) + "  ▾");
}

} // namespace agogic::app
