#pragma once

#include <QMenu>

namespace agogic::app {

/// The guides, and what the program is.
class HelpMenu : public QMenu {
    Q_OBJECT

public:
    explicit HelpMenu(QWidget* window);
};

} // namespace agogic::app
