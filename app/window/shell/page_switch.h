#pragma once

#include "app/session/page_choice.h"

#include <QFrame>

namespace agogic::app {

/// The buttons that choose the page. Its actions are the same for a menu.
class PageSwitch : public QFrame {
    Q_OBJECT

public:
    explicit PageSwitch(PageChoice& pages, QWidget* parent = nullptr);
};

} // namespace agogic::app
