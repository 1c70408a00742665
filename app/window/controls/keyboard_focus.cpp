#include "app/window/controls/keyboard_focus.h"

#include <QApplication>
#include <QKeyEvent>

namespace agogic::app {
namespace {

bool needs(const QObject& control, int key) {
    const auto isOneOf = [&](std::initializer_list<const char*> classes) {
        return std::ranges::any_of(classes, [&](const char* name) { return control.inherits(name); });
    };
    if (key == Qt::Key_Space)
        return isOneOf({"QAbstractButton", "QComboBox", "QTableView"});
    return (key == Qt::Key_Left || key == Qt::Key_Right || key == Qt::Key_Home) &&
           isOneOf({"QAbstractSlider", "QTabBar", "QTableView"});
}

} // namespace

KeyboardFocus::KeyboardFocus(QObject* parent) : QObject(parent) {
    qApp->installEventFilter(this);
}

bool KeyboardFocus::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::FocusIn && watched->isWidgetType()) {
        const Qt::FocusReason reason = dynamic_cast<QFocusEvent*>(event)->reason();
        if (reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason)
            tabbedTo_ = watched;
    } else if (event->type() == QEvent::MouseButtonPress) {
        tabbedTo_.clear();
    } else if (event->type() == QEvent::ShortcutOverride && watched == tabbedTo_ &&
               needs(*watched, dynamic_cast<QKeyEvent*>(event)->key())) {
        event->accept();
        return true;
    }
    return false;
}

} // namespace agogic::app
