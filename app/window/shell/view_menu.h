#pragma once

#include "app/session/page_choice.h"
#include "widgets/view_state.h"

#include <QMenu>

namespace agogic::app {

/// Zoom, lanes, what they show, and the theme. It remembers the choices.
class ViewMenu : public QMenu {
    Q_OBJECT

public:
    ViewMenu(widgets::ViewState& view, const PageChoice& pages, const QList<QAction*>& laneToggles,
             QWidget* parent = nullptr);

private:
    void addZoomActions(const PageChoice& pages);
    /// A submenu with a text for each value of an enumeration, in order.
    template <class Value>
    QMenu* addChoice(const QString& title, Value widgets::ViewOptions::*option, const QStringList& texts);
    /// Choosing what the Touch lane shows also turns it on.
    void addOptions(QAction& touchLane);
    void addThemes();
    void addLanguages();
    /// It is ticked while the option has that value. A switch turns off again.
    template <class Value>
    QAction* addOption(QMenu& menu, const QString& text, Value widgets::ViewOptions::*option, Value value);

    widgets::ViewState& view_;
};

} // namespace agogic::app
