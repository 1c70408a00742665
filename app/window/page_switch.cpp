#include "app/window/page_switch.h"

#include <QActionGroup>
#include <QHBoxLayout>
#include <QToolButton>

namespace agogic {

PageSwitch::PageSwitch(Workspace& workspace, QWidget* parent) : QFrame(parent) {
    setObjectName("pageSwitch");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(4, 0, 4, 6);
    layout->setSpacing(0);
    auto* pages = new QActionGroup(this);
    Comparer& comparer = workspace.comparer;
    for (const bool isCompare : {false, true}) {
        QAction* action = pages->addAction(isCompare ? tr("Compare") : tr("Performance"));
        action->setShortcut(Qt::CTRL | (isCompare ? Qt::Key_2 : Qt::Key_1));
        action->setToolTip(isCompare ? tr("All recordings of the piece together (Ctrl+2)")
                                     : tr("The recording in view, closely (Ctrl+1)"));
        action->setCheckable(true);
        action->setChecked(!isCompare);
        addAction(action);
        connect(action, &QAction::triggered, &comparer, [&comparer, isCompare] { comparer.setShown(isCompare); });
        connect(&comparer, &Comparer::shownChanged, action,
                [&comparer, action, isCompare] { action->setChecked(comparer.isShown() == isCompare); });
        auto* button = new QToolButton;
        button->setObjectName(isCompare ? "toCompare" : "toPerformance");
        button->setDefaultAction(action);
        button->setFocusPolicy(Qt::NoFocus);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        layout->addWidget(button);
    }
    // Beats are edited and takes recorded in the lanes.
    const auto leaveIfNeeded = [&workspace] {
        if (workspace.view.isEditing() || workspace.liveTake.isRecording())
            workspace.comparer.setShown(false);
    };
    connect(&workspace.view, &ViewState::editingChanged, this, leaveIfNeeded);
    connect(&workspace.liveTake, &LiveTake::changed, this, leaveIfNeeded);
    connect(&comparer, &Comparer::shownChanged, this, [&workspace] {
        if (workspace.comparer.isShown())
            workspace.view.setEditing(false);
    });
}

} // namespace agogic
