#include "app/window/shell/page_switch.h"

#include <QActionGroup>
#include <QGridLayout>
#include <QToolButton>

namespace agogic::app {

PageSwitch::PageSwitch(PageChoice& pages, QWidget* parent) : QFrame(parent) {
    setObjectName("pageSwitch");
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(4, 0, 4, 6);
    layout->setSpacing(4);
    const std::array names{"toPerformance", "toCompare", "toProgress", "toListen", "toScore", "toPractice"};
    const std::array titles{tr("Analysis"), tr("Compare"), tr("Progress"), tr("Listen"), tr("Lesson"), tr("Practice")};
    const std::array tips{tr("The recording in view, closely (Ctrl+1)"),
                          tr("All recordings of the piece together (Ctrl+2)"),
                          tr("The takes of the piece over the weeks (Ctrl+3)"),
                          tr("Blind listening to two versions (Ctrl+4)"),
                          tr("The recording in view, on its score and in musicians' words (Ctrl+5)"),
                          tr("The attempts of a practice session, on a map (Ctrl+6)")};
    auto* group = new QActionGroup(this);
    for (int place = 0; place < std::ssize(names); ++place) {
        const auto page = static_cast<PageKind>(place);
        const auto index = static_cast<std::size_t>(place);
        QAction* action = group->addAction(titles[index]);
        action->setShortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + place));
        action->setToolTip(tips[index]);
        action->setCheckable(true);
        action->setChecked(pages.page() == page);
        addAction(action);
        connect(action, &QAction::triggered, &pages, [&pages, page] { pages.setPage(page); });
        connect(&pages, &PageChoice::changed, action,
                [&pages, action, page] { action->setChecked(pages.page() == page); });
        auto* button = new QToolButton;
        button->setObjectName(names[index]);
        button->setDefaultAction(action);
        button->setFocusPolicy(Qt::NoFocus);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        if (page >= PageKind::Score)
            layout->addWidget(button, 0, place % 2);
        else
            layout->addWidget(button, 1 + place / 2, place % 2);
    }
}

} // namespace agogic::app
