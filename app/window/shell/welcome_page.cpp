#include "app/window/shell/welcome_page.h"

#include "app/window/controls/page_parts.h"
#include "app/window/controls/preferences.h"
#include "app/window/shell/file_menu.h"

#include "widgets/plain_text.h"
#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace agogic::app {

WelcomePage::WelcomePage(FileMenu& files, QAction* record, QAction* showLibrary, QWidget* parent)
    : QFrame(parent), files_(files), title_(new QLabel), recent_(new QWidget) {
    setObjectName("welcome");
    title_->setObjectName("invitation");
    title_->setTextFormat(Qt::PlainText);
    showOpening({});
    auto* kinds = new QLabel(tr("An audio recording, a video or a MIDI take, with its score if you have one.\n"
                                "Or a table of onset times, a match file, a project, or a whole folder."));
    kinds->setObjectName("kinds");
    kinds->setAlignment(Qt::AlignCenter);
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    for (const auto& [action, text] : {std::pair(files.openAction(), tr("Open Files…")),
                                       {record, tr("Record a Take")},
                                       {showLibrary, tr("Your Students")},
                                       {files.exampleAction(), tr("Open the Example")}}) {
        auto* button = new QPushButton(text);
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    (new QVBoxLayout(recent_))->setSpacing(2);

    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(16);
    layout->addStretch(2);
    layout->addWidget(title_, 0, Qt::AlignCenter);
    layout->addWidget(kinds);
    layout->addLayout(buttons);
    layout->addWidget(recent_, 0, Qt::AlignCenter);
    layout->addStretch(3);
}

void WelcomePage::showOpening(const QStringList& paths) {
    constexpr int widestPixels = 500;
    const QString name =
        title_->fontMetrics().elidedText(QFileInfo(paths.value(0)).fileName(), Qt::ElideMiddle, widestPixels);
    if (paths.size() > 1)
        title_->setText(tr("Opening %1 files…").arg(paths.size()));
    else
        title_->setText(paths.isEmpty() ? tr("Drop a performance here") : tr("Opening %1…").arg(name));
}

void WelcomePage::showEvent(QShowEvent* /*event*/) {
    qDeleteAll(recent_->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    const QList<QStringList> recent = preferences::recentFiles();
    const auto add = [this](QWidget* widget) {
        recent_->layout()->addWidget(widget);
        recent_->layout()->setAlignment(widget, Qt::AlignHCenter);
    };
    if (!recent.isEmpty())
        add(makeHeading(tr("Recent")));
    for (const QStringList& paths : recent) {
        auto* button = new QToolButton;
        button->setText(widgets::plainLabel(preferences::labelOf(paths)));
        button->setToolTip(widgets::plainToolTip(paths.join(u'\n')));
        connect(button, &QToolButton::clicked, this, [this, paths] { files_.openPaths(paths); });
        add(button);
    }
}

} // namespace agogic::app
