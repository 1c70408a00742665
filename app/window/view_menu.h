#pragma once

#include "widgets/view_state.h"

#include <QMenu>

namespace agogic {

/// Zoom, lanes, the form of the phrase map, and the theme. It remembers the choices.
class ViewMenu : public QMenu {
    Q_OBJECT

public:
    ViewMenu(ViewState& view, const QList<QAction*>& laneToggles, QWidget* parent = nullptr);

private:
    void addZoomActions();
    void addOptions();
    void addThemes();
    QAction* addOption(const QString& text, bool isOn, const std::function<void(ViewOptions&, bool)>& change);

    ViewState& view_;
};

} // namespace agogic
