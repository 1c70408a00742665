#include "app/window/listening/listen_page.h"

#include "app/window/controls/preferences.h"
#include "app/window/listening/listen_results.h"
#include "app/window/listening/listen_setup.h"
#include "app/window/listening/trial_panel.h"

#include <QBoxLayout>

namespace agogic::app {

ListenPage::ListenPage(Workspace& workspace, ExportMenu& exports) : session_(workspace.blind) {
    setProperty("page", true);
    auto* overview = new QWidget;
    auto* layout = new QHBoxLayout(overview);
    layout->setContentsMargins(20, 16, 20, 16);
    layout->setSpacing(32);
    layout->addWidget(new ListenSetup(workspace), 4);
    layout->addWidget(new ListenResults(workspace, exports), 5);
    addWidget(overview);
    addWidget(new TrialPanel(workspace));
    connect(&session_, &BlindSession::changed, this, [this] { setCurrentIndex(session_.isRunning() ? 1 : 0); });
}

void ListenPage::showEvent(QShowEvent* /*event*/) {
    if (session_.answersPath().isEmpty())
        session_.useAnswersFile(preferences::answersPath());
}

} // namespace agogic::app
