#include "app/window/performance/mark_menu.h"

#include "app/session/forms.h"
#include "app/session/marks.h"
#include "app/window/corpus/form_dialog.h"
#include "core/formats/tables/form_table.h"
#include "core/formats/text/names.h"

#include <QInputDialog>

namespace agogic::app {

MarkMenu::MarkMenu(Workspace& workspace, QWidget* parent)
    : QMenu(tr("&Mark"), parent), workspace_(workspace), hint_(addAction(tr("Drag across a lane to select bars"))) {
    hint_->setEnabled(false);
    const auto stateOverride = [](std::optional<models::TempoState> state) -> Mark {
        return [state](DocumentStore& document, const widgets::Scene& scene, BeatRange beats) {
            overrule(document, scene, beats, state);
        };
    };
    addMark(tr("Meant to Be Steady"), stateOverride(models::TempoState::Steady))->setShortcut(Qt::Key_S);
    addMark(tr("Meant to Slow Down"), stateOverride(models::TempoState::Slowing));
    addMark(tr("Meant to Speed Up"), stateOverride(models::TempoState::Speeding));
    addMark(tr("Let the Model Decide"), stateOverride(std::nullopt));
    addSeparator();
    addMark(tr("One Section, with Its Own Tempo"), markSection);
    forgetSections_ = addAction(tr("Forget My Sections"), this,
                                [this] { forgetSections(workspace_.document, *workspace_.view.scene()); });
    addSeparator();
    addMark(tr("One Phrase, to Learn From"), markPhrase)->setShortcut(Qt::Key_P);
    forgetPhrases_ = addAction(tr("Forget My Phrases"), this,
                               [this] { forgetPhrases(workspace_.document, *workspace_.view.scene()); });
    sharePhrases_ = addAction(tr("Use My Phrases in All Recordings"), this,
                              [this] { sharePhrases(workspace_.document, *workspace_.view.scene()); });
    forgetAllPhrases_ = addAction(tr("Forget My Phrases in All Recordings"), this,
                                  [this] { forgetAllPhrases(workspace_.document, *workspace_.view.scene()); });
    addSeparator();
    ofSelection_ << addAction(tr("Name These Bars in the Form…"), Qt::Key_F, this, &MarkMenu::nameSelection);
    form_ = addAction(tr("Edit the Form…"), Qt::SHIFT | Qt::Key_F, this,
                      [this] { EditingDialog::showFor<FormDialog>(workspace_, parentWidget()); });

    connect(&workspace.view, &widgets::ViewState::sceneChanged, this, &MarkMenu::showState);
    connect(&workspace.view, &widgets::ViewState::selectionChanged, this, &MarkMenu::showState);
    showState();
}

QAction* MarkMenu::addMark(const QString& text, const Mark& mark) {
    return ofSelection_.emplace_back(addAction(text, this, [this, mark] {
        mark(workspace_.document, *workspace_.view.scene(), *workspace_.view.selection());
    }));
}

void MarkMenu::nameSelection() {
    const RecordingPtr recording = workspace_.view.scene()->recording;
    FormSection section = sectionOver({}, *workspace_.view.selection(), recording->knownTimeline());
    const QString name = formats::tidyName(QInputDialog::getText(
        parentWidget(), tr("Name a Section"),
        tr("The name of bars %1, in every recording of the piece:").arg(formats::sectionBarsText(section))));
    if (name.isEmpty())
        return;
    section.name = name.toStdString();
    Form form = formOf(workspace_.document, recording->piece);
    form.push_back(section);
    if (const QString problem =
            changeForm(workspace_.document, recording->piece, form, FormDialog::tr("New Section of the Form"));
        !problem.isEmpty())
        emit workspace_.document.problemsFound({problem});
}

void MarkMenu::showState() {
    const widgets::ScenePtr& scene = workspace_.view.scene();
    const bool canMark = scene && scene->analysis && workspace_.view.selection();
    hint_->setVisible(!canMark);
    form_->setEnabled(scene && !scene->liveSeconds);
    for (QAction* action : ofSelection_)
        action->setEnabled(canMark);
    forgetSections_->setEnabled(scene && scene->recording->intentions.sectionStarts);
    const auto isMarked = [](const RecordingPtr& recording) { return !recording->intentions.phraseStarts.empty(); };
    const std::vector<RecordingPtr> others =
        scene && scene->analysis ? othersOfPiece(workspace_.document, *scene) : std::vector<RecordingPtr>();
    forgetPhrases_->setEnabled(scene && isMarked(scene->recording));
    sharePhrases_->setEnabled(!others.empty() && isMarked(scene->recording));
    forgetAllPhrases_->setEnabled(std::ranges::any_of(others, isMarked));
}

} // namespace agogic::app
