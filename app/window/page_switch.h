#pragma once

#include "app/document/workspace.h"

#include <QFrame>

namespace agogic {

/// The two buttons that choose the page. Its actions are the same for a menu.
class PageSwitch : public QFrame {
    Q_OBJECT

public:
    explicit PageSwitch(Workspace& workspace, QWidget* parent = nullptr);
};

} // namespace agogic
