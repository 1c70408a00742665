#pragma once

#include <QMenu>

namespace agogic {

/// The guides, and what the program is.
class HelpMenu : public QMenu {
    Q_OBJECT

public:
    explicit HelpMenu(QWidget* window);
};

} // namespace agogic
