#include "app/window/shell/view_menu.h"

#include "app/options/language.h"
#include "app/window/controls/look.h"
#include "app/window/controls/preferences.h"
#include "app/window/score/score_menu.h"

#include <QActionGroup>
#include <QMessageBox>

namespace agogic::app {

ViewMenu::ViewMenu(widgets::ViewState& view, const PageChoice& pages, const QList<QAction*>& laneToggles,
                   QWidget* parent)
    : QMenu(tr("&View"), parent), view_(view) {
    addZoomActions(pages);
    addSeparator();
    addActions(laneToggles);
    addSeparator();
    addOptions(*laneToggles.back());
    addSeparator();
    addThemes();
    addLanguages();
}

void ViewMenu::addZoomActions(const PageChoice& pages) {
    const auto showsPages = [this, &pages] {
        return pages.page() == PageKind::Score && view_.scene() && view_.scene()->playedScore;
    };
    const auto zoom = [this, showsPages](double factor) {
        if (showsPages()) {
            changeScoreOptions(view_, [&](widgets::ScoreOptions& options) {
                options.zoom(factor > 1 ? widgets::ScoreOptions::zoomStep : 1 / widgets::ScoreOptions::zoomStep);
            });
            return;
        }
        const BeatRange visible = view_.visible();
        view_.zoom(factor, visible.contains(view_.playhead()) ? view_.playhead() : (visible.from + visible.to) / 2);
    };
    addAction(tr("Zoom In"), this, [zoom] {
        zoom(1.5);
    })->setShortcuts({Qt::Key_Plus, Qt::Key_Equal, QKeySequence::ZoomIn});
    addAction(tr("Zoom Out"), this, [zoom] { zoom(1 / 1.5); })->setShortcuts({Qt::Key_Minus, QKeySequence::ZoomOut});
    addAction(tr("Fit All"), Qt::Key_0, this, [this, showsPages] {
        if (showsPages())
            changeScoreOptions(
                view_, [](widgets::ScoreOptions& options) { options.staffSpace = widgets::ScoreOptions().staffSpace; });
        else
            view_.fitAll();
    });
}

template <class Value>
QAction* ViewMenu::addOption(QMenu& menu, const QString& text, Value widgets::ViewOptions::*option, Value value) {
    QAction* action = menu.addAction(text, this, [this, option, value](bool checked) {
        widgets::ViewOptions options = view_.options();
        options.*option = checked ? value : Value{};
        view_.setOptions(options);
        preferences::setViewOptions(options);
    });
    action->setCheckable(true);
    connect(&view_, &widgets::ViewState::optionsChanged, action,
            [this, action, option, value] { action->setChecked(view_.options().*option == value); });
    return action;
}

template <class Value>
QMenu* ViewMenu::addChoice(const QString& title, Value widgets::ViewOptions::*option, const QStringList& texts) {
    QMenu* menu = addMenu(title);
    auto* choices = new QActionGroup(this);
    for (int value = 0; const QString& text : texts)
        choices->addAction(addOption(*menu, text, option, static_cast<Value>(value++)));
    return menu;
}

void ViewMenu::addOptions(QAction& touchLane) {
    addOption(*this, tr("Notation in the Notes Lane"), &widgets::ViewOptions::showNotation, true);
    addOption(*this, tr("Seconds in Place of Bars"), &widgets::ViewOptions::inSeconds, true);
    addSeparator();
    addOption(*this, tr("95% Band about the Tempo"), &widgets::ViewOptions::showBand, true);
    addOption(*this, tr("Likeliest Phrases over the Tempo"), &widgets::ViewOptions::showArcs, true);
    addOption(*this, tr("Splines over the Tempo"), &widgets::ViewOptions::showSplines, true);
    addSeparator();
    addOption(*this, tr("Lattice of Likely Phrases"), &widgets::ViewOptions::showLattice, true);
    addChoice(tr("The Phrases Lane Shows"), &widgets::ViewOptions::phraseMap,
              {tr("Phrases over Their Whole Length"), tr("Phrases at Their Start"), tr("Phrases as the Raw Matrix")});
    addChoice(tr("The Dynamics Lane Shows"), &widgets::ViewOptions::dynamics,
              {tr("Dynamics from the Markings"), tr("Dynamics of Each Voice"), tr("Dynamics as Other Pieces Predict")});
    const QMenu* touch =
        addChoice(tr("The Touch Lane Shows"), &widgets::ViewOptions::touch,
                  {tr("Articulation by Voice"), tr("Melody Lead and Bass Anticipation"), tr("Chord Spread"),
                   tr("Voicing"), tr("Pedal Depth"), tr("Pedal Delay"), tr("Sounding Length")});
    for (const QAction* action : touch->actions())
        connect(action, &QAction::triggered, &touchLane, [&touchLane] { touchLane.setChecked(true); });
    view_.setOptions(preferences::viewOptions());
}

void ViewMenu::addThemes() {
    QAction* dark = addAction(tr("Dark Theme"));
    dark->setCheckable(true);
    dark->setChecked(preferences::prefersDark().value_or(isDesktopDark()));
    const auto apply = [this](bool isDark) {
        view_.setTheme(isDark ? widgets::Theme::dark() : widgets::Theme::light());
        applyLook(view_.theme());
    };
    apply(dark->isChecked());
    connect(dark, &QAction::triggered, this, [apply](bool isDark) {
        preferences::setPrefersDark(isDark);
        apply(isDark);
    });
}

void ViewMenu::addLanguages() {
    QMenu* menu = addMenu(tr("Language"));
    auto* choices = new QActionGroup(this);
    for (const QString& code : QStringList{QString()} + languageCodes()) {
        QString text = code.isEmpty() ? tr("As the System") : languageName(code);
        if (languageCodes().indexOf(code) > 0)
            text = tr("%1 (model-translated)").arg(text);
        QAction* action = menu->addAction(text, this, [this, code] {
            preferences::setLanguage(code);
            QMessageBox::information(parentWidget(), tr("Language"),
                                     tr("The language will change when Agogic is next started."));
        });
        choices->addAction(action)->setCheckable(true);
        action->setChecked(code == preferences::language());
    }
}

} // namespace agogic::app
