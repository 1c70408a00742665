#include "app/window/score/score_page.h"

#include "app/window/score/score_menu.h"
#include "widgets/score/score_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace agogic::app {
namespace {

QToolButton* scoreButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

} // namespace

ScorePage::ScorePage(Workspace& workspace, const ScoreMenu& menu, QWidget* parent) : QFrame(parent) {
    setObjectName("scorePage");
    setProperty("page", true);
    auto* pages = new widgets::ScoreView(workspace.view);
    setFocusProxy(pages);
    auto* status = new QLabel;
    status->setObjectName("explanation");
    status->setMinimumWidth(1);

    const auto zoom = [&view = workspace.view](double factor) {
        changeScoreOptions(view, [&](widgets::ScoreOptions& options) { options.zoom(factor); });
    };
    auto* tools = new QHBoxLayout;
    tools->setContentsMargins(10, 8, 10, 6);
    tools->setSpacing(4);
    tools->addWidget(scoreButton(menu.colourings()->menuAction()));
    tools->addSpacing(8);
    for (QAction* layer : menu.layers())
        tools->addWidget(scoreButton(layer));
    tools->addSpacing(8);
    tools->addWidget(status, 1);
    for (const bool isLarger : {false, true}) {
        auto* action = new QAction(isLarger ? tr("Larger Staves") : tr("Smaller Staves"), this);
        action->setIconText(isLarger ? "+" : "−");
        action->setToolTip(action->text());
        connect(action, &QAction::triggered, this, [zoom, isLarger] {
            zoom(isLarger ? widgets::ScoreOptions::zoomStep : 1 / widgets::ScoreOptions::zoomStep);
        });
        QToolButton* button = scoreButton(action);
        button->setAccessibleName(action->text());
        tools->addWidget(button);
    }

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(tools);
    layout->addWidget(pages, 1);

    EngravingStore& engravings = workspace.engravings;
    connect(pages, &widgets::ScoreView::zoomRequested, this, zoom);
    connect(pages, &widgets::ScoreView::wantedWidthChanged, this, [pages, &engravings] {
        if (pages->isVisible())
            engravings.setSystemWidth(pages->wantedSystemWidth());
    });
    connect(&engravings, &EngravingStore::changed, this, [pages, status, &engravings] {
        pages->setEngraving(engravings.systems());
        status->setText(engravings.isBusy() ? tr("Engraving…") : QString());
    });
}

} // namespace agogic::app
