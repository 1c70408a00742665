#include "app/window/view_menu.h"

#include "app/window/look.h"
#include "app/window/preferences.h"

#include <QActionGroup>

namespace agogic {

ViewMenu::ViewMenu(ViewState& view, const QList<QAction*>& laneToggles, QWidget* parent)
    : QMenu(tr("&View"), parent), view_(view) {
    addZoomActions();
    addSeparator();
    addActions(laneToggles);
    addSeparator();
    addOptions();
    addSeparator();
    addThemes();
}

void ViewMenu::addZoomActions() {
    const auto zoom = [this](double factor) {
        const BeatRange visible = view_.visible();
        view_.zoom(factor, visible.contains(view_.playhead()) ? view_.playhead() : (visible.from + visible.to) / 2);
    };
    addAction(tr("Zoom In"), this, [zoom] {
        zoom(1.5);
    })->setShortcuts({Qt::Key_Plus, Qt::Key_Equal, QKeySequence::ZoomIn});
    addAction(tr("Zoom Out"), this, [zoom] { zoom(1 / 1.5); })->setShortcuts({Qt::Key_Minus, QKeySequence::ZoomOut});
    addAction(tr("Fit All"), Qt::Key_0, &view_, &ViewState::fitAll);
}

QAction* ViewMenu::addOption(const QString& text, bool isOn, const std::function<void(ViewOptions&, bool)>& change) {
    QAction* action = addAction(text, this, [this, change](bool checked) {
        ViewOptions options = view_.options();
        change(options, checked);
        view_.setOptions(options);
        preferences::setViewOptions(options);
    });
    action->setCheckable(true);
    action->setChecked(isOn);
    return action;
}

void ViewMenu::addOptions() {
    const ViewOptions saved = preferences::viewOptions();
    view_.setOptions(saved);
    addOption(tr("Seconds in Place of Bars"), saved.inSeconds,
              [](ViewOptions& options, bool on) { options.inSeconds = on; });
    addOption(tr("Lattice of Likely Phrases"), saved.showLattice,
              [](ViewOptions& options, bool on) { options.showLattice = on; });
    addSeparator();
    auto* maps = new QActionGroup(this);
    for (const auto& choice : {std::pair(PhraseMap::Expanded, tr("Phrases over Their Whole Length")),
                               {PhraseMap::ByStart, tr("Phrases at Their Start")},
                               {PhraseMap::Matrix, tr("Phrases as the Raw Matrix")}}) {
        maps->addAction(addOption(choice.second, saved.phraseMap == choice.first,
                                  [map = choice.first](ViewOptions& options, bool) { options.phraseMap = map; }));
    }
}

void ViewMenu::addThemes() {
    QAction* dark = addAction(tr("Dark Theme"));
    dark->setCheckable(true);
    dark->setChecked(preferences::prefersDark().value_or(isDesktopDark()));
    const auto apply = [this](bool isDark) {
        view_.setTheme(isDark ? Theme::dark() : Theme::light());
        applyLook(view_.theme());
    };
    apply(dark->isChecked());
    connect(dark, &QAction::triggered, this, [apply](bool isDark) {
        preferences::setPrefersDark(isDark);
        apply(isDark);
    });
}

} // namespace agogic
