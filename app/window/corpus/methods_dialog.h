#pragma once

#include "app/session/workspace.h"

#include <QWidget>

namespace agogic::app {

/// Shows a paragraph for a paper on how the open recordings are analysed. A recording must be in view.
void showMethodsParagraph(Workspace& workspace, QWidget* window);

} // namespace agogic::app
